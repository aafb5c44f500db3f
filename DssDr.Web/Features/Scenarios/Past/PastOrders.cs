using System.Globalization;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans.Storage;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>An order of a past day, with its share of what was paid.</summary>
/// <param name="Row">Its row in the file, by which it is known.</param>
/// <param name="Number">As the file gives it, or empty.</param>
internal sealed record PastOrder(int Row, string Number, DateOnly Date, string StoreId, string DepotId, Load Load, Weight Weight)
{
    /// <summary>Null where the file does not say.</summary>
    public Money? Paid { get; init; }

    /// <summary>The same for the orders that one amount paid for. They are compared together, or not at all.</summary>
    public int Bill { get; init; } = Row;

    internal Order ToOrder() => new(Row.ToString(CultureInfo.InvariantCulture), Date, StoreId, DepotId, Load) { Weight = Weight };
}

/// <summary>What a file of past orders holds.</summary>
/// <param name="Stores">Those that only the file knows. One at 0/0 could not be placed.</param>
internal sealed record PastOrders(IReadOnlyList<PastOrder> Orders, IReadOnlyList<Store> Stores)
{
    /// <summary>The credits that belong to no order, as a negative amount. All of it counts against the saving.</summary>
    public Money Credits { get; init; }

    /// <summary>How the amounts were understood.</summary>
    public IReadOnlyList<Phrase> Notes { get; init; } = [];
}

/// <summary>Past orders as a scenario keeps them: packed, so that a list of scenarios need not read them.</summary>
internal sealed record PastFile(Phrase Name, int Count, byte[] Packed)
{
    internal Phrase Words => P($"{Phrase.Count(Count, "past order")} from {Name}");

    internal static Definition Define(Phrase name, PastOrders past) => new()
    {
        Dates = [.. past.Orders.Select(order => order.Date).Distinct()],
        Past = new(name, past.Orders.Count, StoredJson.Pack(past)),
    };

    internal PastOrders Open() => StoredJson.Unpack<PastOrders>(Packed);
}
