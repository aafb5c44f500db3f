using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Tables;

/// <summary>What people call the tables.</summary>
internal static class TableWords
{
    public static Phrase Title(string table) => table switch
    {
        "depots" => P($"Depots"),
        "stores" => P($"Stores"),
        "orders" => P($"Orders"),
        "vehicle_types" => P($"Truck types"),
        "providers" => P($"Providers"),
        "fleets" => P($"Fleets"),
        "zones" => P($"Zones"),
        "rates" => P($"Rates"),
        "carriers" => P($"Carriers"),
        "distances" => P($"Distances"),
        "fees" => P($"Fees"),
        "windows" => P($"Windows"),
        "shipper" => P($"Shipper"),
        _ => Phrase.AsIs(table),
    };

    /// <summary>Within a sentence.</summary>
    public static Phrase Name(string table) => table switch
    {
        "depots" => P($"depots|table"),
        "stores" => P($"stores|table"),
        "orders" => P($"orders|table"),
        "vehicle_types" => P($"truck types|table"),
        "providers" => P($"providers|table"),
        "fleets" => P($"fleets|table"),
        "zones" => P($"zones|table"),
        "rates" => P($"rates|table"),
        "carriers" => P($"carriers|table"),
        "distances" => P($"distances|table"),
        "fees" => P($"fees|table"),
        "windows" => P($"windows|table"),
        "shipper" => P($"shipper|table"),
        "contacts" => P($"contacts|table"),
        _ => Phrase.AsIs(table),
    };

    /// <summary>As <see cref="Name"/>, but in English close to the name of its file.</summary>
    public static Phrase FileName(string table) => table == "vehicle_types" ? P($"vehicle types|table") : Name(table);
}
