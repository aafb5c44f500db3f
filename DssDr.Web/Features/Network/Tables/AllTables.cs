using DssDr.Domain;

namespace DssDr.Web.Features.Network.Tables;

internal static class AllTables
{
    public static IReadOnlyList<Table> InOrder { get; } =
    [
        NetworkTables.Orders, NetworkTables.Stores, NetworkTables.Depots, NetworkTables.Distances, ContractTables.TruckTypes,
        ContractTables.Providers, ContractTables.Fleets, ContractTables.Zones, ContractTables.Rates, ContractTables.Carriers,
        ContractTables.Fees, NetworkTables.Windows, NetworkTables.Shipper,
    ];

    public static Table? Find(string slug) => InOrder.FirstOrDefault(table => table.Slug.Equals(slug, StringComparison.OrdinalIgnoreCase));

    /// <summary>The rows, with the kinds of row that can depend on others taken from <paramref name="dependents"/> as well.</summary>
    public static PlanningData With(this PlanningData rows, PlanningData dependents) => rows with
    {
        Fleets = [.. rows.Fleets, .. dependents.Fleets],
        Zones = [.. rows.Zones, .. dependents.Zones],
        Rates = [.. rows.Rates, .. dependents.Rates],
        Fees = [.. rows.Fees, .. dependents.Fees],
        Windows = [.. rows.Windows, .. dependents.Windows],
        Roads = [.. rows.Roads, .. dependents.Roads],
    };
}
