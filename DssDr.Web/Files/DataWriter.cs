using System.IO.Compression;
using DssDr.Domain;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Files;

/// <summary>Writes the ten tables in the clean form, which reads back to the same data.</summary>
internal static class DataWriter
{
    public static void WriteFolder(string folder, PlanningData data)
    {
        Directory.CreateDirectory(folder);
        foreach (var table in Tables(data))
        {
            using var file = File.Create(Path.Combine(folder, $"{table.Name}.csv"));
            CsvWriter.Write(file, table);
        }
    }

    public static void WriteWorkbook(Stream stream, PlanningData data) => WorkbookWriter.Write(stream, Tables(data));

    /// <summary>A zip of the ten CSV files.</summary>
    public static void WriteZip(Stream stream, PlanningData data)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var table in Tables(data))
        {
            using var entry = zip.CreateEntry($"{table.Name}.csv").Open();
            CsvWriter.Write(entry, table);
        }
    }

    public static IReadOnlyList<OutputTable> Tables(PlanningData data) =>
    [
        Table("depots", "depot@ name@ postal_code@ latitude longitude loading_minutes", data.Depots,
            d => [d.Id, d.Name, d.PostalCode, d.Location.Latitude, d.Location.Longitude, Minutes(d.Loading.Minutes)]),
        Table("stores", "store@ name@ postal_code@ latitude longitude service_minutes vehicle_types@ country@ region@", data.Stores,
            s => [s.Id, s.Name, s.PostalCode, s.Location == default ? null : s.Location.Latitude, s.Location == default ? null : s.Location.Longitude, Minutes(s.Service.Minutes),
                string.Join('|', s.VehicleTypes), s.Country, s.Region]),
        Table("orders", "order@ delivery_date store@ depot@ load_units weight_kg", data.Orders,
            o => [o.Id, o.DeliveryDate, o.StoreId, o.DepotId, o.Load.Units, UnlessZero(o.Weight.Kg)]),
        Table("vehicle_types", "vehicle_type@ capacity_units max_weight_kg", data.VehicleTypes, v => [v.Id, v.Capacity.Units, v.MaxWeight?.Kg]),
        Table("providers", "provider@ name@ stop_fee max_detour_percent max_tour_minutes max_stops driver_breaks free_stops minimum_charge bill_next_break surcharge_percent price_per_km", data.Providers,
            p =>
            [
                p.Id, p.Name, p.StopFee.Amount, p.MaxDetourPercent, Minutes(p.MaxDuration.Minutes), p.MaxStops, Yes(p.DriverBreaks), UnlessZero(p.FreeStops),
                UnlessZero(p.MinimumCharge.Amount), Yes(p.BillNextBreak), UnlessZero(p.SurchargePercent), UnlessZero(p.PricePerKm),
            ]),
        Table("fleets", "provider@ vehicle_type@ available date", data.Fleets, f => [f.ProviderId, f.VehicleTypeId, f.Available, f.Date]),
        Table("zones", "provider@ postal_from@ postal_to@ zone country@", data.Zones, z => [z.ProviderId, z.PostalFrom, z.PostalTo, z.Zone, z.Country]),
        Table("rates", "provider@ depot@ zone from_units price_per_unit price_per_tour", data.Rates,
            r => [r.ProviderId, r.DepotId, r.Zone, r.FromUnits, r.PricePerTour is null ? r.PricePerUnit : null, r.PricePerTour?.Amount]),
        Table("carriers", "carrier@ name@ base_fee price_per_unit price_per_unit_km max_units", data.Carriers,
            c => [c.Id, c.Name, c.BaseFee, c.PricePerUnit, c.PricePerUnitKm, c.MaxLoad?.Units]),
        Table("distances", "from@ to@ km minutes", data.Roads, r => [r.From, r.To, r.Distance?.Km, r.Distance is null ? null : Minutes(r.Duration.Minutes)]),
    ];

    /// <param name="titles">Separated by spaces; a closing @ marks a column of text.</param>
    private static OutputTable Table<T>(string name, string titles, IEnumerable<T> rows, Func<T, object?[]> cells) => new(
        name,
        [.. titles.Split(' ').Select(t => new OutputColumn(t.TrimEnd('@'), t.EndsWith('@') ? OutputColumn.Text : t.EndsWith("date", StringComparison.Ordinal) ? OutputColumn.Date : null))],
        rows.Select(cells));

    /// <summary>Two decimals tell every second apart.</summary>
    private static decimal Minutes(decimal minutes) => Math.Round(minutes, 2);

    private static decimal? UnlessZero(decimal value) => value == 0 ? null : value;

    private static string Yes(bool value) => value ? "yes" : "no";
}
