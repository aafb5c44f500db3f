using System.Collections.Concurrent;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// The checks that make up a <see cref="Pass"/>, for any number of threads. Setting them up takes a while on a large day.
/// </summary>
internal sealed class Checks
{
    private readonly Instance _instance;
    private readonly FleetTerms[] _fleets;
    private readonly CancellationToken _stop;
    private readonly LeastLegs _legs;
    private readonly Companions _companions;
    private readonly ConsignmentPricer _consignments;
    private readonly ConcurrentBag<FamilyCheck> _idle = [];

    /// <summary>By fleet that has trucks, start depot and set of depots.</summary>
    private readonly Collection[][][] _collections;

    public Checks(Instance instance, FleetTerms[] fleets, CancellationToken stop)
    {
        (_instance, _fleets, _stop, _legs) = (instance, fleets, stop, new(instance, stop));
        (_companions, _consignments) = (new(instance, _legs), new(instance, stop));
        _collections = Array.ConvertAll(fleets, terms =>
            Enumerable.Range(0, instance.Depots.Length).Select(start => Collection.BySet(instance, terms, start)).ToArray());
        Stores = [.. Enumerable.Range(0, instance.Stores.Length).OrderBy(store => instance.Legs.Metres(instance.DepotPlace(0), store))];
    }

    /// <summary>Nearest first, so that the farther families gain from the shares that have been lowered.</summary>
    public int[] Stores { get; }

    /// <summary>Allows for all tours with this farthest store, and returns those that undercut their shares.</summary>
    public List<Column> Tours(int store, Pass pass)
    {
        var check = _idle.TryTake(out var idle) ? idle : new(_instance, _legs, _companions);
        List<Column> found = [];
        for (var fleet = 0; fleet < _fleets.Length; fleet++)
        {
            for (var start = 0; start < _instance.Depots.Length && pass.Trucks[_fleets[fleet].Fleet] > 0; start++)
            {
                _stop.ThrowIfCancellationRequested();
                check.Run(store, _fleets[fleet], start, _collections[fleet][start], pass, found);
            }
        }

        _idle.Add(check);
        return found;
    }

    /// <summary>The same for consignments and preferred tours.</summary>
    public List<Column> Others(Pass pass)
    {
        var ways = _instance.Consignments.Ways;
        var written = ways.SelectMany(way => way.Joined).OfType<Candidate>().Concat(_instance.Preferred);
        List<Column> found = [.. written.Where(pass.Allow).Select(Column.Of)];
        if (Array.Exists(ways, way => way.Splits is null))
        {
            lock (_consignments)
            {
                var priced = _consignments.Price(new(_instance, pass.Shares, pass.Fleets, []), 0, _instance.Thresholds.Patience);
                found.AddRange(priced.Tours.Select(each => Column.Of(each.Tour)));
                pass.Shortfall = priced.Shortfall;
            }
        }

        return found;
    }
}
