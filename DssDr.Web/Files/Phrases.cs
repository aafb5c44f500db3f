using DssDr.Domain.Wording;

namespace DssDr.Web.Files;

/// <summary>The parts of which the readers make their findings. A finding may be stored, so each part waits for its reader.</summary>
internal static class Phrases
{
    private const int MostListed = 5;

    /// <summary>A number as it was read from a file.</summary>
    public static Phrase Figure(decimal number) => P($"{number:#,0.######}");

    /// <summary>A date in digits: "2027-01-31", or as the reader's language orders them.</summary>
    public static Phrase Dated(DateOnly date) => P($"{date:yyyy}-{date:MM}-{date:dd}|date");

    /// <summary>"A1 on 2027-01-31".</summary>
    public static Phrase Dated(string what, DateOnly date) => P($"{what} on {Dated(date)}|date");

    /// <inheritdoc cref="Format.Some"/>
    public static Phrase Few(IEnumerable<string> items)
    {
        List<string> all = [.. items.Select(Format.Short)];
        return all.Count > MostListed ? AndMore(all.Take(MostListed), all.Count) : Phrase.AsIs(string.Join(", ", all));
    }

    public static Phrase Few(IEnumerable<Phrase> items)
    {
        List<Phrase> all = [.. items];
        return all.Count > MostListed ? AndMore(all.Take(MostListed), all.Count) : P($"{all:comma}");
    }

    /// <summary>"A or B or C".</summary>
    public static Phrase Alternatives(IEnumerable<Phrase> items) => items.Aggregate((before, next) => P($"{before} or {next}"));

    /// <summary>The sentence, and the next where there is one.</summary>
    public static Phrase Then(this Phrase first, Phrase? next) => next is null ? first : P($"{first} {next}");

    /// <summary>A source's name is the same in every language, since answers are kept under it. This is how people read it.</summary>
    public static Phrase SourceName(string source) =>
        source.Split(Sheets.Sheet.TabMark, 2) is [var file, var tab] ? P($"{file}, sheet {SourceName(tab)}")
        : source.StartsWith(SourceFile.PastedName, StringComparison.Ordinal) ? P($"Pasted cells{source[SourceFile.PastedName.Length..]}")
        : Phrase.AsIs(source);

    private static Phrase AndMore(IEnumerable<object> listed, int count) => P($"{listed:comma} and {count - MostListed:#,0} more");
}
