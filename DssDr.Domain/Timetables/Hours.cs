using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Timetables;

/// <summary>A window on one date. Both ends count.</summary>
internal readonly record struct Opening(ClockTime Opens, ClockTime Closes) : IWorded
{
    [JsonIgnore]
    public Phrase Words => Opens == Closes ? Opens.Words : P($"{Opens} to {Closes}|hours");

    public override string ToString() => Words.ToString();
}

/// <summary>When work may begin at a place on one date. Times are the seconds of <see cref="ClockTime"/>.</summary>
internal sealed class Hours : IWorded
{
    /// <summary>Further from any date than a tour reaches. Sums of a few still fit an int.</summary>
    public const int Far = 1 << 28;

    /// <summary>What <see cref="Next"/> gives when the place does not open again.</summary>
    public const long Never = long.MaxValue / 4;

    private readonly Opening[] _openings;

    /// <summary>Windows that touch become one.</summary>
    public Hours(IEnumerable<Opening> openings)
    {
        List<Opening> apart = [];
        foreach (var next in openings.OrderBy(opening => opening.Opens.Seconds))
        {
            if (apart is [.., var last] && next.Opens.Seconds <= last.Closes.Seconds)
            {
                apart[^1] = last with { Closes = new(Math.Max(last.Closes.Seconds, next.Closes.Seconds)) };
            }
            else
            {
                apart.Add(next);
            }
        }

        _openings = [.. apart];
        (FirstOpens, LastCloses) = IsClosed ? (Far, -Far) : ((int)apart[0].Opens.Seconds, (int)apart[^1].Closes.Seconds);
    }

    public static Hours Always { get; } = new([new(new(-Far), new(Far))]);

    public bool IsAlways => FirstOpens == -Far;

    public bool IsClosed => _openings.Length == 0;

    /// <summary>Earliest first. None where the place is always open, or closed.</summary>
    public ReadOnlySpan<Opening> Openings => IsAlways ? [] : _openings;

    public int FirstOpens { get; }

    public int LastCloses { get; }

    /// <summary>"07:00 to 11:30, 13:00 to 15:30", "closed" or "always open".</summary>
    public Phrase Words => IsAlways ? P($"always open") : IsClosed ? P($"closed") : P($"{_openings:comma}");

    /// <summary>The earliest that work can begin for a truck that arrives then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next(long arrival)
    {
        foreach (var opening in _openings)
        {
            if (arrival <= opening.Closes.Seconds)
            {
                return Math.Max(arrival, opening.Opens.Seconds);
            }
        }

        return Never;
    }

    /// <summary>The window that holds the time; null where none does, or the place is always open.</summary>
    public Opening? At(long time) =>
        IsAlways || Array.FindIndex(_openings, each => each.Opens.Seconds <= time && time <= each.Closes.Seconds) is not (>= 0 and var at)
            ? null : _openings[at];

    public override string ToString() => Words.ToString();
}
