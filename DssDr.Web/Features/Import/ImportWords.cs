using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import;

/// <summary>How the page names tables and columns.</summary>
internal static class ImportWords
{
    /// <summary>"Orders of 2027-01-11: 3 added, 2 removed".</summary>
    public static Phrase Outcome(TableChange change, IEnumerable<DateOnly> dates)
    {
        (int Count, Phrase Words)[] counts =
        [
            (change.Added, P($"{change.Added:#,0} added")),
            (change.Changed, P($"{change.Changed:#,0} changed")),
            (change.Removed, P($"{change.Removed:#,0} removed")),
        ];
        var what = change.Table == "orders" ? P($"Orders of {Few(dates.Select(Dated))}") : TableWords.Title(change.Table);
        return P($"{what}: {counts.Where(some => some.Count > 0).Select(some => some.Words):comma}");
    }

    public static Phrase Purpose(string table) => table switch
    {
        "depots" => P($"Where trucks are loaded"),
        "stores" => P($"Postal code, place and unloading time"),
        "orders" => P($"For one delivery date or many"),
        "vehicle_types" => P($"Pallet spaces and weight limits"),
        "providers" => P($"Stop fee, limits and other contract terms"),
        "fleets" => P($"The trucks that each provider offers, and the costs of your own"),
        "zones" => P($"Postal codes or distances"),
        "rates" => P($"A list, or a provider's or carrier's rate sheet"),
        "carriers" => P($"Terms for single shipments and consignments"),
        "fees" => P($"Optional: extras such as a tail lift"),
        "windows" => P($"Optional: when depots load and stores take goods"),
        "shipper" => P($"Optional: your company's name, address and contact, in one row"),
        _ => P($"Optional: a list or a square matrix"),
    };
}
