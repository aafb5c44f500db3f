using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// Searches a family depth first for the tour that undercuts its shares most, for each order of the farthest store as the tour's first
/// there, and lowers that order's share by as much. Where it runs out of steps, the knapsack's word is taken for all that is left.
/// </summary>
internal sealed class TourSearch(Instance instance, Skeleton skeleton, Completions completions)
{
    private const int MostOrders = 100;

    private readonly int[] _chosen = new int[MostOrders + 1];
    private Family _family;
    private Line[] _lines = [];
    private double[] _shares = [];
    private int _count;
    private long _stepsLeft;
    private double _slack, _least, _truckPrice;
    private List<Column> _found = [];

    public void Run(in Family family, Line[] lines, int count, double slack, Pass pass, List<Column> found)
    {
        (_family, _lines, _count, _slack, _shares) = (family, lines, count, slack, pass.Shares);
        (_found, _truckPrice) = (found, pass.Fleets[family.Terms.Fleet]);
        var (terms, store) = (family.Terms, lines[0].Store);
        var start = new Cargo(0, 0, 0, 0, family.Fixed + terms.StopFee + terms.AtStore[store]);
        for (var line = lines[0].End - 1; line > 0; line--)
        {
            (_least, _stepsLeft) = (0, pass.Patience / (lines[0].End - 1));
            if (Fits(start, line, family.Alone, family.MoreStops, out var cargo))
            {
                Take(line, cargo, family.Alone, family.MoreStops);
            }

            _shares[lines[line].Order] += _least;
        }
    }

    /// <summary>Whether the order at a line can join, with hope of a better tour than the best so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(in Cargo cargo, int line, in Outline outline, int more, out Cargo larger)
    {
        var (order, terms) = (_lines[line].Order, _family.Terms);
        larger = new(cargo.Orders + 1, cargo.Load + instance.Load[order], cargo.Grams + instance.Grams[order],
            cargo.Depots | (1 << instance.DepotOf[order]), cargo.Cost + terms.ForOrder[order] - _shares[order]);
        return larger.Load <= terms.Truck.Capacity
            && Known(larger, outline) + completions.At(line + 1, more, larger.Load / terms.Cell) < _least
            && larger.Grams <= terms.Truck.MaxGrams && Spare(larger, outline) >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Known(in Cargo cargo, in Outline outline) => cargo.Cost + outline.Cost + _family.Collections[cargo.Depots].Cost - _slack;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int MaxWork(in Cargo cargo) =>
        _family.Terms.MaxWork - _family.Collections[cargo.Depots].Driving - _family.Collections[cargo.Depots].Loading;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Spare(in Cargo cargo, in Outline outline) => MaxWork(cargo) - outline.Service - outline.Driving;

    /// <summary>Goes on from the order at a line, which the cargo has: with more orders of its stop, then with more stops.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(int taken, in Cargo cargo, in Outline outline, int more)
    {
        var (terms, known) = (_family.Terms, Known(cargo, outline));
        var cell = cargo.Load / terms.Cell;
        _chosen[cargo.Orders - 1] = _lines[taken].Order;
        more = _family.LeastService == 0 ? more : Math.Min(more, Spare(cargo, outline) / _family.LeastService);
        _stepsLeft -= 4;
        if (_stepsLeft < 0 || cargo.Orders == MostOrders)
        {
            Guess(taken + 1, cargo, known, more);
            return;
        }

        for (var line = taken + 1; line < _lines[taken].End; line++)
        {
            if (Fits(cargo, line, outline, more, out var larger))
            {
                Take(line, larger, outline, more);
            }
        }

        if (known + completions.At(_count, 0, cell) < _least)
        {
            Finish(cargo, outline);
        }

        var stop = more > 0 ? _lines[taken].End : _count;
        for (; stop < _count && known + completions.At(stop, more, cell) < _least; stop = _lines[stop].End)
        {
            if (--_stepsLeft < 0)
            {
                Guess(stop, cargo, known, more);
                return;
            }

            if (known + _lines[stop].Cost + completions.At(stop + 1, more - 1, cell) < _least)
            {
                Call(stop, cargo, outline, more - 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Call(int stop, in Cargo cargo, in Outline outline, int more)
    {
        var (store, longer) = (_lines[stop].Store, outline);
        var called = cargo with { Cost = cargo.Cost + _family.Terms.StopFee + _family.Terms.AtStore[store] };
        for (var line = stop + 1; line < _lines[stop].End; line++)
        {
            if (!Fits(called, line, longer, more, out var larger))
            {
                continue;
            }

            if (longer.Stops == outline.Stops)
            {
                var trials = skeleton.Trials;
                var fits = skeleton.Add(outline, store, MaxWork(cargo), more > 0, out longer);
                _stepsLeft -= (skeleton.Trials - trials) / 2;
                if (!fits)
                {
                    return;
                }

                if (!Fits(called, line, longer, more, out larger))
                {
                    continue;
                }
            }

            Take(line, larger, longer, more);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(in Cargo cargo, in Outline outline)
    {
        var (terms, collection) = (_family.Terms, _family.Collections[cargo.Depots]);
        var (driving, handling, provider) = (collection.Driving + outline.Driving, collection.Loading + outline.Service, terms.Provider);
        var cost = cargo.Cost + outline.Cost + collection.Cost + _family.Curve.At(terms.Truck.Steps(cargo.Load, cargo.Grams))
            + provider.StopFees(outline.Stops).Cents - (terms.StopFee * (outline.Stops - provider.FreeStops))
            + (terms.PerSecond * provider.Breaks(new(driving), new(handling)).Seconds);
        if (cost < _least && (cargo.Depots >> _family.Start & 1) != 0 && TourQuotes.InTime(provider, driving, handling))
        {
            Keep(_chosen[..cargo.Orders], cost, isGuessed: false);
        }
    }

    private void Guess(int line, in Cargo cargo, double known, int more)
    {
        var cell = cargo.Load / _family.Terms.Cell;
        if (known + completions.At(line, more, cell) is var cost && cost < _least)
        {
            List<int> orders = [.. _chosen[..cargo.Orders]];
            completions.Trace(_lines.AsSpan(0, _count), line, more, cell, orders);
            Keep([.. orders], cost, isGuessed: true);
        }
    }

    private void Keep(int[] orders, double reduced, bool isGuessed)
    {
        var cost = _truckPrice + (_least = reduced);
        foreach (var order in orders)
        {
            cost += _shares[order];
        }

        _found.Add(new(orders, _family.Terms.Fleet, cost) { IsGuessed = isGuessed });
    }

    /// <param name="Depots">A bit for each.</param>
    /// <param name="Cost">All but the freight and the driving, less the shares.</param>
    private readonly record struct Cargo(int Orders, int Load, long Grams, int Depots, double Cost);
}
