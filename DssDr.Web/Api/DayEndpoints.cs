using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Rules;

namespace DssDr.Web.Api;

internal sealed record DaySummary(DateOnly DeliveryDate, int Orders, int? NewestVersion, int? ApprovedVersion);

internal sealed record PlanSummary(
    int Version, DateTime CreatedAt, string Author, string Change, ReviewState ReviewState, decimal TotalCost, int Tours, int Shipments,
    int Unplanned, int PricesMissing, string Currency);

/// <summary>Reads days and their plans.</summary>
internal static class DayEndpoints
{
    public static void MapDays(this RouteGroupBuilder days)
    {
        days.Allow(Role.Any);
        days.MapGet("", ListDaysAsync).WithName("list_days").WithSummary("List the dates with orders or a plan, latest first");
        days.MapGet("/{date}/plans", ListPlansAsync).WithName("list_plans").WithSummary("List a date's plan versions, newest first");
        days.MapGet("/{date}/plans/{version:int}", ReadPlanAsync).WithName("read_plan").WithSummary("One version of a date's plan");
        days.MapGet("/{date}/approved-plan", ReadApprovedAsync).WithName("read_approved_plan").WithSummary("The date's approved plan; 404 while there is none");
    }

    /// <summary>SQLite forgets that a time is UTC, and JSON would then leave out the Z.</summary>
    public static DateTime AsUtc(this DateTime time) => DateTime.SpecifyKind(time, DateTimeKind.Utc);

    private static async Task<Paged<DaySummary>> ListDaysAsync([AsParameters] Paging paging, DataStore data, PlanStore plans, ApprovalStore approvals)
    {
        var orders = (await data.LoadOrderDatesAsync()).ToDictionary(day => day.Date, day => day.Orders);
        var newest = (await plans.NewestAsync()).ToDictionary(plan => plan.Date);
        var dates = orders.Keys.Union(newest.Keys).OrderDescending().ToList();
        var standings = await approvals.StandingsAsync([.. paging.Cut(dates, date => date).Items]);
        return paging.Cut(
            dates,
            date => new DaySummary(date, orders.GetValueOrDefault(date), newest.GetValueOrDefault(date)?.Version, standings.GetValueOrDefault(date)?.Approved?.Version));
    }

    private static async Task<Paged<PlanSummary>> ListPlansAsync(string date, [AsParameters] Paging paging, PlanStore plans, ApprovalStore approvals)
    {
        var day = ApiException.Date(nameof(date), date);
        var states = (await approvals.ReviewsAsync(day)).ToDictionary(review => review.Version, review => review.State);
        return paging.Cut(await plans.VersionsAsync(day), plan => new PlanSummary(
            plan.Version, plan.CreatedAt.AsUtc(), plan.Author, plan.Change.English, states.GetValueOrDefault(plan.Version, ReviewState.Draft),
            plan.Cost.Amount, plan.Tours, plan.Shipments, plan.Unplanned, plan.Unpriced, Currency.Installed.Code));
    }

    private static async Task<PlanDocument> ReadPlanAsync(string date, int version, PlanStore plans, ApprovalStore approvals, RuleStore rules)
    {
        var day = ApiException.Date(nameof(date), date);
        var report = await plans.OpenAsync(day, version) ?? throw ApiException.Missing($"{date} has no plan version {version}.");
        return PlanDocument.Of(
            report, version, (await approvals.ReviewsAsync(day)).Find(review => review.Version == version),
            await IsOutOfDateAsync(plans, day, version), DayAgreements.None, await rules.AllAsync());
    }

    private static async Task<PlanDocument> ReadApprovedAsync(string date, PlanStore plans, HandOverStore handOver, RuleStore rules)
    {
        var day = ApiException.Date(nameof(date), date);
        var approved = await handOver.OpenAsync(day) ?? throw ApiException.Missing($"{date} has no approved plan yet.");
        return PlanDocument.Of(
            approved.Report, approved.Review.Version, approved.Review,
            await IsOutOfDateAsync(plans, day, approved.Review.Version), approved.Agreements, await rules.AllAsync());
    }

    private static async Task<bool> IsOutOfDateAsync(PlanStore plans, DateOnly day, int version) =>
        await plans.IsOutOfDateAsync((await plans.VersionsAsync(day)).Single(plan => plan.Version == version));
}
