using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning;

/// <summary>Distances or driving times with places down and across. A row is where the drive starts, unless the corner says "to \ from".</summary>
internal sealed class DistanceMatrix
{
    private const string TimeWords = "minutes|minuten|min|time|times|duration|durations|zeit|zeiten|fahrzeit|fahrzeiten|dauer|seconds|sekunden|hours|stunden",
        DistanceWords = "km|kilometres|kilometers|kilometer|metres|meters|meter|miles";

    private readonly Sheet _sheet;
    private readonly CellRun _cells;
    private readonly Captions _captions;
    private readonly string[] _down, _across;
    private readonly bool _startsAcross;
    private decimal?[] _values = [];

    private DistanceMatrix(Sheet sheet, int firstRow, int headerRow, int[] rows, int labels)
    {
        var titles = Header.TitlesOf(sheet, headerRow);
        _sheet = sheet;
        _cells = new CellRun(sheet, rows, [.. Enumerable.Range(labels + 1, titles.Length - labels - 1).Where(column => titles[column].Length > 0)], titles);
        _down = Array.ConvertAll(rows, row => sheet.Text(row, labels));
        _across = Array.ConvertAll(_cells.Columns, column => titles[column]);
        _captions = new Captions(sheet, firstRow, headerRow);
        _captions.Lines.Insert(0, titles[labels]);
        _startsAcross = Names.Words(titles[labels]).FirstOrDefault(word => word is "to" or "nach" or "from" or "von") is "to" or "nach";
    }

    /// <summary>A matrix is known by its titles standing again as the labels of the rows below.</summary>
    public static List<DistanceMatrix> FindIn(Sheet sheet)
    {
        List<DistanceMatrix> found = [];
        for (int row = 0, free = 0; row + 2 < sheet.RowCount && row < free + Header.SearchedRows; row++)
        {
            var labels = 0;
            while (sheet.IsEmpty(row + 1, labels))
            {
                labels++;
            }

            var titles = Header.TitlesOf(sheet, row).Skip(labels + 1).Where(title => title.Length > 0).ToHashSet(StringComparer.OrdinalIgnoreCase);
            bool IsTitle(int at) => titles.Contains(sheet.Text(at, labels));
            bool IsHeader(int at) => Enumerable.Range(labels + 1, titles.Count).All(column => titles.Contains(sheet.Text(at, column))) && !IsTitle(at);
            int[] rows = titles.Count < 2 || IsTitle(row) ? []
                : [.. Enumerable.Range(row + 1, sheet.RowCount - row - 1).TakeWhile(at => IsTitle(at) || (!IsHeader(at) && !sheet.IsEmpty(at, labels) && sheet.Filled(at).Count > 1))];
            var known = rows.Where(IsTitle).Select(at => sheet.Text(at, labels)).Distinct().Count();
            if (known >= 2 && known * 2 > Math.Min(titles.Count, rows.Length) && known * 4 > rows.Length)
            {
                found.Add(new DistanceMatrix(sheet, free, row, rows, labels));
                row = (free = rows[^1] + 1) - 1;
            }
        }

        return found;
    }

    public static void Read(List<DistanceMatrix> matrices, RoadList roads, ReadLog log)
    {
        var kinds = matrices.ToLookup(matrix => matrix.ReadValues(roads, log));
        var times = kinds[true].Select(matrix => matrix.Lookup()).ToList();
        if (times.Count > 0 && !kinds[false].Any() && !kinds[null].Any())
        {
            log.Fault(matrices[0]._sheet.Source, P($"This matrix holds driving times. Add the matrix of distances beside it."));
        }

        foreach (var matrix in kinds[false])
        {
            matrix.AddTo(roads, times, log);
        }
    }

