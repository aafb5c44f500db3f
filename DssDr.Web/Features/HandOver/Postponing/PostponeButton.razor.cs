using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Postponing;

/// <summary>Opens the <see cref="PostponeDialog"/>, for planners.</summary>
public partial class PostponeButton
{
    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    /// <summary>Those that are ticked at first.</summary>
    [Parameter]
    public IReadOnlyList<string> OrderIds { get; set; } = [];

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;
}
