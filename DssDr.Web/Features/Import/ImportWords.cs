using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Import;

/// <summary>How the page names tables and columns.</summary>
internal static class ImportWords
{
    public static string Title(string table) => table == "vehicle_types" ? "Truck types" : char.ToUpperInvariant(table[0]) + table[1..];

    /// <summary>The title within a sentence.</summary>
    public static string Name(string table) => table == "vehicle_types" ? "truck types" : table;

    /// <summary>"Orders of 2027-01-11: 3 added, 2 removed".</summary>
    public static string Outcome(TableChange change, IEnumerable<DateOnly> dates)
    {
        (int Count, string Verb)[] counts = [(change.Added, "added"), (change.Changed, "changed"), (change.Removed, "removed")];
        return $"{Title(change.Table)}{(change.Table == "orders" ? $" of {Format.Some(dates.Select(Format.IsoDate))}" : "")}: "
            + string.Join(", ", counts.Where(some => some.Count > 0).Select(some => $"{Format.AsRead(some.Count)} {some.Verb}"));
    }

    public static string Purpose(string table) => table switch
    {
        "depots" => "Where trucks are loaded",
        "stores" => "Postal code, place and unloading time",
        "orders" => "For one delivery date or many",
        "vehicle_types" => "Pallet spaces and weight limits",
        "providers" => "Stop fee, limits and other contract terms",
        "fleets" => "The trucks that each provider offers, and the costs of your own",
        "zones" => "Postal codes or distances",
        "rates" => "A list, or a provider's or carrier's rate sheet",
        "carriers" => "Terms for single shipments and consignments",
        "fees" => "Optional: extras such as a tail lift",
        "windows" => "Optional: when depots load and stores take goods",
        "shipper" => "Optional: your company's name, address and contact, in one row",
        _ => "Optional: a list or a square matrix",
    };
}
