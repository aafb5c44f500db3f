using System.Numerics;
using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Costing;

/// <summary>
/// Loads as cells of a table. Where the loads' common divisor gives few enough cells the table is exact. Otherwise each
/// load rounds down and a cell's price is the least for that load or more, so that the table stays a lower bound.
/// </summary>
internal sealed class LoadGrid
{
    /// <summary>Stands for "impossible"; sums of it stay finite.</summary>
    public const float Never = 1e30f;

    private readonly Instance _instance;
    private readonly float[]?[][] _rows;

    public LoadGrid(Instance instance, int maxCells)
    {
        _instance = instance;
        var capacity = instance.Contracts.MaxCapacity;
        var divisor = 0;
        foreach (var load in instance.Load)
        {
            for (var rest = load <= capacity ? load : 0; rest != 0;)
            {
                (divisor, rest) = (rest, divisor % rest);
            }
        }

        divisor = Math.Max(1, divisor);
        IsExact = capacity / divisor < maxCells;
        Cell = IsExact ? divisor : (capacity / maxCells) + 1;
        Width = ((capacity / Cell) + Vector<float>.Count) / Vector<float>.Count * Vector<float>.Count;
        _rows = Array.ConvertAll(instance.Fleets, fleet => new float[]?[instance.Depots.Length * instance.Contracts.ZoneCount(fleet.Provider)]);
    }

    /// <summary>Hundredths in a cell.</summary>
    public int Cell { get; }

    public bool IsExact { get; }

    /// <summary>Cells in a row; a whole number of vectors.</summary>
    public int Width { get; }

    /// <summary>For each load, the least that any offer charges for it less its fleet's dual.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Seed(RouteProfile profile, double[] fleetDuals, Span<float> seed)
    {
        seed[..Width].Fill(Never);
        foreach (ref readonly var offer in profile.Offers.AsSpan())
        {
            var row = _rows[offer.Fleet][(offer.Zone * _instance.Depots.Length) + offer.Start] ??= Tabulate(offer);
            var extra = new Vector<float>((float)(offer.Fixed - fleetDuals[offer.Fleet]));
            for (var cell = 0; cell < row.Length; cell += Vector<float>.Count)
            {
                Vector.MinNative(Vector.LoadUnsafe(ref seed[cell]), Vector.LoadUnsafe(ref row[cell]) + extra).StoreUnsafe(ref seed[cell]);
            }
        }
    }

    private float[] Tabulate(in Offer offer)
    {
        var row = new float[Width];
        Array.Fill(row, Never);
        var capacity = _instance.Fleets[offer.Fleet].Capacity;
        var (least, units) = (long.MaxValue, Contracts.Units(capacity));
        for (var cell = capacity / Cell; cell >= 0; cell--)
        {
            for (; units >= Contracts.Units(cell * Cell); units--)
            {
                least = Math.Min(least, offer.Freight[units]);
            }

            row[cell] = IsExact ? offer.Freight[Contracts.Units(cell * Cell)] : least;
        }

        return row;
    }
}
