using DssDr.Optimization.Model;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Improving;

/// <summary>
/// Looks for a plan as the proof would, by branching, but only ever on the cheaper side. With cuts at each step it comes much nearer to the
/// bound than a <see cref="Dive"/>, and is quick once the tours are written out. It proves nothing.
/// </summary>
internal static class Plunge
{
    private const int MostDepth = 25, CutRounds = 2;

    /// <summary>Returns how much the best plan improved meanwhile.</summary>
    public static long From(Node node, Relaxation relaxation, Brancher brancher, Incumbent incumbent)
    {
        var before = incumbent.Best.Value;
        relaxation.Enter(node);
        relaxation.Converge(prove: false);
        for (var depth = 2; depth < MostDepth && !relaxation.IsSpent; depth++)
        {
            var gap = relaxation.Ceiling - relaxation.Master.Objective;
            if (gap <= 0 || brancher.Choose(relaxation.Master, gap + 1, depth, relaxation.Workspace.Stop) is not { } split)
            {
                break;
            }

            relaxation.State.Add(split.Side(up: split.Up < split.Down));
            relaxation.Converge(prove: false);
            for (var round = 0; round < CutRounds && !relaxation.IsSpent; round++)
            {
                relaxation.Tighten(triplesOnly: false, prove: false);
            }
        }

        return before - incumbent.Best.Value;
    }
}
