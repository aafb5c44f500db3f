using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// The sequences in which the stores chosen so far can be driven, measured by <see cref="LeastLegs"/>. A valid tour keeps one of them for
/// every part of its stores, and each comes from a shorter one by an insertion. Where they get too many, a store is only tried against the
/// sequences of the stores before it, and counts by its unloading alone. That allows more tours, never fewer.
/// </summary>
internal sealed class Skeleton(Instance instance, LeastLegs legs)
{
    private const int MostSequences = 24, MostStops = 8, Stride = MostStops + 1;

    private readonly int[] _metres = legs.Metres, _seconds = legs.Seconds;
    private readonly int _size = legs.Size;

    /// <summary>By stops and sequence: its places from the depot on, its length, and its driving without the way back.</summary>
    private readonly int[] _calls = new int[Stride * MostSequences * Stride], _length = new int[Stride * MostSequences];
    private readonly int[] _driving = new int[Stride * MostSequences], _counts = new int[Stride];
    private FleetTerms _terms = null!; // Set by Begin.
    private int _maxMetres, _loading;

    /// <summary>The insertions tried so far.</summary>
    public long Trials { get; private set; }

    /// <summary>Starts at a depot, with no store.</summary>
    public Outline Begin(FleetTerms terms, int start, int maxMetres)
    {
        (_terms, _maxMetres, _loading) = (terms, maxMetres, instance.Runs.Loading(1 << start));
        (_calls[0], _counts[0]) = (instance.DepotPlace(start), 1);
        return default;
    }

    /// <summary>False where the store fits nowhere. It overwrites what was added to the same outline before.</summary>
    /// <param name="maxWork">For driving and unloading, from the start depot on.</param>
    /// <param name="keep">Whether more stores will be added to the result.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Add(in Outline outline, int store, int maxWork, bool keep, out Outline larger)
    {
        var (stops, service, count) = (outline.Sequenced, outline.Service + instance.Service[store], 0);
        var (returns, leastDriving, leastCost) = (_terms.Provider.Returns, int.MaxValue, double.PositiveInfinity);
        var (maxDriving, from) = (maxWork - service, store * _size);
        keep &= stops < MostStops;
        for (var sequence = stops * MostSequences; sequence < (stops * MostSequences) + _counts[stops]; sequence++)
        {
            var calls = _calls.AsSpan(sequence * Stride, stops + 1);
            for (var after = 0; after <= stops; after++)
            {
                var (before, last) = (calls[after] * _size, store);
                var length = _length[sequence] + _metres[before + store];
                if (after < stops)
                {
                    length += _metres[from + calls[after + 1]] - _metres[before + calls[after + 1]];
                }

                if (length > _maxMetres)
                {
                    continue;
                }

                var driving = _driving[sequence] + _seconds[before + store];
                if (after < stops)
                {
                    (driving, last) = (driving + _seconds[from + calls[after + 1]] - _seconds[before + calls[after + 1]], calls[stops]);
                }

                var whole = driving + (returns ? legs.BackSeconds[last] : 0);
                if (whole > maxDriving || (instance.HasWindows && !IsInTime(calls, after, store, whole - driving)))
                {
                    continue;
                }

                var cost = (_terms.PerLength * length) + (_terms.PerSecond * whole)
                    + (_terms.PerDriven * (length + (returns ? legs.BackMetres[last] : 0)));
                (leastDriving, leastCost) = (Math.Min(leastDriving, whole), cost < leastCost ? cost : leastCost);
                keep &= count < MostSequences;
                if (keep)
                {
                    var kept = ((stops + 1) * MostSequences) + count++;
                    (_length[kept], _driving[kept], _calls[(kept * Stride) + after + 1]) = (length, driving, store);
                    for (var call = 0; call <= stops; call++)
                    {
                        _calls[(kept * Stride) + call + (call > after ? 1 : 0)] = calls[call];
                    }
                }
            }
        }

        Trials += _counts[stops] * (stops + 1);
        if (keep)
        {
            _counts[stops + 1] = count;
        }

        larger = new(keep ? stops + 1 : stops, outline.Stops + 1, service, Math.Max(outline.Driving, leastDriving),
            leastCost > outline.Cost ? leastCost : outline.Cost);
        return larger.Driving <= maxDriving;
    }

    /// <summary>As the listing's labels judge it: without breaks, and for the latest start by each place's last window alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsInTime(ReadOnlySpan<int> calls, int after, int store, int back)
    {
        var at = calls[0];
        long ready = instance.Hours[at].FirstOpens + _loading, latest = instance.Hours[at].LastCloses + _loading, work = 0;
        for (var call = 0; call < calls.Length; call++)
        {
            var next = call == after ? store : calls[call < after ? call + 1 : call];
            var (hours, drive) = (instance.Hours[next], _seconds[(at * _size) + next]);
            if (ready + drive > hours.LastCloses)
            {
                return false;
            }

            (ready, latest) = (hours.Next(ready + drive) + instance.Service[next], Math.Min(latest, hours.LastCloses - work - drive));
            (at, work) = (next, work + drive + instance.Service[next]);
        }

        return _loading + ready - latest + back <= _terms.Provider.MaxDuration.Seconds;
    }
}

/// <summary>
/// The least that some stores take on any tour: seconds of unloading, seconds of driving with the way back, and cents for that.
/// </summary>
/// <param name="Sequenced">How many of the stops the <see cref="Skeleton"/> has sequences for.</param>
internal readonly record struct Outline(int Sequenced, int Stops, int Service, int Driving, double Cost);
