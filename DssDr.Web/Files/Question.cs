using DssDr.Domain.Wording;

namespace DssDr.Web.Files;

/// <summary>Where a file can be read in more than one way. The page asks; the command names the option <c>--Topic</c>.</summary>
internal sealed record Question(string Topic, Finding About, IReadOnlyList<QuestionChoice> Choices)
{
    /// <summary>An answer under this key settles this question alone; one under <see cref="Topic"/> settles all of its kind.</summary>
    public string Key { get; init; } = KeyOf(Topic, About.Source, About.Column);

    public string? Answer { get; init; }

    /// <summary>Whether the answer is a number to type. The one choice then shows its form and its label.</summary>
    public bool IsTyped { get; init; }

    public static string KeyOf(string topic, string source, string? column) => $"{topic}@{source}/{column}";

    public override string ToString() =>
        $"{About} Settle it with {string.Join(" or ", Choices.Select(c => $"--{Topic} {c.Value} ({c.Words.English})"))}.";
}

internal sealed record QuestionChoice(string Value, Phrase Words)
{
    /// <param name="label">A name or a title from the file, which is not translated.</param>
    public QuestionChoice(string value, string label)
        : this(value, Phrase.AsIs(label))
    {
    }

    public string Label => Words;
}

/// <summary>The kinds of question, each named as its command-line option.</summary>
internal static class Topics
{
    public const string ZoneCountry = "zone-country", Measure = "measure", BillBy = "bill-by", FirmKind = "firm-kind",
        KgPerUnit = "kg-per-unit", MissingWeight = "missing-weight";

    public const string Decimal = "decimal", DateOrder = "date-order", Encoding = "encoding", Country = "country", ShortPrefixes = "short-prefixes",
        Provider = "provider", Prices = "prices", Breaks = "breaks", OnRequest = "on-request", EmptyDistances = "empty-distances", Matrix = "matrix",
        RepeatedOrders = "repeated-orders", Table = "table", Date = "date", Currency = "currency", AmountsIn = "amounts-in",
        ExchangeRate = "exchange-rate", UnusedColumn = "unused-column", NoLoad = "no-load";
}
