using System.Runtime.CompilerServices;
using DssDr.Domain;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Plans.Storage;

/// <summary>Stored days and their hashes. Every edit opens a new version of the same day, and unpacking its roads is the slow part.</summary>
internal sealed class SnapshotCache(IDbContextFactory<AppDbContext> contexts)
{
    private readonly ConditionalWeakTable<Day, string> _hashes = [];
    private readonly OpenedCache<(DateOnly, string), Day> _days = new(kept: 12);

    public string HashOf(Day day) => _hashes.GetValue(day, d => StoredJson.Hash(StoredJson.Serialize(d.Data)));

    public Task<Day> OpenAsync(DateOnly date, string hash) => _days.GetAsync((date, hash), async () =>
    {
        await using var db = await contexts.CreateDbContextAsync();
        var snapshot = await db.Set<StoredSnapshot>().AsNoTracking().SingleAsync(s => s.Hash == hash);
        var day = new Day(date, StoredJson.Unpack<PlanningData>(snapshot.Content));
        _hashes.Add(day, hash);
        return day;
    });
}
