using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DssDr.Optimization.Labelling.Stages;

/// <summary>
/// Finds the cheapest of one side's stages that completes a stage of the other side. Most have none that is cheap enough, which a table by
/// load and time tells at once. The table rounds both down and ignores the other limits, so it never hides a completion.
/// </summary>
internal sealed class Completions
{
    private const int Never = int.MaxValue / 2;

    private readonly WalkCosts _costs;
    private readonly StageList[] _lists;
    private readonly int[]?[] _tables;
    private readonly int _levels, _time, _loadCell, _loadCells, _timeCell, _timeCells;

    public Completions(WalkCosts costs, StageList[] lists, Reach reach)
    {
        var graph = costs.Graph;
        (_costs, _lists, _levels) = (costs, lists, graph.Freight.ByLoad.Length);
        _tables = new int[]?[lists.Length * _levels];
        _time = graph.Main == Lane.Clock || !graph.KeepsWork ? Lane.Clock : Lane.Work;
        var (cells, limit) = (reach.IsRough ? 12 : 36, graph.Limits[_time]);
        _loadCell = graph.Freight.LoadCell * ((graph.Truck.Capacity / graph.Freight.LoadCell / (limit == 0 ? 4 * cells : cells)) + 1);
        _timeCell = (limit / cells) + 1;
        (_loadCells, _timeCells) = ((graph.Truck.Capacity / _loadCell) + 1, (limit / _timeCell) + 1);
    }

    /// <summary>Whether some completion at the node may cost less than the threshold, for a stage that arrives with this use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayUndercut(int node, Vector256<int> use, ulong marks, int threshold)
    {
        if (Vector256.GreaterThanAny(use, _costs.Graph.Limits))
        {
            return false;
        }

        var (level, time) = (BitOperations.PopCount(marks >> Stage.FirstLevel), _time == Lane.Work ? use[Lane.Work] : use[Lane.Clock]);
        var table = _tables[(node * _levels) + level] ??= Tabulate(node, level);
        var least = table[(use[Lane.Load] / _loadCell * _timeCells) + (time / _timeCell)];
        return least < Never && (long)use.ToScalar() + least < threshold;
    }

    /// <summary>The number of the cheapest completion below the threshold, which it lowers to that cost; -1 where there is none.</summary>
    /// <param name="marks">As the node remembers them.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Best(int node, Vector256<int> use, ulong marks, UInt128 cuts, ref int threshold, bool isAnyEnough)
    {
        var (stages, least, best) = (_lists[node].Stages, _lists[node].LeastCost, -1);
        var sure = (long)use.ToScalar() + _costs.Freight(BitOperations.PopCount(marks >> Stage.FirstLevel), use[Lane.Load], use[Lane.Kg]);
        var room = (_costs.Graph.Limits - use).WithElement(Lane.Excess, int.MaxValue)
            .WithElement(Lane.Cost, int.CreateSaturating(threshold - sure));
        for (var i = _lists[node].Count - 1; i >= 0 && least[i] + sure < threshold; i--)
        {
            ref readonly var other = ref stages[i];
            if ((Vector256.GreaterThan(other.Use, room).ExtractMostSignificantBits() | (uint)(other.Marks & marks)) != 0
                || (use[Lane.Excess] + other.Use[Lane.Metres] > 0 && other.Use[Lane.Excess] + use[Lane.Metres] > 0))
            {
                continue;
            }

            var whole = use + other.Use;
            var cost = whole.ToScalar() + _costs.Penalty(cuts & other.Cuts)
                + _costs.Freight(BitOperations.PopCount((marks | other.Marks) >> Stage.FirstLevel), whole[Lane.Load], whole[Lane.Kg]);
            if (cost < threshold)
            {
                (best, threshold, i) = (i, (int)cost, isAnyEnough ? 0 : i);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Tabulate(int node, int level)
    {
        var (table, limits) = (new int[_loadCells * _timeCells], _costs.Graph.Limits);
        Array.Fill(table, Never);
        foreach (ref readonly var stage in _lists[node].Stages.AsSpan(0, _lists[node].Count))
        {
            var (billed, time) = (Math.Max(level, BitOperations.PopCount(stage.Marks >> Stage.FirstLevel)), limits[_time] - stage.At(_time));
            for (var (cell, load) = (time / _timeCell, stage.At(Lane.Load)); load <= limits[Lane.Load] && time >= 0;
                cell += _timeCells, load += _loadCell)
            {
                table[cell] = Math.Min(table[cell], stage.Cost + _costs.Freight(billed, load, stage.At(Lane.Kg)));
            }
        }

        for (var row = 0; row < table.Length; row += _timeCells)
        {
            for (var cell = row + _timeCells - 2; cell >= row; cell--)
            {
                table[cell] = Math.Min(table[cell], table[cell + 1]);
            }
        }

        return table;
    }
}
