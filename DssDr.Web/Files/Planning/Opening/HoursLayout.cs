using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Opening;

/// <summary>The columns of one window, by their places in the sheet. -1: there is none.</summary>
/// <param name="Days">Those that the titles name.</param>
internal sealed record HoursColumn(IReadOnlyList<WindowDay> Days, int Text = -1, int From = -1, int To = -1)
{
    public IEnumerable<int> Positions => new[] { Text, From, To }.Where(position => position >= 0);
}

/// <summary>Finds a sheet's hours among the columns that its table does not read. Where a title may mean something else, the cells decide.</summary>
internal sealed class HoursLayout
{
    private const int SampledRows = 2000;

    private static readonly string[] DayTitles =
        Names.Keys("day|days|weekday|weekdays|delivery day|delivery days|tag|tage|wochentag|wochentage|liefertag|liefertage|anliefertag|anliefertage");

    private static readonly string[] OwnColumns = ["opens", "closes", "hours"];

    private readonly Sheet _sheet;
    private readonly Header _header;

    public HoursLayout(Sheet sheet, Header header)
    {
        (_sheet, _header) = (sheet, header);
        var found = Paired();
        var dayCells = found.Where(one => one.Column is { Text: >= 0, Days.Count: > 0 }).SelectMany(one => Cells(one.Column.Text)).ToList();
        var sure = found.FindAll(one => Holds(one.Title, one.Column));

        // The weekdays stand or fall together, and so do the windows of a day.
        sure = found.FindAll(one => sure.Contains(one) || (one.Column.Text >= 0
            ? one.Column.Days.Count > 0 && (dayCells.Exists(IsHours) || (sure.Count > 0 && dayCells.Count > 0 && dayCells.TrueForAll(IsMark)))
            : sure.Exists(other => other.Column.Text < 0) && (one.Column.Days.Count > 0 || !one.Column.Positions.SelectMany(Cells).Any())));
        sure.RemoveAll(sure.Exists(one => !one.Title.IsShop) ? one => one.Title.IsShop : _ => false);
        Columns = sure.ConvertAll(one => one.Column);
        IsShop = sure.Exists(one => one.Title.IsShop);
        DayColumns = Columns.Count == 0 || IsOrders ? [] : [.. Enumerable.Range(0, header.Titles.Length).Where(NamesDay)];
    }

    public List<HoursColumn> Columns { get; }

    /// <summary>The places that say which days a row is for.</summary>
    public List<int> DayColumns { get; }

    public bool IsShop { get; }

    private bool IsOrders => _header.Spec == PlanningTables.Orders;

    private bool IsWindows => _header.Spec == PlanningTables.Windows;

    /// <summary>Tells the header which columns are read as hours, if its table can have any.</summary>
    public static Header Claim(Sheet sheet, Header header) =>
        header.Spec.HasHours && header.OfHours.Count == 0 && MayHaveAny(header) ? ClaimAny(sheet, header) : header;

