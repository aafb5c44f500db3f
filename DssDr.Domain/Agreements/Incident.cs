using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>What an incident would do to the data, and how to say it.</summary>
internal sealed record Consequence(Phrase Words)
{
    public PlanningData Put { get; init; } = new();

    public PlanningData Remove { get; init; } = new();

    /// <summary>The reference of the tour whose truck is gone.</summary>
    public string? LostTour { get; init; }

    /// <summary>A sentence for each order, where <see cref="Words"/> only sums up.</summary>
    public IReadOnlyList<Phrase> Details { get; init; } = [];

    /// <summary>Orders that have outgrown their accepted tours, which therefore no longer bind.</summary>
    public IReadOnlyList<string> Outgrown { get; init; } = [];

    public bool ChangesData => Put.Orders.Count + Put.Fleets.Count + Remove.Orders.Count > 0 || LostTour is not null;

    /// <summary>A day's rows afterwards.</summary>
    public PlanningData On(PlanningData rows) =>
        rows with { Orders = [.. rows.Orders.Except(Remove.Orders), .. Put.Orders], Fleets = [.. rows.Fleets, .. Put.Fleets] };
}

/// <summary>Something that has happened since a plan was approved.</summary>
internal abstract record Incident
{
    /// <param name="tables">The tables in force, with all stores.</param>
    /// <exception cref="RefusalException">The incident does not fit the day.</exception>
    public abstract Consequence On(Day day, PlanningData tables, DayAgreements agreements);

    protected static void Require(bool holds, string otherwise) => RefusalException.Unless(holds, otherwise);

    protected static Phrase Haul(Order order) => $"{order.Load.Words(order.Weight)} from {order.DepotId} to {order.StoreId}|haul";
}

/// <summary>Nothing beyond what is recorded already: refusals, and changes to the data.</summary>
internal sealed record AsRecorded : Incident
{
    public override Consequence On(Day day, PlanningData tables, DayAgreements agreements) =>
        new(agreements.Off.Any() ? P($"{agreements.Off.Select(work => DayAgreements.WhyOff(work, day))}") : P($"the current data"));
}

internal sealed record RushOrder(string? OrderId, string? StoreId, string? DepotId, decimal Units, decimal Kg = 0) : Incident
{
    /// <summary>Whether it is split where no truck takes it.</summary>
    public bool Splits { get; init; }

    public override Consequence On(Day day, PlanningData tables, DayAgreements agreements)
    {
        var id = OrderId?.Trim() ?? "";
        Require(id.Length > 0, T("Give the rush order a number."));
        Require(day.OrderOrParts(id).Count == 0, T($"This date already has an order {id}."));
        Require(tables.Stores.Any(s => s.Id == StoreId),
            string.IsNullOrEmpty(StoreId) ? T("Choose the store.") : T($"There is no store {StoreId}."));
        Require(day.Depots.ContainsKey(DepotId ?? ""),
            string.IsNullOrEmpty(DepotId) ? T("Choose the depot.") : T($"There is no depot {DepotId}."));
        var order = new Order(id, day.Date, StoreId!, DepotId!, Load.FromUnits(Units)) { Weight = Weight.FromKg(Kg) };
        return Splits && OrderSplit.Oversize(day.Data with { Stores = tables.Stores }, [order]) is [var split]
            ? new(P($"rush order {id}, {Haul(order)}, split into {split.PartsInWords}")) { Put = new() { Orders = split.Parts } }
            : new(P($"rush order {id}, {Haul(order)}")) { Put = new() { Orders = [order] } };
    }
}

internal sealed record CancelledOrder(string? OrderId) : Incident
{
    public override Consequence On(Day day, PlanningData tables, DayAgreements agreements)
    {
        Require(day.Orders.ContainsKey(OrderId ?? ""),
            string.IsNullOrEmpty(OrderId) ? T("Choose the order.") : T($"This date has no order {OrderId}."));
        var order = day.Orders[OrderId!];
        return new(P($"cancelled order {order.Id}, {Haul(order)}")) { Remove = new() { Orders = [order] } };
    }
}

/// <param name="Loads">Those of the parts.</param>
internal sealed record SplitOrder(string OrderId, IReadOnlyList<Load> Loads) : Incident
{
    public override Consequence On(Day day, PlanningData tables, DayAgreements agreements)
    {
        Require(day.Orders.ContainsKey(OrderId), T($"This date has no order {OrderId}."));
        var split = OrderSplit.ByHand(day.Orders[OrderId], Loads, day.Data.Orders);
        return new(P($"order {OrderId} split into {split.PartsInWords}"))
        {
            Put = new() { Orders = split.Parts },
            Remove = new() { Orders = [split.Whole] },
        };
    }
}

