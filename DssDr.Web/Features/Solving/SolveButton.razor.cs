using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Solving;

public partial class SolveButton
{
    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    /// <summary>Whether the date has a plan already.</summary>
    [Parameter]
    public bool Again { get; set; }

    [Parameter]
    public bool Disabled { get; set; }

    [Parameter]
    public EventCallback OnQueued { get; set; }

    [Inject]
    private SolveDesk Desk { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    private async Task SolveAsync(SolveRequest request)
    {
        try
        {
            await Desk.StartAsync(Date, request);
            await OnQueued.InvokeAsync();
        }
        catch (SolveQueueFullException full)
        {
            Snackbar.Add(full.Message, Severity.Warning);
        }
    }

    private async Task ChooseOptionsAsync()
    {
        var dialog = await Dialogs.ShowAsync<SolveOptionsDialog>("Solve options", new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true });
        if (await dialog.Result is { Data: SolveRequest request })
        {
            await SolveAsync(request);
        }
    }
}
