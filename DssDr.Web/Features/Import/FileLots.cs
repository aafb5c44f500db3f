using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import;

/// <summary>A file that is chosen after another of its table may be a mended copy or a second part. Only the person knows.</summary>
internal static class FileLots
{
    private const string Topic = "earlier-file", Both = "both";

    public static Reading Read(IReadOnlyList<SourceFile> files, IReadOnlyList<IReadOnlyList<SourceFile>> lots, ReadOptions options)
    {
        var reading = DataReader.Read(files, options);
        var rivals = Rivals(reading, lots).ToList();

        // While the question is open, the earlier file's faults would only bury it.
        var dropped = rivals.Where(rival => Ask(reading.Log, rival.About) != Both).SelectMany(rival => rival.Earlier).ToList();
        if (dropped.Count == 0)
        {
            return reading;
        }

        var answers = options.Answers?.ToDictionary() ?? [];
        dropped.ForEach(source => answers[Question.KeyOf(Topics.Table, source, null)] = SheetSorter.NoTable);
        reading = DataReader.Read(files, options with { Answers = answers });
        rivals.ForEach(rival => Ask(reading.Log, rival.About));
        return reading;
    }

    private static string? Ask(ReadLog log, Finding about) =>
        log.Ask(Topic, about, new("instead", P($"read it instead of the earlier one")), new(Both, P($"read both together")));

    private static IEnumerable<(Finding About, List<string> Earlier)> Rivals(Reading reading, IReadOnlyList<IReadOnlyList<SourceFile>> lots)
    {
        List<SheetUse> before = [];
        foreach (var lot in lots.Count > 1 ? lots : [])
        {
            var sheets = reading.Sheets.Where(sheet => sheet.Table is not null && lot.Any(file => IsIn(sheet, file))).ToList();
            var earlier = before.FindAll(old => sheets.Exists(sheet => sheet.Table == old.Table));
            if (earlier.Count > 0)
            {
                var tables = earlier.Select(old => TableWords.Name(old.Table!)).Distinct();
                var sources = earlier.ConvertAll(old => old.Source);
                var message = P($"This holds {tables:all}, as does {Few(sources.Select(SourceName))}, which you chose earlier.");
                yield return (new(string.Join(", ", lot.Select(file => file.Name)), null, null, message), sources);
            }

            before.AddRange(sheets);
        }
    }

    private static bool IsIn(SheetUse sheet, SourceFile file) => sheet.Source == file.Name
        || sheet.Source.StartsWith($"{file.Name}/", StringComparison.Ordinal)
        || sheet.Source.StartsWith(file.Name + Sheet.TabMark, StringComparison.Ordinal);
}
