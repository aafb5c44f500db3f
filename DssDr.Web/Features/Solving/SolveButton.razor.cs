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
    private SolveQueue Queue { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    private async Task SolveAsync(SolveRequest request)
    {
        await Queue.EnqueueAsync(Date, request);
        await OnQueued.InvokeAsync();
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
