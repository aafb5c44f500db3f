using System.Runtime.CompilerServices;

namespace DssDr.Web.Files.Tables;

/// <summary>A kind of table, and the names that people give it.</summary>
/// <param name="synonyms">Other names of its file or sheet, joined by |.</param>
internal class TableSpec(string name, string synonyms, ColumnSpec[] columns)
{
    public string Name => name;

    public ColumnSpec[] Columns => columns;

    public string[] Keys => field ??= Names.Keys($"{name}|{synonyms}");

    /// <summary>Whether its sheets may hold hours, in columns of many shapes.</summary>
    public bool HasHours => Array.Exists(columns, column => column.Name == "hours");

    /// <summary>Whether it holds one row at most.</summary>
    public virtual bool IsSingle => false;

    public ColumnSpec this[string column] => columns[IndexOf(column)];

    public int IndexOf(string column)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            if (columns[i].Name == column)
            {
                return i;
            }
        }

        throw new ArgumentException($"The table {name} has no column {column}.", nameof(column));
    }
}

/// <summary>What the reader knows of a column.</summary>
/// <param name="Synonyms">Other titles, joined by |, the surest first. Case, spacing and umlauts do not count.</param>
internal record ColumnSpec(string Name, CellType Type, string Synonyms = "")
{
    /// <summary>The column must be there, and each of its cells filled unless <see cref="MayBeEmpty"/>.</summary>
    public bool Required { get; init; }

    public bool MayBeEmpty { get; init; }

    /// <summary>Another column that may stand in its place, as a distance does for a zone's postal codes.</summary>
    public string? Instead { get; init; }

    /// <summary>
    /// No plan depends on it, and so it never decides how a file is read: it does not help to tell a table, and it takes its title
    /// from no other column. A town may thus be a store's name as well.
    /// </summary>
    public bool IsDescriptive { get; init; }

    public int Least { get; init; }

    public int Most { get; init; } = 100_000_000;

    public string[] Keys => field ??= Names.Keys($"{Name}|{Synonyms}");

    public bool IsNumber => Type >= CellType.Whole;

    /// <summary>Whether it holds numbers, even if they are read as text, as zones are.</summary>
    public virtual bool HoldsFigures => IsNumber;

    /// <summary>A column is equal only to itself.</summary>
    public virtual bool Equals(ColumnSpec? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}

/// <summary>What a column holds. It decides which units may stand in its title and its cells.</summary>
internal enum CellType
{
    Text,
    Date,
    YesNo,
    Whole,
    Number,
    Load,
    Money,
    Percent,
    Minutes,
    Kilometres,
    Kilograms,
    Degrees,
}
