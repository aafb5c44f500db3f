using DssDr.Domain.Wishes;
using DssDr.Web.Features.Solving;
using DssDr.Web.Features.Solving.Spot;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing;

/// <summary>Agrees, changes or removes the price of a tour, a consignment or an unplanned order.</summary>
public partial class DealButtons
{
    [Parameter, EditorRequired]
    public IReadOnlyList<string> Orders { get; set; } = [];

    [Parameter]
    public Variant Variant { get; set; }

    [CascadingParameter]
    private Workbench Bench { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private IAgreedWishes Agreed { get; set; } = null!;

    private Deal? Current => Deal.In(Bench.Plan.Plan).FirstOrDefault(deal => deal.Touches(Orders));

    /// <summary>The change names the version that the planner saw when the dialog opened.</summary>
    private async Task AgreeAsync()
    {
        var (bench, orders) = (Bench, Orders);
        var wishes = await Agreed.WishesAsync(bench.Day, bench.Report.Wishes);
        await DealDialog.AskAsync(
            Dialogs, bench.Day, bench.Plan.Plan, wishes, orders,
            deal => bench.ChangeAsync(desk => desk.AgreeAsync(bench.Day.Date, bench.Version, deal)));
    }
}
