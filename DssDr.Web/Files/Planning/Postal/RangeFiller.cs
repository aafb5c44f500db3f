using System.Globalization;
using DssDr.Domain.Network;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>
/// Brings one table's ranges to the length of whole postal codes. A short end is a prefix (06 is 06000 to 06999), or has lost its
/// leading zero (1000 is 01000), or both (6 among two-digit prefixes).
/// </summary>
internal sealed class RangeFiller(List<ZoneRow> rows, List<Store> stores, ReadLog log)
{
    private readonly Dictionary<string, Format> _formats = [];

    public List<ZoneRow> Fill() => rows.ConvertAll(row =>
    {
        var (from, to, country) = row.Range;
        if (!PostalText.IsDigits(from) || !PostalText.IsDigits(to))
        {
            return row;
        }

        var format = _formats.TryGetValue(country ?? "", out var known) ? known : _formats[country ?? ""] = FormatOf(country);
        return from.Length == format.Digits && to.Length == format.Digits ? row : row with { Range = Filled(row, format) };
    });

    private Format FormatOf(string? code)
    {
        var (country, own) = (Countries.Find(code), rows.FindAll(row => row.Range.Country == code && PostalText.IsDigits(row.Range.From) && PostalText.IsDigits(row.Range.To)));
        var (shortest, longest, hasZero) = (int.MaxValue, 0, false);
        foreach (var store in stores)
        {
            if (store.Country == code || (code is null && stores.TrueForAll(other => other.Country is not null)))
            {
                var digits = store.PostalCode.AsSpan().IndexOfAnyExceptInRange('0', '9') is >= 0 and var letter ? letter : store.PostalCode.Length;
                (shortest, longest, hasZero) = (digits == 0 ? shortest : Math.Min(shortest, digits), Math.Max(longest, digits), hasZero || store.PostalCode.StartsWith('0'));
            }
        }

        // With no store to go by, ranges of five digits still show the format.
        var length = country?.Digits ?? (longest > 0 ? longest : own.Exists(row => row.Range.To.Length == 5) ? 5 : 0);
        return new(length, country is null ? length >= 5 || hasZero : country.Zeros is not null, country is null && shortest < longest, hasZero, own);
    }

    private WrittenRange Filled(ZoneRow row, Format format)
    {
        var (from, to, _) = row.Range;
        if (format.IsMixed && from.Length == to.Length && (!format.StoresHaveZeros || format.KeepsZeros || row.Range.IsText))
        {
            return row.Range;
        }

        // Portugal's codes are written with four digits or with seven.
        if (from.Length + to.Length == 4 + 7 && Math.Max(from.Length, to.Length) == 7)
        {
            return row.Range with { From = from.PadRight(7, '0'), To = to.PadRight(7, '9') };
        }

        // One end alone may have lost its zeros.
        from = from.PadLeft(to.Length, '0');
        var padded = to.PadLeft(from.Length, '0');
        if (to.Length < from.Length && to[0] != '0' && string.CompareOrdinal(from, padded) <= 0 && (to.Length + 1 == from.Length || Ask(row, to, padded)))
        {
            to = padded;
        }
        else if (from.Length == to.Length && HasLostZero(row, format))
        {
            (from, to) = ("0" + from, "0" + to);
            log.Note(row.Table.Sheet.Source, P($"Ranges of postal codes got back their leading zero."));
        }

        // Ends of unequal length would be read as a lost zero when their export comes back.
        var length = format.Digits == 0 ? 0 : Math.Max(format.Digits, from.Length);
        return row.Range with { From = from.PadRight(length, '0'), To = to.PadRight(length, '9') };
    }

    private bool HasLostZero(ZoneRow row, Format format)
    {
        var (from, to, _) = row.Range;
        if (row.Range.IsText || (!format.AllowsZero && format.Digits > 0) || to[0] == '0' || (from[0] == '0' && from.Length > 1))
        {
            return false;
        }

        var isNearlyWhole = to.Length + 1 == format.Digits;
        if (!isNearlyWhole && (format.KeepsZeros || format.Usual != to.Length + 1))
        {
            return false;
        }

        // A whole range ends in nines or stands among whole codes; two-digit prefixes from 10 to 99 leave only 01 to 09 for the single digits.
        var isSettled = isNearlyWhole
            ? !format.IsMixed && (row.Range.Country is not null && to.EndsWith("99", StringComparison.Ordinal) || (!format.KeepsZeros && (format.HasWholeCodes || format.StoresHaveZeros)))
            : format.IsFullWithout(to.Length + 1);
        return isSettled || Ask(row, from, "0" + from);
    }

    private bool Ask(ZoneRow row, string written, string restored) => log.Ask(
        Topics.ShortPrefixes,
        row.Table.At(row.Row, "postal_from",
            P($"{Quote(written)} is shorter than the other postal codes. A spreadsheet may have dropped its leading zero.")),
        new("zero", P($"it is {restored}")),
        new("as-written", P($"it stands for the codes that begin with {written}"))) == "zero";

    /// <param name="Digits">Of a whole code; 0 where nothing tells.</param>
    /// <param name="IsMixed">Whether the stores' codes differ in length.</param>
    private sealed record Format(int Digits, bool AllowsZero, bool IsMixed, bool StoresHaveZeros, List<ZoneRow> Rows)
    {
        private bool? _keepsZeros, _hasWholeCodes, _isFull;
        private int? _usual;

        /// <summary>Whether some cell that could pass for a number still has its leading zero.</summary>
        public bool KeepsZeros => _keepsZeros ??= Rows.Exists(row => row.Range is { IsText: false, From: ['0', _, ..] });

        public bool HasWholeCodes => _hasWholeCodes ??= Rows.Exists(row => row.Range.To.Length == Digits);

        /// <summary>The commonest length.</summary>
        public int Usual => _usual ??= Rows.CountBy(row => row.Range.To.Length).MaxBy(count => (count.Value, count.Key)).Key;

        /// <summary>Whether each provider lists most prefixes of this length that do not begin with 0.</summary>
        public bool IsFullWithout(int length) => _isFull ??= length <= 3 && Rows.GroupBy(row => row.Provider).All(provider => 0.8 * 9 * Math.Pow(10, length - 1) <= provider
            .Where(row => row.Range.To.Length == length && row.Range.From.Length == length)
            .Sum(row => int.Parse(row.Range.To, CultureInfo.InvariantCulture) - int.Parse(row.Range.From, CultureInfo.InvariantCulture) + 1));
    }
}
