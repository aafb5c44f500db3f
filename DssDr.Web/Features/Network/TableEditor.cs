using DssDr.Domain;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Network.Tables;

namespace DssDr.Web.Features.Network;

/// <summary>What a deletion would do, for the planner to confirm. With no <paramref name="Change"/>, the text says why it cannot be.</summary>
internal sealed record Deletion(string Text, DataChange? Change);

/// <summary>Loads, saves and deletes rows, each checked against the data as it is at that moment.</summary>
internal sealed class TableEditor(DataStore store)
{
    public async Task<TableView> LoadAsync(Table table)
    {
        var data = await DataForAsync(table);
        return await Task.Run(() => new TableView(table, data));
    }

    /// <summary>False where nothing was stored; the form then says why.</summary>
    public async Task<bool> SaveAsync(RowForm form)
    {
        var table = form.Table;
        form.Notice = null;
        if (form.Read() is not { } row)
        {
            return false;
        }

        var revision = store.Revision;
        var data = await DataForAsync(table);
        var rows = table.RowsOf(data);
        if (!form.CatchUp(form.Original is null ? null : rows.FirstOrDefault(table.SameKeyAs(form.Original))))
        {
            return false;
        }

        var keepsItsKey = form.Original is not null && table.SameKeyAs(row)(form.Original);
        foreach (var field in table.Fields)
        {
            if (field.Unknown(row, data) is { } unknown)
            {
                form.Faults[field] = $"{unknown} is not in the list.";
            }
        }

        form.Notice = !keepsItsKey && rows.Any(table.SameKeyAs(row)) ? $"The {table.Noun} {table.NameOf(row)} exists already." : table.FaultOf(row, data);
        if (form.Notice is not null || form.Faults.Count > 0)
        {
            return false;
        }

        var replaced = table.AsData(form.Original is { } original && !keepsItsKey ? [original] : []);
        form.Notice = await StoreAsync(new DataChange { Remove = replaced, Put = table.AsData([row]), BasedOnRevision = revision });
        return form.Notice is null;
    }

    /// <summary>Stores nothing. The change is refused later if any data has changed since.</summary>
    public async Task<Deletion> PrepareDeletionAsync(Table table, IReadOnlyList<object> rows)
    {
        var revision = store.Revision;
        var data = await (table == NetworkTables.Stores || table == NetworkTables.Depots ? store.LoadAsync() : DataForAsync(table));
        var dependents = table.DependentsOf(rows, data);
        if (dependents.Obstacle is { } obstacle)
        {
            return new Deletion(obstacle, null);
        }

        var what = rows is [var only] ? $"the {table.Noun} {table.NameOf(only)}" : Format.Count(rows.Count, table.Noun);
        var others = AllTables.InOrder.Select(other => (other.Noun, other.RowsOf(dependents.Rows).Count)).Where(other => other.Count > 0).ToList();
        var along = others.Count == 0 ? "" : $", and with {(rows.Count == 1 ? "it" : "them")} {string.Join(", ", others.Select(other => Format.Count(other.Count, other.Noun)))}";
        return new Deletion(
            $"This deletes {what}{along}. It cannot be undone. Stored plans keep the data that they were made from.",
            new DataChange { Remove = table.AsData(rows).With(dependents.Rows), BasedOnRevision = revision });
    }

    /// <summary>Null where it was stored, else the reason.</summary>
    public async Task<string?> StoreAsync(DataChange change)
    {
        try
        {
            await store.SaveAsync(change);
            return null;
        }
        catch (DataConflictException conflict)
        {
            return conflict.Message;
        }
    }

    private Task<PlanningData> DataForAsync(Table table) => store.LoadAsync(orders: table == NetworkTables.Orders, roads: table == NetworkTables.Distances);
}
