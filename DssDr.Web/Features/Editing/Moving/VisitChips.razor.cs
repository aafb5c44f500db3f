using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Editing.Moving;

/// <summary>The handles by which a stop, each of its orders, or a depot is picked up.</summary>
public partial class VisitChips
{
    [Parameter, EditorRequired]
    public Visit Visit { get; set; } = null!;

    [CascadingParameter]
    private Workbench Bench { get; set; } = null!;

    [CascadingParameter]
    private Pickup? Picked { get; set; }

    private IEnumerable<(Pickup Pickup, string Text, string Label)> Chips => Visit switch
    {
        { Orders: [var first, ..], Place: Store } =>
        [
            .. Visit.Orders.Select(order => (new Pickup(PickupKind.Order, order.Id), $"{order.Id} · {Format.Load(order.Load)}",
                T($"{Format.Goods(order.Load, order.Weight)} from {order.DepotId}: move it, or ask why it is here"))),
            (new Pickup(PickupKind.Stop, first.Id), T("Whole stop"), T("Move the stop to another tour, or to another place in this one")),
        ],
        { Orders: [var first, ..] } when Bench.CanEdit && Bench.Plan.Plan.Tours.Any(tour => tour.Depots.Count > 1 && tour.Orders.Contains(first.Id)) =>
            [(new Pickup(PickupKind.Depot, first.Id), T("Reorder"), T("Load here earlier or later"))],
        _ => [],
    };
}
