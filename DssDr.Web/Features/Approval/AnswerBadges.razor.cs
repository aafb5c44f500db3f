using DssDr.Domain.Agreements;
using DssDr.Web.Features.Plans;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Approval;

/// <summary>Shows, in the plan within it, what the firms have answered to its tours and shipments.</summary>
public partial class AnswerBadges
{
    private PartBadges _badges = [];
    private PlanReport? _shown;

    [Parameter, EditorRequired]
    public PlanReport Report { get; set; } = null!;

    [Parameter, EditorRequired]
    public int Version { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [Inject]
    private ApprovalStore Approvals { get; set; } = null!;

    /// <summary>The page around it renders far more often than it moves to another version.</summary>
    protected override Task OnParametersSetAsync()
    {
        if (ReferenceEquals(_shown, Report))
        {
            return Task.CompletedTask;
        }

        (_shown, _badges) = (Report, []);
        return base.OnParametersSetAsync();
    }

    private protected override void Subscribe() => Approvals.Changed += Refresh;

    private protected override void Unsubscribe() => Approvals.Changed -= Refresh;

    private protected override async Task LoadAsync()
    {
        var (reviews, agreements) = await Approvals.DayAsync(Report.Day.Date);
        var (day, plan) = (Report.Day, Report.Result.Plan.Plan);
        var isApproved = reviews.Approved?.Version == Version;
        var refusals = agreements.Refusals(day).ToList();
        PartBadges badges = [];
        foreach (var (index, tour) in plan.Tours.Index())
        {
            var handed = agreements.Tours.FirstOrDefault(t => isApproved ? t.IsCurrent && t.Number == index + 1 : t.GoesOnAs(day, tour));
            Add(PlanPart.Tour, index, handed ?? refusals.Find(refusal => !refusal.Wish.Allows(tour)).Refused);
            if (handed is not null)
            {
                badges.References[index] = handed.Reference;
            }
        }

        foreach (var (index, shipment) in plan.Shipments.Index())
        {
            Add(PlanPart.Shipment, index, agreements.Shipments.FirstOrDefault(s => s.GoesOnAs(shipment))
                ?? refusals.Find(refusal => !refusal.Wish.Allows(shipment)).Refused);
        }

        _badges = badges;

        void Add(PlanPart part, int index, Agreement? work)
        {
            if (work is { State: not TourState.NotOffered })
            {
                badges[new(part, index)] = work.Badge;
            }
        }
    }
}
