using DssDr.Web.Files.RateSheets.Texts;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.RateSheets.Cards;

/// <summary>What the steps of reading one grid share.</summary>
internal sealed class GridReading(IReadOnlyList<Sheet> sheets, SheetLayout layout, SheetTarget target)
{
    private const string All = "all", None = "none";

    public IReadOnlyList<Sheet> Sheets => sheets;

    public SheetLayout Layout => layout;

    public SheetTarget Target => target;

    public Sheet Sheet => sheets[layout.Prices.Sheet];

    public ReadLog Log { get; } = new(layout.Answers);

    /// <summary>Lines among the prices that are neither band nor area.</summary>
    public List<Finding> Remarks { get; } = [];

    /// <summary>The lines beside the prices that were put to use.</summary>
    public HashSet<Strip> Used { get; } = [];

    /// <summary>The nearest lines above the titles, then the names of the sheet and the file.</summary>
    public IEnumerable<string> Headings => Enumerable.Range(1, layout.Prices.Top).Select(back => Sheet.Filled(layout.Prices.Top - back))
        .Where(cells => AreaText.ZoneLine(cells) is null).Take(6)
        .TakeWhile((cells, back) => back < 3 || cells.Count < 3).SelectMany(cells => cells.Count < 3 ? cells : cells.Take(1))
        .Concat([Sheet.Tab ?? "", Path.GetFileNameWithoutExtension(Sheet.File)]);

    /// <summary>The answer, else the guess, else null while the question is open.</summary>
    public string? Ask(string key, string message, string? guess, params QuestionChoice[] choices)
    {
        var given = Log.Given(key);
        var answer = Array.Find(choices, choice => choice.Value == (given ?? guess))?.Value;
        Log.Put(new(key.Split('@')[0], new(Sheet.Source, null, null, message), choices) { Key = key, Answer = answer });
        return answer;
    }

    /// <summary>The depots that a name in the sheet stands for. Null: the sheet names none.</summary>
    public List<string> Depots(string? name)
    {
        List<QuestionChoice> own = [.. target.Depots.Select(depot => new QuestionChoice(depot.Id, Name(depot)))];
        List<string> Named(IEnumerable<string> texts) => [.. target.Depots.Where(depot => texts.Select(Names.Words).Any(words =>
            (Names.Key(depot.Name) is { Length: > 0 } key && Names.Mentions(words, key)) || Names.Mentions(words, Names.Key(depot.Id))
            || (name is not null && words.Length > 0 && Names.Mentions(Names.Words(depot.Name), string.Concat(words)))))
            .Select(depot => depot.Id)];
        var guess = Named(name is null ? Headings : [name]) is [var only] ? only : null;
        var answer = name is null
            ? Ask(SheetTopics.Depot, T("From which depot do these prices hold?"), own.Count == 1
            ? All : guess, [new(All, T("every depot")), .. own])
            : Ask($"{SheetTopics.Depot}@{name}", T($"Which depot is {Quote(name)}?"), guess, [.. own, new(None, T("none: leave it out"))]);
        if (answer == None)
        {
            Log.Note(Sheet.Source, T($"What is listed for {Quote(name!)} is left out."));
        }

        return [.. own.Select(choice => choice.Value).Where(id => answer == id || answer == All)];
    }

    /// <summary>Sets a line aside that is neither band nor area, for the notes to look at.</summary>
    public void SetAside(Strip titles, int place, string why)
    {
        var prices = Strip.Along(Sheet, layout.Prices, !titles.IsColumn, place);
        var (title, cells) = (titles.Text(place), prices.Filled.Distinct().ToList());
        var isPercent = titles.IsColumn && Sheet.Kind(place, prices.First) == CellKind.Percent;
        if (cells.Count <= 1 && (SheetNotes.IsTerm(title) || !cells.Exists(cell => cell.Any(char.IsAsciiDigit))))
        {
            Remarks.Add(titles.About(place, $"{title} {string.Concat(cells)}{(isPercent ? " %" : "")}".Trim()));
        }
        else
        {
            Log.Warn(titles.About(place, title.Length == 0
                ? T($"A line of prices without a title is left out: {why}.") : T($"{Quote(title)} is left out: {why}.")));
        }
    }
}