    /// <returns>Whether it holds times; null while that is an open question.</returns>
    private bool? ReadValues(RoadList roads, ReadLog log)
    {
        var isTime = _captions.Either(TimeWords, DistanceWords) ?? _captions.Either(TimeWords, "distance|distances|entfernung|entfernungen|entfernungsmatrix|distanzen|distanzmatrix|strecken");
        if (isTime is null || log.Given(Topics.Matrix, _sheet.Source) is not null)
        {
            var answer = log.Ask(Topics.Matrix, new Finding(_sheet.Source, null, null, P($"No title says what this matrix holds.")),
                new("km", P($"distances in km")), new("minutes", P($"driving times in minutes")));
            isTime = answer is null ? null : answer == "minutes";
        }

        var spec = PlanningTables.Distances[isTime == true ? "minutes" : "km"];
        var factor = _captions.Lines.SelectMany(Names.Words).Select(word => UnitWords.Factor(spec.Type, word)).FirstOrDefault(unit => unit is not null) ?? 1;
        _values = NumberColumn.Read(_cells, RoadList.Signed(spec), factor, log, RoadList.IsNoRoad);
        roads.RaiseToZero(_values, _cells, cell => (_down[cell / _across.Length], _across[cell % _across.Length]));
        log.Note(_sheet.Source, (isTime == true, _startsAcross) switch
        {
            (true, true) => P($"Read as a matrix of driving times, from the place above to the one at the left."),
            (true, false) => P($"Read as a matrix of driving times, from the place at the left to the one above."),
            (false, true) => P($"Read as a matrix of distances, from the place above to the one at the left."),
            (false, false) => P($"Read as a matrix of distances, from the place at the left to the one above."),
        });
        return isTime;
    }

    /// <summary>The value from one place to another.</summary>
    private Func<string, string, decimal?> Lookup()
    {
        static Dictionary<string, int> Index(string[] labels) => labels.Index().DistinctBy(label => label.Item, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(label => label.Item, label => label.Index, StringComparer.OrdinalIgnoreCase);
        var (down, across) = (Index(_down), Index(_across));
        return (from, to) => down.TryGetValue(_startsAcross ? to : from, out var row) && across.TryGetValue(_startsAcross ? from : to, out var column) ? _values[(row * _across.Length) + column] : null;
    }

    private void AddTo(RoadList roads, List<Func<string, string, decimal?>> times, ReadLog log)
    {
        var own = Lookup();
        var isHalf = !_down.Any(from => _across.Any(to => !from.Equals(to, StringComparison.OrdinalIgnoreCase) && own(from, to) is not null && own(to, from) is not null));
        string? empty = null;
        roads.Begin(_sheet, times.Count > 0, _values.Length);
        for (var cell = 0; cell < _values.Length; cell++)
        {
            var (row, column) = (_down[cell / _across.Length], _across[cell % _across.Length]);
            var (from, to) = _startsAcross ? (column, row) : (row, column);
            if (!roads.Knows(from) || !roads.Knows(to) || from.Equals(to, StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            var rowNumber = _sheet.Number(_cells.Rows[cell / _across.Length]);
            if (_values[cell] is { } km)
            {
                var minutes = Time(times, from, to) ?? Time(times, to, from);
                if (minutes is null && times.Count > 0)
                {
                    log.Fault(_cells.At(cell, P($"The matrix of driving times has none from {from} to {to}.")));
                }

                roads.Add(rowNumber, from, to, km, minutes);
            }
            else if (!(isHalf && own(to, from) is not null) && (RoadList.IsNoRoad(_cells.Text(cell)) || (empty ??= AskAboutEmpty(cell, from, to, log)) == "no-road"))
            {
                roads.Add(rowNumber, from, to, null, null);
            }
        }
    }

    private static decimal? Time(List<Func<string, string, decimal?>> times, string from, string to)
    {
        decimal? minutes = null;
        for (var i = 0; i < times.Count && minutes is null; i++)
        {
            minutes = times[i](from, to);
        }

        return minutes;
    }

    private string AskAboutEmpty(int cell, string from, string to, ReadLog log) => log.Ask(
        Topics.EmptyDistances,
        _cells.About(cell, P($"The matrix has no distance from {from} to {to}.")),
        new("no-road", P($"an empty cell means that there is no road")),
        new("unknown", P($"take the way back, or an estimate"))) ?? "";
}
