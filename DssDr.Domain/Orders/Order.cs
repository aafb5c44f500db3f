using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Orders;

/// <summary>Goods for one store from one depot on one date. A plan carries it whole.</summary>
public sealed record Order(string Id, DateOnly DeliveryDate, string StoreId, string DepotId, Load Load)
{
    /// <summary>Zero where the weight is not known.</summary>
    public Weight Weight { get; init; }

    /// <summary>Printed on the papers beside the order.</summary>
    [Descriptive]
    public string? Remark { get; init; }

    /// <summary>The last date on which the store will take it. Null: nobody has said that it may wait.</summary>
    [Descriptive]
    public DateOnly? LatestDate { get; init; }

    /// <summary>The date that was first asked for. Null until it is moved.</summary>
    [Descriptive]
    public DateOnly? OrderedFor { get; init; }

    /// <summary>The number of the order that it was split from. A plan's day keeps it, as locks and agreements follow the parts.</summary>
    public string? PartOf { get; init; }

    /// <summary>Zero, or 2, 3 and so on where it is planned again after it was not delivered. The failed one stays on its date.</summary>
    [Descriptive]
    public int Attempt { get; init; }

    /// <summary>The number and date under which the system that sent it knows it.</summary>
    internal (string Id, DateOnly Date) Origin => (PartOf ?? Id, OrderedFor ?? DeliveryDate);

    /// <summary>The order as far as a plan depends on it.</summary>
    internal Order Goods => this is { Remark: null, LatestDate: null, OrderedFor: null, PartOf: null, Attempt: 0 } ? this
        : this with { Remark = null, LatestDate = null, OrderedFor = null, PartOf = null, Attempt = 0 };

    /// <summary>What is wrong with its latest date, or null. It may have been moved past it, but not ordered for later.</summary>
    internal Phrase? LatestDateFault => LatestDate is { } latest && latest < Origin.Date
        ? P($"The latest date {Format.IsoDate(latest)} is before the delivery date {Format.IsoDate(Origin.Date)}.") : null;

    /// <summary>Whether it stands on a date for which it was not ordered.</summary>
    internal bool IsMovedIn => Origin.Date != DeliveryDate;

    /// <summary>Whether both are the same delivery of the same goods, on whichever dates they stand.</summary>
    internal bool IsSameAs(Order other) => Id == other.Id && Origin == other.Origin && Attempt == other.Attempt;

    /// <summary>Whether it has this number, or came from the order that had.</summary>
    internal bool StemsFrom(string id) =>
        Id == id || PartOf == id || (PartOf is not null && Id.StartsWith($"{id}/", StringComparison.Ordinal));

    /// <summary>This row as the successor of one whose number or date was edited. A moved order or a part keeps its origin.</summary>
    internal Order Succeeding(Order before) => before is { OrderedFor: null, PartOf: null } ? this : this with
    {
        OrderedFor = DeliveryDate == before.DeliveryDate ? before.OrderedFor : before.Origin.Date,
        PartOf = Id == before.Id ? before.PartOf : Id == before.Origin.Id ? null : before.Origin.Id,
    };
}
