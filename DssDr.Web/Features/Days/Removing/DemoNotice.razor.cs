using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Days.Removing;

public partial class DemoNotice
{
    [Inject]
    private DemoRemoval Removal { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private async Task AskAsync()
    {
        if (await RemovalDialog.AskAsync(Dialogs, T("Remove the demo week?"),
            new(T("Remove it"), Removal.PreviewAsync, Removal.RemoveAsync)))
        {
            Snackbar.Add(T("Removed the demo week."));
        }
    }
}
