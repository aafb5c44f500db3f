using System.Numerics;
using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Selection.Simplex;

/// <summary>
/// Chooses the variable that enters the basis. It steps past variables, flipping each to its other bound, while the
/// bound still rises, and among near ties it takes the largest pivot (Harris's rule).
/// </summary>
internal sealed unsafe class RatioTest
{
    private const double LeastPivot = 1e-7;

    private int[] _variables = [], _flips = [];
    private double[] _pivots = [], _costs = [];
    private int _flipCount;

    public ReadOnlySpan<int> Flips => _flips.AsSpan(0, _flipCount);

    /// <summary>The entering variable, or -1 where there is none.</summary>
    /// <param name="excess">By how much the leaving variable is above its upper bound, or (negative) below its lower.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Choose(Variables variables, double* pivotRow, double excess)
    {
        var count = Gather(variables, pivotRow, Math.Sign(excess));
        var slope = Math.Abs(excess);
        _flipCount = 0;
        fixed (double* pivots = _pivots, costs = _costs)
        {
            while (count > 0)
            {
                var reach = Reach(pivots, costs, count);
                int entering = -1, flipsBefore = _flipCount;
                double largest = 0;
                for (var block = (count - 1) / Vector<double>.Count * Vector<double>.Count; block >= 0; block -= Vector<double>.Count)
                {
                    if (!Vector.LessThanOrEqualAny(Vector.Load(costs + block), Vector.Load(pivots + block) * reach))
                    {
                        continue;
                    }

                    for (var i = Math.Min(count, block + Vector<double>.Count) - 1; i >= block; i--)
                    {
                        if (costs[i] <= pivots[i] * reach)
                        {
                            var variable = _flips[_flipCount++] = _variables[i];
                            slope -= pivots[i] * (variables.Upper[variable] - variables.Lower[variable]);
                            (entering, largest) = pivots[i] > largest ? (variable, pivots[i]) : (entering, largest);
                            count--;
                            (_variables[i], pivots[i], costs[i]) = (_variables[count], pivots[count], costs[count]);
                        }
                    }
                }

                if (slope <= 0 || count == 0 || entering < 0)
                {
                    _flipCount = flipsBefore;
                    return entering;
                }
            }
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Reach(double* pivots, double* costs, int count)
    {
        for (var i = count; i < count + Vector<double>.Count; i++)
        {
            (pivots[i], costs[i]) = (1, double.MaxValue);
        }

        var least = new Vector<double>(double.MaxValue);
        for (var i = 0; i < count; i += Vector<double>.Count)
        {
            least = Vector.MinNative(least, (Vector.Load(costs + i) + new Vector<double>(DualSimplex.CostTolerance)) / Vector.Load(pivots + i));
        }

        var reach = double.MaxValue;
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            reach = double.MinNative(reach, least[lane]);
        }

        return reach * (1 + 1e-12);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Gather(Variables variables, double* pivotRow, double sign)
    {
        var size = variables.Count + Vector<double>.Count + 1;
        (_variables, _flips, _pivots, _costs) = (Buffers.Grown(_variables, size), Buffers.Grown(_flips, size), Buffers.Grown(_pivots, size), Buffers.Grown(_costs, size));
        nint count = 0;
        fixed (double* direction = variables.Direction, reduced = variables.ReducedCost, pivots = _pivots, costs = _costs)
        fixed (int* chosen = _variables)
        {
            // Without a branch: half of the variables qualify, in no pattern.
            for (nint j = 0, end = variables.Count; j < end; j++)
            {
                chosen[count] = (int)j;
                count += pivotRow[j] * direction[j] * sign > LeastPivot ? 1 : 0;
            }

            for (nint i = 0; i < count; i++)
            {
                pivots[i] = Math.Abs(pivotRow[chosen[i]]);
                costs[i] = double.MaxNative(0, reduced[chosen[i]] * direction[chosen[i]]);
            }
        }

        return (int)count;
    }
}
