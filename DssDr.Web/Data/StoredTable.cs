using DssDr.Domain;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Data;

internal interface IStoredTable
{
    /// <summary>Adds the table to the model, from which migrations are made.</summary>
    void Describe(ModelBuilder model);

    bool IsEmpty(SqliteConnection connection);

    void Apply(SqliteConnection connection, DataChange change);
}

/// <summary>
/// How one kind of Domain row is stored. One list of columns gives the schema and the prepared commands, because change
/// tracking is far too slow for a distance table.
/// </summary>
/// <param name="read">Takes the columns in the order in which they were declared.</param>
internal sealed class StoredTable<T>(string name, Func<PlanningData, IReadOnlyList<T>> rowsOf, Func<StoredRow, T> read) : IStoredTable
{
    private const string Position = "Position";

    private readonly List<Field> _columns = [];

    /// <summary>Whether rows are read in the order in which they were added, not by key.</summary>
    public bool KeepsOrder { get; init; }

    private IEnumerable<Field> Keys => _columns.Where(c => c.IsKey);

    public StoredTable<T> Key<TValue>(string column, Func<T, TValue> value) => Add(new(column, typeof(TValue), row => value(row), IsKey: true, IsRequired: true));

    public StoredTable<T> Column<TValue>(string column, Func<T, TValue> value) => Add(new(column, typeof(TValue), row => value(row), IsKey: false, IsRequired: true));

    public StoredTable<T> Optional<TValue>(string column, Func<T, TValue> value) => Add(new(column, typeof(TValue), row => value(row), IsKey: false, IsRequired: false));

    public void Describe(ModelBuilder model) => model.SharedTypeEntity<Dictionary<string, object>>(name, entity =>
    {
        _columns.ForEach(c => entity.IndexerProperty(c.Type, c.Name).IsRequired(c.IsRequired));
        entity.HasKey([.. Keys.Select(c => c.Name)]);
        if (KeepsOrder)
        {
            entity.IndexerProperty<long>(Position);
            entity.HasIndex(Position);
        }
    });

    public List<T> Read(SqliteConnection connection, string where = "true", params object[] parameters) =>
        connection.Query($"SELECT {Names(_columns)} FROM {name} WHERE {where} ORDER BY {(KeepsOrder ? Position : Names(Keys))}", read, parameters);

    public bool IsEmpty(SqliteConnection connection) => connection.Query($"SELECT 1 FROM {name} LIMIT 1", r => r.Int()).Count == 0;

    public void Apply(SqliteConnection connection, DataChange change)
    {
        ForEachRow(connection, $"DELETE FROM {name} WHERE ({Names(Keys)}) = ({Parameters(Keys)})", [.. Keys], rowsOf(change.Remove));

        var (position, next) = KeepsOrder ? ($", {Position}", $", (SELECT coalesce(max({Position}), 0) + 1 FROM {name})") : ("", "");
        var updates = string.Join(", ", _columns.Where(c => !c.IsKey).Select(c => $"{c.Name} = excluded.{c.Name}"));
        ForEachRow(
            connection,
            $"INSERT INTO {name} ({Names(_columns)}{position}) VALUES ({Parameters(_columns)}{next}) ON CONFLICT DO UPDATE SET {updates}",
            [.. _columns],
            rowsOf(change.Put));
    }

    private static void ForEachRow(SqliteConnection connection, string sql, Field[] columns, IReadOnlyList<T> rows) =>
        connection.ExecuteEach(sql, rows.Select(row => Array.ConvertAll(columns, column => column.Value(row))));

    private static string Names(IEnumerable<Field> columns) => string.Join(", ", columns.Select(c => c.Name));

    private static string Parameters(IEnumerable<Field> columns) => string.Join(", ", columns.Select((_, i) => Sql.Parameter(i)));

    private StoredTable<T> Add(Field column)
    {
        _columns.Add(column);
        return this;
    }

    private sealed record Field(string Name, Type Type, Func<T, object?> Value, bool IsKey, bool IsRequired);
}
