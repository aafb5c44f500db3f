using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using DssDr.Domain;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Plans.Storage;

/// <summary>Stored days and their hashes. Every edit opens a new version of the same day, and unpacking its roads is the slow part.</summary>
internal sealed class SnapshotCache(IDbContextFactory<AppDbContext> contexts)
{
    private readonly ConditionalWeakTable<Day, string> _hashes = [];
    private readonly ConcurrentDictionary<string, string> _outlines = new();
    private readonly OpenedCache<(DateOnly, string), Day> _days = new(kept: 12);

    /// <summary>The hash of the day without its roads.</summary>
    public static string OutlineOf(Day day) => StoredJson.Hash(StoredJson.Serialize(day.Data with { Roads = [] }));

    public string HashOf(Day day) => _hashes.GetValue(day, d => Learn(d, StoredJson.Hash(StoredJson.Serialize(d.Data))));

    /// <summary>The outline of the day with this hash, if that was opened or hashed since the app started.</summary>
    public string? KnownOutline(string hash) => _outlines.GetValueOrDefault(hash);

    public Task<Day> OpenAsync(DateOnly date, string hash) => _days.GetAsync((date, hash), async () =>
    {
        await using var db = await contexts.CreateDbContextAsync();
        var snapshot = await db.Set<StoredSnapshot>().AsNoTracking().SingleAsync(s => s.Hash == hash);
        var day = new Day(date, StoredJson.Unpack<PlanningData>(snapshot.Content));
        _hashes.Add(day, Learn(day, hash));
        return day;
    });

    private string Learn(Day day, string hash)
    {
        _outlines.GetOrAdd(hash, _ => OutlineOf(day));
        return hash;
    }
}
