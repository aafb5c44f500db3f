using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DssDr.Optimization.Labelling.Stages;

/// <summary>
/// The stages that end at one node. One beats another if it uses no more of anything, remembers no more, and stays cheaper even if it
/// pays for every cut that the other is spared. Whatever completes the other then completes it too, at no higher cost.
/// </summary>
internal sealed class StageList
{
    private int _lastWinner;

    public Stage[] Stages { get; private set; } = new Stage[8];

    /// <summary>By stage: the least cost up to it. Later stages are mostly cheaper, so searches run backwards and stop early.</summary>
    public int[] LeastCost { get; private set; } = new int[8];

    public int Count { get; private set; }

    public void Clear() => (Count, _lastWinner) = (0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Stage stage)
    {
        if (Count == Stages.Length)
        {
            Grow();
        }

        LeastCost[Count] = Count == 0 ? stage.Cost : Math.Min(stage.Cost, LeastCost[Count - 1]);
        Stages[Count++] = stage;
    }

    /// <param name="first">Stages before this one are not asked.</param>
    /// <param name="use">The stage's use, with the lanes to overlook at their highest.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Beats(int first, Vector256<int> use, ulong marks, UInt128 cuts, WalkCosts costs)
    {
        var (stages, least, cost) = (Stages, LeastCost, use.ToScalar());
        if (_lastWinner < Count && IsBetter(stages[_lastWinner], use, marks, cuts, costs))
        {
            return true;
        }

        for (var i = Count - 1; i >= first && least[i] <= cost; i--)
        {
            if (IsBetter(stages[i], use, marks, cuts, costs))
            {
                _lastWinner = i;
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBetter(in Stage stage, Vector256<int> use, ulong marks, UInt128 cuts, WalkCosts costs) =>
        (Vector256.GreaterThan(stage.Use, use).ExtractMostSignificantBits() | (stage.Marks & ~marks)) == 0
        && stage.Cost + costs.Penalty(stage.Cuts & ~cuts) <= use.ToScalar();

    private void Grow()
    {
        var (stages, least) = (Stages, LeastCost);
        Array.Resize(ref stages, 2 * Count);
        Array.Resize(ref least, 2 * Count);
        (Stages, LeastCost) = (stages, least);
    }
}
