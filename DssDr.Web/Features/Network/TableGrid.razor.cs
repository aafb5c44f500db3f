using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files.Columns;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Network;

/// <summary>One table's rows, a page at a time. It follows changes made elsewhere.</summary>
public sealed partial class TableGrid
{
    private const int PageSize = 50;

    private readonly Dictionary<Field, string> _filters = [];
    private RowDialog _dialog = null!;
    private TableView? _view;
    private List<object> _found = [];
    private string _search = "";
    private Field? _sortBy;
    private bool _descending;
    private int _page = 1;

    // Answers can overtake each other; only that to the latest question counts.
    private int _latestQuery;

    /// <summary>Fixed for the grid's lifetime.</summary>
    [Parameter, EditorRequired]
    public string Slug { get; set; } = "";

    /// <summary>The date to filter by at first, as 2027-01-11.</summary>
    [SupplyParameterFromQuery(Name = "date")]
    private string? Date { get; set; }

    /// <summary>What to search for at first.</summary>
    [SupplyParameterFromQuery(Name = "find")]
    private string? Find { get; set; }

    [Inject]
    private IEnumerable<IOrderSplitter> Splitters { get; set; } = [];

    [Inject]
    private TableEditor Editor { get; set; } = null!;

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private IEnumerable<IOrderPostponer> Postponers { get; set; } = [];

    private bool MayEdit => Access.Has(Table.Editors);

    private bool MayEditContact => Table.ContactEditors is { } roles && Access.Has(roles);

    private bool IsSingle => Table.Source.IsSingle;

    private string RoleNeeded => IsSingle ? T($"Changing it needs the role {Editors}.")
        : MayEditContact ? T($"Changing their terms needs the role {Editors}.")
        : T($"Changing them needs the role {Editors}.");

    private string Editors => Table.Editors.AnyOf();

    private Table Table => AllTables.Find(Slug)!;

    private TableQuery Query => new(_search, _filters.ToDictionary(), _sortBy, _descending);

    private bool IsNarrowed => _search.Length > 0 || _filters.Count > 0;

    private int Pages => Math.Max(1, (_found.Count + PageSize - 1) / PageSize);

    private IEnumerable<object> PageRows => _found.Skip((_page - 1) * PageSize).Take(PageSize);

    private string Tally => IsNarrowed
        ? T($"{Format.Number(_found.Count)} of {Table.Count(_view!.Rows.Count)}|tally") : Table.Count(_view!.Rows.Count).ToString();

    private string CopyIcon => Table == ContractTables.Fleets ? Icons.Material.Outlined.EditCalendar : Icons.Material.Outlined.ContentCopy;

    protected override void OnInitialized()
    {
        if (DateOnly.TryParseExact(Date, "O", out var date) && Table.Fields.FirstOrDefault(f => f.Kind == FieldKind.Date) is { } field)
        {
            _filters[field] = Format.Date(date);
        }

        _search = Find ?? "";
        base.OnInitialized();
    }

    private static string? Alignment(Field field) => field.Kind == FieldKind.Number ? "number" : null;

    /// <summary>The grid cuts a long note or list of addresses short, so its cell says all of it on hover.</summary>
    private static string? LongText(Field field, object row) => field.Longest > Field.LongestText ? field.Get(row) as string : null;

    private string? SortOf(Field field) => field != _sortBy ? null : _descending ? "descending" : "ascending";

    private protected override void Subscribe() => Store.Changed += Refresh;

    private protected override void Unsubscribe() => Store.Changed -= Refresh;

    private protected override async Task LoadAsync()
    {
        var view = await Editor.LoadAsync(Table);

        // A filter whose last row has gone could no longer be seen or cleared.
        foreach (var (field, _) in _filters.Where(filter => view.FilterValues.GetValueOrDefault(filter.Key)?.Contains(filter.Value) != true).ToList())
        {
            _filters.Remove(field);
        }

        _view = view;
        await QueryAsync();
    }

    private async Task QueryAsync()
    {
        var (number, view, query) = (++_latestQuery, _view!, Query);
        var found = await Task.Run(() => view.Find(query));
        if (number == _latestQuery)
        {
            _found = found;
            _page = Math.Min(_page, Pages);
        }
    }

    private Task NarrowAsync()
    {
        _page = 1;
        return QueryAsync();
    }

    private Task FilterAsync(Field field, string? value)
    {
        _filters.Remove(field);
        if (!string.IsNullOrEmpty(value))
        {
            _filters[field] = value;
        }

        return NarrowAsync();
    }

    private Task SortAsync(Field field)
    {
        (_sortBy, _descending) = (field, field == _sortBy && !_descending);
        return NarrowAsync();
    }

    private void Add() => Open(RowForm.Add(Table, _found.FirstOrDefault(), _filters.Keys));

    private void Open(RowForm form)
    {
        if (Access.Has(form.Editors))
        {
            _dialog.Open(form, _view!.Data);
        }
    }

    private async Task DeleteAsync(IReadOnlyList<object> rows)
    {
        var deletion = await Editor.PrepareDeletionAsync(Table, rows);
        var options = new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true };
        if (deletion.Change is null)
        {
            await Dialogs.ShowMessageBoxAsync(T("Still in use"), deletion.Text, T("Close"), options: options);
        }
        else if (await Dialogs.ShowMessageBoxAsync(T($"Delete {Table.Count(rows.Count)}?"), deletion.Text, T("Delete"),
            cancelText: T("Cancel"), options: options) == true)
        {
            var refusal = await Editor.DeleteAsync(deletion);
            Snackbar.Add(refusal ?? T($"Deleted {Table.Count(rows.Count)}."), refusal is null ? Severity.Normal : Severity.Warning);
        }
    }
}
