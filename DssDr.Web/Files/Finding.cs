using DssDr.Domain.Wording;

namespace DssDr.Web.Files;

/// <summary>Something that a reader has to say, and where. <paramref name="Row"/> counts as a spreadsheet does.</summary>
/// <param name="Source">The file, and the sheet where it has several.</param>
public sealed record Finding(string Source, int? Row, string? Column, string Message)
{
    internal Finding(string source, int? row, string? column, Phrase words)
        : this(source, row, column, "") => Words = words;

    /// <summary>In English, for the API and the command line. People read <see cref="Words"/>.</summary>
    public string Message { get => Words.Verbatim ?? Words.English; init => Words = Phrase.AsIs(value); }

    public string Place => PlaceWords.English;

    internal Phrase Words { get; init; } = Phrase.AsIs(Message);

    internal Phrase PlaceWords => (Phrases.SourceName(Source), Row, Column) switch
    {
        (var source, null, null) => source,
        (var source, _, null) => P($"{source}, row {Row}"),
        (var source, null, _) => P($"{source}, column \"{Column}\""),
        (var source, _, _) => P($"{source}, row {Row}, column \"{Column}\""),
    };

    /// <summary>The place, and what was found there.</summary>
    internal Phrase InFull => PlaceWords.IsEmpty ? Words : P($"{PlaceWords}: {Words}");

    public override string ToString() => InFull.English;
}
