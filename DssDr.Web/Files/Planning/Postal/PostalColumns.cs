using DssDr.Domain.Network;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>A range of one zone or fee, and the row that it stands in.</summary>
internal sealed record ZoneRow(SheetTable Table, int Row, string Provider, int Zone, WrittenRange Range)
{
    /// <summary>Whether its country is from a prefix such as D-, and not from a column.</summary>
    public bool HasPrefix { get; init; }
}

/// <summary>Reads the columns postal_from, postal_to and country, as ranges or as lists of prefixes.</summary>
internal sealed class PostalColumns(ReadContext context)
{
    private readonly List<Store> _stores = [.. context.Places.Values.OfType<Store>()];

    public ZoneCountries StoreCountries => field ??= new(_stores, context);

    private PostalList Lists => field ??= new(_stores);

    /// <summary>Whole postal codes, in the order of the rows.</summary>
    /// <param name="ownerOf">The firm and zone of a row. Null: it is to have no ranges.</param>
    public List<ZoneRow> Read(SheetTable table, Func<int, (string Firm, int Zone)?> ownerOf)
    {
        string[] from = table.Texts("postal_from"), to = table.Texts("postal_to"), countries = table.Texts("country");
        List<ZoneRow> rows = [];
        for (var row = 0; row < table.Count; row++)
        {
            if (ownerOf(row) is var (firm, zone))
            {
                var country = countries[row].Length == 0 ? null : Countries.Code(countries[row]);
                rows.AddRange(Ranges(table, row, from[row], to[row], country)
                    .Select(range => new ZoneRow(table, row, firm, zone, range) { HasPrefix = range.Country != country }));
            }
        }

        if (rows.Exists(row => row.HasPrefix))
        {
            DropHomePrefix(rows);
        }

        return [.. new RangeFiller(StoreCountries.Settle(rows), _stores, context.Log).Fill().SelectMany(Corsica.Spelled).Where(IsInOrder)];
    }

    private static bool IsInOrder(ZoneRow row)
    {
        var (from, to, _) = row.Range;
        var isInOrder = PostalCodes.InRange(from, from, to);
        if (!isInOrder)
        {
            row.Table.Fault(row.Row, "postal_from", P($"The range ends before it starts: {to} comes before {from}."));
        }

        return isInOrder;
    }

    private List<WrittenRange> Ranges(SheetTable table, int row, string from, string to, string? country)
    {
        if (PostalText.IsDigits(from) && PostalText.IsDigits(to))
        {
            return [new(from, to, country)];
        }

        var kind = table.Kind(row, "postal_from");
        var isChanged = kind is CellKind.Date or CellKind.Time || (kind == CellKind.Number && from.Contains('.'));
        if (from.Length == 0 && !table.Has("postal_to"))
        {
            table.Warn(row, "postal_from", P($"This zone has no postal codes."));
            return [];
        }

        var ranges = isChanged || from.Length == 0 ? null : Lists.Parse(from, to, country);
        if (ranges is null)
        {
            table.Fault(row, "postal_from", from.Length == 0 ? P($"The cell is empty.")
                : isChanged && kind == CellKind.Number
                    ? P($"The spreadsheet has turned these postal codes into the number {from}. "
                        + $"Format the cell as text and type them again.")
                : isChanged ? P($"The spreadsheet has turned these postal codes into the date {from}. "
                    + $"Format the cell as text and type them again.")
                : to.Length > 0 ? P($"\"{Short(from)} to {Short(to)}\" is not a range or a list of postal codes, such as 01-04, 06, 10*.")
                : P($"{Quote(from)} is not a range or a list of postal codes, such as 01-04, 06, 10*."));
        }
        else if (to.Length == 0 && table.Has("postal_to") && ranges is [{ HalfOfCorsica: null } only] && only.From == only.To)
        {
            table.Warn(row, "postal_to", P($"The range has no end, so it holds {from} alone."));
        }

        return ranges ?? [];
    }

    /// <summary>Stores at home often name no country, while the forwarder writes D- before each code.</summary>
    private void DropHomePrefix(List<ZoneRow> rows)
    {
        var unnamed = _stores.FindAll(store => store.Country is null);
        var candidates = rows.Where(row => row.HasPrefix).Select(row => row.Range.Country).Distinct()
            .Where(code => !_stores.Exists(store => store.Country == code)
                && unnamed.Exists(store => store.PostalCode.TakeWhile(char.IsAsciiDigit).Count() == Countries.Find(code)!.Digits)).ToList();
        if (candidates is not [var home])
        {
            return;
        }

        context.Log.Note(rows[0].Table.Sheet.Source, P($"The stores that name no country are taken to be in {home}."));
        for (var i = 0; i < rows.Count; i++)
        {
            rows[i] = rows[i].HasPrefix && rows[i].Range.Country == home ? rows[i] with { Range = rows[i].Range with { Country = null } } : rows[i];
        }
    }
}
