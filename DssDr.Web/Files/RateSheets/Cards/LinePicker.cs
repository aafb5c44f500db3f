using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.RateSheets.Texts;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.RateSheets.Cards;

/// <summary>A row or column of prices with its title, and the depot and country that stand beside it.</summary>
internal sealed record PickedLine(int At, string Text, string? Depot, string? Country);

/// <summary>Chooses the lines to use where a grid has several hauliers or services.</summary>
internal static class LinePicker
{
    public const string FirmKey = $"{SheetTopics.Rows}@firm";

    private const int MostChoices = 100;

    public static string KeyOf(Strip line) => $"{SheetTopics.Rows}@{(line.Title.Length > 0 ? line.Title : $"{line.At + 1}")}";

    public static List<PickedLine> Pick(GridReading reading, Strip first, Strip last)
    {
        reading.Used.UnionWith([first, last]);
        var sides = Strip.Beside(reading.Sheet, reading.Layout.Prices, first.IsColumn, alsoAfter: true)
            .FindAll(side => side != first && side != last);
        var (depots, countries) =
            (sides.Find(side => Vocabulary.Depot.In(Label(side))), sides.Find(side => Vocabulary.Country.In(Label(side))));
        reading.Used.UnionWith(new[] { depots, countries }.OfType<Strip>());
        var isGrouped = sides.Exists(side => Vocabulary.Choice.In(side.Title))
            && first.Places.Count(at => first.Text(at).Length == 0) * 3 > first.Last - first.First;
        var (titles, depotOf, countryOf) = (FilledDown(isGrouped ? first : null), FilledDown(depots), FilledDown(countries));
        List<PickedLine> lines = [.. first.Places
            .Where(at => !first.IsColumn || at == 0
            || !reading.Sheet.Filled(at).SequenceEqual(reading.Sheet.Filled(Math.Max(first.First - 1, 0))))
            .Select(at => new PickedLine(at, titles(at) ?? first.Text(at), depotOf(at), countryOf(at) is { } name
            ? Countries.Code(name) : null))];

        if (lines.Count(line => AreaText.WithoutFirm(line.Text).Firm is not null) * 2 > lines.Count && !AreaText.AreBritish(first.Filled)
            && lines.Exists(line => AreaText.WithoutFirm(line.Text).Firm?.Any(char.IsLetter) == true))
        {
            lines = Choose(reading, lines, FirmKey, T("The prices differ by the firm. Which are to be used?"),
                line => AreaText.WithoutFirm(line.Text).Firm)
                .ConvertAll(line => line with { Text = AreaText.WithoutFirm(line.Text).Area });
        }

        foreach (var side in sides.Where(side => !reading.Used.Contains(side)).OrderBy(side => side.At))
        {
            var valueOf = FilledDown(side);
            var values = lines.Select(line => valueOf(line.At)).Distinct().Count();
            var repeats = lines.DistinctBy(line => (line.Text, line.Depot, line.Country, valueOf(line.At))).Count()
                - lines.DistinctBy(line => (line.Text, line.Depot, line.Country)).Count();
            if (reading.Log.Given(KeyOf(side)) is not null
                || (values <= MostChoices && values * 2 <= lines.Count && repeats * 4 >= lines.Count)
                || (side.IsColumn && values <= MostChoices && Vocabulary.Choice.In(side.Title)))
            {
                reading.Used.Add(side);
                var question = side.Title.Length > 0
                    ? T($"The prices differ by {Quote(side.Title)}. Which are to be used?")
                    : T("The prices differ by a line. Which are to be used?");
                lines = Choose(reading, lines, KeyOf(side), question, line => valueOf(line.At));
            }
        }

        return lines;
    }

    private static string Label(Strip side) => side.IsColumn ? side.Title : side.Text(side.First - 1);

    /// <summary>An empty cell stands for the one before it.</summary>
    private static Func<int, string?> FilledDown(Strip? line)
    {
        List<string?> texts = [];
        foreach (var text in line?.Places.Select(line.Text) ?? [])
        {
            texts.Add(text.Length > 0 ? text : texts.LastOrDefault());
        }

        return at => line is null ? null : texts[at - line.First];
    }

    /// <summary>While the question is open, the first value stands in, so that the other questions can be asked.</summary>
    private static List<PickedLine> Choose(
        GridReading reading, List<PickedLine> lines, string key, string question, Func<PickedLine, string?> valueOf)
    {
        List<string> values = [.. lines.Select(valueOf).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase)];
        var guess = values is [var only] ? only : values.Find(value => Names.Key(value) == Names.Key(reading.Target.Firm.Id));
        var answer = values.Count == 0 ? null
            : reading.Ask(key, question, guess, [.. values.Select(value => new QuestionChoice(value, value))]);
        var kept = lines.FindAll(line => valueOf(line) is not { } value
            || value.Equals(answer ?? values[0], StringComparison.OrdinalIgnoreCase));
        if (answer is not null && kept.Count < lines.Count)
        {
            reading.Log.Note(reading.Sheet.Source,
                T($"Only {Quote(answer)} is read, which leaves out {Count(lines.Count - kept.Count, "line")}."));
        }

        return kept;
    }
}
