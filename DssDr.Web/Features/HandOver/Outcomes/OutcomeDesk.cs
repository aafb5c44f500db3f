using DssDr.Domain;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.HandOver.Outcomes;

/// <summary>Where people record extras, and orders that were not delivered. What it refuses is a <see cref="RefusalException"/>.</summary>
internal sealed class OutcomeDesk(
    Access access, History history, ApprovalStore store, HandOverStore handOver, DataStore data, TimeProvider clock)
{
    /// <summary>Whoever checks an invoice may find an extra on it.</summary>
    public const Role ExtraKeepers = Role.Planner | Role.Approver | Role.Negotiator;

    /// <param name="seen">The work with the extras that the person saw, so that two people do not record the same one.</param>
    [Changes(ExtraKeepers)]
    public async Task AddExtraAsync(Charge seen, ExtraKind kind, decimal amount, string? storeId = null, string? note = null)
    {
        var by = access.Demand(ExtraKeepers).Signs(clock);
        await store.ChangeAsync(async db =>
        {
            var approved = await OpenAsync(seen.Date);
            var charge = approved.Outcomes.ChargeOf(seen.Firm, seen.Key)
                ?? throw new RefusalException(T($"There is no record of {seen.Title}."));
            if (charge.Extras.ExceptBy(seen.Extras.Select(known => known.Id), other => other.Id).FirstOrDefault() is { } added)
            {
                throw new RefusalException(
                    T($"{added.RecordedBy} has just recorded an extra of {Format.Money(added.Amount)} for {charge.Title}. "
                    + $"Record yours again if it is another."));
            }

            RefusalException.Unless(
                storeId is null || approved.StoresOf(charge.Work).Contains(storeId), T($"{charge.Title} does not call at {storeId}."));
            var extra = Extra.On(charge, kind, amount, storeId, note, by);
            db.Add(extra);
            history.Add(db, ApprovalDesk.Area, Subject(extra), P($"Recorded an extra for {extra.FirmId}"), null, Words(extra));
        });
    }

    [Changes(ExtraKeepers)]
    public async Task RemoveExtraAsync(int id)
    {
        access.Demand(ExtraKeepers);
        await store.ChangeAsync(async db =>
        {
            var extra = await db.Set<Extra>().FindAsync(id) ?? throw new RefusalException(T("This extra has been removed already."));
            db.Remove(extra);
            history.Add(db, ApprovalDesk.Area, Subject(extra), P($"Removed an extra for {extra.FirmId}"), Words(extra));
        });
    }

    /// <summary>The orders stay on their date, with their cost.</summary>
    [Changes(Role.Planner)]
    public async Task RecordUndeliveredAsync(DateOnly date, IReadOnlyList<string> orderIds, string? reason)
    {
        var by = access.Demand(Role.Planner).Signs(clock);
        var why = Remark.Checked(reason);
        RefusalException.Unless(orderIds.Count > 0, T("Tick the orders that were not delivered."));
        await store.ChangeAsync(async db =>
        {
            var carried = AgreementTables.Agreements(db, date).All.Where(work => work.Stands).SelectMany(work => work.OrderIds).ToHashSet();
            var stored = await data.LoadOrdersAsync(date, date);
            foreach (var id in orderIds.Distinct())
            {
                RefusalException.Unless(
                    !stored.Any(part => part.IsPartOf(id)),
                    T($"Order {id} has been split. Have that revision approved, and then name its parts."));
                RefusalException.Unless(carried.Contains(id), T($"Nobody carries {id} on {Format.Date(date)}. Nothing was changed."));
                if (await db.Set<Undelivered>().FindAsync(date, id) is { } known)
                {
                    throw new RefusalException(T($"{known.RecordedBy} has recorded {id} as not delivered already. Nothing was changed."));
                }

                db.Add(new Undelivered(date, id, why) { RecordedBy = by.Name, RecordedAt = by.At });
                history.Add(db, ApprovalDesk.Area, Subject(date, id), P($"Recorded as not delivered"), null, Phrase.AsIs(why));
            }
        });
    }

    /// <summary>Refused while the order is planned again, since the store would get it twice.</summary>
    [Changes(Role.Planner)]
    public async Task RemoveUndeliveredAsync(DateOnly date, string orderId)
    {
        access.Demand(Role.Planner);
        await store.ChangeAsync(async db =>
        {
            var order = await db.Set<Undelivered>().SingleOrDefaultAsync(each => each.DeliveryDate == date && each.OrderId == orderId)
                ?? throw new RefusalException(T($"{orderId} is no longer recorded as not delivered."));
            if ((await OpenAsync(date)).Outcomes.Again.TryGetValue(orderId, out var again))
            {
                throw new RefusalException(T($"{orderId} is planned again for {Format.Date(again)}. Cancel it there first."));
            }

            db.Remove(order);
            history.Add(db, ApprovalDesk.Area, Subject(date, orderId), P($"Recorded as delivered after all"), Phrase.AsIs(order.Reason));
        });
    }

    private static string Subject(DateOnly date, string key) => $"{Format.IsoDate(date)} {key}";

    private static string Subject(Extra extra) => extra.IsCarrier ? Subject(extra.DeliveryDate, extra.WorkKey) : extra.WorkKey;

    private static Phrase Words(Extra extra)
    {
        object?[] parts = [Extra.Words(extra.Kind), P($"{extra.Amount:C}"), extra.StoreId, extra.Note];
        return $"{parts.Where(part => part is not (null or "")):comma}";
    }

    private async Task<ApprovedDay> OpenAsync(DateOnly date) =>
        await handOver.OpenAsync(date) ?? throw new RefusalException(T($"{Format.Date(date)} has no approved plan."));
}
