using DssDr.Web.Files.Columns;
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
internal sealed class StoredTable<T>(string name, PlanningTable<T> table) : IStoredTable
    where T : class
{
    private const string Position = "Position";

    private readonly StoredColumn[] _columns = Array.ConvertAll(table.Fields, field => new StoredColumn(field));

    /// <summary>Whether rows are read in the order in which they were added, not by key.</summary>
    public bool KeepsOrder { get; init; }

    /// <summary>A date that every row has comes first, so that a day's rows lie together. So does a carrier.</summary>
    private StoredColumn[] Keys => field ??= [.. _columns.Where(c => c.IsKey).OrderBy(c => c.Type != typeof(DateOnly) && c.Name != "CarrierId")];

    public void Describe(ModelBuilder model) => model.SharedTypeEntity<Dictionary<string, object>>(name, entity =>
    {
        Array.ForEach(_columns, c => entity.IndexerProperty(c.Type, c.Name).IsRequired(c.IsRequired));
        if (table.IsSingle)
        {
            entity.IndexerProperty<long>(Position).ValueGeneratedNever();
        }

        entity.HasKey(table.IsSingle ? [Position] : [.. Keys.Select(c => c.Name)]);
        if (KeepsOrder)
        {
            entity.IndexerProperty<long>(Position);
            entity.HasIndex(Position);
        }
    });

    public List<T> Read(SqliteConnection connection, string where = "true", params object[] parameters) =>
        connection.Query($"SELECT {Names(_columns)} FROM {name} WHERE {where} ORDER BY {(KeepsOrder || table.IsSingle ? Position : Names(Keys))}", ReadRow, parameters);

    public bool IsEmpty(SqliteConnection connection) => connection.Query($"SELECT 1 FROM {name} LIMIT 1", r => r.Int()).Count == 0;

    public void Apply(SqliteConnection connection, DataChange change)
    {
        var sameKey = table.IsSingle ? "true" : $"({Names(Keys)}) = ({Parameters(Keys)})";
        ForEachRow(connection, $"DELETE FROM {name} WHERE {sameKey}", Keys, table.RowsOf(change.Remove));

        var (position, next) = table.IsSingle ? ($", {Position}", ", 1")
            : KeepsOrder ? ($", {Position}", $", (SELECT coalesce(max({Position}), 0) + 1 FROM {name})") : ("", "");
        var updates = string.Join(", ", _columns.Where(c => !c.IsKey).Select(c => $"{c.Name} = excluded.{c.Name}"));
        var onConflict = updates.Length > 0 ? $"UPDATE SET {updates}" : "NOTHING";
        ForEachRow(
            connection,
            $"INSERT INTO {name} ({Names(_columns)}{position}) VALUES ({Parameters(_columns)}{next}) ON CONFLICT DO {onConflict}",
            _columns,
            table.RowsOf(change.Put));
    }

    private static void ForEachRow(SqliteConnection connection, string sql, StoredColumn[] columns, IReadOnlyList<T> rows) =>
        connection.ExecuteEach(sql, rows.Select(row => Array.ConvertAll(columns, column => column.ValueOf(row))));

    private static string Names(IEnumerable<StoredColumn> columns) => string.Join(", ", columns.Select(c => c.Name));

    private static string Parameters(IEnumerable<StoredColumn> columns) => string.Join(", ", columns.Select((_, i) => Sql.Parameter(i)));

    private T ReadRow(StoredRow stored)
    {
        object row = table.Blank;
        foreach (var column in _columns)
        {
            row = column.ReadInto(row, stored);
        }

        return (T)row;
    }
}