    /// <summary>False where each column is read as something else. Clean files are so spared the search, which is slow to start.</summary>
    public static bool MayHaveAny(Header header)
    {
        for (var position = 0; position < header.Titles.Length; position++)
        {
            var column = ColumnAt(header, position);
            if (column < 0 || Array.IndexOf(OwnColumns, header.Spec.Columns[column].Name) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A column of notes under a title of people's own counts as unread, as it may hold hours too.</summary>
    private static int ColumnAt(Header header, int position) => Array.IndexOf(header.Positions, position) is >= 0 and var column
        && !(header.Spec.Columns[column].Name is ("delivery_note" or "remark") and var name && header.Titles[position] != name) ? column : -1;

    private static Header ClaimAny(Sheet sheet, Header header)
    {
        if (new HoursLayout(sheet, header) is { Columns.Count: > 0 } layout
            && !(layout.IsWindows && layout.Columns.Exists(column => column.From < 0 != column.To < 0)))
        {
            header.TakeAsHours(layout.Columns.SelectMany(column => column.Positions).Concat(layout.DayColumns));
        }

        return header;
    }

    /// <summary>Whether the cell only says that the day's usual hours hold, or that none do.</summary>
    public static bool IsMark(string text) => IsTick(text) || Names.Key(text) is "no" or "n" or "nein" or "false" or "falsch" or "0";

    public static bool IsTick(string text) => text is "✓" or "✔" || Names.Key(text) is "x" or "yes" or "y" or "ja" or "j" or "true" or "wahr" or "1";

    /// <summary>The columns that look like hours and are not read.</summary>
    public IEnumerable<string> Unread() => Enumerable.Range(0, _header.Titles.Length)
        .Where(position => IsFree(position) && !_header.OfHours.Contains(position) && _header.Titles[position].Length > 0)
        .Where(position => Cells(position).Any(text => TimeCell.LooksLikeClock(text) && (TimeCell.Read(text) is null
            ? HoursText.TryRead("", text, out _, out _)
            : HoursTitle.Of(_header.Titles[position]) is not null || Names.MentionsAny(_header.Titles[position], "von|bis|ab|from|to|until"))))
        .Select(position => _header.Titles[position]);

    /// <summary>"2-3" may be days, and "24h" a lead time.</summary>
    private static bool IsHours(string text) => TimeCell.LooksLikeClock(text) || (HoursText.TryReadAsWritten("", text, out var rows, out _)
        && rows.Exists(row => row.Opens is null || row.Closes?.Hour >= 7
            || row.Opens > row.Closes || (row.Opens?.Hour > 0 && row.Closes?.Hour == 0)));

    private bool IsFree(int position) =>
        ColumnAt(_header, position) < 0 && !_header.Ignored.Contains(position) && !_header.Beside.Contains(position);

    private bool NamesDay(int position) => (IsWindows && _header.PositionOf("day") == position) || (IsFree(position)
        && Names.Key(_header.Titles[position]) is var key && (DayTitles.Contains(key) || (IsWindows && key is "date" or "datum"))
        && (IsWindows || Cells(position).Any(text => text.Any(char.IsLetter))));

    private IEnumerable<string> Cells(int position) => Enumerable.Range(_header.Row + 1, Math.Min(SampledRows, _sheet.RowCount - _header.Row - 1))
        .Select(row => _sheet.Text(row, position)).Where(text => !NumberText.IsPlaceholder(text) && text != _header.Titles[position]).Distinct();

    private HoursTitle? TitleAt(int position)
    {
        var own = Array.Find(OwnColumns, name => _header.PositionOf(name) == position);
        var title = own is not null || IsFree(position) ? HoursTitle.Of(_header.Titles[position]) : null;
        if (own is not null)
        {
            title = HoursTitle.Of(own)! with { Days = title?.Days ?? [] };
        }

        // A weekday may stand above its from and to.
        if (title is { Side: not Side.Both, Days.Count: 0 } && _header.Row > 0
            && HoursTitle.Of(_sheet.Text(_header.Row - 1, position)) is { Days.Count: > 0 } above)
        {
            title = title with { Days = above.Days };
        }

        var isLoadingPlace = IsWindows || _header.Spec == PlanningTables.Depots;
        return title is null || (title.IsLoading && !isLoadingPlace) || (IsOrders && title.Days.Count > 0) ? null : title;
    }

    /// <summary>Each end goes with the first start of its days that has none. A bare "to" goes with the start just before it.</summary>
    private List<(HoursTitle Title, HoursColumn Column)> Paired()
    {
        List<(HoursTitle Title, HoursColumn Column)> found = [];
        var titles = Enumerable.Range(0, _header.Titles.Length).Select(TitleAt).ToList();
        foreach (var (position, title) in titles.Index().OrderBy(one => one.Item?.Side == Side.To))
        {
            if (title is { Side: not Side.To })
            {
                found.Add((title, title.Side == Side.From ? new(title.Days, From: position) : new(title.Days, Text: position)));
            }
            else if (title is not null)
            {
                var isBare = title is { Subject: Subject.None, Days.Count: 0 };
                var start = found.FindIndex(one => position > 0 && one.Column.From == position - 1
                    && (isBare || one.Title.Days.SequenceEqual(title.Days)));
                start = start >= 0 ? start : found.FindIndex(one =>
                    one.Column is { From: >= 0, To: < 0 } && one.Title.Days.SequenceEqual(title.Days) && one.Title.IsShop == title.IsShop);
                if (start < 0)
                {
                    found.Add((title, new(title.Days, To: position)));
                }
                else
                {
                    found[start] = (found[start].Title, found[start].Column with { To = position });
                }
            }
        }

        return found;
    }

    private bool Holds(HoursTitle title, HoursColumn column)
    {
        var cells = column.Positions.SelectMany(Cells).ToList();
        if (title.Subject == Subject.Hours)
        {
            // An order's "Fixtermin" may be a date or a yes, and its "slot" a number.
            return !IsOrders || cells.Count == 0 || !cells.TrueForAll(text => TimeCell.IsDate(text) || IsMark(text));
        }

        if (column is { From: >= 0, To: >= 0 })
        {
            return title.Subject != Subject.None || title.Days.Count > 0
                ? cells.Count == 0 || !cells.TrueForAll(TimeCell.IsDate)
                : cells.Exists(TimeCell.LooksLikeClock)
                    || (!IsOrders && (IsWindows || cells.Count > 0) && cells.TrueForAll(text => TimeCell.Read(text) is not null));
        }

        // An order's bare "time" may be that of its entry, unless it follows the delivery date.
        return (!IsOrders || title.Subject == Subject.Delivery || column.Positions.First() == _header.PositionOf("delivery_date") + 1)
            && cells.Exists(text => column.Text < 0
                ? TimeCell.LooksLikeClock(text) || (title.Subject == Subject.Delivery && text.Length < 3 && TimeCell.Read(text)?.Hour > 4)
                : IsHours(text) && (IsOrders || TimeCell.Read(text) is null));
    }
}
