using System.Globalization;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import;

/// <summary>One table's stored rows against those of the files.</summary>
internal sealed class TableComparison<T>(PlanningTable<T> table, Func<T, string> name)
    where T : class
{
    private const int MostExamples = 25;

    private readonly List<T> _added = [], _changed = [], _before = [];
    private int _unchanged, _kept;

    public IReadOnlyList<T> Put => [.. _added, .. _changed];

    public List<T> Removed { get; } = [];

    /// <summary>The stored rows that are changed or removed.</summary>
    public IReadOnlyList<T> Before => [.. _before, .. Removed];

    /// <param name="goes">Whether a stored row that the files lack is removed.</param>
    public TableComparison<T> Compare<TKey>(IReadOnlyList<T> stored, IReadOnlyList<T> read, Func<T, TKey> key, Func<T, bool> goes, Func<T, T, bool>? areEqual = null)
        where TKey : notnull
    {
        var left = stored.ToDictionary(key);
        foreach (var row in read)
        {
            if (left.Count == 0 || !left.Remove(key(row), out var old))
            {
                _added.Add(row);
            }
            else if (areEqual?.Invoke(old, row) ?? old.Equals(row))
            {
                _unchanged++;
            }
            else
            {
                _before.Add(old);
                _changed.Add(row);
            }
        }

        Removed.AddRange(left.Values.Where(goes));
        _kept = left.Count - Removed.Count;
        return this;
    }

    public TableChange Summary() => new(table.Name, _added.Count, _changed.Count, Removed.Count, _unchanged, _kept,
    [
        .. Removed.Take(MostExamples).Select(row => new RowChange(RowChangeKind.Removed, name(row), Values(row))),
        .. _changed.Zip(_before).Take(MostExamples).Select(pair => new RowChange(RowChangeKind.Changed, name(pair.First), Differences(pair.Second, pair.First))),
        .. _added.Take(MostExamples).Select(row => new RowChange(RowChangeKind.Added, name(row), Values(row))),
    ])
    {
        OnlyDescribes = _added.Count + Removed.Count == 0 && _changed.Zip(_before).All(pair => table.PlanAlike(pair.First, pair.Second)),
    };

    private static string OrEmpty(string value) => value.Length > 0 ? value : Texts.T("empty");

    private string Values(T row) => string.Join(" · ", Cells(row).Where(cell => cell.Value.Length > 0
        && !IsInName(row, cell.Name, cell.Value)).Select(cell => $"{cell.Title} {cell.Value}"));

    private bool IsInName(T row, string column, string value) =>
        column is "order" or "delivery_date" or "from" or "to" or "provider" or "carrier" or "from_units" or "postal_from" or "postal_to"
            or "date" or "place" or "day" or "opens" or "closes"
        || (column == "vehicle_type" && table.Name != "rates") || (column is "store" or "depot" && value == name(row));

    private string Differences(T before, T after) => string.Join(" · ", Cells(before).Zip(Cells(after)).Where(pair => pair.First.Value != pair.Second.Value)
        .Select(pair => $"{pair.First.Title} {OrEmpty(pair.First.Value)} → {OrEmpty(pair.Second.Value)}"));

    private IEnumerable<(string Name, string Title, string Value)> Cells(T row) =>
        table.Fields.Select(field => (field.Name, field.Translation ?? field.Name.Replace('_', ' '), field.Written(row) switch
        {
            decimal number => Format.Typed(number, "########"),
            DateOnly date => Dated(date).ToString(),
            string when field.Translation is not null => field.Shown(row),
            var value => Convert.ToString(value, CultureInfo.CurrentCulture) ?? "",
        }));
}
