using System.Globalization;
using System.Text.RegularExpressions;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>The loads that a price is for, as written: from, up to, both, or a bare number that may be either.</summary>
internal sealed partial record Band(decimal? From, decimal? To, decimal? Bare = null)
{
    public const string PerTourWords = "per tour|pro tour|je tour|€/tour|eur/tour|price/tour|preis/tour|tourpreis|tourpreise|tourenpreise|pauschal|pauschale|pauschalen|pauschalpreis|pauschalpreise|flat|lump sum"
        + "|per trip|pro fahrt|je fahrt|per truck|pro lkw|je lkw|per load|pro sendung|je sendung|per shipment",
        PerUnitWords = "per unit|per load unit|per pallet|per space|pro einheit|je einheit|pro stellplatz|je stellplatz|pro palette|je palette|pro stpl|je stpl|pro palettenstellplatz|je palettenstellplatz"
        + "|€/unit|€/pallet|€/pal|€/palette|€/stellplatz|€/stpl|eur/unit|eur/pallet|eur/pal|eur/palette|eur/stellplatz|eur/stpl|stellplatzpreis|stellplatzpreise|palettenpreis|palettenpreise|unit price|unit prices";

    /// <summary>What "over 5" is above 5, until it is rounded to the card's steps.</summary>
    private const decimal Hair = 0.001m;

    /// <summary>True where the label says that its price is for the whole tour: "34 (flat)".</summary>
    public bool? IsPerTour { get; init; }

    /// <summary>Null until a label or title has named one.</summary>
    public CardMeasure? Measure { get; init; }

    /// <summary>Orders bands of any one kind.</summary>
    public decimal Position => From ?? To ?? Bare ?? 0;

    public decimal End => To ?? Position;

    public static bool? SaysPerTour(string text) =>
        Names.MentionsAny(UnitWords.WithAnyCurrency(text), PerTourWords) || Names.Key(text) == "tour" ? true
        : Names.MentionsAny(UnitWords.WithAnyCurrency(text), PerUnitWords) || UnitWords.IsLoad(Names.Key(text)) ? false : null;

    public static Phrase Fault(string text) => P($"{Format.Quote(text)} is not a load, such as 5, from 5, 5–7 or up to 500 kg.");

    public static Band? Parse(string text) => text.Length <= 4 && PostalText.IsDigits(text)
        ? new(null, null, int.Parse(text, CultureInfo.InvariantCulture)) : text.Length is 0 or > 60 ? null : ParseWords(text);

    /// <summary>In the unit of a title, unless it has its own.</summary>
    public Band In(BandUnit? unit) => unit is not var (measure, factor) || Measure is not null ? this
        : this with { From = From * factor, To = To * factor, Bare = Bare * factor, Measure = measure };

    private static Band? ParseWords(string text)
    {
        BandUnit? unit = null;
        var plain = Word().Replace(Remarks().Replace(text.ToLowerInvariant(), " "), word =>
        {
            var named = BandUnit.OfWord(Names.Key(word.Value));
            unit ??= named;
            return named is not null || UnitWords.IsLoad(Names.Key(word.Value)) ? " " : word.Value;
        });
        var match = Form().Match(string.Concat(plain.Where(c => !char.IsWhiteSpace(c))));
        if (!match.Success)
        {
            return null;
        }

        var isFine = unit is { Measure: CardMeasure.LoadingMetres } or { Factor: > 1 };
        decimal? Number(string name) => match.Groups[name] is not { Success: true, Value: var digits } ? null : decimal.Parse(
            !isFine && digits is [not '0', .., '.' or ',', _, _, _] ? digits.Remove(digits.Length - 4, 1) : digits.Replace(',', '.'),
            CultureInfo.InvariantCulture) * (unit?.Factor ?? 1);
        var band = new Band(Number("from") ?? Number("over") + Hair, Number("to") ?? Number("under") - Hair, Number("bare"));
        return band.End < 0 || band.End > PlanningTables.Rates["from_units"].Most || band.From > band.To
            ? null : band with { IsPerTour = SaysPerTour(text), Measure = unit?.Measure };
    }

    [GeneratedRegex(@"\((?:flat|pauschal\w*|ftl|komplett\w*|full\s\w+)\)|\b(?:flat|pauschal|(?:per|pro|je)\s+(?:tour|unit|pallet|palette|stellplatz))\b")]
    private static partial Regex Remarks();

    [GeneratedRegex(@"\p{L}+\.?")]
    private static partial Regex Word();

    [GeneratedRegex("""
        ^(?: (?<bare>[0-9]{1,5}(?:[.,][0-9]{1,3})?)
           | (?:from|ab|von|min\.?|>=|≥)? (?<from>[0-9]{1,5}(?:[.,][0-9]{1,3})?) (?:[-–—…]|\.{2,3}|to|bis) (?<to>[0-9]{1,5}(?:[.,][0-9]{1,3})?)
           | (?:from|ab|von|min\.?|>=|≥) (?<from>[0-9]{1,5}(?:[.,][0-9]{1,3})?)
           | (?<from>[0-9]{1,5}(?:[.,][0-9]{1,3})?) (?:\+|ormore|andmore|undmehr|odermehr|andover|andabove)
           | (?:>|over|above|morethan|über|ueber|mehrals) (?<over>[0-9]{1,5}(?:[.,][0-9]{1,3})?)
             (?:(?:[-–—]|to|upto|bis) (?<to>[0-9]{1,5}(?:[.,][0-9]{1,3})?))?
           | (?:upto|to|bis|biszu|max\.?|<=|≤) [-_]? (?<to>[0-9]{1,5}(?:[.,][0-9]{1,3})?)
           | (?:<|under|below|lessthan|unter) (?<under>[0-9]{1,5}(?:[.,][0-9]{1,3})?) )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Form();
}
