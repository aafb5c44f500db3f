using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Opening;

/// <summary>Reads the hours in each row of a table, in the columns that <see cref="HoursLayout"/> finds.</summary>
internal sealed class HoursRows
{
    private const int LongestNight = 16 * 3600;

    private readonly SheetTable _table;
    private readonly ReadLog _log;
    private readonly HoursLayout _layout;
    private readonly int[] _rows;
    private readonly bool _holdsShares;
    private readonly List<WindowDay>?[] _days;

    public HoursRows(SheetTable table, ReadLog log)
    {
        (_table, _log, _layout, _rows) = (table, log, new(table.Sheet, table.Header), table.Run("opens").Rows);
        var times = _layout.Columns.SelectMany(column => column.Positions)
            .SelectMany(position => _rows.Select(row => table.Sheet.Text(row, position)))
            .Where(text => text.Length > 0 && text.All(c => char.IsAsciiDigit(c) || c is '.' or ',') && text != "0").ToList();
        _holdsShares = times.TrueForAll(TimeCell.IsShare) && times.Exists(text => text[0] == '0');
        _days = new List<WindowDay>?[table.Count];
        _layout.DayColumns.ForEach(ReadDays);
        foreach (var title in _layout.Unread())
        {
            log.Warn(new Finding(table.Sheet.Source, null, title,
                P($"This column looks like hours, but is not read, so no tour keeps them. If it should be, title or map it as opens, "
                    + $"closes or hours.")));
        }

        if (Exist && table.Spec != PlanningTables.Windows)
        {
            var titles = Few(_layout.Columns.SelectMany(column => column.Positions)
                .Order().Select(position => Quote(table.Header.Titles[position])));
            Action<string, Phrase> tell = _layout.IsShop ? log.Warn : log.Note;
            tell(table.Sheet.Source, table.Spec == PlanningTables.Depots
                ? P($"Read as the hours in which loading may begin: {titles}.")
                : P($"Read as the hours in which unloading may begin: {titles}."));
        }
    }

    public bool Exist => _layout.Columns.Count > 0;

    public bool NameDays => _layout.DayColumns.Count > 0;

    /// <summary>Whether each row holds a place's whole week, so that a row without hours means always open.</summary>
    public bool AreWeeks => _table.Spec != PlanningTables.Windows
        || (!NameDays && _layout.Columns.Exists(column => column.Text >= 0 || column.Days.Count > 0));

    public Finding At(int row, Phrase message) => At(row, _layout.Columns[0].Positions.First(), message);

    /// <param name="date">For an order: its delivery date. One time alone is then an appointment.</param>
    public List<Window> Read(int row, string place, DateOnly? date = null)
    {
        List<Window> usual = [], weekly = [];
        foreach (var column in _layout.Columns.Where(column => column.Days.Count == 0))
        {
            usual.AddRange(Read(row, column, place, date));
        }

        usual = WithoutZeros(usual);
        var (isTicked, hasGap) = (false, false);
        foreach (var column in _layout.Columns.Where(column => column.Days.Count > 0))
        {
            var mark = column.Text >= 0 && Text(row, column.Text) is var text && HoursLayout.IsMark(text) ? text : null;
            var own = mark is null ? Read(row, column, place, null)
                : !HoursLayout.IsTick(mark) ? [new(place)]
                : usual.Count > 0 ? usual : [new(place) { Opens = TimeOnly.MinValue, Closes = TimeOnly.MinValue }];
            own = own.Count == 0 && usual.Count > 0 && column.Text >= 0 && !_table.Sheet.IsEmpty(_rows[row], column.Text) ? [new(place)] : own;
            (isTicked, hasGap) = (isTicked || (mark is not null && HoursLayout.IsTick(mark)), hasGap || own.Count == 0);
            weekly.AddRange(On(column.Days, own));
        }

        weekly = [.. weekly.GroupBy(window => (window.Weekday, window.Date)).SelectMany(day => WithoutZeros([.. day]))];
        if (_layout.Columns.Exists(column => column.Days.Count > 0 && column.From >= 0)
            && weekly.Exists(HoursText.IsAllDay) && !weekly.TrueForAll(HoursText.IsAllDay))
        {
            _log.Warn(At(row, P($"00:00 to 00:00 is read as open all day. Leave the cells of a closed day empty.")) with { Row = null });
        }

        List<Window> all = [.. isTicked ? [] : usual, .. weekly];
        if (_days[row] is { } days)
        {
            all = all.Count > 0 ? all : [AreWeeks ? new(place) { Opens = TimeOnly.MinValue, Closes = TimeOnly.MinValue } : new(place)];
            return [.. On(days, all).Distinct()];
        }

        return !AreWeeks ? (all.Count > 0 ? all : [new(place)]) : usual.Count == 0 && !hasGap ? all : HoursText.Whole([.. all.Distinct()]);
    }

    /// <summary>A row that names its own day keeps it.</summary>
    private static IEnumerable<Window> On(IEnumerable<WindowDay> days, List<Window> rows) =>
        days.SelectMany(day => rows.Select(row => row is { Weekday: null, Date: null } ? row with { Weekday = day.Weekday, Date = day.Date } : row));

