using DssDr.Domain.Units;

namespace DssDr.Domain.Orders;

/// <summary>Goods for one store from one depot on one date. An order is never split.</summary>
public sealed record Order(string Id, DateOnly DeliveryDate, string StoreId, string DepotId, Load Load)
{
    /// <summary>Zero where the weight is not known.</summary>
    public Weight Weight { get; init; }

    /// <summary>Printed on the papers beside the order.</summary>
    [Descriptive]
    public string? Remark { get; init; }

    /// <summary>The order as far as a plan depends on it.</summary>
    internal Order Goods => Remark is null ? this : this with { Remark = null };
}
