using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;

namespace DssDr.Domain.Editing;

/// <summary>What was wished for an order holds for its parts. A lock follows them as its tour's remainder does.</summary>
internal static class SplitWishes
{
    public static IEnumerable<Wish> ForParts(Day day, Wish wish) => wish switch
    {
        AlwaysShip always when IsSplit(day, always.OrderId) => day.NumbersNow(always.OrderId).Select(id => always with { OrderId = id }),
        NeverShip never when IsSplit(day, never.OrderId) => day.NumbersNow(never.OrderId).Select(id => never with { OrderId = id }),
        AvoidCarrier avoid when IsSplit(day, avoid.OrderId) => day.NumbersNow(avoid.OrderId).Select(id => avoid with { OrderId = id }),
        KeepConsignment kept when kept.Orders.Any(id => IsSplit(day, id)) => [kept with { Orders = day.NumbersNow(kept.Orders) }],
        KeepTogether together when together.Orders.Any(id => IsSplit(day, id)) => Together(day, together),
        KeepApart apart when apart.Orders.Any(id => IsSplit(day, id)) => Apart(day, apart),
        _ => [wish],
    };

    public static bool IsSplit(Day day, string number) => !day.Orders.ContainsKey(number) && day.OrderOrParts(number).Count > 0;

    /// <summary>Where no truck takes all the parts, the last one of each order, which is its rest, stays with the others.</summary>
    private static IEnumerable<Wish> Together(Day day, KeepTogether wish)
    {
        var groups = wish.Orders.Select(day.OrderOrParts).ToList();
        List<Order> all = [.. groups.SelectMany(parts => parts)];
        var trucks = new StoreTrucks(day.Data);
        var fit = trucks.For(all[0]).Any(truck => all.TrueForAll(order => trucks.For(order).Contains(truck))
            && all.Total(order => order.Load) <= truck.Capacity && !(all.Total(order => order.Weight) > truck.MaxWeight));
        List<string> kept = [.. (fit ? all : groups.SelectMany(parts => parts.TakeLast(1))).Select(order => order.Id)];
        return kept.Count > 1 ? [wish with { Orders = kept }] : [];
    }

    /// <summary>The parts of one order may still share a tour.</summary>
    private static IEnumerable<Wish> Apart(Day day, KeepApart wish)
    {
        List<string> whole = [.. wish.Orders.Where(day.Orders.ContainsKey)];
        var split = wish.Orders.Except(whole).Select(id => day.NumbersNow(id)).ToList();
        var pairs =
            from earlier in split.Index()
            from one in earlier.Item
            from other in split.Skip(earlier.Index + 1).SelectMany(parts => parts)
            select wish with { Orders = [one, other] };
        return split.SelectMany(parts => parts).Where(_ => whole.Count > 0)
            .Select(part => wish with { Orders = [.. whole, part] }).Concat(pairs);
    }
}
