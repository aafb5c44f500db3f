using System.ComponentModel;
using System.Text.Json.Serialization;
using DssDr.Domain.Units;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Postponing;

namespace DssDr.Web.Api;

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record NewPostponement(
    [property: Description("The numbers of the orders.")] IReadOnlyList<string> Orders,
    [property: Description("Their new date, such as 2027-01-12.")] string To,
    [property: Description("Work out the costs, and store nothing.")] bool DryRun = false);

/// <param name="UnplannedAfter">Orders that nothing carries, and that the cost therefore leaves out.</param>
/// <param name="PlanVersion">The version that was stored.</param>
/// <param name="IsRevision">The date is approved, so the version waits for an approver.</param>
internal sealed record PostponedDay(
    DateOnly DeliveryDate, decimal CostBefore, decimal CostAfter, int UnplannedBefore, int UnplannedAfter, int? PlanVersion, bool IsRevision);

internal sealed record PostponeResult(bool Stored, IEnumerable<PostponedDay> Days, string Currency, IEnumerable<string> Warnings);

/// <summary>Moves orders to another date.</summary>
internal static class PostponeEndpoints
{
    public static void MapPostponing(this RouteGroupBuilder day) => day.MapPost("/postponements", PostponeAsync)
        .Allow(Role.Planner).WithName("postpone_orders").WithSummary("Move orders to another date and plan both days anew, all or nothing");

    private static async Task<PostponeResult> PostponeAsync(string date, NewPostponement body, PostponeDesk desk, CancellationToken cancellation)
    {
        var (from, to) = (ApiException.Date(nameof(date), date), ApiException.Date("to", body.To));
        if (body.Orders is not [_, ..] || body.Orders.Any(string.IsNullOrEmpty))
        {
            throw ApiException.Field("orders", "Give the number of at least one order, and no empty one.");
        }

        var preview = await desk.PreviewAsync(from, body.Orders, to, cancellation: cancellation);
        var versions = body.DryRun ? [] : await desk.SaveAsync(preview);
        var days = preview.Days.Select(day => new PostponedDay(
            day.Date, day.Before.Cost.Amount, day.After.Cost.Amount, day.Before.Shortfall.Unplanned, day.After.Shortfall.Unplanned,
            versions.TryGetValue(day.Date, out var version) ? version : null, day.IsApproved));
        return new(!body.DryRun, days, Currency.Installed.Code, preview.Warnings);
    }
}
