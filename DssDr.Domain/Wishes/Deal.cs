using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;

namespace DssDr.Domain.Wishes;

/// <summary>A tour or a consignment at an agreed price, as the lock that holds it in every solve.</summary>
internal sealed record Deal
{
    public Deal(Tour tour) => (Lock, Firm, Orders, Agreed) = (new KeepTour(tour), new(tour.ProviderId), tour.Orders, tour.Agreed!);

    public Deal(KeepConsignment kept) => (Lock, Firm, Orders, Agreed) = (kept, new(kept.CarrierId, true), kept.Orders, kept.Agreed);

    public Wish Lock { get; }

    public FirmId Firm { get; }

    public IReadOnlyList<string> Orders { get; }

    public AgreedPrice Agreed { get; }

    /// <summary>Null for a consignment.</summary>
    public Tour? Tour => (Lock as KeepTour)?.Tour;

    /// <summary>None for a tour.</summary>
    public IEnumerable<Shipment> Shipments => (Lock as KeepConsignment)?.Shipments ?? [];

    /// <summary>Null for a wish that holds no agreed price.</summary>
    public static Deal? Of(Wish wish) => wish switch
    {
        KeepTour { Tour: { Agreed: not null } tour } => new(tour),
        KeepConsignment kept => new(kept),
        _ => null,
    };

    public static IEnumerable<Deal> In(IEnumerable<Wish> wishes) => wishes.Select(Of).OfType<Deal>();

    public static IEnumerable<Deal> In(Plan plan) =>
    [
        .. plan.Tours.Where(tour => tour.Agreed is not null).Select(tour => new Deal(tour)),
        .. plan.Shipments.Where(shipment => shipment.Agreed is not null).GroupBy(shipment => shipment.Together)
            .Select(parts => new Deal(new KeepConsignment(parts.Key.CarrierId, [.. parts.Select(s => s.OrderId)], parts.First().Agreed!))),
    ];

    /// <summary>The wishes with a lock for each agreed price of the plan.</summary>
    public static IReadOnlyList<Wish> Locking(Plan plan, IReadOnlyList<Wish> wishes) =>
        In(plan).Aggregate(wishes, (all, deal) => all.Contains(deal.Lock) ? all : deal.AddTo(all));

    public bool Touches(IEnumerable<string> orders) => orders.Any(Orders.Contains);

    public bool IsAllowedBy(Wish wish) => Tour is { } tour ? wish.Allows(tour)
        : Shipments.All(wish.Allows) && (Of(wish) is not { } other || other.Lock == Lock || !Touches(other.Orders));

    /// <summary>The wishes with its lock in place of those that go against it.</summary>
    public IReadOnlyList<Wish> AddTo(IEnumerable<Wish> wishes) => [.. wishes.Where(wish => wish != Lock && IsAllowedBy(wish)), Lock];

    public bool Equals(Deal? other) => Lock == other?.Lock;

    public override int GetHashCode() => Lock.GetHashCode();
}
