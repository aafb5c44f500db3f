using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Web.Features.HandOver;

namespace DssDr.Web.Features.Reports;

/// <summary>The sums of some tours and shipments. A ratio is null where it would divide by nothing.</summary>
internal sealed class Spend(IReadOnlyList<HandedTour> tours, IReadOnlyList<HandedShipment> shipments, EmissionFactors factors)
{
    private decimal? _co2Kg;

    public int Tours => tours.Count;

    /// <summary>A consignment counts as one.</summary>
    public int Shipments => shipments.Count(s => s.Leads);

    public bool Joins => shipments.Any(s => !s.Leads);

    public int Orders => tours.Sum(t => t.Tour.Orders.Count) + shipments.Count;

    /// <summary>Orders that a plan left unplanned, or whose tour or shipment is off. They cost nothing here.</summary>
    public int NotCarried { get; init; }

    /// <summary>Tours and consignments that the tariff has no price for. Their loads count, but no cost.</summary>
    public int Unpriced => tours.Count(t => t.Figures.Price is null) + shipments.Count(s => s is { Leads: true, LacksPrice: true });

    /// <summary>Tours on trucks that are priced by their own costs, and so by no tariff cell.</summary>
    public int AtCost => tours.Count(t => t.Figures.IsAtCost);

    /// <summary>What <see cref="Cost"/> leaves out, in words. Null where it is the whole cost.</summary>
    public string? Gaps => new Shortfall(NotCarried, Unpriced).Words;

    public Money ShipmentCost { get; } = new(shipments.Sum(s => s.CostCents));

    public Money Cost { get; } = tours.Total(t => t.Figures.Cost) + new Money(shipments.Sum(s => s.CostCents));

    public Load Load => tours.Total(t => t.Figures.Load) + new Load(shipments.Sum(s => s.LoadHundredths));

    /// <summary>By tours, from the first depot to the last store, and any way back.</summary>
    public Distance Driven => tours.Total(t => t.Figures.Driven);

    /// <summary>Each consignment's direct distance.</summary>
    public Distance Shipped => new(shipments.Where(s => s.Leads).Sum(s => s.Metres));

    public decimal Co2Kg => _co2Kg ??= tours.Sum(factors.KgOf) + shipments.Sum(factors.KgOf);

    public Money? CostPerUnit => Load.Hundredths == 0 ? null : Money.FromAmount(Cost.Amount / Load.Units);

    public decimal? ShippedOrdersPercent => Percent(shipments.Count, Orders);

    public decimal? ShipmentCostPercent => Percent(ShipmentCost.Cents, Cost.Cents);

    /// <summary>All loads of tours as a share of all their trucks' capacity.</summary>
    public decimal? FillPercent => Percent(tours.Total(t => t.Figures.Load).Hundredths, tours.Total(t => t.Figures.Capacity).Hundredths);

    /// <summary>Without trucks at cost, which are paid for every kilometre.</summary>
    public decimal? MeanDetourPercent => tours.Where(t => !t.Figures.IsAtCost).Average(t => (decimal?)t.Figures.DetourPercent);

    public static decimal? Percent(long part, long whole) => whole == 0 ? null : part * 100m / whole;
}
