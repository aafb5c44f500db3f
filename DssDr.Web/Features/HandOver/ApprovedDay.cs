using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.HandOver;

/// <summary>A date's approved plan, with every tour that was ever issued for the date.</summary>
internal sealed record ApprovedDay(PlanReview Review, PlanReport Report, IReadOnlyList<HandedTour> Tours)
{
    public Day Day => Report.Day;

    public PricedPlan Plan => Report.Result.Plan;

    public IEnumerable<HandedTour> Current => Tours.Where(t => t.IsCurrent);

    /// <summary>The tours that a provider had been told of when a revision withdrew them.</summary>
    public IEnumerable<HandedTour> CalledOff => Tours.Where(t => t is { IsCurrent: false, State: TourState.Offered or TourState.Accepted });

    public string Edition => Review.Revision > 0 ? $"revision {Review.Revision}" : "first issue";

    /// <param name="tour">One of <see cref="Current"/>.</param>
    public PricedTour Priced(HandedTour tour) => Plan.Tours[tour.Number - 1];
}
