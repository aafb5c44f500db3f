using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using DssDr.Domain;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Plans.Storage;

/// <summary>The fingerprints of a day with and without its roads.</summary>
internal sealed record DayPrint(string Whole, string Outline)
{
    public static string OutlineOf(Day day) => Fingerprint.OfValues(day.Data.Contracted() with { Roads = [] });
}

/// <summary>
/// Stored days and their fingerprints. Every edit opens a new version of the same day, and unpacking its roads is the slow part.
/// A stored hash that differs from a fingerprint proves nothing, since another release may have made it: the stored rows decide.
/// </summary>
internal sealed class SnapshotCache(IDbContextFactory<AppDbContext> contexts)
{
    private readonly ConditionalWeakTable<Day, DayPrint> _printsOfDays = [];
    private readonly ConcurrentDictionary<string, DayPrint> _printsOfHashes = new();
    private readonly OpenedCache<(DateOnly, string), Day> _days = new(kept: 12);

    public DayPrint PrintOf(Day day) => _printsOfDays.GetValue(
        day, _ => _printsOfHashes.GetOrAdd(Fingerprint.Of(day), whole => new DayPrint(whole, DayPrint.OutlineOf(day))));

    /// <summary>Null until the day with this hash, or one with this fingerprint, has been met since the app started.</summary>
    public DayPrint? KnownPrint(string hash) => _printsOfHashes.GetValueOrDefault(hash);

    /// <summary>It unpacks a stored day for this once at most.</summary>
    public async Task<DayPrint> PrintOfAsync(DateOnly date, string hash) =>
        KnownPrint(hash) ?? (_printsOfHashes[hash] = PrintOf(await OpenAsync(date, hash)));

    /// <summary>The hashes under which the date's plans have stored exactly this data, the last used first.</summary>
    public async Task<List<string>> HashesOfAsync(Day day)
    {
        await using var db = await contexts.CreateDbContextAsync();
        var used = await db.Set<StoredPlan>().Where(p => p.DeliveryDate == day.Date)
            .OrderByDescending(p => p.Version).Select(p => p.SnapshotHash).ToListAsync();
        var print = PrintOf(day);
        List<string> equal = [];
        foreach (var hash in used.Distinct())
        {
            if (await PrintOfAsync(day.Date, hash) == print)
            {
                equal.Add(hash);
            }
        }

        return equal;
    }

    public Task<Day> OpenAsync(DateOnly date, string hash) => _days.GetAsync((date, hash), async () =>
    {
        await using var db = await contexts.CreateDbContextAsync();
        var snapshot = await db.Set<StoredSnapshot>().AsNoTracking().SingleAsync(s => s.Hash == hash);
        var day = new Day(date, StoredJson.Unpack<PlanningData>(snapshot.Content));
        if (KnownPrint(hash) is { } print)
        {
            _printsOfDays.Add(day, print);
        }

        return day;
    });
}
