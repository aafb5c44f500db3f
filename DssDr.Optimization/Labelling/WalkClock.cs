using DssDr.Domain.Timetables;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling;

/// <summary>
/// The windows as walks keep them: with no breaks, and leaving as early as they like. Every tour can be driven within one span of time.
/// Stages from the depot count from its beginning and the others back from its end, so the two fit if they add up to no more.
/// </summary>
internal sealed class WalkClock
{
    private readonly long _begins;

    private WalkClock(Instance instance, long maxSeconds)
    {
        var (depots, bound) = (instance.Hours[instance.Stores.Length..], Array.FindAll(instance.Hours, hours => !hours.IsAlways));
        _begins = Math.Max(depots.Min(hours => hours.FirstOpens), bound.Min(hours => hours.FirstOpens) - maxSeconds);
        var ends = Math.Min(depots.Max(hours => hours.LastCloses), bound.Max(hours => hours.LastCloses)) + maxSeconds;
        Span = (int)Math.Max(0, ends - _begins);
        Hours =
        [
            [.. instance.Hours.Select(hours => Moved(hours, opening =>
                new(new(opening.Opens.Seconds - _begins), new(opening.Closes.Seconds - _begins))))],
            [.. instance.Service.Select((stay, store) => Moved(instance.Hours[store], opening =>
                new(new(ends - stay - opening.Closes.Seconds), new(ends - stay - opening.Opens.Seconds))))],
        ];
    }

    public int Span { get; }

    /// <summary>By side and place.</summary>
    public Hours[][] Hours { get; }

    /// <summary>Null where no open place has windows, or tours may last for months.</summary>
    public static WalkClock? Of(Instance instance, long maxSeconds) =>
        maxSeconds < 1 << 24 && Array.Exists(instance.Hours, hours => !hours.IsAlways && !hours.IsClosed) ? new(instance, maxSeconds) : null;

    private static Hours Moved(Hours hours, Func<Opening, Opening> move) => hours.IsAlways ? hours : new(hours.Openings.ToArray().Select(move));
}
