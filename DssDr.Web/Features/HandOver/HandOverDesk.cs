using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;

namespace DssDr.Web.Features.HandOver;

/// <summary>
/// Where planners record what the firms were told, and what they answered. Each method is given the work as the planner saw it,
/// and records all of it or, where some has changed since, none.
/// </summary>
internal sealed class HandOverDesk(Access access, History history, ApprovalStore store, HandOverStore handOver, DataStore data, TimeProvider clock)
{
    /// <param name="noMoreTrucks">With a tour's refusal: the provider has no further truck on this date.</param>
    [Changes(Role.Planner)]
    public async Task RecordAsync(IReadOnlyList<Agreement> seen, TourState state, string? note = null, bool noMoreTrucks = false)
    {
        var by = access.Demand(Role.Planner).Signs(clock);
        await ChangeAsync(seen, (work, shown) =>
        {
            if (work is HandedTour tour && state == TourState.Refused)
            {
                tour.Refuse(shown, noMoreTrucks, by, note);
            }
            else
            {
                work.Record(shown, state, by, note);
            }

            var action = noMoreTrucks
                ? P($"Recorded for {work.FirmId}, who has no more trucks today")
                : P($"Recorded for {work.FirmId}");
            return work.Note.Length > 0 ? P($"{action}: {work.Note}") : action;
        });
    }

    /// <summary>The firm has heard of these changes and withdrawals.</summary>
    [Changes(Role.Planner)]
    public async Task TellAsync(IReadOnlyList<Agreement> seen)
    {
        access.Demand(Role.Planner);
        await ChangeAsync(seen, (work, shown) =>
        {
            work.Tell(shown);
            return work.IsCurrent ? P($"Told {work.FirmId} of the change") : P($"Told {work.FirmId} of the withdrawal");
        });
    }

    /// <summary>Gives the provider its truck back, and the tour its earlier state.</summary>
    [Changes(Role.Planner)]
    public async Task UndoLossAsync(DateOnly date, LostTruck loss)
    {
        var by = access.Demand(Role.Planner).Signs(clock);
        await store.ChangeAsync(async _ =>
        {
            var revision = data.Revision;
            var approved = await handOver.OpenAsync(date) ?? throw new RefusalException(T($"{Format.Date(date)} has no approved plan."));
            var undone = loss.Undo(approved.Day, await data.LoadDayAsync(date, roads: false), await data.LoadInForceAsync(date), approved.Agreements);
            await data.SaveAsync(new DataChange
            {
                Put = undone.Put,
                Remove = undone.Remove,
                BasedOnRevision = revision,
                History = [history.Entry("Data", Format.IsoDate(date), P($"Recorded: {undone.Words}"))],
                Alongside = db => db.Set<HandedTour>().SingleOrDefault(t => t.Reference == undone.LostTour)?.UndoLoss(by),
            });
        });
    }

    /// <param name="step">Changes the stored work, and says what it did.</param>
    private Task ChangeAsync(IReadOnlyList<Agreement> seen, Func<Agreement, Agreement, Phrase> step) => store.ChangeAsync(async db =>
    {
        var shipments = seen.OfType<HandedShipment>().Select(s => s.DeliveryDate).Distinct()
            .SelectMany(date => HandedConsignments.Read(db, date))
            .ToDictionary(s => (s.DeliveryDate, s.OrderId, s.IssuedInRevision));
        foreach (var shown in seen)
        {
            var (subject, found) = shown is HandedShipment s
                ? ($"{Format.IsoDate(s.DeliveryDate)} {string.Join(", ", s.OrderIds)}",
                    (Agreement?)shipments.GetValueOrDefault((s.DeliveryDate, s.OrderId, s.IssuedInRevision)))
                : (shown.Key, await db.FindAsync<HandedTour>(shown.Key));
            var work = found ?? throw new RefusalException(T($"There is no record of {shown.Name}."));
            history.Add(db, ApprovalDesk.Area, subject, step(work, shown), shown.StandingWords, work.StandingWords);
        }
    });
}
