using DssDr.Web.Components;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Solving;

public partial class SolveButton
{
    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    [Parameter]
    public string Label { get; set; } = T("Solve");

    /// <summary>Whether solving is the next step.</summary>
    [Parameter]
    public bool IsMain { get; set; }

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
        if (await Snackbar.TryAsync(() => Desk.StartAsync(Date, request)))
        {
            await OnQueued.InvokeAsync();
        }
    }

    private async Task ChooseOptionsAsync()
    {
        var dialog = await Dialogs.ShowAsync<SolveOptionsDialog>(
            T("Solve options"),
            new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true });
        if (await dialog.Result is { Data: SolveRequest request })
        {
            await SolveAsync(request);
        }
    }
}
