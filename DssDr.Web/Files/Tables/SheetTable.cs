using DssDr.Domain.Wording;
using DssDr.Web.Files.Sheets;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Tables;

/// <summary>
/// A table found in a sheet, read column by column. Each method gives one value for each row and logs the cells' faults,
/// so call it once for a column. A column that is not there gives empty values.
/// </summary>
internal sealed class SheetTable
{
    private const decimal LeastLoad = 0.01m;
    private const int RecentTexts = 1 << 16;

    private readonly ReadLog _log;
    private readonly int[] _rows;
    private readonly List<int> _totals;
    private readonly SideColumns? _side;

    /// <summary>Logs missing and unused columns. With a required column missing, the table has no rows.</summary>
    /// <param name="isExcerpt">Whether the caller makes up for the required columns that are missing.</param>
    public SheetTable(Sheet sheet, Header header, ReadLog log, bool isExcerpt = false)
    {
        (Sheet, Header, _log) = (sheet, header, log);
        IsReadable = header.Missing == 0 || isExcerpt;
        var body = new TableBody(sheet, header, log);
        _rows = IsReadable && header.Row >= 0 ? body.Rows() : [];
        _totals = body.Totals;
        if (header.Missing > 0 || header.Matched < header.Titles.Length)
        {
            _side = new SideColumns(sheet, header, _rows, log);
            _side.Settle();
            ReportColumns();
        }

        TableBody.PointOutHidden(sheet, log);
        log.Tables.Add(this);
    }

    /// <summary>Rows that the caller has picked itself, such as those of a rate matrix.</summary>
    public SheetTable(Sheet sheet, Header header, int[] rows, ReadLog log) => (Sheet, Header, _log, _rows, _totals) = (sheet, header, log, rows, []);

    public Sheet Sheet { get; }

    public Header Header { get; }

    public bool IsReadable { get; } = true;

    public TableSpec Spec => Header.Spec;

    public int Count => _rows.Length;

    /// <summary>The table in the sheet that fits it best. Null, with a fault in the log, where none has the required columns.</summary>
    public static SheetTable? Find(IReadOnlyList<Sheet> sheets, TableSpec spec, ReadLog log, IReadOnlyList<ColumnMapping>? mappings = null)
    {
        var found = sheets.Select(sheet => (Sheet: sheet, Header: Header.Find(sheet, spec, mappings ?? [])))
            .OrderBy(s => s.Header.Missing).ThenByDescending(s => s.Header.Matched).ThenByDescending(s => spec.Keys.Contains(Names.Key(s.Sheet.Tab ?? ""))).ToList();
        if (found.Count == 0 && log.IsSound)
        {
            log.Fault("", P($"There is nothing to read."));
        }

        foreach (var other in found.Skip(1).Where(s => s.Header.Missing == 0))
        {
            log.Warn(other.Sheet.Source,
                P($"Not read: the {TableWords.Name(spec.Name)} were taken from {SourceName(found[0].Sheet.Source)}."));
        }

        return found.Count > 0 && new SheetTable(found[0].Sheet, found[0].Header, log) is { Header.Missing: 0 } table ? table : null;
    }

    /// <summary>The same rows as another kind of table.</summary>
    public SheetTable As(Header header) => new(Sheet, header, _rows, _log);

    public bool Has(string column) => Header.PositionOf(column) >= 0;

    public CellRun Run(string column) => new(Sheet, _rows, [Header.PositionOf(column)], Header.Titles);

    /// <summary>The row's number as a spreadsheet shows it.</summary>
    public int RowNumber(int row) => Sheet.Number(_rows[row]);

    /// <summary>The row as a message about a row of <paramref name="other"/> names it.</summary>
    public Phrase Whereabouts(int row, SheetTable other) =>
        other.Sheet == Sheet ? P($"row {RowNumber(row)}") : P($"{SourceName(Sheet.Source)}, row {RowNumber(row)}");

    public CellKind Kind(int row, string column) => Sheet.Kind(_rows[row], Header.PositionOf(column));

