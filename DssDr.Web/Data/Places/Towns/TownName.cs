using System.Text;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Data.Places.Towns;

/// <summary>A town's name as it is compared: "Frankfurt a. M." and "Frankfurt (Main)" have one stem, and additions that agree.</summary>
/// <param name="Words">Folded, and with their abbreviations spelt out.</param>
/// <param name="Stem">How many of the words stand before the addition.</param>
internal sealed record TownName(string[] Words, int Stem)
{
    private const string Marked = "łøđæœı", Unmarked = "lodaoi";
    private const int Longest = 200;

    private static readonly HashSet<string> Links =
        ["a", "am", "an", "auf", "b", "bei", "d", "dem", "den", "der", "i", "im", "in", "ob", "unter", "v", "vor", "sur", "upon", "nad"];

    public string Whole => Key(Words.Length);

    /// <summary>Those under which a town of this name is listed.</summary>
    public string[] Keys => Stem < Words.Length ? [Whole, Key(Stem)] : [Whole];

    public static TownName Of(string name)
    {
        var plain = Plain(name.Length > Longest ? name[..Longest] : name);
        var words = Array.ConvertAll(Names.Words(plain), word => word switch
        {
            "st" or "saint" => "sankt",
            "ste" => "sainte",
            "wr" => "wiener",
            _ => word,
        });
        var apart = plain.AsSpan().IndexOfAny('(', '/', ',') is > 0 and var at ? Names.Words(plain[..at]).Length : words.Length;
        var link = words.Length > 1 ? Array.FindIndex(words, 1, Links.Contains) : -1;
        return new(words, Math.Min(apart > 0 ? apart : words.Length, link > 0 ? link : words.Length));
    }

    /// <summary>The first words, whatever stood between them.</summary>
    public string Key(int words) => string.Concat(Words[..words]);

    /// <summary>What follows the first words, without the links between: "main" of "Frankfurt am Main".</summary>
    public string[] Addition(int after) => [.. Words.Skip(after).Where(word => !Links.Contains(word) && !char.IsAsciiDigit(word[0]))];

    private static string Plain(string name)
    {
        if (Ascii.IsValid(name))
        {
            return name;
        }

        var letters = string.Concat(name.Where(letter => !char.IsSurrogate(letter) && letter < '\uFFFE')).ToLowerInvariant();
        return string.Concat(letters.Normalize(NormalizationForm.FormD).Where(letter => letter is < '\u0300' or > '\u036F')
            .Select(letter => Marked.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? Unmarked[at] : letter));
    }
}
