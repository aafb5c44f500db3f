using System.Collections.Concurrent;
using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans.Storage;
using DssDr.Web.Features.Plans.Storage.FirstRelease;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Plans;

/// <summary>
/// Keeps every version of every date's plan, each with the data that it was made from and its figures, which are never worked
/// out again. Its callers check roles.
/// </summary>
internal sealed class PlanStore(IDbContextFactory<AppDbContext> contexts, DataStore data, TimeProvider clock) : IDisposable
{
    private readonly SnapshotCache _snapshots = new(contexts);
    private readonly SemaphoreSlim _writing = new(1);
    private readonly Memo<int, IReadOnlyList<PlanVersion>> _newest = new(kept: 1);
    private readonly ConcurrentDictionary<(DateOnly, int), int> _unpriced = new();
    private OpenedCache<int, PlanReport> _reports = new(kept: 12);
    private Freshness? _freshness;
    private int _saves;

    /// <summary>The date has a new version. Raised on any thread.</summary>
    public event Action<DateOnly>? Changed;

    private Freshness Freshness => LazyInitializer.EnsureInitialized(ref _freshness, () => new(data, _snapshots));

    public void Dispose() => _writing.Dispose();

    /// <summary>Stores the date's next version and returns its number. A report without an optimum gets the one known for its data.</summary>
    /// <param name="alongside">Given the new number, adds what must be stored in the same transaction.</param>
    /// <param name="change">The change of data that the plan was made for, to be stored in that transaction too.</param>
    /// <exception cref="ConflictException">Someone has stored a version that the author has not seen.</exception>
    public async Task<int> SaveAsync(
        PlanReport report, VersionNote note, Action<AppDbContext, int>? alongside = null, DataChange? change = null) =>
        (await SaveAllAsync([new(report, note, alongside)], change))[0];

    /// <summary>Stores the next version of several dates, all or none, and returns their numbers.</summary>
    /// <exception cref="ConflictException">Someone has stored a version that the author has not seen.</exception>
    public Task<List<int>> SaveAllAsync(IReadOnlyList<NewVersion> plans, DataChange? change = null) => Task.Run(async () =>
    {
        List<(NewVersion Plan, string Hash)> measured = [];
        foreach (var plan in plans)
        {
            var (report, stored) = (plan.Report, await _snapshots.HashesOfAsync(plan.Report.Day));
            report = report with { Optimum = report.Optimum ?? await FindOptimumAsync(report.Day.Date, stored) };
            measured.Add((plan with { Report = report }, stored.FirstOrDefault() ?? _snapshots.PrintOf(report.Day).Whole));
        }

        List<int> versions = [];
        Action<AppDbContext>? add = null;
        await _writing.WaitAsync();
        try
        {
            foreach (var (plan, hash) in measured)
            {
                var (version, report) = await NextAsync(plan.Report, plan.Note);
                versions.Add(version);
                add += db => Add(db, plan with { Report = report }, version, hash);
            }

            if (change is not null)
            {
                await data.SaveAsync(change with { Alongside = change.Alongside + add });
            }
            else
            {
                await using var db = await contexts.CreateDbContextAsync();
                add?.Invoke(db);
                await db.SaveChangesAsync();
            }

            Interlocked.Increment(ref _saves);
        }
        finally
        {
            _writing.Release();
        }

        measured.ForEach(saved => Changed?.Invoke(saved.Plan.Report.Day.Date));
        return versions;

        void Add(AppDbContext db, NewVersion plan, int version, string hash)
        {
            // Two days without orders may have the same data.
            var snapshots = db.Set<StoredSnapshot>();
            if (!snapshots.Local.Any(s => s.Hash == hash) && !snapshots.Any(s => s.Hash == hash))
            {
                db.Add(new StoredSnapshot { Hash = hash, Content = StoredJson.Pack(plan.Report.Day.Data) });
            }

            db.Add(Pack(plan.Report, plan.Note, version, hash));
            plan.Alongside?.Invoke(db, version);
        }
    });

    /// <summary>For whoever has deleted these dates' plans: their versions and row numbers may be used again.</summary>
    public void Forget(IEnumerable<DateOnly> dates)
    {
        _reports = new(kept: 12);
        _unpriced.Clear();
        Interlocked.Increment(ref _saves);
        foreach (var date in dates)
        {
            Changed?.Invoke(date);
        }
    }

    /// <summary>Newest first.</summary>
    public Task<List<PlanVersion>> VersionsAsync(DateOnly date) =>
        ListAsync(plans => plans.Where(p => p.DeliveryDate == date).OrderByDescending(p => p.Version));

    /// <summary>The newest version of each date.</summary>
    public Task<IReadOnlyList<PlanVersion>> NewestAsync() => _newest.GetAsync(
        Volatile.Read(ref _saves),
        async () => await ListAsync(plans => plans.Where(p => !plans.Any(later => later.DeliveryDate == p.DeliveryDate && later.Version > p.Version))));

