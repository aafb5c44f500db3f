using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Wishes;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.Solving.Spot;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>A proposal's agreed prices, and the refused, lost and unplanned work that one could cover.</summary>
public partial class CoverCard
{
    /// <summary>Is given the deal's lock, and returns whether the proposal now holds it.</summary>
    [Parameter, EditorRequired]
    public Func<Wish, Task<bool>> Use { get; set; } = null!;

    [Parameter]
    public bool Disabled { get; set; }

    /// <summary>The key of the work to ask about at once.</summary>
    [SupplyParameterFromQuery]
    public string? Cover { get; set; }

    [CascadingParameter]
    private Proposal Proposal { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    private List<Gap> Gaps
    {
        get
        {
            var off = Proposal.Revision.Agreements.Off
                .Select(work => new Gap(work.Key, DayAgreements.WhyOff(work, Proposal.Day), Proposal.Day.NumbersNow(work.OrderIds)))
                .Where(gap => gap.Orders.Count > 0).ToList();
            var left = Proposal.Plan.Unplanned.Select(order => order.OrderId).Except(off.SelectMany(gap => gap.Orders));
            return [.. off, .. left.Select(id => new Gap(id, T("Stays unplanned"), [id]))];
        }
    }

    protected override Task OnAfterRenderAsync(bool firstRender) =>
        firstRender && Gaps.Find(gap => gap.Key == Cover) is { } asked ? AskAsync(asked) : Task.CompletedTask;

    private Task AskAsync(Gap gap) => DealDialog.AskAsync(Dialogs, Proposal.Day, Proposal.Plan, Proposal.Wishes, gap.Orders, deal => Use(deal.Lock));

    private sealed record Gap(string Key, string Cause, IReadOnlyList<string> Orders);
}
