using Microsoft.Data.Sqlite;

namespace DssDr.Web.Data;

/// <summary>Reads a query's row from left to right: each call takes the next column.</summary>
internal sealed class StoredRow(SqliteDataReader reader)
{
    private readonly HashSet<string> _names = [];
    private int _column;

    public bool Advance()
    {
        _column = 0;
        return reader.Read();
    }

    public string Text() => reader.GetString(_column++);

    /// <summary>Text that many rows repeat, such as a store in the distance table. They share one string.</summary>
    public string Name()
    {
        var text = Text();
        if (_names.TryGetValue(text, out var known))
        {
            return known;
        }

        _names.Add(text);
        return text;
    }

    public int Int() => reader.GetInt32(_column++);

    public long Long() => reader.GetInt64(_column++);

    public bool Bool() => reader.GetBoolean(_column++);

    public double Double() => reader.GetDouble(_column++);

    public decimal Decimal() => reader.GetDecimal(_column++);

    public byte[] Bytes() => (byte[])reader.GetValue(_column++);

    public DateOnly Date() => ParseDate(Text());

    /// <summary>Whether the next column holds a value. A null is passed over.</summary>
    public bool HasValue()
    {
        var isNull = reader.IsDBNull(_column);
        _column += isNull ? 1 : 0;
        return !isNull;
    }

    public static DateOnly ParseDate(string text) => DateOnly.ParseExact(text, "O");
}