    public async Task<PlanVersion?> NewestAsync(DateOnly date) =>
        (await ListAsync(plans => plans.Where(p => p.DeliveryDate == date).OrderByDescending(p => p.Version).Take(1))).FirstOrDefault();

    /// <summary>All who open a version share one report.</summary>
    public async Task<PlanReport?> OpenAsync(DateOnly date, int version)
    {
        await using var db = await contexts.CreateDbContextAsync();
        var id = await db.Set<StoredPlan>().Where(p => p.DeliveryDate == date && p.Version == version).Select(p => (int?)p.Id).SingleOrDefaultAsync();
        return id is { } found ? await _reports.GetAsync(found, () => UnpackAsync(found)) : null;
    }

    /// <summary>The best plan without wishes that any stored version knows for exactly this data.</summary>
    public async Task<PlanOptimum?> FindOptimumAsync(Day day) => await FindOptimumAsync(day.Date, await _snapshots.HashesOfAsync(day));

    /// <summary>A stored plan that is proven cheapest for exactly this data, or null.</summary>
    public async Task<PlanReport?> FindProvenAsync(Day day)
    {
        var hashes = await _snapshots.HashesOfAsync(day);
        var proven = await ListAsync(plans => plans
            .Where(p => p.DeliveryDate == day.Date && hashes.Contains(p.SnapshotHash) && p.LowerBoundCents == p.CostCents)
            .OrderBy(p => p.Version).Take(1));
        return proven is [var first] ? await OpenAsync(day.Date, first.Version) : null;
    }

    /// <summary>Whether any row that the plan's day uses has changed since.</summary>
    public Task<bool> IsOutOfDateAsync(PlanVersion plan) => Freshness.IsOutOfDateAsync(plan);

    public Task<DayStamp> StampAsync(DateOnly date) => Freshness.StampAsync(date);

    private static Money? Amount(long? cents) => cents is { } value ? new Money(value) : null;

    private static PlanOptimum? Optimum(long? cents, long? bound, int unplanned) => Amount(cents) is { } cost ? new(cost, Amount(bound), unplanned) : null;

    /// <summary>Gives a plan of release 0.1 its record. Where that cannot be stored, a later opening works out the same one.</summary>
    [GuardedBy("the stored plan alone, from which all that is written follows")]
    private static async Task<PlanContent> RecordAsync(AppDbContext db, StoredPlan stored, PlanContent content)
    {
        var snapshot = await db.Set<StoredSnapshot>().AsNoTracking().SingleAsync(s => s.Hash == stored.SnapshotHash);
        var rules = new FirstRules(StoredJson.Unpack<FirstFormat.Tables>(snapshot.Content));
        var (plan, manual) = StoredJson.Unpack<FirstFormat.Content>(stored.Content);
        content = content with { Record = rules.WorkOut(plan), ManualRecord = manual is null ? null : rules.WorkOut(manual) };
        var packed = StoredJson.Pack(content);
        try
        {
            // A reader must not wait for a long import.
            db.Database.SetCommandTimeout(1);
            await db.Set<StoredPlan>().Where(p => p.Id == stored.Id).ExecuteUpdateAsync(set => set.SetProperty(p => p.Content, packed));
        }
        catch (Exception fault) when (StorageFault.Explain(fault) is not null)
        {
            // The disk is full, read-only or locked, and the plan opens all the same.
        }

        return content;
    }

    private async Task<(int Version, PlanReport Report)> NextAsync(PlanReport report, VersionNote note)
    {
        var newest = await NewestAsync(report.Day.Date);
        if (newest is not null && newest.Version != note.BasedOnVersion && !note.MayFollowLater)
        {
            var author = newest.Author.Length > 0 ? newest.Author : T("Someone");
            throw new ConflictException(
                T($"{author} has changed this plan in the meantime (version {newest.Version}: {newest.Change}). Your change was not saved."));
        }

        return (1 + (newest?.Version ?? 0), report.Succeeding(newest is null ? null : await OpenAsync(newest.Date, newest.Version), note));
    }

    private async Task<PlanOptimum?> FindOptimumAsync(DateOnly date, List<string> hashes)
    {
        var known = await ListAsync(plans => plans
            .Where(p => p.DeliveryDate == date && hashes.Contains(p.SnapshotHash) && p.OptimumCents != null)
            .OrderBy(p => p.OptimumUnplanned).ThenBy(p => p.OptimumCents).ThenByDescending(p => p.OptimumBoundCents).Take(1));
        return known.FirstOrDefault()?.Optimum;
    }

