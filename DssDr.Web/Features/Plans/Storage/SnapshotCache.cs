using System.Runtime.CompilerServices;
using DssDr.Domain;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Plans.Storage;

/// <summary>The days that were opened last. Every edit opens a new version of the same day, and unpacking its roads is the slow part.</summary>
internal sealed class SnapshotCache
{
    private const int Kept = 12;

    private readonly ConditionalWeakTable<Day, string> _hashes = [];
    private readonly Lock _lock = new();
    private readonly List<Day> _recent = [];

    public string HashOf(Day day) => _hashes.GetValue(day, d => StoredJson.Hash(StoredJson.Serialize(d.Data)));

    public async Task<Day> OpenAsync(AppDbContext db, DateOnly date, string hash)
    {
        Day? day;
        lock (_lock)
        {
            day = _recent.Find(d => d.Date == date && HashOf(d) == hash);
        }

        if (day is null)
        {
            var snapshot = await db.Set<StoredSnapshot>().AsNoTracking().SingleAsync(s => s.Hash == hash);
            day = new Day(date, StoredJson.Unpack<PlanningData>(snapshot.Content));
            _hashes.Add(day, hash);
        }

        lock (_lock)
        {
            _recent.Remove(day);
            _recent.Add(day);
            _recent.RemoveRange(0, Math.Max(0, _recent.Count - Kept));
        }

        return day;
    }
}
