using DssDr.Domain.Network;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>Gives postal codes back the leading zero that a spreadsheet took, where the country settles it. The country may follow from the coordinates.</summary>
internal static class LostZeros
{
    public const string Keep = "keep";

    public static void Restore(List<PlaceRow> rows, ReadContext context)
    {
        if (rows.TrueForAll(row => row.Code.Length == 5 && row.Country is null))
        {
            return;
        }

        var hasLonger = rows.Exists(row => row.Country is null && row.Code.Length == 5) || context.Options.Known.Stores.Any(store => store.Country is null && store.PostalCode.Length == 5);
        List<PlaceRow> restored = [];
        foreach (var row in rows.Where(row => PostalText.IsDigits(row.Code)))
        {
            var stored = context.Places.GetValueOrDefault(row.Id)?.PostalCode;
            var country = row.Country is not null ? Countries.Find(row.Country) : row.Code.Length is 3 or 4 && stored != row.Code ? Infer(row, stored, hasLonger, context.Log) : null;
            if (country is { Zeros: not null } && country.Digits - row.Code.Length is var lost && (lost == 1 || (lost == 2 && country.Code is "IT" or "PL" or "FI")) && row.Code[0] != '0')
            {
                row.Code = row.Code.PadLeft(country.Digits, '0');
                restored.Add(row);
            }
            else if (row.Country is not null && country is { Digits: > 0, Code: not "PT" } && row.Code.Length != country.Digits)
            {
                row.Table.Warn(row.Row, "postal_code",
                    P($"{Quote(row.Code)} does not have the {country.Digits} digits of a postal code in {country.Code}."));
            }
        }

        foreach (var sheet in restored.GroupBy(row => row.Table.Sheet.Source))
        {
            context.Log.Note(sheet.Key, P($"Postal codes got back their leading zero: {Few(sheet.Select(row => row.Code))}."));
        }
    }

    private static Country? Infer(PlaceRow row, string? stored, bool hasLonger, ReadLog log)
    {
        if (stored == "0" + row.Code && stored.Length == 5)
        {
            return Countries.All[0];
        }

        if (log.Given(Topics.Country) is { } given && (given == Keep || Countries.Find(given) is not null))
        {
            return Countries.Find(given);
        }

        if (row.Location is { } at && at != default(GeoPoint))
        {
            var withZeros = Array.Find(Countries.All, country => country.Digits > row.Code.Length && country.Zeros?.Holds(at) == true);
            var fitsAsItIs = row.Code.Length == 4 && Array.Exists(Countries.All, country => country.Extent?.Holds(at) == true);
            if ((withZeros is null) == fitsAsItIs || !hasLonger)
            {
                return fitsAsItIs ? null : withZeros;
            }
        }

        var answer = row.Code.Length == 3 && !hasLonger ? Keep : log.Ask(
            Topics.Country,
            row.Table.At(row.Row, "postal_code", P($"{Quote(row.Code)} may have lost a leading zero, "
                + $"or be a shorter code of another country. Where countries are mixed, add a column country.")),
            new("DE", P($"it is 0{row.Code}, in Germany or another country with five digits")),
            new(Keep, P($"the codes are complete")));
        return Countries.Find(answer);
    }
}
