using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

/// <summary>Reads truck types, providers, carriers and fleets.</summary>
internal static class ContractReader
{
    public static List<VehicleType> VehicleTypes(ReadContext context)
    {
        var types = new UniqueRows<VehicleType>("vehicle_type");
        foreach (var table in context.Open(PlanningTables.VehicleTypes, context.VehicleTypes))
        {
            var rows = PlanningTables.VehicleTypes.Read(table);
            var ids = context.VehicleTypes.Define(Array.ConvertAll(rows, type => type.Id), Array.ConvertAll(rows, _ => ""));
            var stored = new StoredRows<VehicleType>(PlanningTables.VehicleTypes, table, context);
            for (var row = 0; row < table.Count; row++)
            {
                context.LargestTruck = Math.Max(context.LargestTruck, rows[row].Capacity.Units);
                types.Add(table, row, ids[row], stored.Complete(row, rows[row] with { Id = ids[row] }));
            }
        }

        return types.Rows;
    }

    public static List<Provider> Providers(ReadContext context)
    {
        var providers = new UniqueRows<Provider>("provider", PlanningTables.Providers.PlanAlike);
        foreach (var table in context.Open(PlanningTables.Providers, context.Providers))
        {
            DemandUnlessAllIsRead(table, "stop_fee");
            DemandUnlessAllIsRead(table, "max_detour_percent", isLimit: true);
            var rows = PlanningTables.Providers.Read(table);
            var ids = context.Providers.Define(Array.ConvertAll(rows, p => p.Id), Array.ConvertAll(rows, p => p.Name));
            var stored = new StoredRows<Provider>(PlanningTables.Providers, table, context);
            for (var row = 0; row < table.Count; row++)
            {
                providers.Add(table, row, ids[row], stored.Complete(row, rows[row] with { Id = ids[row] }));
            }
        }

        return providers.Rows;
    }

    public static List<Carrier> Carriers(ReadContext context)
    {
        var carriers = new UniqueRows<Carrier>("carrier", PlanningTables.Carriers.PlanAlike);
        foreach (var table in context.Open(PlanningTables.Carriers, context.Carriers))
        {
            if (!table.Has("measure") && !table.Has("joins_orders"))
            {
                DemandUnlessAllIsRead(table, table.Has("price_per_unit") ? "price_per_unit_km" : "price_per_unit");
            }

            var rows = PlanningTables.Carriers.Read(table);
            var ids = context.Carriers.Define(Array.ConvertAll(rows, c => c.Id), Array.ConvertAll(rows, c => c.Name));
            var stored = new StoredRows<Carrier>(PlanningTables.Carriers, table, context);
            for (var row = 0; row < table.Count; row++)
            {
                carriers.Add(table, row, ids[row], stored.Complete(row, rows[row] with { Id = ids[row] }));
            }
        }

        var kind = context.Options.IsCarrier ? context.Carriers : context.Providers;
        if (context.Options.Provider is { } given && kind.Find(given) is null && context.Carriers.Find(given) is null)
        {
            kind.Define(given, "");
        }

        return carriers.Rows;
    }

    public static Phrase Name(Fleet fleet) =>
        fleet.Date is { } date ? Dated($"{fleet.ProviderId}, {fleet.VehicleTypeId}", date)
            : P($"{fleet.ProviderId}, {fleet.VehicleTypeId}");

    public static List<Fleet> Fleets(ReadContext context)
    {
        var fleets = new UniqueRows<Fleet>("vehicle_type");
        foreach (var table in context.Open(PlanningTables.Fleets))
        {
            var (providers, types, rows) = (new FirmColumns(table, context).Read(), table.Texts("vehicle_type"), PlanningTables.Fleets.Read(table));
            var stored = new StoredRows<Fleet>(PlanningTables.Fleets, table, context);
            for (var row = 0; row < table.Count; row++)
            {
                if (context.VehicleTypes.Resolve(table, row, "vehicle_type", types[row]) is { } type && providers[row]?.Id is { } provider)
                {
                    var fleet = stored.Complete(row, rows[row] with { ProviderId = provider, VehicleTypeId = type });
                    fleets.Add(table, row, string.Join('\0', provider, type, fleet.Date?.DayNumber), fleet, () => Name(fleet));
                }
            }
        }

        return fleets.Rows;
    }

    /// <summary>An optional price or limit that is absent beside a column that is not understood is probably that column.</summary>
    private static void DemandUnlessAllIsRead(SheetTable table, string column, bool isLimit = false)
    {
        if (!table.Has(column) && table.Count > 0 && table.Header.Unused.Any(title => !SideColumns.IsTitle(title)))
        {
            table.ReportMissing(column, isLimit
                ? P($"If there is no such limit, add the column and leave it empty.")
                : P($"If there is no such price, add the column and leave it empty."));
        }
    }
}
