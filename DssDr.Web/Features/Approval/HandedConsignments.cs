using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Storage;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Approval;

/// <summary>Reads a date's handed shipments, joined as in the last approved plan that held each.</summary>
internal static class HandedConsignments
{
    /// <summary>The approved plan's first.</summary>
    public static List<HandedShipment> Read(AppDbContext db, DateOnly date) => Read(db, [date])[date];

    /// <summary>For many dates. A plan is opened only if it ships for nothing, or its approval kept no consignments.</summary>
    public static Dictionary<DateOnly, List<HandedShipment>> Read(AppDbContext db, List<DateOnly> dates)
    {
        var handed = db.Set<HandedShipment>().Where(s => EF.Parameter(dates).Contains(s.DeliveryDate))
            .OrderBy(s => s.DeliveryDate).ThenBy(s => s.WithdrawnInRevision).ThenBy(s => s.OrderId).ToLookup(s => s.DeliveryDate);
        var revisions = (
            from review in db.Set<PlanReview>().Where(r => EF.Parameter(dates).Contains(r.DeliveryDate) && r.Revision != null)
            join plan in db.Set<StoredPlan>() on new { review.DeliveryDate, review.Version } equals new { plan.DeliveryDate, plan.Version }
            select new { review.DeliveryDate, review.Revision, plan.Id, plan.Shipments }).ToLookup(plan => plan.DeliveryDate);
        var all = dates.ToDictionary(date => date, date => handed[date].ToList());
        foreach (var plan in revisions.SelectMany(plans => plans))
        {
            var held = all[plan.DeliveryDate]
                .FindAll(s => s.IssuedInRevision <= plan.Revision && !(s.WithdrawnInRevision <= plan.Revision));
            var count = revisions[plan.DeliveryDate].Count();
            var last = held.FindAll(s => (s.WithdrawnInRevision ?? count) == plan.Revision + 1);
            var (joins, isFree) = (last.Count > 1 && plan.Shipments < held.Count, last.Exists(s => s.CostCents == 0));
            if (joins && !isFree && StoredGoods.Joined(db, plan.DeliveryDate, plan.Revision!.Value) is { } joined)
            {
                var records = last.ToLookup(s => s.OrderId);
                joined.ForEach(orders => HandedShipment.Join(orders.SelectMany(id => records[id])));
            }
            else if (joins || isFree)
            {
                var content = db.Set<StoredPlan>().Where(p => p.Id == plan.Id).Select(p => p.Content).Single();
                Complete(last, StoredJson.Unpack<Decisions>(content));
            }
        }

        return all;
    }

    private static void Complete(List<HandedShipment> handed, Decisions stored)
    {
        var planned = stored.Plan.Shipments.Index().ToLookup(s => s.Item.OrderId);
        foreach (var parts in handed.SelectMany(s => planned[s.OrderId], (s, at) => (Handed: s, At: at)).GroupBy(s => s.At.Item.Together))
        {
            HandedShipment.Join(parts.Select(part => part.Handed));
            foreach (var (part, place) in parts)
            {
                part.LacksPrice = stored.Record?.Shipments[place.Index] is { Cents: 0, Arithmetic: "" };
            }
        }
    }

    /// <summary>As much of a <see cref="PlanContent"/> as is needed here.</summary>
    private sealed record Decisions(Plan Plan, PlanRecord? Record);
}
