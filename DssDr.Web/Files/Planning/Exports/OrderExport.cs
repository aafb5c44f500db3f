using DssDr.Web.Files.Planning.Rates;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Exports;

/// <summary>
/// Knows a list of orders as another system exports it: each row has its store's address, and may lack an order number.
/// <see cref="ExportRows"/> makes up for what it lacks.
/// </summary>
internal static class OrderExport
{
    private static readonly string[] Whose =
        ["filiale", "filial", "markt", "empfänger", "empfangs", "liefer", "ziel", "kunde", "kunden", "store", "ship to", "delivery",
            "destination", "customer"];

    /// <summary>All are descriptive, as the rows of known stores are read without them.</summary>
    private static readonly TableSpec Addresses = new("addresses", "",
    [
        Text("postal_code", "plz|postleitzahl|postcode|postal code|zip|zip code|pstlz"),
        Text("town", "ort|town|city|stadt|ortsname|gemeinde|ort01"),
        Text("address", "plz ort|plz und ort|postcode town|postcode and town|adresse|address|anschrift"),
        Text("street", "straße|street|str|street address|straße hausnummer|straße hausnr|straße nr|straße und hausnummer"),
        Text("country", "land|country|country code|lkz|länderkennzeichen|ländercode"),
        Text("name", "name|name 1"),
        new("number", CellType.Text, "filialnummer|marktnummer|kundennummer|store number|store no|store id|customer number|customer no")
        {
            IsDescriptive = true,
        },
        new("latitude", CellType.Degrees, "breitengrad|lat") { IsDescriptive = true, Least = -90, Most = 90 },
        new("longitude", CellType.Degrees, "längengrad|lon|lng") { IsDescriptive = true, Least = -180, Most = 180 },
    ]);

    /// <summary>The sheet's header as one of orders, or null where it is no export.</summary>
    /// <param name="chosen">The table that the sheet is said to hold.</param>
    public static Header? Find(Sheet sheet, TableSpec? chosen, IReadOnlyList<ColumnMapping> mappings)
    {
        chosen ??= PlanningTables.Find(sheet.Tab ?? Path.GetFileNameWithoutExtension(sheet.File));
        if (chosen is not null && chosen != PlanningTables.Orders)
        {
            return null;
        }

        var header = Header.Find(sheet, PlanningTables.Orders, mappings);
        bool Has(string column) => header.PositionOf(column) >= 0;
        if (!(Has("load_units") || Has("weight_kg")) || AddressIn(header) is not { } address)
        {
            return null;
        }

        // A list of prices has places and quantities too, and so may one of stores.
        var isSurely = chosen is not null || (Has("store") && (Has("delivery_date") || Has("order")));
        var hasPlace = Has("store") || Has("delivery_date") || address.PositionOf("town") >= 0 || address.PositionOf("address") >= 0;
        if ((chosen is null && Header.Find(sheet, PlanningTables.Stores, mappings).Missing == 0 && !Has("delivery_date"))
            || (!isSurely && (!hasPlace || RateList.Fits(Header.Find(sheet, PlanningTables.Rates, mappings)))))
        {
            return null;
        }

        header.Excuse("order", "store");
        header.Beside.AddRange(address.Positions.Where(position => position >= 0));
        return header;
    }

    /// <summary>The columns beside those of the orders that tell of the store. Null where none says where it is.</summary>
    public static Header? AddressIn(Header orders)
    {
        string[] free = [.. orders.Titles.Select((title, at) => orders.Positions.Contains(at) || orders.Ignored.Contains(at) ? "" : title)];
        var header = new Header(Addresses, orders.Row, free, []);
        return header.PositionOf("postal_code") >= 0 || header.PositionOf("address") >= 0 || header.PositionOf("town") >= 0 ? header : null;
    }

    /// <summary>"Empfänger-PLZ" and "PLZ Empfänger" are surer than a bare "PLZ", which may be the sender's.</summary>
    private static ColumnSpec Text(string name, string titles)
    {
        var owned = titles.Split('|').SelectMany(title => Whose.SelectMany(owner => new[] { $"{owner} {title}", $"{title} {owner}" }));
        return new(name, CellType.Text, string.Join('|', owned.Append(titles))) { IsDescriptive = true };
    }
}
