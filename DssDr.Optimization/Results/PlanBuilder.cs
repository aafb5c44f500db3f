using System.Diagnostics;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Results;

/// <summary>Goes between the engine's solutions and the planner's plans. A tour that the planner already has comes back exactly as it was.</summary>
internal sealed class PlanBuilder
{
    private const int ExactStops = 8, QuickStops = 5;
    private static readonly TimeSpan SequencingTime = TimeSpan.FromSeconds(0.3);
    private readonly Instance _instance;
    private readonly Plan? _earlier;
    private readonly List<Tour> _kept = [];
    private readonly List<KeepConsignment> _agreed = [];
    private readonly Dictionary<Candidate, (Tour Tour, long Worth)> _known = [];
    private readonly long _keptCost;

    public PlanBuilder(Instance instance, SolveOptions options)
    {
        (_instance, _earlier) = (instance, options.Method == SolveMethod.Exact ? options.StartFrom : null);
        foreach (var wish in options.Wishes)
        {
            if (wish is KeepTour keep && !_kept.Contains(keep.Tour))
            {
                _kept.Add(keep.Tour);
                _keptCost += Evaluator.Evaluate(instance.Day, keep.Tour).Cost.Cents;
            }
            else if (wish is KeepConsignment agreed && !_agreed.Contains(agreed))
            {
                _agreed.Add(agreed);
                _keptCost += agreed.Agreed.Price.Cents;
            }
            else if (wish is PreferTour prefer)
            {
                Remember(prefer.Tour, prefer.Worth.Cents);
            }
        }

        foreach (var tour in _earlier?.Tours ?? [])
        {
            // A fixed departure is held by a lock, and goes with it.
            Remember(tour with { Departure = null }, 0);
        }
    }

    /// <summary>The preferred tours and those of the earlier plan that are valid today, as far as they fit together.</summary>
    public List<Candidate> EarlierTours() => _known.Count == 0 ? [] : Instance.Fitting(_known.Keys, new bool[_instance.Orders.Length], [.. _instance.Available]);

    public Money Cost(Solution solution)
    {
        var cents = InCents(solution.Value, solution);
        foreach (var tour in _instance.Preferred.Length == 0 ? [] : solution.Tours)
        {
            cents += _known.GetValueOrDefault(tour).Worth;
        }

        return new Money(cents);
    }

    /// <summary>What a bound on the value says about the cost of plans that carry as many orders as this one; null where it says nothing.</summary>
    public Money? Bound(Solution solution, long? bound) =>
        bound >= solution.Value ? Cost(solution) : bound is { } value && InCents(value, solution) is > 0 and var cents ? new Money(cents) : null;

    /// <exception cref="InvalidOperationException">The evaluator finds a fault in what the engine chose.</exception>
    public PricedPlan Build(Solution solution)
    {
        var (carried, began) = (new bool[_instance.Orders.Length], Stopwatch.GetTimestamp());
        List<Tour> tours = [.. _kept];
        var chosen = (Candidate[])solution.Tours.Clone();
        Array.Sort(chosen, (a, b) => a.Fleet != b.Fleet ? a.Fleet - b.Fleet : a.Orders[0] - b.Orders[0]);
        foreach (var tour in chosen)
        {
            Array.ForEach(tour.Orders, order => carried[order] = true);
            tours.Add(_known.TryGetValue(tour, out var known) ? known.Tour : Sequenced(tour, began));
        }

        Array.ForEach(solution.Consignments, consignment => Array.ForEach(consignment.Orders, order => carried[order] = true));
        var rest = _instance.Singles.Where(single => !carried[single.Orders[0]])
            .Concat(solution.Consignments).OrderBy(each => each.Orders[0]).ToList();
        List<Shipment> shipments = [.. rest.Where(each => each.Fleet == Candidate.Shipped).SelectMany(Shipped)];
        _agreed.ForEach(agreed => shipments.AddRange(agreed.Shipments));
        List<UnplannedOrder> unplanned = [.. rest.Where(each => each.Fleet == Candidate.Unplanned).Select(single => single.Orders[0])
            .Select(order => new UnplannedOrder(_instance.Orders[order].Id, UnplannedReasons.For(_instance, order)))];
        var plan = Evaluator.Evaluate(_instance.Day, new Plan(InEarlierOrder(tours), shipments, unplanned));
        var fault = _kept.Count + _agreed.Count == 0 ? plan.Violations.FirstOrDefault()
            : plan.Tours.Where(t => !_kept.Contains(t.Tour)).SelectMany(t => t.Violations).FirstOrDefault();
        return fault is null && plan.Cost <= Cost(solution) ? plan
            : throw new InvalidOperationException($"The evaluator refuses the engine's plan: {fault?.Message ?? $"it costs {plan.Cost}, not {Cost(solution)}"}.");
    }

    private long InCents(long value, Solution solution) => value - (solution.Unplanned * _instance.UnplannedCost) + _keptCost;

    private void Remember(Tour tour, long worth)
    {
        if (_instance.FromTour(tour) is { } candidate)
        {
            _known.TryAdd(_instance.Make(candidate.Orders, candidate.Fleet, candidate.Cost - worth, candidate.Sequence), (tour, worth));
        }
    }

    private List<Tour> InEarlierOrder(List<Tour> tours) => _earlier is null ? tours : [.. _earlier.Tours.Intersect(tours), .. tours.Except(_earlier.Tours)];

    /// <summary>
    /// The shortest of the cheapest sequences. A long tour keeps the sequence that it was found with, shortened; so do those of middling
    /// length once the plan has kept the planner waiting.
    /// </summary>
    private Tour Sequenced(Candidate tour, long began)
    {
        var isShort = tour.Stores.Length <= (Stopwatch.GetElapsedTime(began) < SequencingTime ? ExactStops : QuickStops);
        var quote = (!isShort && tour.Sequence is { } known && Quote(known, TourQuotes.AsGiven) is { } given
                ? new Shortening(_instance, tour, given).Run()
                : null)
            ?? (tour.Stores.Length > ExactStops ? Quote(tour.Stores, TourQuotes.Wide) : null)
            ?? Quote(tour.Stores, TourQuotes.Exact)
            ?? throw new InvalidOperationException("A chosen tour has no valid sequence at its price.");
        return quote.ToTour(_instance, tour.Orders, tour.Fleet);

        Quote? Quote(int[] stores, int beam) => new TourQuotes(_instance, stores, beam).Best(tour.Orders, tour.Fleet) is { } found && found.Cost <= tour.Cost ? found : null;
    }

    /// <summary>With the earlier plan's carrier, unless another is cheaper.</summary>
    private IEnumerable<Shipment> Shipped(Candidate consignment)
    {
        var orders = Array.ConvertAll(consignment.Orders, order => _instance.Orders[order]);
        var carrier = _instance.Shipper.Cheapest(orders)!.Value.CarrierId;
        if (_earlier?.Shipments.FirstOrDefault(s => s.OrderId == orders[0].Id) is { } earlier && earlier.CarrierId != carrier
            && new Shipper(_instance.Day, s => s.CarrierId == earlier.CarrierId && _instance.Wishes.All.All(w => w.Allows(s)))
                .Cheapest(orders)?.Cost.Cents == consignment.Cost)
        {
            carrier = earlier.CarrierId;
        }

        return Shipper.Together(orders.Select(order => order.Id), carrier);
    }
}
