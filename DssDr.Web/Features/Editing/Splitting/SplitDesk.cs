using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Editing.Splitting;

/// <summary>A stored order, and what a planner needs to know to split it.</summary>
/// <param name="Truckloads">What is proposed: its load alone, unless no truck takes it whole.</param>
/// <param name="IsApproved">Whether its date has an approved plan, so that a split goes through the re-plan.</param>
internal sealed record SplitCase(Day Day, Order Order, IReadOnlyList<Load> Truckloads, bool IsApproved);

/// <summary>Splits an order of a date that is not approved yet. The parts and the plan that holds them are stored together.</summary>
internal sealed class SplitDesk(
    Access access, History history, DataStore data, PlanStore plans, ApprovalStore approvals, SolveQueue queue, SolveDesk solves)
{
    public async Task<SplitCase> OpenAsync(DateOnly date, string orderId)
    {
        access.Demand(Role.Planner);
        var day = await data.LoadDayAsync(date, roads: false);
        var order = day.Orders.GetValueOrDefault(orderId)
            ?? throw new RefusalException(P($"{date} no longer has an order {orderId}. Solve again to bring the plan up to date."));
        var loads = OrderSplit.Truckloads(order, new StoreTrucks(day.Data).For(order));
        return new(day, order, loads, await approvals.ApprovedAsync(date) is not null);
    }

    /// <summary>
    /// The parts stay where the order was. Where that leaves some unplanned, or the plan is out of date, the day is solved again, unless
    /// a solve would undo changes that were made by hand.
    /// </summary>
    /// <param name="seen">The order as the planner saw it.</param>
    [Changes(Role.Planner)]
    public async Task<OrderSplit> SplitAsync(Order seen, IReadOnlyList<Load> loads)
    {
        var actor = access.Demand(Role.Planner);
        var (date, split, needsSolve) = (seen.DeliveryDate, (OrderSplit)null!, false);
        await approvals.ChangeAsync(async _ =>
        {
            var revision = data.Revision;
            var (day, order, _, isApproved) = await OpenAsync(date, seen.Id);
            RefusalException.For(order != seen ? P($"Order {seen.Id} has been changed in the meantime. Nothing was split.")
                : isApproved ? P($"This day has been approved, so a split needs a revision. Nothing was split.")
                : queue.Find(date) is not null ? P($"This day is being solved. Nothing was split.") : null);
            split = OrderSplit.ByHand(order, loads, day.Data.Orders);
            RefusalException.For(PlanningTables.Orders.Field("order").TooLong(split.Parts[^1]));
            var words = P($"Split order {order.Id} into {split.PartsInWords}");
            var change = new DataChange
            {
                Put = new() { Orders = split.Parts },
                Remove = new() { Orders = [order] },
                BasedOnRevision = revision,
                History = [history.Entry("Data", Format.IsoDate(date), words)],
            };
            var newest = await plans.NewestAsync(date);
            if (newest is null || await plans.IsOutOfDateAsync(newest))
            {
                await data.SaveAsync(change);
                needsSolve = newest is { Origin: PlanOrigin.Solved };
                return;
            }

            var after = Carried((await plans.OpenAsync(date, newest.Version))!, split, await data.PreviewDayAsync(date, change));
            await plans.SaveAsync(after, new VersionNote(actor.Name, words, newest.Version) { AuthorId = actor.Id }, change: change);
            needsSolve = newest.Origin == PlanOrigin.Solved
                && after.Result.Plan.Plan.Unplanned.Any(left => left.OrderId == split.Parts[^1].Id);
        });
        if (needsSolve)
        {
            // The split is stored. With a full queue, the planner solves later.
            await Refusal.OfAsync(() => solves.StartAsync(date, new SolveRequest()));
        }

        return split;
    }

    private static PlanReport Carried(PlanReport before, OrderSplit split, Day day)
    {
        var (was, plan) = (before.Result.Plan, before.Result.Plan.Plan.With(split, day));
        var after = (before with { Day = day, Manual = null, Optimum = null }).ByHand(plan);
        return after with
        {
            Result = after.Result with { Plan = after.Result.Plan.Following(was, [.. plan.Tours.Select((_, index) => (int?)index)]) },
            Wishes = WishCheck.StillApplying(day, before.Wishes),
        };
    }
}
