using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.Planning;

/// <summary>A depot's or store's row while its postal code and place are being settled.</summary>
internal sealed class PlaceRow(SheetTable table, int row, string id)
{
    public SheetTable Table => table;

    public int Row => row;

    public string Id => id;

    /// <summary>The depot or store with its plain columns.</summary>
    public required IPlace Plain { get; init; }

    public required string Code { get; set; }

    public string? Country { get; set; }

    public GeoPoint? Location { get; set; }
}

/// <summary>Reads depots and stores.</summary>
internal sealed class PlaceReader(ReadContext context)
{
    public static bool AreEqual(Store a, Store b) => a with { VehicleTypes = b.VehicleTypes } == b && a.VehicleTypes.SequenceEqual(b.VehicleTypes);

    public PlanningData Read(PlanningData data)
    {
        var depotRows = Rows(context.Open(PlanningTables.Depots, context.Depots), context.Depots, PlanningTables.Depots);
        var storeTables = context.Open(PlanningTables.Stores, context.Stores);
        var storeRows = Rows(storeTables, context.Stores, PlanningTables.Stores);
        List<PlaceRow> all = [.. depotRows, .. storeRows];
        LostZeros.Restore(all, context);

        var depots = new UniqueRows<Depot>("depot", PlanningTables.Depots.PlanAlike);
        foreach (var row in depotRows)
        {
            Add(depots, row, context.Stores, at => (Depot)row.Plain with { Id = row.Id, PostalCode = row.Code, Location = at });
        }

        var stores = new UniqueRows<Store>("store", PlanningTables.Stores.PlanAlike);
        foreach (var table in storeTables)
        {
            var types = table.Texts("vehicle_types");
            foreach (var row in storeRows.FindAll(row => row.Table == table))
            {
                Add(stores, row, context.Depots, at => (Store)row.Plain with
                {
                    Id = row.Id,
                    PostalCode = row.Code,
                    Location = at,
                    VehicleTypes = table.Has("vehicle_types") ? Admitted(row, types[row.Row]) : ((Store)row.Plain).VehicleTypes,
                    Country = row.Country,
                });
            }
        }

        all.ForEach(context.Hours.Add);
        PlaceDoubts.Check(all, context);
        return data with { Depots = depots.Rows, Stores = stores.Rows };
    }

    private List<PlaceRow> Rows<T>(List<SheetTable> tables, Identifiers identifiers, PlanningTable<T> kind)
        where T : class, IPlace
    {
        List<PlaceRow> rows = [];
        foreach (var table in tables)
        {
            var (plain, codes, countries) = (kind.Read(table), table.Texts("postal_code"), table.Texts("country"));
            var ids = identifiers.Define(Array.ConvertAll(plain, place => place.Id), Array.ConvertAll(plain, place => place.Name));
            decimal?[] latitudes = table.Numbers("latitude"), longitudes = table.Numbers("longitude");
            var stored = new StoredRows<T>(kind, table, context);
            for (var row = 0; row < table.Count; row++)
            {
                var code = PostalText.OfPlace(table, row, codes[row], countries[row]);
                var whole = stored.Complete(row, (T)kind.Fields[0].Set(plain[row], ids[row]));
                var place = new PlaceRow(table, row, ids[row])
                {
                    Plain = whole,
                    Code = table.Has("postal_code") ? code.Code : whole.PostalCode,
                    Country = code.Country ?? (whole as Store)?.Country,
                    Location = Pin(table, row, (double?)latitudes[row], (double?)longitudes[row], whole.Location),
                };

                rows.Add(place);
            }
        }

        return rows.FindAll(row => row.Id.Length > 0);
    }

