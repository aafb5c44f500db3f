using DssDr.Domain.Orders;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Explaining;

/// <summary>Why an order or its consignment is on no tour, and what can be done about it. It is keyed by version and order.</summary>
public partial class LoneOrderStory
{
    private Explanation _explanation = null!;
    private IReadOnlyList<string> _orders = [];
    private OrderSplit? _oversize;

    [Parameter, EditorRequired]
    public string OrderId { get; set; } = "";

    [CascadingParameter]
    private Workbench Bench { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    private bool Joined => _orders.Count > 1;

    private string MoveLabel => !Bench.CanEdit ? T("See each tour") : Joined ? T("Move all|orders") : T("Move|order");

    protected override void OnInitialized()
    {
        var whole = Bench.Plan.ConsignmentOf(OrderId);
        _orders = whole?.Orders ?? [OrderId];
        _oversize = Joined ? null : OrderSplit.Oversize(Bench.Day.Data, [Bench.Day.Orders[OrderId]]).FirstOrDefault();
        _explanation = whole is { IsJoined: true } ? Bench.Explainer.WhyTogether(whole) : Bench.Explainer.WhyHere(OrderId);
    }
}
