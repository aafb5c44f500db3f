using System.ComponentModel;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Plans;
using DssDr.Web.Files;

namespace DssDr.Web.Api;

/// <summary>A plan as the API gives it. The fields of the plan file keep their names, so a program can read both.</summary>
/// <param name="Approval">Null unless it is or was the approved plan.</param>
/// <param name="PricesMissing">Tours and shipments without a price, which the total leaves out.</param>
/// <param name="Notices">The locks and wishes that went or shrank on the way to this version.</param>
/// <param name="Consignments">The shipments as carriers take and bill them: each consignment once, be it of one order.</param>
internal sealed record PlanDocument(
    DateOnly DeliveryDate,
    int Version,
    PlanStatus Status,
    ReviewState ReviewState,
    PlanApproval? Approval,
    bool OutOfDate,
    decimal TotalCost,
    decimal? LowerBound,
    int EstimatedLegs,
    IEnumerable<PlanTour> Tours,
    IEnumerable<PlanShipment> Shipments,
    IEnumerable<PlanGap> Unplanned,
    IEnumerable<string> Violations,
    string Currency,
    int PricesMissing,
    IEnumerable<string> Notices,
    IEnumerable<PlanConsignment> Consignments)
{
    [Description("The standing rules that bound its last solve, as they were then.")]
    public IEnumerable<RuleDocument> Rules { get; init; } = [];

    [Description("What they cost at that solve, beside the best plan found without them. Null where that is not known.")]
    public decimal? RulesCost { get; init; }

    [Description("The ids of today's standing rules that it goes against.")]
    public IEnumerable<int> AgainstRules { get; init; } = [];

    /// <param name="handed">The date's agreements, where this is the approved plan.</param>
    public static PlanDocument Of(
        PlanReport report, int version, PlanReview? review, bool outOfDate, DayAgreements handed, IEnumerable<StandingRule>? rules = null)
    {
        var (result, plan) = (report.Result, report.Result.Plan);
        return new(
            report.Day.Date,
            version,
            result.Status(),
            review?.State ?? ReviewState.Draft,
            review is { Revision: { } revision, DecidedBy: { } by, DecidedAt: { } at }
                ? new PlanApproval(revision, by, at.AsUtc(), review.Released is not null) : null,
            outOfDate,
            plan.Cost.Amount,
            result.LowerBound?.Amount,
            plan.EstimatedLegs,
            plan.Tours.Select((tour, index) => PlanTour.Of(
                report.Day.Date, tour, index + 1, plan.TagOf(index), handed.Tours.FirstOrDefault(t => t.IsCurrent && t.Number == index + 1))),
            plan.Shipments.Select(priced => new PlanShipment(
                priced.Shipment.OrderId, priced.Shipment.CarrierId, priced.Cost.Amount, StateOf(priced.Shipment.OrderId),
                priced.Shipment.Consignment)),
            plan.Plan.Unplanned.Select(order => new PlanGap(order.OrderId, order.Reason)),
            plan.Violations.Select(violation => violation.Message),
            Domain.Units.Currency.Installed.Code,
            plan.Unpriced,
            report.Notices.Select(notice => notice.English),
            plan.Consignments.Select(whole => PlanConsignment.Of(report.Day, whole, StateOf(whole.Orders[0]))))
        {
            Rules = report.Rules.Select(RuleDocument.Of),
            RulesCost = report.RuleCost?.Amount?.Amount,
            AgainstRules = RuleWishes.BrokenBy(plan.Plan, report.Day, rules ?? []).Select(rule => rule.Id),
        };

        TourState? StateOf(string order) => handed.Shipments.FirstOrDefault(s => s.IsCurrent && s.OrderId == order)?.State;
    }
}

internal sealed record PlanApproval(
    int Revision, string By, DateTime At, [property: Description("A planner released it, and no approver decided.")] bool SmallRevision);

/// <param name="Reference">In the approved plan: what the provider knows the tour by, which revisions keep.</param>
/// <param name="Number">Its place in this version, from 1.</param>
/// <param name="Label">The number or name that pages show, which later versions keep.</param>
internal sealed record PlanTour(
    int Number,
    string? Reference,
    TourState? HandOver,
    string Provider,
    string VehicleType,
    IReadOnlyList<string> Depots,
    IReadOnlyList<string> Stops,
    IReadOnlyList<string> Orders,
    decimal Cost,
    decimal LoadUnits,
    decimal Km,
    decimal Minutes,
    string Label,
    decimal DrivenKm,
    decimal WeightKg,
    string? ZoneName,
    decimal? BilledQuantity,
    string? Measure,
    [property: Description("When work begins at each depot and stop, by the wall clock: 2027-01-11T06:30:00. Null in plans of release 0.1.")]
    IReadOnlyList<string>? Starts,
    [property: Description("The end of the last unloading, or of the way back.")] string? Ends,
    [property: Description("The start of loading, where a planner has fixed it.")] string? FixedDeparture,
    [property: Description("How much later it could leave and meet the same windows. Null where none binds it.")] decimal? RoomMinutes,
    decimal? DrivingMinutes,
    IReadOnlyList<PlanPause>? Breaks,
    IReadOnlyList<PlanPause>? Waits,
    [property: Description("From the last store to the first depot. Null where the tour does not return.")] decimal? WayBackKm,
    [property: Description("Set where the price was agreed outside the tariffs.")] decimal? AgreedPrice,
    string? AgreedReason)
{
    public static PlanTour Of(DateOnly date, PricedTour priced, int number, TourTag tag, HandedTour? handed)
    {
        var (tour, card, times) = (priced.Tour, PlanWording.ByCard(priced.Price), PlanTimes.Of(date, priced));
        return new(
            number, handed?.Reference, handed?.State, tour.ProviderId, tour.VehicleTypeId, tour.Depots, tour.Stops, tour.Orders,
            priced.Cost.Amount, priced.Load.Units, priced.Length.Km, Math.Round(priced.Duration.Minutes, 2), tag.ToString(), priced.Driven.Km,
            priced.Weight.Kg, card?.ZoneName, card?.Billed, PlanWording.Measure(card),
            times?.Starts, times?.Ends, times?.FixedDeparture, times?.RoomMinutes,
                times?.DrivingMinutes, times?.Breaks, times?.Waits, times?.WayBackKm, tour.Agreed?.Price.Amount, tour.Agreed?.Reason);
    }
}

/// <param name="Cost">Its share of its consignment's price, by load.</param>
/// <param name="Consignment">The same for orders that travel as one. Null where it travels alone.</param>
internal sealed record PlanShipment(string Order, string Carrier, decimal Cost, TourState? HandOver, string? Consignment);

/// <param name="Consignment">As its shipments name it. Null for an order that travels alone.</param>
internal sealed record PlanConsignment(
    string? Consignment, string Carrier, string Depot, string Store, IReadOnlyList<string> Orders,
    decimal LoadUnits, decimal WeightKg, decimal Cost, string Arithmetic, TourState? HandOver,
    [property: Description("Set where the price was agreed outside the tariffs.")] decimal? AgreedPrice, string? AgreedReason)
{
    public static PlanConsignment Of(Day day, Consignment whole, TourState? state) => new(
        whole.Parts[0].Shipment.Consignment, whole.CarrierId, day.Orders[whole.Orders[0]].DepotId, day.Orders[whole.Orders[0]].StoreId,
        whole.Orders, whole.Load(day).Units, whole.Weight(day).Kg, whole.Cost.Amount, whole.Arithmetic, state,
        whole.Agreed?.Price.Amount, whole.Agreed?.Reason);
}

internal sealed record PlanGap(string Order, string Reason);
