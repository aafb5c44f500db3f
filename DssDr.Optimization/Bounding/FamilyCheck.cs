using System.Runtime.CompilerServices;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// Makes sure that no tour with a given farthest store costs less than its shares. For each fleet, start depot and highest zone, a
/// knapsack over all possible companions mostly shows that at once. Otherwise it drops the stores that no such tour can have, and hands
/// the rest, the most promising first, to a <see cref="TourSearch"/>.
/// </summary>
internal sealed class FamilyCheck(Instance instance, LeastLegs legs, Companions companions)
{
    /// <summary>Twice the relative error of one addition in single precision.</summary>
    private const double Precision = 1.2e-7;

    private readonly Skeleton _skeleton = new(instance, legs);
    private readonly Sieve _sieve = new(instance.Stores.Length);
    private readonly Completions _completions = new();
    private readonly Line[] _all = new Line[instance.Stores.Length + instance.Orders.Length];
    private readonly Line[] _sifted = new Line[instance.Stores.Length + instance.Orders.Length];
    private readonly Line[] _kept = new Line[instance.Stores.Length + instance.Orders.Length];
    private readonly float[] _scores = new float[instance.Stores.Length];
    private readonly int[] _stops = new int[instance.Stores.Length];

    private TourSearch Search => field ??= new(instance, _skeleton, _completions);

    /// <summary>
    /// Lowers the shares of the store's orders as far as that takes, and adds the tours that made it necessary to the pass.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int farthest, FleetTerms terms, int start, Collection[] collections, Pass pass, List<Column> found)
    {
        var slot = instance.Contracts.Slot(terms.Fleet, start);
        var maxMetres = FleetGroup.MaxMetres(terms.Provider, instance.Legs.Metres(instance.DepotPlace(start), farthest));
        var maxWork = terms.MaxWork - collections[0].Driving - collections[0].Loading;
        var zone = instance.Zones[farthest][slot];
        if (zone < 0 || instance.Hours[instance.DepotPlace(start)].IsClosed
            || !_skeleton.Add(_skeleton.Begin(terms, start, maxMetres), farthest, maxWork, true, out var alone))
        {
            return;
        }

        var stores = companions.Of(terms.Fleet, start, farthest);
        var fixedCost = terms.PerTour - (terms.StopFee * terms.Provider.FreeStops) - pass.Fleets[terms.Fleet];
        var own = Write(_kept, 0, farthest, terms, pass);
        var (count, leastService, lightest) = (0, int.MaxValue, int.MaxValue);
        for (int covered = -1, higher; own > 0 && zone < int.MaxValue; (covered, zone) = (zone, higher))
        {
            higher = int.MaxValue;
            foreach (var store in stores)
            {
                var its = instance.Zones[store][slot];
                higher = its > zone ? Math.Min(higher, its) : higher;
                if (its > covered && its <= zone)
                {
                    (count, leastService) = (Write(_all, count, store, terms, pass), Math.Min(leastService, instance.Service[store]));
                    lightest = Math.Min(lightest, terms.Lightest[store]);
                }
            }

            if (instance.Contracts.Freight(terms.Fleet, start, zone) is { } curve)
            {
                var more = Math.Min(Math.Min(stores.Length, (terms.Provider.MaxStops ?? int.MaxValue) - 1), Math.Min(
                    leastService == 0 ? int.MaxValue : (maxWork - alone.Service - alone.Driving) / leastService,
                    lightest == 0 ? int.MaxValue : (terms.Truck.Capacity - terms.Lightest[farthest]) / lightest));
                var family = new Family(terms, start, curve, collections, alone, Math.Max(0, more), leastService, fixedCost);
                Check(family, own, count, maxWork, pass, found);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Check(in Family family, int own, int count, int maxWork, Pass pass, List<Column> found)
    {
        var (terms, freights) = (family.Terms, family.Terms.Freights(family.Curve));
        var all = _all.AsSpan(0, family.MoreStops == 0 ? 0 : count);
        var slack = Slack(terms, freights, _kept.AsSpan(0, own), all);
        var known = family.Fixed + family.Collections[0].Cost + _kept[0].Cost - slack;
        var sifted = _sieve.Sift(freights, known + family.Alone.Cost, _kept.AsSpan(1, own - 1), all, family.MoreStops, _sifted);
        if (sifted < 0)
        {
            return;
        }

        all = _sifted.AsSpan(0, sifted);
        _completions.Begin(terms.Cells, family.MoreStops);
        if (known + family.Alone.Cost + _completions.Sum(freights, _kept.AsSpan(1, own - 1), all) >= 0)
        {
            return;
        }

        var stops = 0;
        for (var stop = 0; stop < all.Length; stop = all[stop].End)
        {
            var score = known + _completions.With(all, stop);
            if (score + family.Alone.Cost < 0 && _skeleton.Add(family.Alone, all[stop].Store, maxWork, false, out var pair)
                && score + pair.Cost < 0)
            {
                (_scores[stops], _stops[stops]) = ((float)(score + pair.Cost), stop);
                stops++;
            }
        }

        Array.Sort(_scores, _stops, 0, stops);
        for (var line = 1; line < own; line++)
        {
            _kept[line] = _kept[line] with { End = own };
        }

        var lines = own;
        foreach (var stop in _stops.AsSpan(0, stops))
        {
            var end = lines + all[stop].End - stop;
            while (lines < end)
            {
                _kept[lines] = all[all[stop].End - end + lines] with { End = end };
                lines++;
            }
        }

        _completions.Fill(freights, _kept.AsSpan(0, lines));
        Search.Run(family, _kept, lines, slack, pass, found);
    }

    /// <summary>More than single precision loses on the way through any one tour's lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Slack(FleetTerms terms, float[] freights, ReadOnlySpan<Line> own, ReadOnlySpan<Line> all)
    {
        float line = 0, freight = 0;
        foreach (ref readonly var each in own)
        {
            line = float.MaxNative(line, Math.Abs(each.Cost));
        }

        foreach (ref readonly var each in all)
        {
            line = float.MaxNative(line, Math.Abs(each.Cost));
        }

        foreach (var each in freights)
        {
            freight = each > freight && float.IsFinite(each) ? each : freight;
        }

        var additions = Math.Min(own.Length + all.Length, 2.0 * terms.MostOrders) + 2;
        return Precision * additions * (freight + (additions * line));
    }

    /// <summary>Appends a stop and its orders, unless the fleet can take none of them. Returns the new number of lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Write(Line[] lines, int count, int store, FleetTerms terms, Pass pass)
    {
        var (template, end) = (terms.Lines[store], count + 1);
        for (var i = 1; i < template.Length; i++)
        {
            if (pass.Shares[template[i].Order] is > Duals.Taken and var share)
            {
                lines[end++] = template[i] with { Cost = (float)(terms.ForOrder[template[i].Order] - share) };
            }
        }

        if (end == count + 1)
        {
            return count;
        }

        lines[count] = template[0] with { End = end };
        return end;
    }
}

/// <summary>The tours of one fleet, start depot, farthest store and highest zone.</summary>
/// <param name="Alone">The farthest store on its own.</param>
/// <param name="MoreStops">The most that a tour has besides.</param>
/// <param name="LeastService">Of those stops.</param>
/// <param name="Fixed">What each tour costs whatever it carries, with the price on its fleet's trucks.</param>
internal readonly record struct Family(
    FleetTerms Terms, int Start, FreightCurve Curve, Collection[] Collections, Outline Alone,
    int MoreStops, int LeastService, double Fixed);
