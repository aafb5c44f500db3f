using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans.Comparing;

/// <summary>Two plans: their figures side by side, the tours that differ, and those tours of both on one map.</summary>
public partial class PlanComparison
{
    private (PricedPlan, PricedPlan)? _compared;
    private PlanDifference _difference = null!;
    private List<ChangeRow> _rows = [];
    private ChangeRow? _chosen;
    private HashSet<PlanSelection>? _drawn;
    private List<PricedTour> _earlier = [];
    private bool _colourByTour;

    [Parameter, EditorRequired]
    public ComparedPlan Before { get; set; } = null!;

    [Parameter, EditorRequired]
    public ComparedPlan After { get; set; } = null!;

    private string Summary => _rows.Count == 0
        ? T("The tours are the same")
        : T($"{Format.Count(Count(before: true, after: true), "tour")} changed, {Count(before: false, after: true)} added, "
            + $"{Count(before: true, after: false)} dropped, {_difference.SameTours} the same");

    protected override void OnParametersSet()
    {
        if (_compared != (Before.Plan, After.Plan))
        {
            _compared = (Before.Plan, After.Plan);
            _difference = PlanDifference.Between(Before.Plan, After.Plan);
            _rows = [.. _difference.Tours.Select(change => ChangeRow.Of(change, Before, After))];
            Choose(null);
        }
    }

    private string Way(Consignment whole)
    {
        var (orders, carrier) = (Format.WholeList(whole.Orders), Format.Firm(After.Day, new FirmId(whole.CarrierId, IsCarrier: true)));
        return whole.IsJoined ? T($"{orders} together with {carrier}, {PlanWords.Cost(whole)}")
            : T($"{orders} alone with {carrier}, {PlanWords.Cost(whole)}");
    }

    /// <summary>The changed tours that are, or are not, in each plan.</summary>
    private int Count(bool before, bool after) =>
        _difference.Tours.Count(tour => (tour.Before.HasValue, tour.After.HasValue) == (before, after));

    /// <summary>The map shows what differs, or the one chosen change; where no tour differs, the whole plan.</summary>
    private void Choose(ChangeRow? chosen)
    {
        _chosen = chosen;
        var changes = chosen is null ? _difference.Tours : [chosen.Change];
        var shipments = After.Plan.Consignments.Where(whole => whole.Orders.Any(_difference.NowShipped.Contains)).Concat(_difference.Regrouped);
        _earlier = [.. changes.Select(c => c.Before).OfType<int>().Select(i => Before.Plan.Tours[i])];
        _drawn = changes.Count == 0 ? null :
        [
            .. changes.Select(c => c.After).OfType<int>().Select(i => new PlanSelection(PlanPart.Tour, i)),
            .. shipments.Where(_ => chosen is null).Select(whole => new PlanSelection(PlanPart.Shipment, whole.Place)),
        ];
    }

    private void ChooseOnMap(PlanSelection? selection) => Choose(_rows.Find(row => selection is { Part: PlanPart.Tour } && row.Change.After == selection.Index));
}
