using DssDr.Domain;
using DssDr.Web.Files.Columns;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Network;

/// <summary>The form for one row of any table.</summary>
public partial class RowDialog
{
    private static readonly DialogOptions Options = new() { MaxWidth = MaxWidth.Small, FullWidth = true, BackdropClick = false, CloseOnEscapeKey = true };

    private RowForm? _form;
    private PlanningData _data = new();
    private bool _isOpen;
    private bool _isSaving;

    [Inject]
    private TableEditor Editor { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private RowForm Form => _form!;

    private string Title => Form.Original is not { } row ? T($"Add {Form.Table.Noun}")
        : Form.IsContact ? T($"Contact of {Form.Table.Noun} {Form.Table.NameOf(row)}")
        : T($"Edit {Form.Table.Noun} {Form.Table.NameOf(row)}");

    /// <param name="data">What the form's lists offer.</param>
    internal void Open(RowForm form, PlanningData data)
    {
        form.FoldUnusedIn(data);
        (_form, _data, _isOpen) = (form, data, true);
        StateHasChanged();
    }

    private void Enter(Field field, string? text)
    {
        Form.Texts[field] = text ?? "";
        Form.Faults.Remove(field);
    }

    private void Tick(Field field, bool on) => Enter(field, on ? Field.Yes : Field.No);

    private void Tick(Field field, string id, bool on) => Enter(field, string.Join(Field.Separator, on ? Ticked(field).Union([id]) : Ticked(field).Except([id])));

    private string[] Ticked(Field field) => Form.Texts[field].Split(Field.Separator, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A ticked choice that no longer exists is offered too, so that it can be cleared.</summary>
    private IEnumerable<string> Offered(Field field) =>
        field.Choices!(Form.Known ?? _data).Select(choice => choice.Id).Union(Ticked(field));

    private string? NameOf(Field field, string id) => field.Choices!(Form.Known ?? _data).FirstOrDefault(choice => choice.Id == id)?.Name;

    private IEnumerable<string> Suggest(Field field, string? text) =>
        field.Choices!(Form.Known ?? _data)
            .Where(choice => $"{choice.Id} {choice.Name}".Contains(text ?? "", StringComparison.OrdinalIgnoreCase)).Select(choice => choice.Id);

    private async Task SaveAsync()
    {
        if (_isSaving)
        {
            return;
        }

        _isSaving = true;
        try
        {
            if (await Editor.SaveAsync(Form))
            {
                _isOpen = false;
                Snackbar.Add(T($"Saved the {Form.Table.Noun}."));
            }
        }
        finally
        {
            _isSaving = false;
        }
    }
}
