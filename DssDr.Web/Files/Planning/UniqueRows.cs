using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning;

/// <summary>Collects a table's rows. One that is repeated as it stands is read once; one that is repeated with other values is a fault.</summary>
internal sealed class UniqueRows<T>(string column, Func<T, T, bool>? areEqual = null)
    where T : class
{
    private readonly Dictionary<string, Origin> _first = [];

    public List<T> Rows { get; } = [];

    /// <param name="key">Tells rows apart, in words that a message can use.</param>
    public bool Add(SheetTable table, int row, string key, T value, Func<Phrase>? name = null)
    {
        if (!_first.TryGetValue(key, out var first))
        {
            _first[key] = new(table, row, value);
            Rows.Add(value);
            return true;
        }

        var (what, where) = (name?.Invoke() ?? Phrase.AsIs(Format.Short(key)), first.Table.Whereabouts(first.Row, table));
        if (areEqual?.Invoke(first.Value, value) ?? first.Value.Equals(value))
        {
            table.Warn(row, column, P($"{what} is also in {where}, and is read once."));
        }
        else
        {
            table.Fault(row, column, P($"{what} is also in {where}, with other values. Keep one of them."));
        }

        return false;
    }

    private sealed record Origin(SheetTable Table, int Row, T Value);
}