    public bool IsZero(int row, string column) =>
        NumberText.Parse(Sheet.Text(_rows[row], Header.PositionOf(column)), Spec[column].Type) is { WithPoint: 0 } or { WithComma: 0 };

    public Finding At(int row, string? column, Phrase words) =>
        new(Sheet.Source, RowNumber(row), column is not null && Has(column) ? Header.Titles[Header.PositionOf(column)] : null, words);

    public void Fault(int row, string? column, Phrase cause) => _log.Fault(At(row, column, cause));

    public void FaultIf(bool isFaulty, int row, string? column, Phrase cause)
    {
        if (isFaulty)
        {
            Fault(row, column, cause);
        }
    }

    public void Warn(int row, string? column, Phrase cause) => _log.Warn(At(row, column, cause));

    /// <summary>For a cause that is worded already, as are the three below.</summary>
    public Finding At(int row, string? column, string cause) => At(row, column, Phrase.AsIs(cause));

    public void Fault(int row, string? column, string cause) => Fault(row, column, Phrase.AsIs(cause));

    public void FaultIf(bool isFaulty, int row, string? column, string cause) => FaultIf(isFaulty, row, column, Phrase.AsIs(cause));

    public void Warn(int row, string? column, string cause) => Warn(row, column, Phrase.AsIs(cause));

    /// <summary>Empty for a cell that is empty or faulty. Equal texts mostly share one string.</summary>
    public string[] Texts(string column, bool required = false)
    {
        var (spec, position) = (Spec[column], Header.PositionOf(column));
        var texts = new string[Count];
        var recent = new string?[Math.Min(Count, RecentTexts)];
        for (var row = 0; row < texts.Length; row++)
        {
            var span = Sheet.Span(_rows[row], position);
            if (row > 0 && span.Length > 0 && span.SequenceEqual(texts[row - 1]))
            {
                texts[row] = texts[row - 1];
            }
            else if (span.Length == 0 ? required || (spec.Required && !spec.MayBeEmpty && position >= 0)
                : Sheet.Kind(_rows[row], position) == CellKind.Error)
            {
                Action<Finding> report = spec.IsDescriptive ? _log.Warn : _log.Fault;
                report(span.Length == 0 ? At(row, column, P($"The cell is empty.")) : Run(column).ErrorAt(row));
                texts[row] = "";
            }
            else
            {
                ref var slot = ref recent[(uint)string.GetHashCode(span) % recent.Length];
                texts[row] = slot is not null && span.SequenceEqual(slot) ? slot : slot = new string(span);
            }
        }

        return texts;
    }

    /// <summary>In the unit of the column's type: minutes, km, kg, percent. Null for a cell that is empty or faulty.</summary>
    /// <param name="spec">Where the column is to be read with other bounds than its own.</param>
    public decimal?[] Numbers(string column, Func<string, bool>? isBlank = null, ColumnSpec? spec = null)
    {
        if (!Has(column))
        {
            return new decimal?[Count];
        }

        var units = _side?.Units(Spec.IndexOf(column));
        var numbers = NumberColumn.Read(Run(column), spec ?? Spec[column], Header.Factors[Spec.IndexOf(column)], _log, isBlank, units);
        if (_totals.Count > 0 && units is null && Spec[column].Type is CellType.Load or CellType.Kilograms)
        {
            CheckTotal(column, numbers);
        }

        return numbers;
    }

    /// <summary>Numbers that round to at least a hundredth of a unit.</summary>
    public decimal?[] Loads(string column, bool mayBeZero = false)
    {
        var loads = Numbers(column);
        for (var row = 0; row < loads.Length; row++)
        {
            if (loads[row] < LeastLoad / 2 && !(mayBeZero && loads[row] == 0))
            {
                Fault(row, column, P($"A load must be at least 0.01 units."));
            }
        }

        return loads;
    }

    public DateOnly?[] Dates(string column, bool required = false) => Has(column)
        ? DateColumn.Read(Run(column), required || Spec[column].Required, _log, warns: Spec[column].IsDescriptive)
        : new DateOnly?[Count];