    /// <param name="kept">The stored coordinates, as far as the sheet lacks their columns.</param>
    private static GeoPoint? Pin(SheetTable table, int row, double? latitude, double? longitude, GeoPoint kept)
    {
        latitude ??= kept != default && !table.Has("latitude") ? kept.Latitude : null;
        longitude ??= kept != default && !table.Has("longitude") ? kept.Longitude : null;
        if (latitude.HasValue == longitude.HasValue)
        {
            return latitude is { } north ? new GeoPoint(north, longitude!.Value) : null;
        }

        table.Fault(row, latitude is null ? "latitude"
            : "longitude", P($"Only one of latitude and longitude could be read. Give both or neither."));
        return default(GeoPoint);
    }

    private void Add<T>(UniqueRows<T> places, PlaceRow row, Identifiers otherKind, Func<GeoPoint, T> make)
        where T : class, IPlace
    {
        var kept = context.Places.GetValueOrDefault(row.Id) is { } stored && stored.PostalCode == row.Code ? stored : null;
        if (kept is null && row.Location is not null && !row.Table.Has("latitude") && context.Places.ContainsKey(row.Id))
        {
            row.Table.Warn(row.Row, "postal_code",
                P($"{Short(row.Id)} has a new postal code, but keeps its pin. If it has moved, move the pin too."));
        }

        var place = make(row.Location ?? kept?.Location ?? (typeof(T) == typeof(Store) && context.Options.StoresMayLackPlaces ? default : Locate(row)));
        if (otherKind.Contains(row.Id))
        {
            row.Table.Fault(row.Row, row.Table.Spec.Columns[0].Name,
                P($"{Short(row.Id)} is both a depot and a store. They need different identifiers, because a distance may name either."));
        }

        if (places.Add(row.Table, row.Row, row.Id, place))
        {
            context.Places[row.Id] = place;
        }
    }

    private GeoPoint Locate(PlaceRow row)
    {
        var found = row.Code.Length == 0 ? null : context.Options.Locate?.Invoke(new(row.Code, row.Country ?? Countries.Code(context.Log.Given(Topics.Country) ?? "")));
        if (found is { Count: > 1 })
        {
            var about = row.Table.At(row.Row, "postal_code",
                P($"{Short(row.Id)} has no coordinates and no country, and its postal code {row.Code} exists in several countries."));
            var answer = context.Log.Ask(Topics.Country, about,
                [.. found.Select(place => new QuestionChoice(place.Country, P($"{place.Country}, {place.Name}")))]);
            found = [found.FirstOrDefault(place => place.Country == answer) ?? found[0]];
        }

        if (found is [var only])
        {
            context.Log.Warn(row.Table.Sheet.Source,
                P($"Rows without coordinates are placed in the middle of their postal code's area, which is approximate."));
            return only.Location;
        }

        var id = Short(row.Id);
        row.Table.Fault(row.Row, "latitude", row.Code.Length == 0 ? P($"{id} has no coordinates and no postal code.")
            : found is not null ? P($"{id} has no coordinates, and no place is known for its postal code {row.Code}.")
            : context.Options.StoresMayLackPlaces ? P($"{id} has no coordinates, which a depot needs.")
            : P($"{id} has no coordinates. Add them, or have it placed by its postal code with --places."));
        return default;
    }

    private string[] Admitted(PlaceRow row, string text)
    {
        var types = context.VehicleTypes;
        if (text.Length == 0 || types.Find(text) is not null)
        {
            return text.Length == 0 ? [] : [types.Find(text)!];
        }

        if (text is "*" or "-" or "–" || Names.Key(text) is "all" or "alle" or "any" or "beliebig")
        {
            return [];
        }

        // A type's own name may hold a comma: "7,5 t".
        const StringSplitOptions Clean = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var parts = text.Split(['|', ';', '\n'], Clean).SelectMany(part => types.Find(part) is not null ? [part] : part.Split([", ", " / "], Clean))
            .SelectMany(part => types.Find(part) is not null ? [part] : part.Split([',', '/', '+'], Clean));
        return [.. parts.Select(part => types.Resolve(row.Table, row.Row, "vehicle_types", part)).OfType<string>().Distinct()];
    }
}
