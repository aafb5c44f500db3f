using DssDr.Domain.Network;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>One order of calls: its driving in seconds, its length, and the depots or stores that it visits.</summary>
internal sealed record Sequence(int Seconds, int Metres, int[] Calls);

/// <summary>
/// The collection run for each set of depots (a bit mask) and start depot. It does not depend on the stores, and only
/// its time counts towards a limit, so the fastest run decides whether a tour is valid.
/// </summary>
internal sealed class DepotRuns
{
    private readonly int _depots;
    private readonly List<Sequence>[] _fronts;
    private readonly int[] _loading;

    public DepotRuns(Depot[] depots, Legs legs, int firstPlace)
    {
        _depots = depots.Length;
        _loading = new int[1 << _depots];
        _fronts = new List<Sequence>[_depots << _depots];
        for (var set = 1; set < 1 << _depots; set++)
        {
            for (var start = 0; start < _depots; start++)
            {
                var before = set & ~(1 << start);
                List<Sequence> runs = before == 0 ? [new Sequence(0, 0, [start])] : [];
                for (var previous = 0; previous < _depots && before != set && before != 0; previous++)
                {
                    int seconds = legs.Seconds(firstPlace + previous, firstPlace + start), metres = legs.Metres(firstPlace + previous, firstPlace + start);
                    foreach (var run in Front(before, previous))
                    {
                        if (run.Metres + metres < Legs.NoRoad && run.Seconds + seconds < Legs.NoRoad)
                        {
                            runs.Add(new Sequence(run.Seconds + seconds, run.Metres + metres, [.. run.Calls, start]));
                        }
                    }
                }

                _fronts[(set * _depots) + start] = Undominated(runs);
                if (before != set)
                {
                    _loading[set] = Legs.Limit(_loading[before] + depots[start].Loading.Seconds);
                }
            }
        }
    }

    /// <summary>Those that no other beats on both time and length, fastest first.</summary>
    public static List<Sequence> Undominated(List<Sequence> sequences)
    {
        sequences.Sort((a, b) => a.Seconds != b.Seconds ? a.Seconds.CompareTo(b.Seconds) : a.Metres.CompareTo(b.Metres));
        List<Sequence> front = [];
        foreach (var sequence in sequences)
        {
            if (front.Count == 0 || sequence.Metres < front[^1].Metres)
            {
                front.Add(sequence);
            }
        }

        return front;
    }

    /// <summary>The undominated runs through the set that end at the start depot, fastest first; empty where there is none.</summary>
    public List<Sequence> Front(int set, int start) => _fronts[(set * _depots) + start];

    /// <summary>Seconds of loading at the set's depots.</summary>
    public int Loading(int set) => _loading[set];
}