/// <summary>The provider has one truck fewer on this date.</summary>
/// <param name="Reference">The tour that the truck was to drive. Null where it was promised to none.</param>
internal sealed record LostTruck(string ProviderId, string VehicleTypeId, string? Reference = null) : Incident, IWorded
{
    public Phrase Words =>
        Reference is null ? P($"{ProviderId} lost a {VehicleTypeId} truck") : P($"{ProviderId} lost the truck of {Reference}");

    /// <summary>The losses that no approved plan has taken in yet, and that can therefore be undone.</summary>
    public static IEnumerable<LostTruck> Since(Day approved, Day now, DayAgreements agreements)
    {
        List<LostTruck> ofTours =
        [
            .. agreements.Tours.Where(t => t is { IsCurrent: true, State: TourState.Lost })
                .Select(t => new LostTruck(t.ProviderId, t.Tour.VehicleTypeId, t.Reference)),
        ];
        return ofTours.Concat(
            from fleet in approved.Data.Fleets
            let spare = new LostTruck(fleet.ProviderId, fleet.VehicleTypeId)
            where now.Tariffs.ContainsKey(fleet.ProviderId) && now.VehicleTypes.ContainsKey(fleet.VehicleTypeId)
            where fleet.Available - now.Available(fleet.ProviderId, fleet.VehicleTypeId)
                > ofTours.Count(lost => lost with { Reference = null } == spare && !lost.IsOfNoFleet(agreements))
            select spare);
    }

    public override Consequence On(Day day, PlanningData tables, DayAgreements agreements)
    {
        if (IsOfNoFleet(agreements))
        {
            Require(agreements.Tours.Any(t => t.Stands && t.Reference == Reference),
                T($"{Reference} is not a tour that {ProviderId} is to drive."));
            return new(Words) { LostTour = Reference };
        }

        var left = day.Available(ProviderId, VehicleTypeId) - 1;
        var running = agreements.On(ProviderId, VehicleTypeId).ToList();
        var trucks = left == 1 ? T($"1 {VehicleTypeId} truck") : T($"{left} {VehicleTypeId} trucks");
        Require(left >= 0, T($"{ProviderId} has no {VehicleTypeId} truck on this date."));
        Require(
            Reference is null || running.Exists(t => t.Reference == Reference),
            T($"{Reference} is not a tour that {ProviderId} is to drive with a {VehicleTypeId} truck."));
        Require(
            Reference is not null || running.Count(t => t.State == TourState.Accepted) <= left,
            T($"{ProviderId} would have {trucks} left for more accepted tours than that. Choose the tour that has lost its truck."));
        return new(Words) { Put = new() { Fleets = [FleetOn(day, tables, left)] }, LostTour = Reference };
    }

    /// <summary>Gives the truck back. A date that has its everyday fleet again needs no row of its own.</summary>
    public Consequence Undo(Day approved, Day day, PlanningData tables, DayAgreements agreements)
    {
        Require(Since(approved, day, agreements).Contains(this),
            T("This loss has been undone, or an approved revision has taken it in. Nothing was changed."));
        var now = day.Available(ProviderId, VehicleTypeId);
        var fleet = FleetOn(day, tables, now < approved.Available(ProviderId, VehicleTypeId) ? now + 1 : now);
        var words = Reference is null
            ? P($"{ProviderId} has a {VehicleTypeId} truck after all")
            : P($"{ProviderId} has the truck of {Reference} after all");
        var undone = new Consequence(words) { LostTour = Reference };
        return IsOfNoFleet(agreements) ? undone
            : tables.Fleets.Any(everyday => everyday == (fleet with { Date = null }).WithCostsOf(everyday)) && !fleet.IsAtCost
            ? undone with { Remove = new() { Fleets = [fleet] } }
            : undone with { Put = new() { Fleets = [fleet] } };
    }

    public override string ToString() => Words;

    /// <summary>Whether it was to drive a tour at an agreed price.</summary>
    private bool IsOfNoFleet(DayAgreements agreements) => agreements.Tours.Any(t => t.Reference == Reference && t.Tour.Agreed is not null);

    /// <summary>A row that the date has already keeps its costs.</summary>
    private Fleet FleetOn(Day day, PlanningData tables, int available) =>
        tables.Fleets.FirstOrDefault(f => f.Date == day.Date && (f.ProviderId, f.VehicleTypeId) == (ProviderId, VehicleTypeId)) is { } dated
            ? dated with { Available = available }
            : new(ProviderId, VehicleTypeId, available) { Date = day.Date };
}
