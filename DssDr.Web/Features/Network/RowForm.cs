using DssDr.Domain;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Features.Network;

/// <summary>A row being added or edited: what is typed so far, and what is wrong with it.</summary>
internal sealed class RowForm
{
    private List<Field> _unused = [];

    private RowForm(Table table, object? original, Func<Field, string> text) =>
        (Table, Original, Texts) = (table, original, table.Fields.ToDictionary(field => field, text));

    public Table Table { get; }

    /// <summary>The stored row that the planner saw. Null: the row is new.</summary>
    public object? Original { get; private set; }

    /// <summary>Whether it holds only a firm's contact.</summary>
    public bool IsContact { get; private init; }

    public Role Editors => IsContact ? Table.ContactEditors ?? Table.Editors : Table.Editors;

    public Dictionary<Field, string> Texts { get; }

    public Dictionary<Field, string> Faults { get; } = [];

    /// <summary>A fault of the row as a whole, or news of someone else's change.</summary>
    public string? Notice { get; set; }

    /// <summary>The tables as the last attempt to save found them.</summary>
    public PlanningData? Known { get; set; }

    /// <summary>How many uploaded distances the person has been told that moving the place outdates.</summary>
    public int OldDistances { get; set; }

    public bool KeepsDistances { get; set; }

    /// <summary>Whether the fields that few rows need were asked for.</summary>
    public bool ShowsAll { get; set; }

    /// <summary>Once one of the rare fields is in use, all are shown.</summary>
    public IEnumerable<Field> Shown
    {
        get
        {
            var own = Table.Fields.Where(one => !one.IsTrace && (Table.ContactEditors is null || one.IsContact == IsContact)).ToList();
            var rare = Table.Rare.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Table.Source.Field).Intersect(own).ToList();
            var folded = rare.Union(_unused.Intersect(own)).ToList();
            ShowsAll |= folded.Count == 0 || folded.Exists(one => Texts[one] is not ("" or Field.No));
            return own.Except(ShowsAll ? rare : folded).Concat(ShowsAll ? own.Intersect(rare) : []);
        }
    }

    public static RowForm Edit(Table table, object row) => new(table, row, field => field.Typed(row));

    public static RowForm EditContact(Table table, object row) => new(table, row, field => field.Typed(row)) { IsContact = true };

    /// <summary>Starts from the values that the grid is filtered by, taken from one of its rows.</summary>
    public static RowForm Add(Table table, object? like = null, IEnumerable<Field>? shared = null) =>
        new(table, null, field => like is not null && shared?.Contains(field) == true ? field.Typed(like) : "");

    public static RowForm Copy(Table table, object row) =>
        Add(table, row, table.Fields.Where(field => field is { IsFixed: false, IsContact: false, IsTrace: false }));

    /// <summary>Folds away with the rare fields the weights and occasional columns that no row has.</summary>
    public void FoldUnusedIn(PlanningData data) => _unused =
    [
        .. Table.Fields.Where(one => one is { IsOccasional: true, IsContact: false } or { Name: "weight_kg" or "max_weight_kg" })
            .Where(one => !Table.RowsOf(data).Any(row => one.Get(row) is not (null or false))),
    ];

    /// <summary>The row, or null where a field has a fault. Fields that were not touched keep their exact values.</summary>
    public object? Read()
    {
        Faults.Clear();
        var row = Original ?? Table.Source.Blank;
        foreach (var field in Table.Fields.Where(field => IsTouched(field) && (field.IsContact || !IsContact)))
        {
            var (value, fault) = field.Read(Texts[field]);
            if (fault is null)
            {
                row = field.Set(row, value);
            }
            else
            {
                Faults[field] = fault;
            }
        }

        foreach (var lone in Table.Fields.Where(field => field.GoesWith is { } other && Texts[field].Trim().Length == 0 && Texts.Any(t => t.Key.Label == other && t.Value.Trim().Length > 0)))
        {
            Faults[lone] = T($"Enter it with {Table.Fields.First(other => other.Label == lone.GoesWith).InSentence}, or leave both empty.");
        }

        return Faults.Count == 0 ? row : null;
    }

    /// <summary>Whether the stored row is still the one seen. If not, takes in the other change and tells of it, so that saving again is deliberate.</summary>
    public bool CatchUp(object? stored)
    {
        if (Original is not { } seen)
        {
            return true;
        }

        if (stored is null)
        {
            Notice = IsContact
                ? T($"Someone has deleted this {Table.Noun} in the meantime.")
                : T($"Someone has deleted this {Table.Noun} in the meantime. Saving will add it again.");
            Original = IsContact ? seen : null;
            return false;
        }

        var changed = Table.Fields.Where(field => field.Differs(seen, stored)).ToList();
        foreach (var field in changed.Where(field => !IsTouched(field)))
        {
            Texts[field] = field.Typed(stored);
        }

        Original = stored;
        if (changed.Count > 0)
        {
            var news = changed.Select(field => T($"{field.Label} is now {field.Shown(stored)} (was {field.Shown(seen)})"));
            Notice = T($"Someone has changed this {Table.Noun} in the meantime: {news:semicolon}. "
                + $"Your entries are kept; check them and save again.");
        }

        return changed.Count == 0;
    }

    private bool IsTouched(Field field) => Original is null || Texts[field] != field.Typed(Original);
}
