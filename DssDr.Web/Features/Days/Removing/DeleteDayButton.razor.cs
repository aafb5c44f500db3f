using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Days.Removing;

public partial class DeleteDayButton
{
    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    [Inject]
    private DayRemoval Removal { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private async Task AskAsync()
    {
        var date = Date;
        var question = new RemovalQuestion(T("Delete the day"), () => Removal.PreviewAsync(date), shown =>
            Removal.DeleteAsync(date, shown));
        if (await RemovalDialog.AskAsync(Dialogs, T($"Delete {Format.LongDate(date)}?"), question))
        {
            Snackbar.Add(T($"Deleted {Format.LongDate(date)}."));
            Navigation.NavigateTo("");
        }
    }
}
