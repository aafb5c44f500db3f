using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.HandOver;

/// <summary>A date's approved plan, with all work that was ever issued for the date.</summary>
internal sealed record ApprovedDay(PlanReview Review, PlanReport Report, DayAgreements Agreements, PaperTables Papers, AddressBook Addresses)
{
    public Day Day => Report.Day;

    public PricedPlan Plan => Report.Result.Plan;

    public IReadOnlyList<HandedTour> Tours => Agreements.Tours;

    public IEnumerable<HandedTour> Current => Tours.Where(t => t.IsCurrent);

    public string Edition => Review.Revision > 0 ? $"revision {Review.Revision}" : "first issue";

    /// <param name="tour">One of <see cref="Current"/>.</param>
    public PricedTour Priced(HandedTour tour) => Plan.Tours[tour.Number - 1];
}
