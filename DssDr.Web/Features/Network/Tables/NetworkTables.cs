using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Network.Tables;

/// <summary>What is to be carried, and between which places.</summary>
internal static class NetworkTables
{
    public static Table Orders { get; } = new Table<Order>(
        PlanningTables.Orders, "orders", $"Orders", new($"order", $"orders", count => Phrase.Count(count, "order")),
        $"Goods for one store from one depot on one date. A plan carries each whole, unless you split it.")
    {
        Editors = Role.Planner,
        Check = (order, _) => order.LatestDateFault,
    };

    public static Table Stores { get; } = new Table<Store>(
        PlanningTables.Stores, "stores", $"Stores", new($"store", $"stores", count => Phrase.Count(count, "store")),
        $"Where goods are unloaded. The postal code decides each provider's zone.")
    {
        Editors = Role.Planner | Role.Admin,
        Leading = "store name postal_code service_minutes",
        Check = (store, data) => PlaceFault(store, data.Depots),
        InUse = (stores, data) => OrdersAt(stores, data, o => o.StoreId),
    };

    public static Table Depots { get; } = new Table<Depot>(
        PlanningTables.Depots, "depots", $"Depots", new($"depot", $"depots", count => Phrase.Count(count, "depot")),
        $"Where trucks are loaded. A tour's rates are those of the last depot that it calls at.")
    {
        Editors = Role.Planner | Role.Admin,
        Leading = "depot name postal_code loading_minutes",
        Check = (depot, data) => PlaceFault(depot, data.Stores),
        InUse = (depots, data) => OrdersAt(depots, data, o => o.DepotId),
    };

    public static Table Distances { get; } = new Table<Road>(
        PlanningTables.Distances, "distances", $"Distances", new($"distance", $"distances", count => Phrase.Count(count, "distance")),
        $"By road, one way. A pair with no row takes its reverse row, or else an estimate.")
    {
        Editors = Role.Planner | Role.Admin,
        Check = (road, _) => road.From == road.To ? T("Choose two different places.")
            : road is { Distance.Metres: >= 1000, Duration.Seconds: 0 } ? T("A road needs its driving time.") : null,
    };

    public static Table Windows { get; } = new Table<Window>(
        PlanningTables.Windows, "windows", $"Windows", new($"window", $"windows", count => Phrase.Count(count, "window")),
        $"When loading or unloading may begin. A date's rows replace the weekday's, and those the everyday rows. "
        + $"A place without rows is always open.")
    {
        Editors = Role.Planner | Role.Admin,
        Check = (window, _) => window.Opens.HasValue == window.Closes.HasValue ? null : WindowReader.NeedsBothTimes,
    };

    public static Table Shipper { get; } = new Table<Contact>(
        PlanningTables.Shipper, "shipper", $"Shipper", new($"shipper", $"shippers", count => Phrase.Count(count, "shipper")),
        $"Your company, as transport orders and other papers name it.")
    {
        Editors = Role.Planner | Role.Admin,
    };

    private static string? PlaceFault(IPlace place, IEnumerable<IPlace> others) => (place, others.Any(other => other.Id == place.Id)) switch
    {
        (Depot, true) => T($"{place.Id} is already a store. Stores and depots need different identifiers."),
        (_, true) => T($"{place.Id} is already a depot. Stores and depots need different identifiers."),
        (Depot, _) when place.Location == default =>
            T("Latitude 0 and longitude 0 is a point in the Atlantic. Enter the place's coordinates."),
        _ => null,
    };

    private static string? OrdersAt(IEnumerable<IPlace> places, PlanningData data, Func<Order, string> placeOf)
    {
        var ids = places.Select(place => place.Id).ToHashSet();
        return data.Orders.Where(order => ids.Contains(placeOf(order))).GroupBy(placeOf).FirstOrDefault() is { } orders
            ? T($"{orders.Key} has {Format.Count(orders.Count(), "order")}, "
                + $"the latest for {Format.Date(orders.Max(o => o.DeliveryDate))}. Delete or change those first.")
            : null;
    }
}
