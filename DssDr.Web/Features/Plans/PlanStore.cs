using System.Collections.Concurrent;
using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Storage;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Plans;

/// <summary>Keeps every version of every date's plan, each with the data that it was made from.</summary>
internal sealed class PlanStore(IDbContextFactory<AppDbContext> contexts, DataStore data, TimeProvider clock)
{
    private readonly ConcurrentDictionary<DateOnly, (long Revision, string Hash)> _currentHashes = new();

    /// <summary>Adds the date's next version to <paramref name="db"/>. The caller saves it, together with what else belongs to the change.</summary>
    /// <exception cref="InvalidOperationException">The plan breaks a rule.</exception>
    public async Task<int> AddAsync(AppDbContext db, PlanReport report, int? basedOnVersion)
    {
        var (day, result, plan) = (report.Day, report.Result, report.Result.Plan);
        if (plan.Violations.FirstOrDefault() is { } violation)
        {
            throw new InvalidOperationException($"A solved plan breaks a rule: {violation.Message}");
        }

        var snapshot = StoredJson.Serialize(day.Data);
        var hash = StoredJson.Hash(snapshot);
        if (!await db.Set<StoredSnapshot>().AnyAsync(s => s.Hash == hash))
        {
            db.Add(new StoredSnapshot { Hash = hash, Content = StoredJson.Compress(snapshot) });
        }

        var version = 1 + (await db.Set<StoredPlan>().Where(p => p.DeliveryDate == day.Date).MaxAsync(p => (int?)p.Version) ?? 0);
        db.Add(new StoredPlan
        {
            DeliveryDate = day.Date,
            Version = version,
            BasedOnVersion = basedOnVersion,
            CreatedAt = clock.GetUtcNow().UtcDateTime,
            SnapshotHash = hash,
            Method = result.Method,
            CostCents = plan.Cost.Cents,
            LowerBoundCents = result.LowerBound?.Cents,
            ManualCostCents = PlanFigures.FairManualCost(report)?.Cents,
            Tours = plan.Tours.Count,
            Shipments = plan.Shipments.Count,
            Unplanned = plan.Plan.Unplanned.Count,
            Content = StoredJson.Compress(StoredJson.Serialize(new PlanContent(plan.Plan, result.Statistics, result.Notes, report.Trace, report.Manual?.Plan))),
        });
        return version;
    }

    /// <summary>Newest first.</summary>
    public Task<List<PlanVersion>> VersionsAsync(DateOnly date) => ListAsync(plans => plans.Where(p => p.DeliveryDate == date).OrderByDescending(p => p.Version));

    /// <summary>The newest version of each date.</summary>
    public Task<List<PlanVersion>> NewestAsync() => ListAsync(plans => plans.Where(p => !plans.Any(later => later.DeliveryDate == p.DeliveryDate && later.Version > p.Version)));

    public Task<PlanReport?> OpenAsync(DateOnly date, int version) => Task.Run(async () =>
    {
        await using var db = await contexts.CreateDbContextAsync();
        if (await db.Set<StoredPlan>().AsNoTracking().SingleOrDefaultAsync(p => p.DeliveryDate == date && p.Version == version) is not { } stored)
        {
            return null;
        }

        var snapshot = await db.Set<StoredSnapshot>().AsNoTracking().SingleAsync(s => s.Hash == stored.SnapshotHash);
        var day = new Day(date, StoredJson.Unpack<PlanningData>(snapshot.Content));
        var content = StoredJson.Unpack<PlanContent>(stored.Content);
        var result = new SolveResult(stored.Method, Evaluator.Evaluate(day, content.Plan), Amount(stored.LowerBoundCents), content.Statistics) { Notes = content.Notes };
        return new PlanReport(day, result, content.Manual is null ? null : Evaluator.Evaluate(day, content.Manual), content.Trace);
    });

    /// <summary>Whether any row that the plan's day uses has changed since.</summary>
    public async Task<bool> IsOutOfDateAsync(PlanVersion plan)
    {
        var revision = data.Revision;
        if (!_currentHashes.TryGetValue(plan.Date, out var known) || known.Revision != revision)
        {
            var day = await data.LoadDayAsync(plan.Date).ConfigureAwait(false);
            _currentHashes[plan.Date] = known = (revision, StoredJson.Hash(StoredJson.Serialize(day.Data)));
        }

        return known.Hash != plan.SnapshotHash;
    }

    private static Money? Amount(long? cents) => cents is { } value ? new Money(value) : null;

    private async Task<List<PlanVersion>> ListAsync(Func<IQueryable<StoredPlan>, IQueryable<StoredPlan>> choose)
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await choose(db.Set<StoredPlan>())
            .Select(p => new PlanVersion(
                p.DeliveryDate, p.Version, p.CreatedAt, p.SnapshotHash, p.Method, new Money(p.CostCents), Amount(p.LowerBoundCents), Amount(p.ManualCostCents), p.Tours, p.Shipments, p.Unplanned))
            .ToListAsync();
    }
}
