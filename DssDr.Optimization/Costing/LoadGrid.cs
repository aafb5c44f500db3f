using System.Numerics;
using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Costing;

/// <summary>
/// Loads as cells of a table. Where the loads' common divisor gives few enough cells the table is exact. Otherwise each
/// load rounds down and a cell's price is the least for that load or more, so that the table stays a lower bound.
/// </summary>
internal sealed unsafe class LoadGrid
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
        _rows = Array.ConvertAll(instance.Fleets, fleet => new float[]?[instance.Contracts.ZoneCount(fleet.Provider) << instance.Depots.Length]);
    }

    /// <summary>Hundredths in a cell.</summary>
    public int Cell { get; }

    public bool IsExact { get; }

    /// <summary>Cells in a row; a whole number of vectors.</summary>
    public int Width { get; }

    /// <summary>For each load, the least that any offer charges for it less its fleet's dual.</summary>
    /// <param name="depots">The depots that the tour may start from, as bits.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Seed(RouteProfile profile, int depots, double[] fleetDuals, Span<float> seed)
    {
        seed[..Width].Fill(Never);
        foreach (ref readonly var offer in profile.Fleets.AsSpan())
        {
            var extra = new Vector<float>((float)(offer.Fixed - fleetDuals[offer.Fleet]));
            fixed (float* row = _rows[offer.Fleet][(offer.Zone << _instance.Depots.Length) + (offer.Starts & depots)] ??= Tabulate(offer, depots), least = seed)
            {
                for (nint cell = 0, width = Width; cell < width; cell += Vector<float>.Count)
                {
                    Vector.MinNative(Vector.Load(least + cell), Vector.Load(row + cell) + extra).Store(least + cell);
                }
            }
        }
    }

    private float[] Tabulate(in FleetOffer offer, int depots)
    {
        var (row, fleet) = (new float[Width], _instance.Fleets[offer.Fleet]);
        Array.Fill(row, Never);
        for (var start = 0; start < _instance.Depots.Length; start++)
        {
            var freight = ((offer.Starts & depots) >> start & 1) != 0 ? _instance.Contracts.Freight(fleet.Provider, start, offer.Zone) : [];
            var (least, units) = (long.MaxValue, Contracts.Units(fleet.Capacity));
            for (var cell = fleet.Capacity / Cell; cell >= 0 && freight.Length > 0; cell--)
            {
                for (; units >= Contracts.Units(cell * Cell); units--)
                {
                    least = Math.Min(least, freight[units]);
                }

                row[cell] = Math.Min(row[cell], IsExact ? freight[Contracts.Units(cell * Cell)] : least);
            }
        }

        return row;
    }
}
