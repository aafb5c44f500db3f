using System.Globalization;
using System.Text.Json;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Web.Data;

/// <summary>The ten tables in the database. A key cannot be null, so an absent date or country in a key is the empty text.</summary>
internal static class StoredTables
{
    public static StoredTable<Depot> Depots { get; } =
        new StoredTable<Depot>("Depots", d => d.Depots, r => new(r.Text(), r.Text(), r.Text(), new(r.Double(), r.Double()), new(r.Long())))
            .Place()
            .Column("LoadingSeconds", d => d.Loading.Seconds);

    public static StoredTable<Store> Stores { get; } =
        new StoredTable<Store>("Stores", d => d.Stores, r => new(r.Text(), r.Text(), r.Text(), new(r.Double(), r.Double()), new(r.Long()))
        {
            VehicleTypes = r.HasValue() ? JsonSerializer.Deserialize<string[]>(r.Text())! : [],
            Country = r.HasValue() ? r.Name() : null,
            Region = r.HasValue() ? r.Name() : null,
        })
            .Place()
            .Column("ServiceSeconds", s => s.Service.Seconds)
            .Optional("VehicleTypes", s => s.VehicleTypes.Count == 0 ? null : JsonSerializer.Serialize(s.VehicleTypes))
            .Optional("Country", s => s.Country)
            .Optional("Region", s => s.Region);

    public static StoredTable<Order> Orders { get; } =
        new StoredTable<Order>("Orders", d => d.Orders, r => new(DeliveryDate: r.Date(), Id: r.Text(), StoreId: r.Name(), DepotId: r.Name(), Load: new(r.Long()))
        {
            Weight = new(r.Long()),
        })
            .Key("DeliveryDate", o => o.DeliveryDate)
            .Key("Id", o => o.Id)
            .Column("StoreId", o => o.StoreId)
            .Column("DepotId", o => o.DepotId)
            .Column("LoadHundredths", o => o.Load.Hundredths)
            .Column("WeightGrams", o => o.Weight.Grams);

    public static StoredTable<VehicleType> VehicleTypes { get; } =
        new StoredTable<VehicleType>("VehicleTypes", d => d.VehicleTypes, r => new(r.Text(), new(r.Long())) { MaxWeight = r.HasValue() ? new Weight(r.Long()) : null })
            .Key("Id", v => v.Id)
            .Column("CapacityHundredths", v => v.Capacity.Hundredths)
            .Optional("MaxWeightGrams", v => v.MaxWeight?.Grams);

    public static StoredTable<Provider> Providers { get; } =
        new StoredTable<Provider>("Providers", d => d.Providers, r => new(r.Text(), r.Text(), new(r.Long()), r.Decimal(), new(r.Long()))
        {
            MaxStops = r.HasValue() ? r.Int() : null,
            DriverBreaks = r.Bool(),
            FreeStops = r.Int(),
            MinimumCharge = new(r.Long()),
            BillNextBreak = r.Bool(),
            SurchargePercent = r.Decimal(),
            PricePerKm = r.Decimal(),
        })
            .Key("Id", p => p.Id)
            .Column("Name", p => p.Name)
            .Column("StopFeeCents", p => p.StopFee.Cents)
            .Column("MaxDetourPercent", p => p.MaxDetourPercent)
            .Column("MaxDurationSeconds", p => p.MaxDuration.Seconds)
            .Optional("MaxStops", p => p.MaxStops)
            .Column("DriverBreaks", p => p.DriverBreaks)
            .Column("FreeStops", p => p.FreeStops)
            .Column("MinimumChargeCents", p => p.MinimumCharge.Cents)
            .Column("BillNextBreak", p => p.BillNextBreak)
            .Column("SurchargePercent", p => p.SurchargePercent)
            .Column("PricePerKm", p => p.PricePerKm);

    public static StoredTable<Fleet> Fleets { get; } =
        new StoredTable<Fleet>("Fleets", d => d.Fleets, r => new(r.Name(), r.Name(), r.Int()) { Date = r.Text() is { Length: > 0 } date ? StoredRow.ParseDate(date) : null })
            .Key("ProviderId", f => f.ProviderId)
            .Key("VehicleTypeId", f => f.VehicleTypeId)
            .Column("Available", f => f.Available)
            .Key("Date", f => f.Date?.ToString("O", CultureInfo.InvariantCulture) ?? "");

    public static StoredTable<ZoneRange> Zones { get; } =
        new StoredTable<ZoneRange>("Zones", d => d.Zones, r => new(r.Name(), r.Text(), r.Text(), r.Int()) { Country = r.Name() is { Length: > 0 } country ? country : null })
        { KeepsOrder = true }
            .Key("ProviderId", z => z.ProviderId)
            .Key("PostalFrom", z => z.PostalFrom)
            .Key("PostalTo", z => z.PostalTo)
            .Column("Zone", z => z.Zone)
            .Key("Country", z => z.Country ?? "");

    public static StoredTable<Rate> Rates { get; } =
        new StoredTable<Rate>("Rates", d => d.Rates, r => new(r.Name(), r.Name(), r.Int(), r.Int(), r.HasValue() ? r.Decimal() : null)
        {
            PricePerTour = r.HasValue() ? new Money(r.Long()) : null,
        })
            .Key("ProviderId", r => r.ProviderId)
            .Key("DepotId", r => r.DepotId)
            .Key("Zone", r => r.Zone)
            .Key("FromUnits", r => r.FromUnits)
            .Optional("PricePerUnit", r => r.PricePerUnit)
            .Optional("PricePerTourCents", r => r.PricePerTour?.Cents);

    public static StoredTable<Carrier> Carriers { get; } =
        new StoredTable<Carrier>("Carriers", d => d.Carriers, r => new(r.Text(), r.Text(), r.Decimal(), r.Decimal(), r.Decimal()) { MaxLoad = r.HasValue() ? new Load(r.Long()) : null })
            .Key("Id", c => c.Id)
            .Column("Name", c => c.Name)
            .Column("BaseFee", c => c.BaseFee)
            .Column("PricePerUnit", c => c.PricePerUnit)
            .Column("PricePerUnitKm", c => c.PricePerUnitKm)
            .Optional("MaxLoadHundredths", c => c.MaxLoad?.Hundredths);

    public static StoredTable<Road> Roads { get; } =
        new StoredTable<Road>("Roads", d => d.Roads, r => new(r.Name(), r.Name(), r.HasValue() ? new Distance(r.Long()) : null, new(r.Long())))
            .Key("FromId", r => r.From)
            .Key("ToId", r => r.To)
            .Optional("Metres", r => r.Distance?.Metres)
            .Column("Seconds", r => r.Duration.Seconds);

    public static IReadOnlyList<IStoredTable> All { get; } = [Depots, Stores, Orders, VehicleTypes, Providers, Fleets, Zones, Rates, Carriers, Roads];

    private static StoredTable<T> Place<T>(this StoredTable<T> table)
        where T : IPlace => table
        .Key("Id", p => p.Id)
        .Column("Name", p => p.Name)
        .Column("PostalCode", p => p.PostalCode)
        .Column("Latitude", p => p.Location.Latitude)
        .Column("Longitude", p => p.Location.Longitude);
}
