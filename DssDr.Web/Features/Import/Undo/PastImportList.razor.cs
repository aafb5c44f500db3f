using DssDr.Web.Components;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Import.Undo;

/// <summary>The imports that can be undone, newest first.</summary>
public partial class PastImportList
{
    private const int Few = 4;
    private IReadOnlyList<PastImport> _imports = [];
    private (string Text, Severity Severity)? _outcome;
    private bool _isBusy, _showsAll;

    [Parameter]
    public EventCallback OnUndone { get; set; }

    [Inject]
    private PastImports Imports { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    /// <summary>The list does not follow other people's imports, so that no row moves under the pointer.</summary>
    protected override async Task OnInitializedAsync() => _imports = await Imports.ListAsync();

    private async Task UndoAsync(PastImport import)
    {
        if (_isBusy)
        {
            return;
        }

        _isBusy = true;
        try
        {
            var effect = T($"{import.Summary}. What it added is removed, and what it changed or removed comes back. "
                + $"Stored plans stay as they are.");
            if (await Dialogs.ShowMessageBoxAsync(T("Undo this import?"), effect, T("Undo the import"), cancelText: T("Cancel")) != true)
            {
                return;
            }

            var refusal = await Refusal.OfAsync(() => Imports.UndoAsync(import.Id));
            _outcome = refusal is null ? (T($"Undid the import of {import.Source}."), Severity.Success) : (refusal, Severity.Warning);
            _imports = await Imports.ListAsync();
            await (refusal is null ? OnUndone.InvokeAsync() : Task.CompletedTask);
        }
        finally
        {
            _isBusy = false;
        }
    }
}
