using DssDr.Domain.Plans;
using DssDr.Optimization.Costing.Busy;
using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Costing;

/// <summary>
/// Searches one carrier's consignments among many orders of a depot and store, depth first. One table over load and one over weight each
/// bound what the remaining orders can gain. Where it runs out of steps, it reports that bound, so no proof rests on a search cut short.
/// </summary>
internal sealed class ConsignmentSearch
{
    /// <summary>A day has few of these searches beside its routes', so each gets more steps.</summary>
    private const int MorePatience = 10;

    /// <summary>More than double precision loses in the tables, in cents.</summary>
    private const double Slack = 1e-6;

    private readonly Instance _instance;
    private readonly int[] _orders, _chosen;
    private readonly double[] _rewards;
    private readonly Knapsack _byLoad;
    private readonly Knapsack? _byWeight;
    private readonly BulkConsignments? _bulk;
    private Priced? _best;
    private double _threshold;
    private long _stepsLeft;
    private CancellationToken _stop;

    // These two are set by each run before anything reads them.
    private Duals _duals = null!;
    private int[] _tally = null!;

    public ConsignmentSearch(Instance instance, Way way, Lane lane)
    {
        _instance = instance;
        _orders = [.. way.Orders.Where(o =>
            instance.Wishes.All.All(wish => wish.Allows(new Shipment(instance.Orders[o].Id, lane.Carrier.Id))))
            .OrderByDescending(o => instance.Load[o])];
        (_chosen, _rewards) = (new int[_orders.Length], new double[_orders.Length]);
        var (loads, grams) = (Array.ConvertAll(_orders, o => (long)instance.Load[o]), Array.ConvertAll(_orders, o => instance.Grams[o]));
        var mostLoad = Math.Min(loads.Sum(), lane.Carrier.MaxLoad?.Hundredths ?? long.MaxValue);
        var mostGrams = Math.Min(grams.Sum(), lane.Carrier.MaxWeight?.Grams ?? long.MaxValue);
        var curve = lane.Column is { } column ? new FreightCurve(column, Steps(mostLoad, mostGrams)) : null;
        var densities = new Densities(instance, _orders);
        _byLoad = new(loads, mostLoad, (from, to) =>
            Least(from, to, densities.LeastGrams(from), Math.Min(densities.MostGrams(to), mostGrams)));
        _byWeight = grams.Sum() == 0 ? null : new(grams, mostGrams, (from, to) => Least(0, mostLoad, from, to));
        _bulk = instance.IsPooled(instance.StoreOf[way.Orders[0]])
            ? BulkConsignments.Of(instance, _orders, lane, curve ?? FreightCurve.Free, (mostLoad, mostGrams), Finish) : null;

        long Steps(long load, long weight) => lane.Card.Scale.Steps(new(load), new(weight));

        long Least(long fromLoad, long toLoad, long fromGrams, long toGrams) => fromGrams > mostGrams ? FreightCurve.NoPrice
            : lane.BesideFreight(new(fromLoad)).Cents + (curve?.Least(Steps(fromLoad, fromGrams), Steps(toLoad, toGrams)) ?? 0);
    }

    /// <summary>Whether the last run was cut short.</summary>
    public bool IsSpent => _stepsLeft < 0;

    /// <summary>Adds the best consignment below the threshold, and returns a reduced cost that none of this carrier's is below.</summary>
    public double Run(Duals duals, double threshold, int[] tally, List<Priced> found, long patience, CancellationToken stop)
    {
        (_duals, _threshold, _tally, _best, _stepsLeft, _stop) = (duals, threshold, tally, null, MorePatience * patience, stop);
        for (var i = 0; i < _orders.Length; i++)
        {
            // A branch on a pair is granted in full where it helps.
            _rewards[i] = duals.Order[_orders[i]] + duals.OnOrders.Where(term => term.Sum.A == _orders[i])
                .Sum(term => term.Sum.Kind switch { SumKind.Single => term.Dual, SumKind.OrderPair => Math.Max(0, term.Dual), _ => 0 });
        }

        _byLoad.Fill(_rewards);
        if (_byLoad.Bound(0, 0) - Slack >= threshold)
        {
            return threshold;
        }

        if (_bulk is not null)
        {
            var missed = _bulk.Price(_rewards, threshold, _stepsLeft, stop);
            found.AddRange(_best is { } packed ? [packed] : []);
            _stepsLeft = missed < _threshold ? -1 : 0;
            return Math.Min(missed, _threshold);
        }

        _byWeight?.Fill(_rewards);
        Search(0, 0, 0, 0, 0);
        found.AddRange(_best is { } best ? [best] : []);
        return IsSpent ? Math.Min(_threshold, Bound(0, 0, 0)) : _threshold;
    }

    private double Bound(int next, long load, long grams) =>
        Math.Max(_byLoad.Bound(next, load), _byWeight?.Bound(next, grams) ?? double.NegativeInfinity) - Slack;

    /// <param name="cost">The cuts' penalties less the rewards of the orders chosen so far.</param>
    private void Search(int next, int chosen, long load, long grams, double cost)
    {
        _stop.ThrowIfCancellationRequested();
        _stepsLeft--;
        if (IsSpent || cost + Bound(next, load, grams) >= _threshold)
        {
            return;
        }

        if (next == _orders.Length)
        {
            Finish([.. _chosen.Take(chosen).Order()]);
            return;
        }

        var order = _orders[next];
        var (loaded, weighed) = (load + _instance.Load[order], grams + _instance.Grams[order]);
        var skipsFirst = Bound(next + 1, load, grams) < Bound(next + 1, loaded, weighed) - _rewards[next];
        if (skipsFirst)
        {
            Search(next + 1, chosen, load, grams, cost);
        }

        _chosen[chosen] = order;
        Search(next + 1, chosen + 1, loaded, weighed, cost - _rewards[next] + _duals.Enter(order, _tally));
        _duals.Leave(order, _tally);
        if (!skipsFirst)
        {
            Search(next + 1, chosen, load, grams, cost);
        }
    }

    /// <summary>Returns the threshold from then on.</summary>
    private double Finish(int[] orders)
    {
        _stepsLeft -= 2 * orders.Length;
        if (orders.Length > 1 && _instance.Consignments.Join(orders) is { } joined
            && _duals.ReducedCost(joined, _threshold, new int[_tally.Length]) is var cost && cost < _threshold)
        {
            (_best, _threshold) = (new Priced(joined, cost), cost);
        }

        return _threshold;
    }
}
