using DssDr.Web.Files;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.Import;

/// <summary>Which stored rows go because the files do not have them. Orders of other dates never do.</summary>
internal enum Removal
{
    Nothing,

    /// <summary>The orders of the files' dates, the zones, rates, fees and fleets of their firms, and their places' hours.</summary>
    Covered,

    /// <summary>Each table in the files replaces the stored one, except for rows that are still in use.</summary>
    Everything,
}

internal sealed record ImportOptions
{
    /// <summary>Null: <see cref="Removal.Everything"/> for a whole set of tables, else <see cref="Removal.Covered"/>.</summary>
    public Removal? Removal { get; init; }

    /// <summary>Whether a person is there to settle the <see cref="ImportQuestions"/>. If not, they are warnings.</summary>
    public bool Asks { get; init; }

    /// <summary>Whether a row replaces the stored one whole. If not, the columns that its file lacks keep their values.</summary>
    public bool ReplacesRows { get; init; }

    /// <summary>Whether orders that no truck takes whole are split.</summary>
    public bool SplitsOrders { get; init; }

    /// <summary>The files as they were chosen, one lot after another.</summary>
    public IReadOnlyList<IReadOnlyList<SourceFile>> Lots { get; init; } = [];

    /// <summary>The table that every sheet holds, where the caller knows it.</summary>
    public string? Table { get; init; }

    /// <summary>By a question's key or topic.</summary>
    public IReadOnlyDictionary<string, string>? Answers { get; init; }

    /// <summary>Beyond the remembered ones. They are remembered once the import is stored.</summary>
    public IReadOnlyList<ColumnMapping> Mappings { get; init; } = [];
}
