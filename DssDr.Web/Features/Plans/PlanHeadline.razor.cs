using DssDr.Domain.Plans;
using DssDr.Web.Components;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>What needs attention in a plan, then its cost and proof.</summary>
public partial class PlanHeadline
{
    private PlanReport? _counted;
    private PlanFigures _figures = null!;

    [Parameter, EditorRequired]
    public PlanReport Report { get; set; } = null!;

    /// <summary>Follows the words on orders that are not carried.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Further alerts.</summary>
    [Parameter]
    public RenderFragment? Attention { get; set; }

    /// <summary>Stands beside the cost.</summary>
    [Parameter]
    public RenderFragment? Status { get; set; }

    private PricedPlan Plan => Report.Result.Plan;

    private Badge Proof => Standing.Of(Report).Badge;

    protected override void OnParametersSet()
    {
        if (!ReferenceEquals(_counted, Report))
        {
            (_counted, _figures) = (Report, new PlanFigures(Report));
        }
    }
}
