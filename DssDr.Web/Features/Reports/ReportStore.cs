using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans.Storage;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Reports;

/// <summary>Reads reports from the figures that were stored with each approval.</summary>
internal sealed class ReportStore(IDbContextFactory<AppDbContext> contexts, DataStore data, ApprovedDays approved)
{
    /// <summary>Earliest first.</summary>
    public async Task<List<DateOnly>> ApprovedDatesAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<PlanReview>().Where(r => r.State == ReviewState.Approved).Select(r => r.DeliveryDate).Order().ToListAsync();
    }

    /// <summary>Both dates are included.</summary>
    public Task<SpendReport> LoadAsync(DateOnly from, DateOnly to) => data.ReadAsync((connection, db) =>
    {
        var days = approved.Read(connection, db, from, to);
        var tours = days.SelectMany(day => day.Tours).ToList();
        var factors = db.Set<EmissionFactors>().AsNoTracking().SingleOrDefault() ?? new();
        foreach (var (id, capacity) in StoredTables.VehicleTypes.Read(connection).Select(v => (v.Id, v.Capacity)).Concat(tours.Select(t => (t.Tour.VehicleTypeId, t.Figures.Capacity))))
        {
            factors.EmptyLitres[id] = factors.EmptyLitresOf(id, capacity);
        }

        var names = StoredTables.Providers.Read(connection).Select(p => ((true, p.Id), Format.Cut(p.Name)))
            .Concat(StoredTables.Carriers.Read(connection).Select(c => ((false, c.Id), Format.Cut(c.Name))));
        var unplanned = (
            from review in db.Set<PlanReview>().Where(r => r.State == ReviewState.Approved && r.DeliveryDate >= @from && r.DeliveryDate <= to)
            join plan in db.Set<StoredPlan>() on new { review.DeliveryDate, review.Version } equals new { plan.DeliveryDate, plan.Version }
            select new { plan.DeliveryDate, plan.Unplanned }).ToDictionary(plan => plan.DeliveryDate, plan => plan.Unplanned);
        return new SpendReport(from, to, unplanned, days, factors, names.ToDictionary());
    });
}
