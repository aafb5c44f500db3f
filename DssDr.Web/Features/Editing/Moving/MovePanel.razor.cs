using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Moving;

/// <summary>The targets for what was picked up, each with its change in cost or the rules that it would break. A drop is a click on one.</summary>
public partial class MovePanel
{
    private ElementReference _panel;
    private (Workbench Bench, Pickup Pickup, Targets Targets)? _shown;

    [CascadingParameter]
    private Workbench Bench { get; set; } = null!;

    [CascadingParameter]
    private Pickup? Picked { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    protected override void OnParametersSet()
    {
        // A new version closes the panel, but reaches it first, with tours that the pickup may no longer fit.
        if (_shown is { } shown)
        {
            _shown = shown.Bench.Version == Bench.Version ? shown with { Bench = Bench } : shown;
        }
        else if (Picked is not null)
        {
            _shown = (Bench, Picked, new Targets(Bench.Editor, Bench.Wishes, Picked));
        }
    }

    protected override Task OnAfterRenderAsync(bool firstRender) => firstRender ? Js.CallAsync("./js/plan-editing.js", "lendFocus", _panel) : Task.CompletedTask;

    private static string CostOf(Target target) => target.Edit.Tour is { Price: null } ? T("no price") : Format.Signed(target.Edit.CostChange);

    private static string IconOf(TargetKind kind) => kind switch
    {
        TargetKind.Shipment => Icons.Material.Outlined.Inventory2,
        TargetKind.New => Icons.Material.Outlined.Add,
        TargetKind.Place => Icons.Material.Outlined.SwapVert,
        _ => Icons.Material.Outlined.LocalShipping,
    };

    private static Task PutAsync(Workbench bench, Targets targets, Target target) => bench.CanEdit
        ? bench.ChangeAsync(desk => desk.EditAsync(bench.Day.Date, bench.Version, target.Edit.Plan, target.Change, targets.Emptied))
        : Task.CompletedTask;
}
