using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>One price of a rate sheet, whatever the sheet's layout.</summary>
/// <param name="Depots">Joined by the null character, which no identifier holds; empty: all.</param>
/// <param name="Price">Null: on request, or empty.</param>
/// <param name="IsPerTour">Null where the sheet does not say.</param>
internal sealed record RateCell(FirmId Firm, string Depots, int Zone, Band Band, decimal? Price, bool? IsPerTour, CellRun Run, int Cell)
{
    private const string OnRequestWords = "on request|upon request|request|poa|p.o.a.|por|tbd|auf anfrage|anfrage|a.a.|a. anfr.|nach vereinbarung|n.v.|nach absprache|tagespreis|spot";

    public string? Truck { get; init; }

    public Money? Minimum { get; init; }

    public Money? Maximum { get; init; }

    /// <summary>Whether it is a row of the clean form, whose band holds as it stands.</summary>
    public bool IsClean { get; init; }

    public bool IsOnRequest => Price is null && SaysOnRequest(Run.Text(Cell));

    public static bool SaysOnRequest(string text) => !text.Any(char.IsAsciiDigit) && Names.MentionsAny(text, OnRequestWords);

    public Finding At(Phrase message) => Run.At(Cell, message);

    /// <summary>For a question that is asked once for the sheet.</summary>
    public Finding About(Phrase message) => At(message) with { Column = null };
}
