using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Web.Features.HandOver.Outcomes;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.HandOver;

/// <summary>A date's approved plan, with all work that was ever issued for the date.</summary>
internal sealed record ApprovedDay(PlanReview Review, PlanReport Report, DayAgreements Agreements, PaperTables Papers, AddressBook Addresses)
{
    public required DayOutcomes Outcomes { get; init; }

    public Day Day => Report.Day;

    public PricedPlan Plan => Report.Result.Plan;

    public IReadOnlyList<HandedTour> Tours => Agreements.Tours;

    public IEnumerable<HandedTour> Current => Tours.Where(t => t.IsCurrent);

    public string Edition => Review.Revision > 0 ? T($"revision {Review.Revision}") : T("first issue");

    /// <summary>The stores that the work calls at, as far as this plan still knows them.</summary>
    public List<string> StoresOf(Agreement work) => work is HandedTour tour
        ? [.. tour.Tour.Stops]
        : [.. work.OrderIds.Where(Day.Orders.ContainsKey).Select(id => Day.Orders[id].StoreId).Distinct()];

    /// <param name="tour">One of <see cref="Current"/>.</param>
    public PricedTour Priced(HandedTour tour) => Plan.Tours[tour.Number - 1];
}
