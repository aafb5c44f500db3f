using DssDr.Domain.Network;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Plans;

/// <summary>Shipments that a carrier takes and bills as one. A shipment that travels alone is one too.</summary>
/// <param name="Parts">Each has its share of the price by load, and the arithmetic of the whole.</param>
internal sealed record Consignment(IReadOnlyList<PricedShipment> Parts)
{
    /// <summary>Where its first shipment stands in the plan's list. Pages select it by that.</summary>
    public int Place { get; init; }

    public string CarrierId => Parts[0].Shipment.CarrierId;

    public IReadOnlyList<string> Orders => [.. Parts.Select(part => part.Shipment.OrderId)];

    public bool IsJoined => Parts.Count > 1;

    public Money Cost => Parts.Total(part => part.Cost);

    public string Arithmetic => Parts[0].Arithmetic;

    public Phrase ArithmeticWords => Parts[0].ArithmeticWords;

    public IEnumerable<Violation> Violations => Parts.SelectMany(part => part.Violations);

    public Leg Leg => Parts[0].Leg;

    public AgreedPrice? Agreed => Parts[0].Shipment.Agreed;

    public bool HasPrice => Agreed is not null
        || !Violations.Any(v => v.Rule is Rule.Road or Rule.UnknownName or Rule.Zone or Rule.Rates or Rule.Window);

    /// <summary>"Shipment O1", or "Consignment of O1 and O2".</summary>
    public Phrase Title => IsJoined ? P($"Consignment of {Orders}") : P($"Shipment {Orders[0]}");

    public static IReadOnlyList<Consignment> Of(IEnumerable<PricedShipment> shipments) =>
    [
        .. shipments.Index().GroupBy(part => part.Item.Shipment.Together)
            .Select(parts => new Consignment([.. parts.Select(part => part.Item)]) { Place = parts.First().Index }),
    ];

    /// <summary>"3 shipments", or "3 consignments" where any of them joins orders.</summary>
    public static Phrase Count(int count, bool anyJoined) => anyJoined ? Phrase.Count(count, "consignment") : Phrase.Count(count, "shipment");

    public static Phrase Count(IReadOnlyList<Consignment> all) => Count(all.Count, all.Any(each => each.IsJoined));

    /// <summary>Whether the same carrier takes the same orders, at the same agreed price if at any.</summary>
    public bool IsSameAs(Consignment other) =>
        CarrierId == other.CarrierId && Agreed == other.Agreed && Orders.ToHashSet().SetEquals(other.Orders);

    public Load Load(Day day) => Orders.Total(id => day.Orders[id].Load);

    public Weight Weight(Day day) => Orders.Total(id => day.Orders[id].Weight);
}