    /// <summary>Exports fill a second window that is not used with zeros, and people with "closed".</summary>
    private List<Window> WithoutZeros(List<Window> rows) =>
        _layout.Columns.TrueForAll(column => column.Text < 0)
            && rows.FindAll(row => row.Opens is not null && !HoursText.IsAllDay(row)) is [_, ..] real
            ? real : rows;

    private Finding At(int row, int position, Phrase message) =>
        new(_table.Sheet.Source, _table.RowNumber(row), _table.Header.Titles[position], message);

    private string Text(int row, int position) => _table.Sheet.Text(_rows[row], position) is var text && NumberText.IsPlaceholder(text) ? "" : text;

    private List<Window> Refuse(int row, int position, Phrase cause)
    {
        _log.Fault(At(row, position, _table.Sheet.Kind(_rows[row], position) switch
        {
            CellKind.Error => WorkbookReader.ErrorIn(Text(row, position)),
            CellKind.Date => P($"The cell holds a date, not hours. A spreadsheet turns 7-12 into one; write 07:00-12:00, or a time alone."),
            _ => cause,
        }));
        return [];
    }

    private List<Window> Read(int row, HoursColumn column, string place, DateOnly? date)
    {
        foreach (var position in column.Positions)
        {
            if (date is { } day && TimeCell.NamesOtherDate(Text(row, position), position == column.From ? [day, day.AddDays(-1)] : [day]))
            {
                return Refuse(row, position, P($"{Quote(Text(row, position))} is not on the delivery date, {Dated(day)}."));
            }
        }

        if (column.Text < 0)
        {
            return Pair(row, column, place);
        }

        var text = Text(row, column.Text);
        if (date is not null && TimeCell.Read(text, _holdsShares) is { } time && (text.Length > 2 || time.Hour > 4 || time == TimeOnly.MinValue))
        {
            return time == TimeOnly.MinValue ? [] : [new(place) { Opens = time, Closes = time }];
        }

        return HoursText.TryReadAsWritten(place, text, out var rows, out var fault) ? rows : Refuse(row, column.Text, fault);
    }

    private List<Window> Pair(int row, HoursColumn column, string place)
    {
        var (from, to) = (Text(row, column.From), Text(row, column.To));
        if (from.Length + to.Length == 0)
        {
            return [];
        }

        var (opens, closes) = (Time(row, column.From, from), Time(row, column.To, to));
        if ((opens is null && from.Length > 0) || (closes is null && to.Length > 0))
        {
            // "closed", "24h" or "7-12" may stand in one cell, or in both.
            var (position, text) = opens is null && from.Length > 0 ? (column.From, from) : (column.To, to);
            var isAlone = from.Length == 0 || to.Length == 0 || from == to;
            return isAlone && HoursText.TryReadAsWritten(place, text, out var rows, out _) ? rows : Refuse(row, position, ClockText.NoTime(text));
        }

        var window = new Window(place) { Opens = opens ?? TimeOnly.MinValue, Closes = closes ?? TimeOnly.MinValue };
        if ((opens is null ? column.From : closes is null ? column.To : -1) is >= 0 and var empty)
        {
            if (_table.Spec == PlanningTables.Windows)
            {
                return Refuse(row, empty, WindowReader.NeedsBothTimes);
            }

            _log.Warn(At(row, empty, P($"The cell is empty, so the hours are read as {window.Opening}.")));
        }
        else if (window.Opening is { Opens.Seconds: < 0 } night && night.Closes.Seconds - night.Opens.Seconds > LongestNight)
        {
            _log.Warn(At(row, column.To, P($"It closes earlier than it opens, which is read as {night}. Check the times.")));
        }

        return [window];
    }

    private TimeOnly? Time(int row, int position, string text) => text.Length == 0 ? null
        : TimeCell.Read(text, _holdsShares || (text[0] == '0' && (text.Length != 4 || _table.Sheet.Kind(_rows[row], position) != CellKind.Text)));

    /// <summary>Of a date and a weekday in one row, the date counts.</summary>
    private void ReadDays(int position)
    {
        List<int> dated = [];
        for (var row = 0; row < _rows.Length; row++)
        {
            var text = Text(row, position);
            try
            {
                var days = HoursParser.DaysOf(text);
                if (days.Exists(day => day.Date?.Year is < DateColumn.FirstYear or > DateColumn.LastYear)
                    || (days.Exists(day => day.Date is not null) && days.Exists(day => day.Date is null)))
                {
                    dated.Add(row);
                }
                else if (days.Count > 0 && _days[row] is not [{ Date: not null }, ..])
                {
                    _days[row] = days;
                }
            }
            catch (FormatException) when (text.Length > 2 && text.Any(char.IsAsciiDigit))
            {
                dated.Add(row);
            }
            catch (FormatException)
            {
                _days[row] ??= [new(ClockText.DayIn(text).Weekday)];
                if (ClockText.DayIn(text).Weekday is null)
                {
                    _log.Fault(At(row, position, ClockText.NoDay(text)));
                }
            }
        }

        var run = new CellRun(_table.Sheet, [.. dated.Select(row => _rows[row])], [position], _table.Header.Titles);
        foreach (var (row, date) in dated.Zip(DateColumn.Read(run, required: true, _log)))
        {
            _days[row] = [new(Date: date)];
        }
    }
}
