using DssDr.Domain.Plans;
using DssDr.Domain.Units;

namespace DssDr.Domain.Editing;

/// <summary>The best valid sequence of the orders on one provider's truck, or null where there is none.</summary>
internal delegate Tour? FindTour(Day day, IReadOnlyList<string> orders, string providerId, string vehicleTypeId);

/// <summary>Works out changes to a plan without making them. Tours are named by their place in the plan's list.</summary>
internal sealed class PlanEditor(Day day, PricedPlan plan, FindTour find)
{
    public Day Day { get; } = day;

    public PricedPlan Plan { get; } = plan;

    /// <summary>Every provider's truck types that it has at all.</summary>
    public IEnumerable<FleetUse> Trucks => Plan.Fleets.Where(f => f.Available > 0 && Day.Tariffs.ContainsKey(f.ProviderId) && Day.VehicleTypes.ContainsKey(f.VehicleTypeId));

    /// <summary>The tour that carries the order, or null.</summary>
    public int? TourOf(string orderId) => Plan.Plan.Tours.Index().Where(t => t.Item.Orders.Contains(orderId)).Select(t => (int?)t.Index).FirstOrDefault();

    /// <summary>Takes the orders out of the plan, to be put down elsewhere.</summary>
    public OrderMove Lift(IReadOnlyList<string> orders) => new(this, orders);

    /// <summary>The tour on another provider's or another kind of truck, in the best sequence for that, at the tariff's price.</summary>
    public Edit Assign(int index, string providerId, string vehicleTypeId) =>
        Replace(index, Sequence(Plan.Plan.Tours[index].Orders, providerId, vehicleTypeId, Plan.Plan.Tours[index].Departure));

    /// <summary>The tour in its best sequence, on its own truck and at any agreed price.</summary>
    public Edit Resequence(int index) => Replace(index, Sequence(Plan.Plan.Tours[index], Plan.Plan.Tours[index].Orders));

    /// <summary>The tour in its sequence with a fixed departure, or with null at whichever makes it shortest.</summary>
    public Edit Depart(int index, Duration? departure) =>
        Replace(index, Evaluator.Evaluate(Day, Plan.Plan.Tours[index] with { Departure = departure }));

    /// <summary>The tour on each other kind of truck: those that break the fewest rules first, then the cheapest.</summary>
    public IEnumerable<Edit> OnOtherTrucks(int index) =>
        Trucks.Where(truck => !Plan.Plan.Tours[index].Uses(truck.ProviderId, truck.VehicleTypeId))
            .Select(truck => Assign(index, truck.ProviderId, truck.VehicleTypeId))
            .OrderBy(edit => edit.Tour!.Violations.Count).ThenBy(edit => edit.CostChange);

    /// <summary>The tour with one of its depots or stops at another place among them. Both places count the depots first.</summary>
    public Edit? Reorder(int index, int from, int to)
    {
        var tour = Plan.Plan.Tours[index];
        List<string> calls = [.. tour.Depots, .. tour.Stops];
        var depots = tour.Depots.Count;
        if (from == to || Math.Min(from, to) < 0 || Math.Max(from, to) >= calls.Count || from < depots != to < depots)
        {
            return null;
        }

        var moved = calls[from];
        calls.RemoveAt(from);
        calls.Insert(to, moved);
        return Replace(index, Evaluator.Evaluate(Day, tour with { Depots = calls[..depots], Stops = calls[depots..] }));
    }

    /// <summary>The best valid sequence, or else the least bad.</summary>
    /// <param name="departure">Where fixed. The best sequence for a free departure may then be late where another is not.</param>
    public PricedTour Sequence(IReadOnlyList<string> orders, string providerId, string vehicleTypeId, Duration? departure = null)
    {
        var best = find(Day, orders, providerId, vehicleTypeId) is { } found ? Evaluator.Evaluate(Day, found with { Departure = departure }) : null;
        return best is not null && (departure is null || best.IsValid) ? best
            : Evaluator.Evaluate(Day, LeastBadSequence.Find(Day, orders, providerId, vehicleTypeId, departure));
    }

    /// <summary>The tour with other orders. While it calls at the same places and stays valid, it keeps a sequence that the planner may have chosen.</summary>
    public PricedTour Reload(Tour tour, IReadOnlyList<string> orders)
    {
        var samePlaces = orders.Select(id => Day.Orders[id]).SelectMany(o => new[] { o.DepotId, o.StoreId }).ToHashSet().SetEquals(tour.Depots.Concat(tour.Stops));
        return samePlaces && Evaluator.Evaluate(Day, tour with { Orders = orders }) is { IsValid: true } kept ? kept
            : Sequence(tour, orders);
    }

    /// <summary>An edit that puts <paramref name="tour"/> on a truck, with what that breaks.</summary>
    public Edit OnTruck(Plan result, Money costChange, PricedTour tour)
    {
        var (provider, truck) = (tour.Tour.ProviderId, tour.Tour.VehicleTypeId);
        var fleet = new FleetUse(provider, truck, result.Tours.Count(t => t.Uses(provider, truck)), Day.Available(provider, truck));
        return fleet.Used <= fleet.Available || tour.Tour.Agreed is not null
            ? new(result, costChange, tour) { Broken = tour.Violations } : new(result, costChange, tour)
            {
                SoldOut = fleet,
                Broken = [.. tour.Violations, fleet.Overdrawn(Day)],
            };
    }

    private PricedTour Sequence(Tour tour, IReadOnlyList<string> orders) => tour.Agreed is null
        ? Sequence(orders, tour.ProviderId, tour.VehicleTypeId, tour.Departure)
        : Evaluator.Evaluate(Day, LeastBadSequence.Find(Day, orders, tour.ProviderId, tour.VehicleTypeId, tour.Departure, tour.Agreed));

    private Edit Replace(int index, PricedTour tour) =>
        OnTruck(Plan.Plan with { Tours = [.. Plan.Plan.Tours.Select((old, i) => i == index ? tour.Tour : old)] }, tour.Cost - Plan.Tours[index].Cost, tour);
}
