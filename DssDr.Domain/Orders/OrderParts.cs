using DssDr.Domain.Units;

namespace DssDr.Domain.Orders;

/// <summary>Finds what has become of an order that a plan, a wish or an agreement still names by its number from before a split.</summary>
internal static class OrderParts
{
    /// <summary>Whether it came of splitting the order or the part with this number. A number that only looks so does not count.</summary>
    public static bool IsPartOf(this Order part, string number) =>
        part.PartOf is { } root && IsBelow(part.Id, number) && (root == number || IsBelow(number, root));

    /// <summary>The day's order of this number, else its parts from the first to the last, else nothing.</summary>
    public static List<Order> OrderOrParts(this Day day, string number) => day.Orders.TryGetValue(number, out var order) ? [order] :
    [
        .. day.Data.Orders.Where(part => part.IsPartOf(number))
            .OrderBy(part => string.Join('/', part.Id.Split('/').Select(suffix => suffix.PadLeft(4))), StringComparer.Ordinal),
    ];

    /// <summary>The numbers under which the day has these orders now.</summary>
    public static List<string> NumbersNow(this Day day, params IEnumerable<string> numbers) =>
        [.. numbers.SelectMany(day.OrderOrParts).Select(order => order.Id)];

    /// <summary>
    /// Where two days differ only in that orders were split or joined again, the rows that take the stored orders from the one to the
    /// other. Null where they differ otherwise, or where the stored orders have changed since.
    /// </summary>
    public static (List<Order> Remove, List<Order> Put)? Regrouping(Day stored, Day from, Day to)
    {
        List<Order> gone = [.. from.Data.Orders.Where(order => !to.Orders.ContainsKey(order.Id))];
        List<Order> back = [.. to.Data.Orders.Where(order => !from.Orders.ContainsKey(order.Id))];
        var isAsSeen = gone.TrueForAll(order => stored.Orders.GetValueOrDefault(order.Id)?.Goods == order.Goods)
            && !back.Exists(order => stored.Orders.ContainsKey(order.Id));
        return gone.Count > 0 && isAsSeen && (MakeUp(gone, back) || MakeUp(back, gone))
            ? (gone.ConvertAll(order => stored.Orders[order.Id]), back.ConvertAll(Described)) : null;

        // A plan's day has no remarks and the like, so they come from the stored row.
        Order Described(Order order) => stored.Orders[gone.First(kin => kin.IsPartOf(order.Id) || order.IsPartOf(kin.Id)).Id] with
        {
            Id = order.Id,
            Load = order.Load,
            Weight = order.Weight,
            PartOf = order.PartOf,
        };
    }

    private static bool MakeUp(List<Order> parts, List<Order> wholes) =>
        parts.TrueForAll(part => wholes.Exists(whole => part.IsPartOf(whole.Id)))
        && wholes.TrueForAll(whole => parts.FindAll(part => part.IsPartOf(whole.Id)) is var own
            && (own.Total(part => part.Load), own.Total(part => part.Weight)) == (whole.Load, whole.Weight));

    private static bool IsBelow(string number, string stem) =>
        number.Length > stem.Length + 1 && number[stem.Length] == '/' && number.StartsWith(stem, StringComparison.Ordinal);
}
