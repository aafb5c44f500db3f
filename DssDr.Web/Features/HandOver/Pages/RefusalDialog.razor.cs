using DssDr.Domain;
using DssDr.Domain.Agreements;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>Asks how far a refusal reaches, and for its reason.</summary>
public partial class RefusalDialog
{
    private string? _reason;
    private bool _noMoreTrucks;

    [Parameter]
    public bool IsTour { get; set; }

    /// <summary>What was entered for a refusal that could not be saved.</summary>
    [Parameter]
    public (string? Reason, bool NoMoreTrucks) Draft { get; set; }

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    private string Effect =>
        !IsTour ? T("A re-plan will not give them any order of it again.")
        : _noMoreTrucks ? T("A re-plan will give them no more trucks than for the other tours that they were offered or have accepted.")
        : T("A re-plan will not offer them this tour again, nor one that is much the same.");

    /// <summary>Null if the planner cancels.</summary>
    internal static async Task<(string? Reason, bool NoMoreTrucks)?> AskAsync(
        IDialogService dialogs, Agreement work, Day day, (string?, bool) draft)
    {
        var dialog = await dialogs.ShowAsync<RefusalDialog>(
            T($"{work.FirmIn(day)} refuses {work.Name}"),
            new DialogParameters<RefusalDialog> { { d => d.IsTour, work is HandedTour }, { d => d.Draft, draft } },
            new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true });
        return (await dialog.Result)?.Data as (string?, bool)?;
    }

    protected override void OnInitialized() => (_reason, _noMoreTrucks) = Draft;
}
