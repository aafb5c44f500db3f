using DssDr.Domain;
using DssDr.Web.Data;
using DssDr.Web.Features.Import.Undo;
using DssDr.Web.Files;

namespace DssDr.Web.Features.Import;

/// <summary>What an import would do, or has done.</summary>
internal sealed record ImportPreview(IReadOnlyList<SourceFile> Files, ImportOptions Options, Reading Reading)
{
    public ReadLog Log => Reading.Log;

    public Removal Removal { get; init; }

    /// <summary>Each table that the files hold or that loses rows. Empty unless the files could be read.</summary>
    public IReadOnlyList<TableChange> Changes { get; init; } = [];

    /// <summary>The delivery dates of the files' orders.</summary>
    public IReadOnlyList<DateOnly> Dates { get; init; } = [];

    public DataChange Change { get; init; } = new();

    public ImportedRows Rows { get; init; } = new(new(), new(), []);

    /// <summary>What a person would have been asked. The import goes the way of its options.</summary>
    public IReadOnlyList<Question> Unasked { get; init; } = [];

    /// <summary>The stored tables, without orders and roads.</summary>
    public PlanningData Known { get; init; } = new();

    /// <summary>How many of the files' orders no truck takes whole, whether or not they are split.</summary>
    public int Oversize { get; init; }

    public bool IsStored { get; init; }

    public bool ChangesAnything => Changes.Any(change => change.ChangesAnything);
}

/// <param name="Kept">Stored rows that the files lack and that stay, not counting the orders of other dates.</param>
/// <param name="Examples">The first few rows of each kind.</param>
internal sealed record TableChange(string Table, int Added, int Changed, int Removed, int Unchanged, int Kept, IReadOnlyList<RowChange> Examples)
{
    public bool ChangesAnything => Added + Changed + Removed > 0;

    /// <summary>Whether it changes only descriptive columns of stored rows.</summary>
    public bool OnlyDescribes { get; init; }

    /// <summary>What decides who may make or undo the change.</summary>
    public string Subject => OnlyDescribes && Table is "providers" or "carriers" ? ImportRoles.Contacts : Table;

    /// <summary>The keys of the first removed rows.</summary>
    public IEnumerable<string> RemovedRows => Examples.Where(row => row.Kind == RowChangeKind.Removed).Select(row => row.Row);
}

internal enum RowChangeKind
{
    Added,
    Changed,
    Removed,
}

/// <param name="Row">Its key in words.</param>
/// <param name="Values">Its other cells; for a changed row, those that differ, from what to what.</param>
internal sealed record RowChange(RowChangeKind Kind, string Row, string Values);
