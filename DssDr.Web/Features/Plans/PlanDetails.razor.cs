using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>What few people ask of a plan, folded away: simulated savings, averages and how it was found.</summary>
public partial class PlanDetails
{
    private PlanReport? _counted;
    private PlanFigures? _figures;

    /// <summary>Null for a day that has no plan yet.</summary>
    [Parameter]
    public PlanReport? Report { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    private static string ManualHint =>
        T("A simulation of planning by hand: five regions apart, trucks filled by proximity. It is not a plan of your planners.");

    private Money Cost => Report!.Result.Plan.Cost;

    private string Notes => string.Join(
        ' ', Standing.Of(Report!).Sentences.Concat(Report!.Result.NoteWords.Select(note =>
            $"{note}")).Append(PlanWords.Legs(Report.Result.Plan)));

    private string ManualNote =>
        _figures!.Manual is { } cost ? Share(cost)
        : Report!.Manual is { } manual ? T($"not comparable: it leaves {Format.Count(manual.Plan.Unplanned.Count, "order")} unplanned")
        : T("no simulation was made");

    private string ShipmentsHint => T("Against sending every planned order with its cheapest carrier.")
        + (_figures!.ToursWithoutCarrier is > 0 and var tours
            ? " " + T($"No saving is counted for {Format.Count(tours, "tour")} with an order that no carrier takes.")
            : "");

    protected override void OnParametersSet()
    {
        if (!ReferenceEquals(_counted, Report))
        {
            (_counted, _figures) = (Report, Report is null ? null : new PlanFigures(Report));
        }
    }

    private string? Saving(Money? against) => against is { } cost ? Format.Money(cost - Cost) : null;

    private string Share(Money against) => T($"{Format.Percent(PlanFigures.SavingPercent(Cost, against))} of {against:C}");
}
