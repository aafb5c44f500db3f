using System.Globalization;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Data;

internal static class Sql
{
    /// <summary>Runs a query whose parameters are named $0, $1 and so on.</summary>
    public static List<T> Query<T>(this SqliteConnection connection, string sql, Func<StoredRow, T> read, params object[] parameters)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddRange(parameters.Select((value, i) => new SqliteParameter(Parameter(i), value)));
        using var reader = command.ExecuteReader();
        var row = new StoredRow(reader);
        List<T> rows = [];
        while (row.Advance())
        {
            rows.Add(read(row));
        }

        return rows;
    }

    /// <summary>Runs one prepared command for each row of parameters.</summary>
    public static void ExecuteEach(this SqliteConnection connection, string sql, IEnumerable<object?[]> rows)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        SqliteParameter[]? parameters = null;
        foreach (var row in rows)
        {
            parameters ??= [.. row.Select((_, i) => command.Parameters.AddWithValue(Parameter(i), null))];
            for (var i = 0; i < row.Length; i++)
            {
                parameters[i].Value = row[i] ?? DBNull.Value;
            }

            command.ExecuteNonQuery();
        }
    }

    public static string Parameter(int index) => string.Create(CultureInfo.InvariantCulture, $"${index}");
}
