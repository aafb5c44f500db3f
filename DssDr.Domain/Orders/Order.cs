using DssDr.Domain.Units;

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

    /// <summary>The date that was first asked for. Null while it stands on that date.</summary>
    [Descriptive]
    public DateOnly? OrderedFor { get; init; }

    /// <summary>The number of the order that it was split from.</summary>
    [Descriptive]
    public string? PartOf { get; init; }

    /// <summary>Zero, or 2, 3 and so on where it is planned again after it was not delivered. The failed one stays on its date.</summary>
    [Descriptive]
    public int Attempt { get; init; }

    /// <summary>The number and date under which the system that sent it knows it.</summary>
    internal (string Id, DateOnly Date) Origin => (PartOf ?? Id, OrderedFor ?? DeliveryDate);

    /// <summary>The order as far as a plan depends on it.</summary>
    internal Order Goods => this is { Remark: null, LatestDate: null, OrderedFor: null, PartOf: null, Attempt: 0 } ? this
        : this with { Remark = null, LatestDate = null, OrderedFor = null, PartOf = null, Attempt = 0 };

    /// <summary>Whether both are the same delivery of the same goods, on whichever dates they stand.</summary>
    internal bool IsSameAs(Order other) => Id == other.Id && Origin == other.Origin && Attempt == other.Attempt;
}
