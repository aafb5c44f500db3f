using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Web.Files.RateSheets;

/// <summary>Whose card a grid becomes, and what is known beyond the file.</summary>
/// <param name="Terms">The firm's terms so far. They stay, but for what the grid or a taken suggestion says.</param>
internal sealed record SheetTarget(FirmId Firm, CardTerms Terms, IReadOnlyList<Depot> Depots, IReadOnlyList<Store> Stores)
{
    public Currency Currency { get; init; } = Currency.Installed;

    /// <summary>The firm's fees so far.</summary>
    public IReadOnlyList<Fee> Fees { get; init; } = [];
}

/// <summary>A term in a note beside the grid. It counts only once it is taken, with <see cref="SheetLayout.Take"/>.</summary>
/// <param name="Key">Holds the value, so that a changed term in a later file is offered anew.</param>
/// <param name="Label">"Toll 18.2 %".</param>
/// <param name="About">Where the note is, and its words.</param>
internal sealed record TermSuggestion(string Key, string Label, Finding About, bool IsTaken);

/// <summary>What a layout reads to. It may be used only while the log is sound.</summary>
/// <param name="Log">
/// <see cref="ReadLog.Questions"/> are open. <see cref="ReadLog.AllQuestions"/> also has those that the titles or a person settled, to show
/// and change. Each is answered with <see cref="SheetLayout.Answer"/>.
/// </param>
internal sealed record SheetCard(ReadLog Log, CardTerms Terms)
{
    public IReadOnlyList<ZoneRange> Zones { get; init; } = [];

    public IReadOnlyList<Rate> Rates { get; init; } = [];

    /// <summary>Those of the suggestions that were taken.</summary>
    public IReadOnlyList<Fee> Fees { get; init; } = [];

    public IReadOnlyList<TermSuggestion> Suggestions { get; init; } = [];

    /// <summary>Null where it was not asked: for a carrier, and where prices rise with the zones' numbers.</summary>
    public bool? BillsDearestStop { get; init; }

    /// <summary>The rows of the prices (their columns, where the bands run down) that the answers leave out.</summary>
    public IReadOnlySet<int> LeftOut { get; init; } = new HashSet<int>();
}

/// <summary>The kinds of question about a grid. One that is asked once has its topic as its key.</summary>
internal static class SheetTopics
{
    /// <summary>units, kg, tonnes or loading_metres.</summary>
    public const string Measure = "measure";

    /// <summary>"flat", or the quantity that a price is for: 1, 100 or 1000.</summary>
    public const string Per = "per";

    /// <summary>The title of the first band whose price is per quantity.</summary>
    public const string PerFrom = "per-from";

    /// <summary>Whether a bare number is a band's end ("up-to") or its start ("from").</summary>
    public const string Bare = "bands";

    /// <summary>A country's code, or "any".</summary>
    public const string Country = "country";

    /// <summary>
    /// A depot's identifier or "all". For a depot that the sheet names, the key is "depot@NAME", and "none" leaves it out.
    /// </summary>
    public const string Depot = "depot";

    /// <summary>The key is "rows@TITLE", and the answer the text that the rows to use have in that column.</summary>
    public const string Rows = "rows";

    /// <summary>"dearest_stop" or "highest_zone".</summary>
    public const string BillBy = "bill-by";

    public const string Yes = "yes";
}
