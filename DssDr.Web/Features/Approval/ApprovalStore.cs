using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Rules;
using DssDr.Web.Features.Solving;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Approval;

/// <summary>Reads where plans stand, and stores one change to reviews or agreements at a time. Its callers check roles.</summary>
internal sealed class ApprovalStore(IDbContextFactory<AppDbContext> contexts, DataStore data, RuleStore rules) : IAgreedWishes, IDisposable
{
    private readonly SemaphoreSlim _writing = new(1);

    /// <summary>A review, an agreement or a setting has changed. Raised on any thread.</summary>
    public event Action? Changed;

    public void Dispose() => _writing.Dispose();

    /// <summary>The date's reviews and agreements as they were at one moment.</summary>
    public Task<(DayReviews Reviews, DayAgreements Agreements)> DayAsync(DateOnly date) => data.ReadAsync((_, db) =>
    {
        db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        return (AgreementTables.Reviews(db, date), AgreementTables.Agreements(db, date));
    });

    public async Task<DayAgreements> AgreementsAsync(DateOnly date) => (await DayAsync(date)).Agreements;

    public async Task<IReadOnlyList<Wish>> WishesAsync(Day day, IReadOnlyList<Wish> own) =>
        await UnderRulesAsync(day, (await AgreementsAsync(day.Date)).Wishes(day, own.WithoutRules(), (await SettingsAsync()).OfferWorth));

    /// <summary>The wishes, and what the standing rules can have beside them.</summary>
    public async Task<IReadOnlyList<Wish>> UnderRulesAsync(Day day, IReadOnlyList<Wish> wishes) =>
        RuleWishes.Beside(day, wishes, await rules.AllAsync());

    /// <summary>The date's one approved plan, if it has one. <see cref="Plans.PlanStore"/> opens its version.</summary>
    public async Task<PlanReview?> ApprovedAsync(DateOnly date) =>
        (await ListAsync(all => all.Where(r => r.DeliveryDate == date && r.State == ReviewState.Approved))).SingleOrDefault();

    /// <summary>Newest first.</summary>
    public Task<List<PlanReview>> ReviewsAsync(DateOnly date) => ListAsync(all => all.Where(r => r.DeliveryDate == date).OrderByDescending(r => r.Version));

    /// <summary>The plans in review, and the returned ones that no later version has followed into review; earliest date first.</summary>
    public Task<List<PlanReview>> OpenAsync() => ListAsync(all => all
        .Where(r => r.State == ReviewState.InReview || (r.State == ReviewState.Returned
            && !all.Any(other => other.DeliveryDate == r.DeliveryDate && other.State != ReviewState.Draft && other.SubmittedAt > r.SubmittedAt)))
        .OrderBy(r => r.DeliveryDate));

    public Task<List<PlanReview>> LastApprovedAsync(int count) =>
        ListAsync(all => all.Where(r => r.State == ReviewState.Approved).OrderByDescending(r => r.DecidedAt).Take(count));

    /// <summary>Each of the dates that has an approved plan, or one in review or returned. The plans of the others are drafts.</summary>
    public async Task<Dictionary<DateOnly, DayStanding>> StandingsAsync(params List<DateOnly> dates)
    {
        var reviews = (await ListAsync(all => all.Where(r => r.State == ReviewState.Approved && dates.Contains(r.DeliveryDate))))
            .Concat((await OpenAsync()).Where(r => dates.Contains(r.DeliveryDate)));
        await using var db = await contexts.CreateDbContextAsync();
        var tours = await StatesAsync(db.Set<HandedTour>(), dates);
        var refusedShipments = await StatesAsync(db.Set<HandedShipment>().Where(s => s.State == TourState.Refused), dates);
        return reviews.GroupBy(r => r.DeliveryDate).ToDictionary(day => day.Key, day => new DayStanding(
            day.FirstOrDefault(r => r.State == ReviewState.Approved),
            day.FirstOrDefault(r => r.State != ReviewState.Approved),
            Tours: tours[day.Key].Count(),
            Accepted: tours[day.Key].Count(state => state == TourState.Accepted),
            Off: tours[day.Key].Count(state => state is TourState.Refused or TourState.Lost) + RefusedConsignments(day.Key)));

        int RefusedConsignments(DateOnly date) => refusedShipments[date].Count() is < 2 and var few ? few
            : HandedConsignments.Read(db, date).Count(s => s is { IsCurrent: true, Leads: true, IsOff: true });
    }

    public async Task<ApprovalSettings> SettingsAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<ApprovalSettings>().AsNoTracking().SingleOrDefaultAsync() ?? new();
    }

    /// <summary>What <paramref name="change"/> reads stays true until it is stored. If it throws, nothing is.</summary>
    public Task ChangeAsync(Func<AppDbContext, Task> change) => Task.Run(async () =>
    {
        await _writing.WaitAsync();
        try
        {
            await using var db = await contexts.CreateDbContextAsync();
            await change(db);
            await db.SaveChangesAsync();
        }
        finally
        {
            _writing.Release();
        }

        Changed?.Invoke();
    });

    private static async Task<ILookup<DateOnly, TourState>> StatesAsync<T>(IQueryable<T> work, List<DateOnly> dates)
        where T : Agreement =>
        (await work.Where(w => w.WithdrawnInRevision == null && dates.Contains(w.DeliveryDate)).Select(w => new { w.DeliveryDate, w.State }).ToListAsync())
            .ToLookup(w => w.DeliveryDate, w => w.State);

    private async Task<List<PlanReview>> ListAsync(Func<IQueryable<PlanReview>, IQueryable<PlanReview>> choose)
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await choose(db.Set<PlanReview>().AsNoTracking()).ToListAsync();
    }
}
