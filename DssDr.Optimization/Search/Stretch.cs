using System.Runtime.CompilerServices;
using DssDr.Domain.Timetables;

namespace DssDr.Optimization.Search;

/// <summary>
/// The timing of consecutive calls, such that two stretches join in constant time (Vidal and others, 2013). It knows no breaks, and
/// takes a place as open from its first opening to its last closing, so it may flatter but never wrongs a tour.
/// </summary>
/// <param name="Seconds">The shortest duration, with waits.</param>
/// <param name="Late">By how much windows are missed in all.</param>
/// <param name="Earliest">With <paramref name="Latest"/>: when the first call may begin for that duration.</param>
internal readonly record struct Stretch(long Seconds, long Late, long Earliest, long Latest)
{
    public static Stretch At(Hours hours, long stay) => new(stay, 0, hours.FirstOpens, hours.LastCloses);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stretch Then(long drive, in Stretch next)
    {
        var gap = Seconds - Late + drive;
        var wait = Math.Max(next.Earliest - gap - Latest, 0);
        var late = Math.Max(Earliest + gap - next.Latest, 0);
        return new(
            Seconds + drive + wait + next.Seconds, Late + late + next.Late,
            Math.Max(next.Earliest - gap, Earliest) - wait, Math.Min(next.Latest - gap, Latest) + late);
    }
}
