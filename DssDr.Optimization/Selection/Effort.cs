using System.Diagnostics;

namespace DssDr.Optimization.Selection;

internal enum Work
{
    /// <summary>Cuts or branches, which raise the bound.</summary>
    Proof,
    Dive,
    Sector,
}

/// <summary>Shares the searchers' time among the kinds of work: a fixed part each, and the rest by how fast each has lately narrowed the gap.</summary>
internal sealed class Effort
{
    /// <summary>A higher bound counts for more than a cheaper plan: the proof needs all of it, and finds plans on its way.</summary>
    private const double ProofWeight = 3;

    private const double InSightShare = 0.1;

    private static readonly double[] FixedShares = [1.2, 0.08, 0.08];

    private readonly double[] _seconds = [1e-4, 1e-9, 1e-4], _gains = new double[3];
    private readonly Lock _gate = new();
    private double _total;

    /// <summary>The kind that is furthest behind its share.</summary>
    /// <param name="isInSight">Whether the proof is near. It then finds the cheapest plan itself, and needs no better one before.</param>
    public Work Next(bool mayProve, bool hasSectors, bool isInSight)
    {
        lock (_gate)
        {
            var rates = 1e-9 + (_gains[0] / _seconds[0]) + (_gains[1] / _seconds[1]) + (_gains[2] / _seconds[2]);
            var (next, least) = (0, double.PositiveInfinity);
            for (var kind = mayProve ? 0 : 1; kind < (hasSectors ? 3 : 2); kind++)
            {
                var share = FixedShares[kind] + (_gains[kind] / _seconds[kind] / rates);
                var ahead = _seconds[kind] / share / (isInSight && kind > 0 ? InSightShare : 1);
                (next, least) = ahead < least ? (kind, ahead) : (next, least);
            }

            return (Work)next;
        }
    }

    /// <param name="began">The <see cref="Stopwatch"/> timestamp at its start.</param>
    /// <param name="gain">The part of the gap that it closed.</param>
    public void Record(Work work, long began, double gain)
    {
        var took = Stopwatch.GetElapsedTime(began).TotalSeconds;
        lock (_gate)
        {
            _total += took;
            var fading = Math.Exp(-took / (0.01 + (0.3 * _total)));
            for (var kind = 0; kind < 3; kind++)
            {
                (_seconds[kind], _gains[kind]) = (_seconds[kind] * fading, _gains[kind] * fading);
            }

            _seconds[(int)work] += took;
            _gains[(int)work] += gain > 0 ? Math.Min(gain, 0.3) * (work == Work.Proof ? ProofWeight : 1) : 0;
        }
    }
}
