using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Plans;

/// <summary>What one carrier charges for a consignment from one depot to one store: its formula, its card's freight and its fees.</summary>
internal sealed class Lane
{
    private readonly Depot _depot;
    private readonly int? _zone;
    private readonly Fee[] _fees;

    public Lane(Day day, Carrier carrier, Depot depot, Store store)
    {
        (Carrier, Card, _depot) = (carrier, day.Card(new(carrier.Id, IsCarrier: true)), depot);
        (Leg, _fees) = (day.Leg(depot, store), Card.FeesAt(store));
        _zone = Card.HasRates ? day.ZoneOf(Card, depot, store) : null;
        Column = _zone is { } zone ? Card.Column(depot.Id, zone) : null;
        Obstacle = Impassable(day, depot, store) is { } forAll ? forAll
            : !Card.HasRates ? (carrier.HasFormula ? null : new(Rule.Rates, P($"{carrier.Named()} has no prices")))
            : _zone is null ? new(Rule.Zone, Card.NoZone(store))
            : Column is null ? new(Rule.Rates, Card.NoFreight(depot.Id, _zone.Value, default, default))
            : null;
    }

    public Carrier Carrier { get; }

    public RateCard Card { get; }

    /// <summary>Null where there is no road.</summary>
    public Leg? Leg { get; }

    /// <summary>Null for a carrier without rates.</summary>
    public RateColumn? Column { get; }

    /// <summary>Why the carrier takes nothing at all this way, or null.</summary>
    public Violation? Obstacle { get; }

    /// <summary>Why no carrier at all gets through, or null.</summary>
    public static Violation? Impassable(Day day, Depot depot, Store store) =>
        day.Leg(depot, store) is null ? new(Rule.Road, P($"no road from {depot.Id} to {store.Id}"))
        : day.HoursOf(store).IsClosed ? new(Rule.Window, P($"{store.Id} is closed all day"))
        : null;

    /// <summary>Null where the carrier does not take it.</summary>
    public Money? Price(Load load, Weight weight) =>
        Obstacle is not null || !Carrier.Takes(load) || weight > Carrier.MaxWeight ? null
            : Column is null ? BesideFreight(load) : BesideFreight(load) + Column.Bill(Card.Scale.Steps(load, weight))?.Total;

    /// <summary>The formula and the fees. They never fall with the load.</summary>
    public Money BesideFreight(Load load) => Carrier.Price(load, Leg?.Distance ?? default) + _fees.Total(fee => fee.Price(load));

    /// <summary>The price with its explanation, and the rules that the consignment breaks. One that is only too large still has a price.</summary>
    public (Money Cost, Phrase Arithmetic, List<Violation> Violations) Bill(Load load, Weight weight)
    {
        if (Obstacle is not null)
        {
            return (default, Phrase.Empty, [Obstacle]);
        }

        List<Violation> broken = [];
        if (!Carrier.Takes(load))
        {
            broken.Add(new(Rule.CarrierSize, P($"{load} units, {Carrier.Named()} takes up to {Carrier.MaxLoad}")));
        }

        if (weight > Carrier.MaxWeight)
        {
            broken.Add(new(Rule.CarrierSize, P($"{weight}, {Carrier.Named()} takes up to {Carrier.MaxWeight}")));
        }

        var freight = Column?.Bill(Card.Scale.Steps(load, weight));
        if (Column is not null && freight is null)
        {
            return (default, Phrase.Empty, [.. broken, new(Rule.Rates, Card.NoFreight(_depot.Id, _zone!.Value, load, weight))]);
        }

        Phrase[] steps =
        [
            .. freight is { } billed ? new FreightWords(Card, billed, load, weight).Phrases() : [],
            .. Formula(load),
            .. _fees.Select(fee => P($"{fee.Name} {fee.Arithmetic(load)}")),
        ];
        return (BesideFreight(load) + (freight?.Total ?? default), steps is [var only] ? only : P($"{steps:semicolon}"), broken);
    }

    private Phrase[] Formula(Load load)
    {
        var (fee, perUnit, perKm) = (Carrier.BaseFee, Carrier.PricePerUnit, Carrier.PricePerUnitKm);
        return Column is null || perUnit != 0 || perKm != 0
            ? [P($"{fee:#,0.00####} + {load} × ({perUnit:#,0.00####} + {perKm:0.00####} × {Leg?.Distance})")]
            : fee == 0 ? [] : [P($"base fee {fee:#,0.00####}")];
    }
}
