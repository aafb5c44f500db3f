using DssDr.Domain.Wishes;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Plans.Rules;

/// <summary>Keeps the standing rules, and stores one change to them at a time. Its callers check roles.</summary>
internal sealed class RuleStore(IDbContextFactory<AppDbContext> contexts)
{
    /// <summary>Raised on any thread. A rule that goes with its store or firm raises <see cref="DataStore.Changed"/> instead.</summary>
    public event Action? Changed;

    /// <summary>Oldest first.</summary>
    public async Task<IReadOnlyList<StandingRule>> AllAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<StandingRule>().AsNoTracking().OrderBy(rule => rule.Id).ToListAsync();
    }

    /// <summary>The rules that <paramref name="change"/> is given stay true until it is stored. If it throws, nothing is.</summary>
    public Task ChangeAsync(Action<AppDbContext, List<StandingRule>> change) => Task.Run(() =>
    {
        using (var db = contexts.CreateDbContext())
        {
            using var transaction = db.Database.BeginTransaction();
            change(db, [.. db.Set<StandingRule>().AsNoTracking()]);
            db.SaveChanges();
            transaction.Commit();
        }

        Changed?.Invoke();
    });
}
