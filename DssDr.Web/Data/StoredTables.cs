using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Data;

/// <summary>The planning tables in the database. Their columns are those of <see cref="PlanningTables"/>.</summary>
internal static class StoredTables
{
    public static StoredTable<Depot> Depots { get; } = new("Depots", PlanningTables.Depots);

    public static StoredTable<Store> Stores { get; } = new("Stores", PlanningTables.Stores);

    public static StoredTable<Order> Orders { get; } = new("Orders", PlanningTables.Orders);

    public static StoredTable<VehicleType> VehicleTypes { get; } = new("VehicleTypes", PlanningTables.VehicleTypes);

    public static StoredTable<Provider> Providers { get; } = new("Providers", PlanningTables.Providers);

    public static StoredTable<Fleet> Fleets { get; } = new("Fleets", PlanningTables.Fleets);

    public static StoredTable<ZoneRange> Zones { get; } = new("Zones", PlanningTables.Zones) { KeepsOrder = true };

    public static StoredTable<Rate> Rates { get; } = new("Rates", PlanningTables.Rates);

    public static StoredTable<Carrier> Carriers { get; } = new("Carriers", PlanningTables.Carriers);

    public static StoredTable<Fee> Fees { get; } = new("Fees", PlanningTables.Fees);

    public static StoredTable<Window> Windows { get; } = new("Windows", PlanningTables.Windows);

    public static StoredTable<Road> Roads { get; } = new("Roads", PlanningTables.Distances);

    public static StoredTable<Contact> Shipper { get; } = new("Shipper", PlanningTables.Shipper);

    public static IReadOnlyList<IStoredTable> All { get; } =
        [Depots, Stores, Orders, VehicleTypes, Providers, Fleets, Zones, Rates, Carriers, Fees, Windows, Roads, Shipper];
}
