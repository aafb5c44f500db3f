using DssDr.Optimization.Model;

namespace DssDr.Optimization.Labelling;

/// <summary>
/// A fleet's freight as walks pay it: the least from any depot, in that zone or a higher one, for that load or a larger one. No tour pays
/// less, and a lighter walk in a lower zone never pays more, so it may beat a heavier one. What each unit of load is sure to add is
/// taken out as <see cref="Slope"/>, and paid along the way.
/// </summary>
internal sealed class LeastFreight
{
    /// <summary>Stands for "no price".</summary>
    public const double None = 1e15;

    private const int MostLevels = 32, MostCells = 2000;

    private readonly int[] _zones;

    /// <param name="zones">By store: its lowest zone from any depot, or -1.</param>
    public LeastFreight(Instance instance, int fleet, int[] zones)
    {
        var truck = instance.Fleets[fleet];
        int[] met = [.. zones.Where(zone => zone >= 0).Distinct().Order()];
        _zones = [.. met.Chunk(1 + (met.Length / MostLevels)).Select(chunk => chunk[0])];
        var divisor = instance.Load.Where(load => load <= truck.Capacity).Aggregate(0, Divisor);
        LoadCell = divisor > 0 && truck.Capacity / divisor < MostCells ? divisor : (truck.Capacity / MostCells) + 1;
        KgCell = (int)Math.Min(truck.MaxGrams / 1000 / MostCells, Legs.NoRoad) + 1;
        var byWeight = instance.Contracts.BillsWeight && truck.Scale.BillsWeight;
        ByLoad = Tabulate(instance, fleet, (truck.Capacity / LoadCell) + 1, cell => truck.Steps(cell * LoadCell, 0));
        ByKg = byWeight
            ? Tabulate(instance, fleet, MostCells + 1, cell => truck.Steps(0, Math.Min(truck.MaxGrams, 1000L * cell * KgCell))) : null;
        if (!byWeight && LoadCell == divisor)
        {
            var rises = ByLoad.SelectMany(row => row.Zip(row.Skip(1), (less, more) => more - less).Skip(row.Length / 2));
            Slope = rises.Where(rise => rise < None / 2).DefaultIfEmpty().Min() / LoadCell;
        }

        foreach (var row in ByLoad)
        {
            for (var cell = row.Length - 1; cell >= 0; cell--)
            {
                row[cell] = Math.Min(row[cell] - (Slope * cell * LoadCell), row[Math.Min(cell + 1, row.Length - 1)]);
            }
        }
    }

    /// <summary>In cents for each hundredth of a unit.</summary>
    public double Slope { get; }

    public int LoadCell { get; }

    public int KgCell { get; }

    /// <summary>By level and cell, without the slope.</summary>
    public double[][] ByLoad { get; }

    /// <summary>By level and cell; null where weight is not billed. A walk pays the greater of the two.</summary>
    public double[][]? ByKg { get; }

    /// <summary>Zones are numbered afresh as levels, a few to a level where they are very many.</summary>
    public int Level(int zone) => Array.FindLastIndex(_zones, lowest => lowest <= zone);

    public double At(int level, int load, int kg) => Math.Max(ByLoad[level][load / LoadCell], ByKg?[level][kg / KgCell] ?? -None);

    private static int Divisor(int a, int b) => b == 0 ? a : Divisor(b, a % b);

    private double[][] Tabulate(Instance instance, int fleet, int cells, Func<int, long> stepsAt)
    {
        var truck = instance.Fleets[fleet];
        var (rows, least) = (new double[_zones.Length][], Enumerable.Repeat(None, cells).ToArray());
        var highest = instance.Zones.Max(zones =>
            zones[instance.Contracts.Slot(fleet, 0)..(instance.Contracts.Slot(fleet, Instance.MaxDepots) + 1)].Max());
        for (var zone = highest; zone >= 0; zone--)
        {
            for (var start = 0; start < instance.Depots.Length; start++)
            {
                var (curve, to, above) = (instance.Contracts.Freight(fleet, start, zone), truck.Steps(truck.Capacity, truck.MaxGrams), None);
                for (var cell = cells - 1; cell >= 0 && curve is not null; cell--)
                {
                    above = Math.Min(above, curve.Least(stepsAt(cell), to));
                    (least[cell], to) = (Math.Min(least[cell], above), stepsAt(cell));
                }
            }

            if (Array.IndexOf(_zones, zone) is >= 0 and var level)
            {
                rows[level] = [.. least];
            }
        }

        return rows;
    }
}
