using System.Text.RegularExpressions;

namespace DssDr.Web.Files.Planning.Opening;

internal enum Side
{
    Both,
    From,
    To,
}

/// <summary>How much a title says of hours, the least first.</summary>
internal enum Subject
{
    /// <summary>"Mon", "from".</summary>
    None,

    /// <summary>"Uhrzeit", which may be that of anything.</summary>
    Time,

    /// <summary>"Anlieferung", which may also head dates or lead times.</summary>
    Delivery,

    /// <summary>"Zeitfenster".</summary>
    Hours,
}

/// <summary>What a column's title says of hours: "Anlieferung von", "Mo-Fr", "window 2 end". Every word in it has to be known.</summary>
internal sealed partial record HoursTitle(Subject Subject, Side Side, IReadOnlyList<WindowDay> Days)
{
    private static readonly string[] Froms =
        ["von", "ab", "from", "start", "starts", "begin", "beginn", "anfang", "earliest", "frühestens", "früheste", "frühester", "ready", "after"];

    private static readonly string[] Tos =
        ["bis", "to", "until", "till", "end", "ends", "ende", "latest", "spätestens", "späteste", "spätester", "due", "by", "before", "schluss"];

    private static readonly string[] Fillers =
        ["of", "the", "for", "und", "and", "h", "hh", "mm", "hhmm", "ss", "at", "am", "pm", "vormittag", "vormittags", "nachmittag", "nachmittags",
        "morning", "afternoon", "first", "second", "erstes", "zweites", "booked", "gebucht", "gebuchtes", "gebuchter", "store", "filiale", "goods"];

    /// <summary>The shop's own hours, which count only where no receiving hours are given.</summary>
    public bool IsShop { get; init; }

    public bool IsLoading { get; init; }

    /// <summary>The table's column that a title of hours is shown as.</summary>
    public static string ColumnOf(string title) => Of(title)?.Side switch { Side.From => "opens", Side.To => "closes", _ => "hours" };

    /// <summary>Null where the title is about something else.</summary>
    public static HoursTitle? Of(string title)
    {
        var text = Joints().Replace(title.Normalize(), " ").ToLowerInvariant().Replace("oeff", "öff", StringComparison.Ordinal)
            .Replace("frueh", "früh", StringComparison.Ordinal).Replace("spaet", "spät", StringComparison.Ordinal);
        List<WindowDay> days = [];
        text = DayRuns().Replace(text, run =>
        {
            var words = HoursWord.Split(run.Value);
            var isDays = words is [{ Kind: WordKind.Days }] or [{ Days: [{ Weekday: not null }] }, _, { Days: [{ Weekday: not null }] }];
            days.AddRange(isDays ? HoursParser.DaysOf(run.Value) : []);
            return isDays ? " " : run.Value;
        });
        var found = new HoursTitle(Subject.None, Side.Both, days);
        var (from, to) = (false, false);
        foreach (var word in Words().Matches(text).Select(match => match.Value))
        {
            var (opens, closes) = (word is "opens" or "öffnet" or "open" or "opening",
                word is "closes" or "close" or "closing" or "schließt" or "schliesst");
            var subject = word is "opens" or "closes" or "öffnet" or "schließt" || HoursWords().IsMatch(word) ? Subject.Hours
                : opens || closes || DeliveryWords().IsMatch(word) ? Subject.Delivery
                : word is "zeit" or "zeiten" or "uhrzeit" or "uhr" or "time" or "times" ? Subject.Time : Subject.None;
            if (subject == Subject.None && !Froms.Contains(word) && !Tos.Contains(word) && !Fillers.Contains(word) && word is not [>= '1' and <= '9'])
            {
                return null;
            }

            (from, to) = (from || Froms.Contains(word) || word is "opens" or "öffnet", to || closes || Tos.Contains(word));
            found = found with
            {
                Subject = subject > found.Subject ? subject : found.Subject,
                Side = opens ? Side.From : found.Side,
                IsShop = found.IsShop || word is "business" or "trading" or "geöffnet" || word.Contains("öffnung", StringComparison.Ordinal)
                    || (word == "opening" && text.Contains("hours", StringComparison.Ordinal)),
                IsLoading = found.IsLoading || LoadingWords().IsMatch(word),
            };
        }

        // "Opening time" is one end, but "opening hours" and "open from-to" are both.
        var isStart = found.Side == Side.From && !text.Contains("hours", StringComparison.Ordinal)
            && !text.Contains("times", StringComparison.Ordinal);
        found = found with { Side = from && to ? Side.Both : to ? Side.To : from || isStart ? Side.From : Side.Both };
        return from || to || days.Count > 0 || found.Subject != Subject.None ? found : null;
    }

    /// <summary>Where words are written as one: "MoVon", "window_start", "Lieferbeginn".</summary>
    [GeneratedRegex(@"_|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L}{4})(?<![Ww]ochen|[Ww]eek)(?=(von|bis|beginn|ende|schluss|start)\b)")]
    private static partial Regex Joints();

    [GeneratedRegex(@"(?<!\p{L})((mo|di|mi|do|fr|sa|so|tu|we|th|su)\p{L}*\.?\s*([-–]|bis\s|to\s)\s*(?=mo|di|mi|do|fr(?!om)|sa|so|tu|we|th|su))?\p{L}+")]
    private static partial Regex DayRuns();

    [GeneratedRegex(@"\p{L}+|[0-9]+")]
    private static partial Regex Words();

    [GeneratedRegex("^((?!schau).*fenster|.*windows?|.*slots?|hours|tw|zf"
        + "|.*öffnungszeit(en)?|(anlieferu?n?g?s?|.*annahme|rampen)zeiten|appointment|fixtermin)$")]
    private static partial Regex HoursWords();

    [GeneratedRegex("""
        ^((an|be)?liefer(ung)?s?|anl|(waren)?annahme|wareneingangs?|zustell(ung)?|(ent|be|ver|ab)?lad(e|ung)|rampen?|ankunfts?|öffnungs?|abhol(ung)?)
            (zeit|zeiten|uhrzeit)?$
        | ^(deliver|delivery|deliveries|receiving|receipt|(un)?loading|dock|arrival|pickup|business|trading|geöffnet|offen|termin)$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DeliveryWords();

    [GeneratedRegex("^((be|ver)?lad(e|ung)|abhol|loading|pickup)")]
    private static partial Regex LoadingWords();
}