    private StoredPlan Pack(PlanReport report, VersionNote note, int version, string hash)
    {
        var (result, plan) = (report.Result, report.Result.Plan);
        return new StoredPlan
        {
            DeliveryDate = report.Day.Date,
            Version = version,
            BasedOnVersion = note.BasedOnVersion,
            CreatedAt = clock.GetUtcNow().UtcDateTime,
            Author = note.Author,
            AuthorId = note.AuthorId,
            Change = note.Change,
            Step = note.Step,
            Origin = report.Origin,
            SnapshotHash = hash,
            Method = result.Method,
            CostCents = plan.Cost.Cents,
            LowerBoundCents = result.LowerBound?.Cents,
            BoundUnderWishesCents = report.BoundUnderWishes?.Cents,
            OptimumCents = report.Optimum?.Cost.Cents,
            OptimumBoundCents = report.Optimum?.LowerBound?.Cents,
            OptimumUnplanned = report.Optimum?.Unplanned ?? 0,
            ManualCostCents = PlanFigures.FairManualCost(report)?.Cents,
            Tours = plan.Tours.Count,
            Shipments = plan.Consignments.Count,
            Unplanned = plan.Plan.Unplanned.Count,
            Violations = plan.Violations.Count(),
            Wishes = report.Wishes.Count,
            Content = StoredJson.Pack(new PlanContent(
                plan.Plan, result.Statistics, result.NoteWords, report.Trace, report.Manual?.Plan, report.Wishes)
            {
                Record = plan.ToRecord(),
                ManualRecord = report.Manual?.ToRecord(),
                Notices = report.Notices.Count > 0 ? report.Notices : null,
                Rules = report.Rules.Count > 0 ? report.Rules : null,
                RuleCost = report.RuleCost,
            }),
        };
    }

    private async Task<PlanReport> UnpackAsync(int id)
    {
        await using var db = await contexts.CreateDbContextAsync();
        var stored = await db.Set<StoredPlan>().AsNoTracking().SingleAsync(p => p.Id == id);
        var day = await _snapshots.OpenAsync(stored.DeliveryDate, stored.SnapshotHash);
        var content = StoredJson.Unpack<PlanContent>(stored.Content);
        content = content.Record is null ? await RecordAsync(db, stored, content) : content;
        var plan = content.Record!.ToPriced(day, content.Plan);

        // The tours of release 0.1 are numbered by their place.
        plan = plan.Tags is null ? plan.Following(null) : plan;
        var result = new SolveResult(stored.Method, plan, Amount(stored.LowerBoundCents), content.Statistics) { NoteWords = content.Notes };
        return new PlanReport(day, result, content.ManualRecord?.ToPriced(day, content.Manual!), content.Trace)
        {
            Origin = stored.Origin,
            Wishes = content.Wishes,
            Notices = content.Notices ?? [],
            Rules = content.Rules ?? [],
            RuleCost = content.RuleCost,
            BoundUnderWishes = Amount(stored.BoundUnderWishesCents),
            Optimum = Optimum(stored.OptimumCents, stored.OptimumBoundCents, stored.OptimumUnplanned),
        };
    }

    private async Task<List<PlanVersion>> ListAsync(Func<IQueryable<StoredPlan>, IQueryable<StoredPlan>> choose)
    {
        await using var db = await contexts.CreateDbContextAsync();
        var versions = await choose(db.Set<StoredPlan>())
            .Select(p => new PlanVersion(
                p.DeliveryDate, p.Version, p.CreatedAt, p.SnapshotHash, p.Method, new Money(p.CostCents),
                Amount(p.LowerBoundCents), Amount(p.Unplanned > 0 ? null : p.ManualCostCents), p.Tours, p.Shipments, p.Unplanned)
            {
                Author = p.Author,
                AuthorId = p.AuthorId,
                Change = p.Change,
                Step = p.Step,
                BasedOnVersion = p.BasedOnVersion,
                Origin = p.Origin,
                Violations = p.Violations,
                Wishes = p.Wishes,
                BoundUnderWishes = Amount(p.BoundUnderWishesCents),
                Optimum = Optimum(p.OptimumCents, p.OptimumBoundCents, p.OptimumUnplanned),
            })
            .ToListAsync();

        // Only a plan that breaks a rule can have a tour without a price, so few are opened for this.
        foreach (var (index, plan) in versions.Index().Where(v => v.Item.Violations > 0).ToList())
        {
            var key = (plan.Date, plan.Version);
            if (!_unpriced.TryGetValue(key, out var unpriced))
            {
                _unpriced[key] = unpriced = (await OpenAsync(plan.Date, plan.Version))?.Result.Plan.Unpriced ?? 0;
            }

            versions[index] = plan with { Unpriced = unpriced, ManualCost = unpriced > 0 ? null : plan.ManualCost };
        }

        return versions;
    }
}
