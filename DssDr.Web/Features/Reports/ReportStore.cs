using DssDr.Web.Data;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Reports;

/// <summary>Reads reports from the figures that were stored with each approval. It opens no plan.</summary>
internal sealed class ReportStore(IDbContextFactory<AppDbContext> contexts, DataStore data)
{
    /// <summary>Earliest first.</summary>
    public async Task<List<DateOnly>> ApprovedDatesAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<PlanReview>().Where(r => r.State == ReviewState.Approved).Select(r => r.DeliveryDate).Order().ToListAsync();
    }

    /// <summary>Both dates are included.</summary>
    public Task<SpendReport> LoadAsync(DateOnly from, DateOnly to) => Task.Run(async () =>
    {
        var tables = await data.LoadAsync(orders: false, roads: false);
        var dates = (await ApprovedDatesAsync()).FindAll(date => date >= from && date <= to);
        await using var db = await contexts.CreateDbContextAsync();
        var tours = await db.Set<HandedTour>().AsNoTracking().Where(t => t.DeliveryDate >= from && t.DeliveryDate <= to).ToListAsync();
        var shipments = await db.Set<HandedShipment>().AsNoTracking().Where(s => s.DeliveryDate >= from && s.DeliveryDate <= to).ToListAsync();
        var factors = await db.Set<EmissionFactors>().AsNoTracking().SingleOrDefaultAsync() ?? new();
        foreach (var (id, capacity) in tables.VehicleTypes.Select(v => (v.Id, v.Capacity)).Concat(tours.Select(t => (t.Tour.VehicleTypeId, t.Figures.Capacity))))
        {
            factors.EmptyLitres[id] = factors.EmptyLitresOf(id, capacity);
        }

        var names = tables.Providers.Select(p => ((true, p.Id), p.Name)).Concat(tables.Carriers.Select(c => ((false, c.Id), c.Name))).ToDictionary();
        return new SpendReport(from, to, dates, tours, shipments, factors, names);
    });
}
