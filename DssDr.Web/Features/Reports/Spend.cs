using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;

namespace DssDr.Web.Features.Reports;

/// <summary>The sums of some charges. Loads and distances are of the work that stands. A ratio is null where it would divide by nothing.</summary>
internal sealed class Spend(IReadOnlyList<Charge> charges, EmissionFactors factors)
{
    private readonly List<HandedTour> _tours = [.. charges.Where(c => c.Stands).Select(c => c.Work).OfType<HandedTour>()];
    private readonly List<HandedShipment> _shipments =
        [.. charges.Where(c => c.Stands).Select(c => c.Work).OfType<HandedShipment>().SelectMany(s => s.Whole)];

    private decimal? _co2Kg;

    public int Tours => _tours.Count;

    /// <summary>A consignment counts as one.</summary>
    public int Shipments => _shipments.Count(s => s.Leads);

    public bool Joins => _shipments.Any(s => !s.Leads);

    public int Orders => _tours.Sum(t => t.Tour.Orders.Count) + _shipments.Count;

    /// <summary>Orders that a plan left unplanned, or whose tour or shipment is off. They cost nothing here.</summary>
    public int NotCarried { get; init; }

    /// <summary>Tours and consignments that the tariff has no price for. Their loads count, but no cost.</summary>
    public int Unpriced => _tours.Count(t => t.Figures.Price is null) + _shipments.Count(s => s is { Leads: true, LacksPrice: true });

    /// <summary>Tours at an agreed price, which no tariff cell bills either.</summary>
    public IReadOnlyList<Money> Agreed => [.. _tours.Where(t => t.Figures.IsAgreed).Select(t => t.Figures.Cost)];

    /// <summary>Tours on trucks that are priced by their own costs, and so by no tariff cell.</summary>
    public int AtCost => _tours.Count(t => t.Figures.IsAtCost);

    /// <summary>What <see cref="Cost"/> leaves out, in words. Null where it is the whole cost.</summary>
    public string? Gaps => new Shortfall(NotCarried, Unpriced).Words;

    public Money ShipmentCost { get; } = charges.Where(c => c.Firm.IsCarrier).Total(c => c.Owed);

    /// <summary>With <see cref="Extras"/>.</summary>
    public Money Cost { get; } = charges.Total(c => c.Owed);

    public Money Extras { get; } = charges.Total(c => c.ExtrasCost);

    /// <summary>Orders that were carried, but not delivered. Their loads and costs count.</summary>
    public int Undelivered { get; init; }

    public Load Load => _tours.Total(t => t.Figures.Load) + new Load(_shipments.Sum(s => s.LoadHundredths));

    /// <summary>By tours, from the first depot to the last store, and any way back.</summary>
    public Distance Driven => _tours.Total(t => t.Figures.Driven);

    /// <summary>Each consignment's direct distance.</summary>
    public Distance Shipped => new(_shipments.Where(s => s.Leads).Sum(s => s.Metres));

    public decimal Co2Kg => _co2Kg ??= _tours.Sum(factors.KgOf) + _shipments.Sum(factors.KgOf);

    public Money? CostPerUnit => Load.Hundredths == 0 ? null : Money.FromAmount(Cost.Amount / Load.Units);

    public decimal? ShippedOrdersPercent => Percent(_shipments.Count, Orders);

    public decimal? ShipmentCostPercent => Percent(ShipmentCost.Cents, Cost.Cents);

    /// <summary>All loads of tours as a share of all their trucks' capacity.</summary>
    public decimal? FillPercent => Percent(_tours.Total(t => t.Figures.Load).Hundredths, _tours.Total(t => t.Figures.Capacity).Hundredths);

    /// <summary>Without trucks at cost, which are paid for every kilometre.</summary>
    public decimal? MeanDetourPercent => _tours.Where(t => !t.Figures.IsAtCost && !t.Figures.IsAgreed)
        .Average(t => (decimal?)t.Figures.DetourPercent);

    public static decimal? Percent(long part, long whole) => whole == 0 ? null : part * 100m / whole;
}
