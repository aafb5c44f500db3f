namespace DssDr.Web.Features.Import;

/// <summary>How the page names tables and columns.</summary>
internal static class ImportWords
{
    public static string Title(string table) => table == "vehicle_types" ? "Truck types" : char.ToUpperInvariant(table[0]) + table[1..];

    public static string Purpose(string table) => table switch
    {
        "depots" => "Where trucks are loaded",
        "stores" => "Postal code, place and unloading time",
        "orders" => "For one delivery date or many",
        "vehicle_types" => "Pallet spaces and weight limits",
        "providers" => "Stop fee, limits and other contract terms",
        "fleets" => "The trucks that each provider offers",
        "zones" => "Ranges or lists of postal codes",
        "rates" => "A list, or the forwarder's rate sheet",
        "carriers" => "Prices for single shipments",
        _ => "Optional: a list or a square matrix",
    };
}
