using System.Globalization;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>A zone as people write it: 3, 03, "Zone 3", "Z3", "Zone III", "R3", "Zone 3 (up to 150 km)".</summary>
internal static class ZoneLabel
{
    public const int Highest = 9999, Longest = 40;

    private static readonly string[] Roman = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv", "xvi", "xvii", "xviii", "xix", "xx"];

    /// <param name="needsWord">Whether a bare number is no zone.</param>
    public static int? Parse(string text, bool needsWord = false)
    {
        if (text.Length <= 4 && PostalText.IsDigits(text))
        {
            return needsWord ? null : Valid(int.Parse(text, CultureInfo.InvariantCulture));
        }

        var bracket = text.AsSpan().IndexOfAny('(', '[', '\n');
        var label = bracket > 0 ? text[..bracket] : text;
        return Names.Words(UnitWords.WithAnyCurrency(label)) switch
        {
            _ when label.Length > Longest || label.StartsWith('-') => null,
            ["zone" or "z" or "tarifzone" or "preiszone" or "zon", var word] => Word(word),
            ["r" or "tz" or "pz" or "zn" or "relation", [<= '9', ..] word] => Word(word),
            ["zone", { Length: <= 2 } and [>= 'a', ..], [<= '9', ..] word] => Word(word),
            [{ Length: <= 2 } and [>= 'a' and <= 'z', ..] and not "ab" and not "to", [<= '9', ..] word] when !needsWord => Word(word),
            ["zone" or "tarifzone", var word, "€"] => Word(word),
            [var word, "0" or "00"] when !needsWord && label.AsSpan().ContainsAny('.', ',') => Word(word),
            [var word] when !needsWord => Word(word),
            _ => null,
        };
    }

    /// <summary>The name of a zone that is more than its number, such as R1 or Z01. Null for 1 and for "Zone 1".</summary>
    public static string? Name(string text) => Names.Words(text) switch
    {
        [{ Length: <= 2 } and [>= 'a', ..], [<= '9', ..]] when text.Length <= Longest => text,
        ["zone", { Length: <= 2 } and [>= 'a', ..], [<= '9', ..]] when text.Length <= Longest => text["zone".Length..].Trim(),
        _ => null,
    };

    public static Phrase Fault(string text) => P($"{Format.Quote(text)} is not a zone. Zones are numbered from 1, the nearest.");

    private static int? Word(string word) =>
        word.Length <= 4 && PostalText.IsDigits(word) ? Valid(int.Parse(word, CultureInfo.InvariantCulture))
        : Valid(Array.IndexOf(Roman, word) + 1);

    private static int? Valid(int zone) => zone is >= 1 and <= Highest ? zone : null;
}
