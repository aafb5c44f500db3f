using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans.Storage;

/// <summary>Copies figures between a priced plan and its record. It works nothing out.</summary>
internal static class PlanRecords
{
    public static PlanRecord ToRecord(this PricedPlan plan) => new(
        [.. plan.Tours.Select(Write)],
        [.. plan.Shipments.Select(s => new ShipmentRecord(Write(s.Leg), s.Cost.Cents, s.Text.Stored, Write(s.Violations)))],
        [.. plan.Fleets.Select(f => new FleetRecord(f.ProviderId, f.VehicleTypeId, f.Used, f.Available))],
        Write(plan.PlanViolations),
        plan.ToursShipped.Cost.Cents,
        plan.ToursShipped.WithoutCarrier)
    {
        Tags = plan.Tags?.Select(tag => new TagRecord(tag.Number, tag.Name)).ToArray(),
        LastNumber = plan.LastNumber,
        Reasons = plan.Plan.Unplanned.Count == 0 ? null : [.. plan.Plan.Unplanned.Select(order => order.Text.Stored)],
    };

    /// <param name="day">Only for the places and orders that the record names.</param>
    public static PricedPlan ToPriced(this PlanRecord record, Day day, Plan plan) => new(
        record.Reasons is null ? plan
            : plan with { Unplanned = [.. plan.Unplanned.Zip(record.Reasons, (order, why) => order with { Text = Said.FromStored(why) })] },
        [.. plan.Tours.Zip(record.Tours, (tour, kept) => Read(day, tour, kept))],
        [.. plan.Shipments.Zip(record.Shipments, Read)],
        [.. record.Fleets.Select(f => new FleetUse(f.Provider, f.Truck, f.Used, f.Available))],
        Read(record.Violations))
    {
        ToursShipped = new(new Money(record.ShippedCents), record.ToursWithoutCarrier),
        Tags = record.Tags?.Select(tag => new TourTag(tag.Number, tag.Name)).ToArray(),
        LastNumber = record.LastNumber,
    };

    private static TourRecord Write(PricedTour tour) => new([.. tour.Visits.Select(Write)], Write(tour.Violations))
    {
        Load = tour.Load.Hundredths,
        Grams = tour.Weight.Grams,
        FillPercent = tour.FillPercent,
        Seconds = tour.Duration.Seconds,
        BreakSeconds = tour.Breaks.Seconds,
        Metres = tour.Length.Metres,
        MaxMetres = tour.MaxLength.Metres,
        DirectMetres = tour.Direct.Metres,
        FarthestStore = tour.FarthestStoreId,
        Bill = tour.Price is { } price ? Write(price) : null,
        WayBack = tour.WayBack is { } back ? Write(back) : null,
        Spells = tour.Timetable?.Spells.Select(s => new SpellRecord(s.Activity.ToString(), s.From.Seconds, s.To.Seconds, s.Call)).ToArray(),
        RoomSeconds = tour.Timetable?.Room?.Seconds,
    };

    private static PricedTour Read(Day day, Tour tour, TourRecord kept) => new(tour, Read(kept.Violations))
    {
        Visits = [.. kept.Calls.Select(call => Read(day, call))],
        Load = new(kept.Load),
        Weight = new(kept.Grams),
        FillPercent = kept.FillPercent,
        Duration = new(kept.Seconds),
        Breaks = new(kept.BreakSeconds),
        Length = new(kept.Metres),
        MaxLength = new(kept.MaxMetres),
        Direct = new(kept.DirectMetres),
        FarthestStoreId = kept.FarthestStore,
        Price = kept.Bill is { } bill ? Read(tour.ProviderId, bill) : null,
        WayBack = kept.WayBack is { } back ? Read(back) : null,
        Timetable = kept.Spells is null ? null : new(
            [.. kept.Spells.Select(s => new Spell(Enum.Parse<Activity>(s.Activity), new(s.From), new(s.To), s.Call))],
            kept.RoomSeconds is { } room ? new(room) : null),
    };

    private static CallRecord Write(Visit v) => new(
        v.Place.Id, Write(v.Leg), v.Arrival.Seconds, v.Departure.Seconds, [.. v.Orders.Select(o => o.Id)], v.OnBoard.Hundredths, v.Zone);

    private static Visit Read(Day day, CallRecord call) => new(
        day.Depots.TryGetValue(call.Place, out var depot) ? depot : day.Stores[call.Place],
        Read(call.Leg),
        new(call.Arrival),
        new(call.Departure),
        [.. call.Orders.Select(id => day.Orders[id])],
        new(call.OnBoard))
    {
        Zone = call.Zone,
    };

    private static BillRecord Write(TourPrice price) => new(
        price.Rate.DepotId, price.Zone, price.Rate.FromUnits, price.Rate.PricePerUnit, price.Rate.PricePerTour?.Cents, price.BilledUnits,
        [.. price.Lines.Select(line =>
            new LineRecord(line.Term.ToString(), line.LabelText.Stored, line.ArithmeticText.Stored, line.Amount.Cents))])
    {
        FromFraction = price.Rate.FromFraction,
        To = price.Rate.To,
        Truck = price.Rate.VehicleTypeId,
        Billed = price.Billed == price.BilledUnits ? null : price.Billed,
        Measure = price.Measure == CardMeasure.Units ? null : price.Measure.ToString(),
        ZoneLabel = price.ZoneLabel,
    };

    private static TourPrice Read(string providerId, BillRecord bill) => new(
        bill.Zone,
        bill.BilledUnits,
        new Rate(providerId, bill.Depot, bill.Zone, bill.FromUnits, bill.PerUnit)
        {
            PricePerTour = bill.FlatCents is { } cents ? new Money(cents) : null,
            FromFraction = bill.FromFraction,
            To = bill.To,
            VehicleTypeId = bill.Truck,
        },
        [.. bill.Lines.Select(Read)])
    {
        Billed = bill.Billed ?? bill.BilledUnits,
        Measure = bill.Measure is { } measure ? Enum.Parse<CardMeasure>(measure) : default,
        ZoneLabel = bill.ZoneLabel,
    };

    private static PriceLine Read(LineRecord line) => new(Enum.Parse<PriceTerm>(line.Term), "", "", new(line.Cents))
    {
        LabelText = Said.FromStored(line.Label),
        ArithmeticText = Said.FromStored(line.Arithmetic),
    };

    private static PricedShipment Read(Shipment shipment, ShipmentRecord kept) =>
        new(shipment, Read(kept.Leg), new(kept.Cents), "", Read(kept.Violations)) { Text = Said.FromStored(kept.Arithmetic) };

    private static LegRecord Write(Leg leg) => new(leg.Distance.Metres, leg.Duration.Seconds, leg.IsEstimate);

    private static Leg Read(LegRecord leg) => new(new(leg.Metres), new(leg.Seconds), leg.IsEstimate);

    private static ViolationRecord[] Write(IEnumerable<Violation> broken) =>
        [.. broken.Select(v => new ViolationRecord(v.Rule.ToString(), v.Text.Stored))];

    private static Violation[] Read(ViolationRecord[] broken) =>
        [.. broken.Select(v => new Violation(Enum.Parse<Rule>(v.Rule), "") { Text = Said.FromStored(v.Message) })];
}
