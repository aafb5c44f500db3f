using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>
/// A shipment of an approved plan as its carrier knows it. Each order of a consignment has a record of its own, with its share of
/// the price. They have one state, and each answers for the whole.
/// </summary>
internal sealed class HandedShipment : Agreement
{
    /// <summary>Not stored: the approved plan says which orders go together.</summary>
    private HandedShipment[]? _joined;

    public string OrderId { get; private init; } = "";

    /// <summary>With the date and the order, this names it: an order may leave a carrier and come back.</summary>
    public int IssuedInRevision { get; private init; }

    public string CarrierId { get; private init; } = "";

    public long LoadHundredths { get; private set; }

    public long Metres { get; private set; }

    public long CostCents { get; private set; }

    public override string FirmId => CarrierId;

    public override Phrase Name => NameOf(OrderIds);

    public override IReadOnlyList<string> OrderIds => [.. Whole.Select(part => part.OrderId)];

    /// <summary>A carrier's list often goes out with nothing recorded, so it hears of every change.</summary>
    public override bool IsExpected => !IsOff;

    /// <summary>The records of its consignment. Of a withdrawn one, those that were withdrawn with it.</summary>
    internal IReadOnlyList<HandedShipment> Whole => _joined ?? [this];

    /// <summary>Whether lists show its consignment by this record.</summary>
    internal bool Leads => _joined is null || _joined[0] == this;

    /// <summary>Approved although its carrier has no price for it. Like the consignment, it is read from the approved plan.</summary>
    internal bool LacksPrice { get; set; }

    internal Load WholeLoad => new(Whole.Sum(part => part.LoadHundredths));

    internal Money WholeCost => new(Whole.Sum(part => part.CostCents));

    public static Phrase NameOf(IReadOnlyList<string> orders) =>
        orders.Count > 1 ? P($"the consignment of {orders.Order(StringComparer.Ordinal):all}|work") : P($"the shipment of {orders:all}");

    /// <summary>Makes the records one consignment.</summary>
    public static void Join(IEnumerable<HandedShipment> parts)
    {
        HandedShipment[] whole = [.. parts.OrderBy(part => part.OrderId, StringComparer.Ordinal)];
        Array.ForEach(whole, part => part._joined = whole);
    }

    /// <summary>Joins records that may have different answers. The firmest holds for all, so that an acceptance still binds.</summary>
    public static void Merge(IReadOnlyList<HandedShipment> parts)
    {
        Join(parts);
        parts.MaxBy(part => (part.State, part.IsAmended))!.Spread();
    }

    public static HandedShipment Issue(Day day, int revision, PricedShipment priced)
    {
        var (order, carrier) = priced.Shipment;
        var issued = new HandedShipment { DeliveryDate = day.Date, OrderId = order, IssuedInRevision = revision, CarrierId = carrier };
        issued.CarryOver(day, priced, isChanged: false);
        return issued;
    }

    /// <summary>The same shipment: it still stands, and the same carrier takes the same order.</summary>
    public bool GoesOnAs(Shipment later) => Stands && later.OrderId == OrderId && later.CarrierId == CarrierId;

    public void CarryOver(Day day, PricedShipment later, bool isChanged)
    {
        (LoadHundredths, Metres, CostCents) = (day.Orders[OrderId].Load.Hundredths, later.Leg.Distance.Metres, later.Cost.Cents);
        if (isChanged)
        {
            Amend();
        }
    }

    protected override IEnumerable<Agreement> Parts() => Whole;

    protected override object?[] Terms() => [WholeCost.Cents];

    protected override bool HasTermsOf(Agreement other) =>
        other is HandedShipment shipment && (shipment.Key, shipment.WholeLoad, shipment.WholeCost) == (Key, WholeLoad, WholeCost);
}
