using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.Import;

/// <summary>Which stored rows go because the files do not have them. Orders of other dates never do.</summary>
internal enum Removal
{
    Nothing,

    /// <summary>The orders of the files' dates, and the zones, rates and fleets of their providers.</summary>
    Covered,

    /// <summary>Each table in the files replaces the stored one, except for rows that are still in use.</summary>
    Everything,
}

internal sealed record ImportOptions
{
    /// <summary>Null: <see cref="Removal.Everything"/> for a whole set of tables, else <see cref="Removal.Covered"/>.</summary>
    public Removal? Removal { get; init; }

    /// <summary>The table that every sheet holds, where the caller knows it.</summary>
    public string? Table { get; init; }

    /// <summary>By a question's key or topic.</summary>
    public IReadOnlyDictionary<string, string>? Answers { get; init; }

    /// <summary>Beyond the remembered ones. They are remembered once the import is stored.</summary>
    public IReadOnlyList<ColumnMapping> Mappings { get; init; } = [];
}
