using DssDr.Domain.Units;

namespace DssDr.Web.Features.Plans;

/// <summary>A plan's key figures. Those of tours are null when it has none.</summary>
internal sealed class PlanFigures
{
    public PlanFigures(PlanReport report)
    {
        var (day, plan) = (report.Day, report.Result.Plan);
        AllShipments = plan.ToursShipped.Cost + plan.Shipments.Total(s => s.Cost);
        ToursWithoutCarrier = plan.ToursShipped.WithoutCarrier;
        ShippedSinglyPercent = day.Orders.Count == 0 ? 0 : plan.Shipments.Count * 100m / day.Orders.Count;
        Manual = FairManualCost(report);
        PricedLoad = plan.Tours.Where(t => t.Price is not null).Total(t => t.Load)
            + plan.Consignments.Where(whole => whole.HasPrice).Total(whole => whole.Load(day));
        CostPerUnit = PricedLoad.Hundredths == 0 ? null : Money.FromAmount(plan.Cost.Amount / PricedLoad.Units);
        if (plan.Tours.Count > 0)
        {
            var capacity = plan.Tours.Total(t => day.VehicleTypes[t.Tour.VehicleTypeId].Capacity);
            var detours = plan.Tours.Where(t => t.HasDetourLimit).Select(t => (decimal?)t.DetourPercent).ToList();
            Tours = new TourFigures(
                StopsPerTour: plan.Tours.Average(t => (decimal)t.Tour.Stops.Count),
                FillPercent: plan.Tours.Total(t => t.Load).Hundredths * 100m / Math.Max(1, capacity.Hundredths),
                MeanDuration: new Duration(plan.Tours.Total(t => t.Duration).Seconds / plan.Tours.Count),
                LongestDuration: plan.Tours.Max(t => t.Duration),
                MeanDetourPercent: detours.Average(),
                LongestDetourPercent: detours.Max());
        }
    }

    /// <summary>The planned orders, each with its cheapest carrier. See <see cref="ToursWithoutCarrier"/>.</summary>
    public Money AllShipments { get; }

    /// <summary>Tours with an order that no carrier takes. They count at their own cost in <see cref="AllShipments"/>, and so save nothing.</summary>
    public int ToursWithoutCarrier { get; }

    public Money? Manual { get; }

    /// <summary>What the plan's cost pays for: not the unplanned orders, nor those without a price.</summary>
    public Load PricedLoad { get; }

    public Money? CostPerUnit { get; }

    public decimal ShippedSinglyPercent { get; }

    public TourFigures? Tours { get; }

    /// <summary>The simulated manual plan's cost, if both plans carry and price all orders. Otherwise a saving would mislead.</summary>
    public static Money? FairManualCost(PlanReport report) =>
        report.Manual is { Shortfall.Any: false } manual && !report.Result.Plan.Shortfall.Any ? manual.Cost : null;

    public static decimal SavingPercent(Money cost, Money against) => against.Cents == 0 ? 0 : (against - cost).Cents * 100m / against.Cents;

    /// <param name="FillPercent">All loads as a share of all trucks' capacity.</param>
    /// <param name="MeanDetourPercent">Of the tours that have a detour limit. Null where none has.</param>
    internal sealed record TourFigures(
        decimal StopsPerTour, decimal FillPercent, Duration MeanDuration, Duration LongestDuration,
            decimal? MeanDetourPercent, decimal? LongestDetourPercent);
}
