using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Days.Removing;

/// <summary>Deletes a day that was never approved: its orders, plans, solves and reviews.</summary>
internal sealed class DayRemoval(DataStore data, PlanStore plans, ApprovalStore approvals, Access access, History history)
{
    /// <summary>Stores nothing.</summary>
    public async Task<RemovalPreview> PreviewAsync(DateOnly date)
    {
        var revision = data.Revision;
        var orders = await data.LoadOrdersAsync(date, date);
        var records = await data.ReadAsync((_, db) => DayRecords.Of(db, [date]));
        if (records.Approved > 0)
        {
            return RemovalPreview.Refused(T("A plan of this day was approved, so the day stays as a record of what was agreed."));
        }

        if (orders.Where(order => order.IsMovedIn).Select(order => order.Id).ToList() is [_, ..] movedIn)
        {
            return RemovalPreview.Refused(T($"Orders of other days were moved here, and would be lost: {Format.Some(movedIn)}. "
                + $"Move them to another date, or delete them under Data."));
        }

        var movedOut = (await data.LoadTracedOrdersAsync()).Where(order => order.Origin.Date == date && order.IsMovedIn);
        var change = new DataChange { Remove = new() { Orders = orders }, BasedOnRevision = revision };
        List<Phrase> goes = [.. RemovalPreview.Counted((orders.Count, n => Phrase.Count(n, "order"))), .. records.Words];
        return new(goes, [date], change)
        {
            Records = records,
            Stays = [.. movedOut.Select(order => P($"order {order.Id}, which was moved to {order.DeliveryDate}"))],
            Warnings = [.. records.Warnings],
            Obstacle = goes.Count == 0 ? T("This day has no orders and no plans.") : records.Obstacle,
        };
    }

    /// <exception cref="RefusalException">It cannot be deleted, or is no longer as it was shown.</exception>
    [Changes(Role.Planner)]
    public async Task DeleteAsync(DateOnly date, RemovalPreview shown)
    {
        access.Demand(Role.Planner);

        // Nobody submits or approves a plan meanwhile.
        await approvals.ChangeAsync(async _ =>
        {
            var now = await PreviewAsync(date);
            now.DemandAsShown(shown);
            var entry = history.Entry("Plans", Format.IsoDate(date), P($"Deleted the day"), P($"{now.Goes:semicolon}"));
            await data.SaveAsync(now.Change with { History = [entry], Alongside = db => now.Records!.Delete(db, now.Dates) });
            plans.Forget(now.Dates);
        });
    }
}
