using System.Collections.Concurrent;
using DssDr.Domain;
using DssDr.Web.Data;

namespace DssDr.Web.Features.Plans.Storage;

/// <summary>Differs whenever a date's data does.</summary>
/// <param name="Outline">The hash of the day without its roads.</param>
internal readonly record struct DayStamp(DateOnly Date, string Outline, long RoadsRevision);

/// <summary>Tells whether a date's data is still a plan's. Roads are most of a day's rows, so they are read only where the rest cannot tell.</summary>
internal sealed class Freshness(DataStore data, SnapshotCache snapshots)
{
    private const int KeptDates = 400;

    private readonly Memo<(DateOnly, long Revision), string> _outlines = new(KeptDates);
    private readonly Memo<DayStamp, Hashes> _current = new(KeptDates);
    private readonly ConcurrentDictionary<DateOnly, Hashes> _planned = new();

    public async Task<DayStamp> StampAsync(DateOnly date)
    {
        var (revision, roads) = (data.Revision, data.RoadsRevision);
        return new(date, await _outlines.GetAsync((date, revision), async () => OutlineOf(await data.LoadDayAsync(date, roads: false))), roads);
    }

    public async Task<bool> IsOutOfDateAsync(PlanVersion plan)
    {
        var stamp = await StampAsync(plan.Date);
        if (_planned.TryGetValue(plan.Date, out var planned) && planned.Whole == plan.SnapshotHash && planned.Outline != stamp.Outline)
        {
            return true;
        }

        var now = await _current.GetAsync(stamp, async () =>
        {
            var day = await data.LoadDayAsync(plan.Date);
            return new Hashes(snapshots.HashOf(day), OutlineOf(day));
        });
        if (now.Outline != stamp.Outline)
        {
            // The day changed between the two reads, and may change back.
            _current.Forget(stamp);
        }

        if (now.Whole == plan.SnapshotHash)
        {
            _planned[plan.Date] = now;
        }

        return now.Whole != plan.SnapshotHash;
    }

    private static string OutlineOf(Day day) => StoredJson.Hash(StoredJson.Serialize(day.Data with { Roads = [] }));

    private sealed record Hashes(string Whole, string Outline);
}