    /// <summary>A fault for a column that is not there, with the title that may have been meant for it.</summary>
    public void ReportMissing(string column, Phrase? advice = null)
    {
        var unused = Header.Unused.ToList();
        var hint = unused.Find(title => Resembles(title, Spec[column])) is { } near ? P($"Is it {Quote(near)}? Rename or map that column.")
            : unused.Count > 0 ? P($"Rename or map one of: {Few(unused.Select(Quote))}.") : P($"Add it.");
        _log.Fault(new Finding(Sheet.Source, Header.Row >= 0 ? Sheet.Number(Header.Row)
            : null, null, P($"The column {column} is missing. {hint}").Then(advice)));
    }

    /// <summary>An empty cell is no.</summary>
    public bool[] YesNo(string column)
    {
        var texts = Texts(column);
        var values = new bool[Count];
        for (var row = 0; row < values.Length; row++)
        {
            var text = texts[row].ToLowerInvariant();
            values[row] = text is "yes" or "y" or "ja" or "j" or "true" or "wahr" or "1" or "x" or "✓" or "✔";
            if (!values[row] && text is not ("" or "no" or "n" or "nein" or "false" or "falsch" or "0") && !NumberText.IsPlaceholder(text))
            {
                Fault(row, column, P($"{Quote(texts[row])} is neither yes nor no."));
            }
        }

        return values;
    }

    private static bool Resembles(string title, ColumnSpec column) => Names.Nearest(title, column.Keys.Where(key => key.Length > 4)) is not null;

    private void CheckTotal(string column, decimal?[] numbers)
    {
        var position = Header.PositionOf(column);
        var sum = numbers.Sum() / Header.Factors[Spec.IndexOf(column)];
        var stated = _totals.ConvertAll(row => NumberText.Parse(Sheet.Text(row, position), Spec[column].Type));
        bool IsSum(decimal? total) => total is { } value && Math.Abs(value - sum!.Value) <= 0.5m;
        if (stated[^1].IsNumber && !IsSum(stated[^1].WithPoint) && !IsSum(stated[^1].WithComma) && !IsSum(stated.Sum(n => n.WithPoint)) && !IsSum(stated.Sum(n => n.WithComma)))
        {
            _log.Warn(new Finding(Sheet.Source, Sheet.Number(_totals[^1]), Header.Titles[position],
                P($"The totals row says {Sheet.Text(_totals[^1], position)}, but the rows add up to {sum:0.###}.")));
        }
    }

    private void ReportColumns()
    {
        int? row = Header.Row >= 0 ? Sheet.Number(Header.Row) : null;
        var unused = Header.Unused.ToList();
        var absent = Spec.Columns.Where(column => !Has(column.Name)).ToList();
        var likely = unused.Distinct().ToDictionary(title => title, title => absent.Find(column => Resembles(title, column)));
        foreach (var column in absent.Where(column => column.Required && !IsReadable))
        {
            ReportMissing(column.Name);
        }

        foreach (var title in unused.Where(title => Header.Missing == 0 && likely[title] is not null))
        {
            _log.Warn(new Finding(Sheet.Source, row, title, P($"This column was not used. Did you mean {likely[title]!.Name}?")));
        }

        if (Header.Missing == 0 && unused.FindAll(title => likely[title] is null) is [_, ..] others)
        {
            _log.Warn(new Finding(Sheet.Source, row, null,
                P($"Columns that were not used: {string.Join(", ", others.Take(50).Select(Quote))}.")));
        }

        foreach (var twin in Header.Twins)
        {
            var first = Array.Find(Header.Positions, position => position >= 0 && Names.Key(Header.Titles[position]) == Names.Key(Header.Titles[twin]));
            if (Array.Exists(_rows, r => !Sheet.Span(r, twin).SequenceEqual(Sheet.Span(r, first))))
            {
                _log.Fault(new Finding(Sheet.Source, row, Header.Titles[twin],
                    P($"Two columns have this title, with different values. Rename or remove one.")));
            }
        }
    }
}
