using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver.Postponing;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Features.Days.Holding;

/// <summary>Takes a proposal as a postponement like any other, but only where that gives what was promised.</summary>
internal sealed class HoldDesk(Access access, DataStore data, PlanStore plans, IAgreedWishes agreed, PostponeDesk postponing)
{
    /// <exception cref="RefusalException">The proposal no longer holds.</exception>
    [Changes(Role.Planner)]
    public async Task TakeAsync(Hold hold)
    {
        access.Demand(Role.Planner);
        Refuse(await OvertakenAsync(hold));

        // From the plans of the proposal, a day that is too large to prove cannot come out dearer than it was found.
        var found = new[] { hold.From, hold.To }.ToDictionary(day => day.After.Date, day => day.After.Priced.Plan);
        var preview = await postponing.PreviewAsync(hold.Wait.From, [.. hold.Orders.Select(order => order.Id)], hold.Wait.To, starts: found);
        Refuse(Keeps(preview, hold)
            ? null
            : T("Under the locks, wishes and answers of now, holding these orders no longer saves that much."));

        // The solves took time. From here on, saving guards against changes itself.
        Refuse(await OvertakenAsync(hold));
        await postponing.SaveAsync(preview);
    }

    private static bool Keeps(PostponePreview preview, Hold hold) =>
        preview.CostAfter <= hold.From.After.Cost + hold.To.After.Cost
        && !(hold.Saving.IsExact && preview.CostBefore - preview.CostAfter < hold.Saving.Amount)
        && preview.Days.Zip([hold.From, hold.To], (now, was) => now.After.Plan.Unplanned.All(o => was.Before.Unplanned.Contains(o.OrderId)))
            .All(isCarried => isCarried);

    private static void Refuse(string? obstacle) =>
        RefusalException.For(obstacle is null ? null : $"{obstacle} {T("Nothing was changed. Search again.")}");

    private async Task<string?> OvertakenAsync(Hold hold)
    {
        var (from, to) = (await data.LoadDayAsync(hold.Wait.From), await data.LoadDayAsync(hold.Wait.To));
        foreach (var (assumed, now) in new[] { (hold.From.Before.Day, from), (hold.To.Before.Day, to) })
        {
            if (DayChanges.Between(assumed, now) is [var first, ..])
            {
                return T($"{Format.Date(now.Date)} is not as this proposal expects it. {first}");
            }
        }

        var newest = await plans.NewestAsync(from.Date) is { } version ? await plans.OpenAsync(from.Date, version.Version) : null;
        var wishes = await agreed.WishesAsync(from, newest?.Wishes ?? []);
        return hold.Orders.FirstOrDefault(order => !(from.Orders[order.Id].LatestDate >= to.Date)) is { } urgent
                ? T($"Order {urgent.Id} may no longer wait until {Format.Date(to.Date)}.")
            : hold.Orders.FirstOrDefault(order => PlannedDay.IsBound(order.Id, wishes)) is { } bound
                ? T($"Order {bound.Id} has come under a lock, a wish or a firm's acceptance in the meantime.")
            : null;
    }
}
