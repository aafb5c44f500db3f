using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Selection;

/// <summary>A sum that is not whole in the LP's solution.</summary>
/// <param name="Key">Names the sum across nodes.</param>
/// <param name="Family">Its kind and the kind of its group of fleets: sums of one family tend to branch alike.</param>
internal sealed record FractionalSum(long Key, int Family, Sum Sum, double Value)
{
    public const int Families = 32;

    /// <summary>How much more it promises than others of its family, before it is tried.</summary>
    public double Promise { get; init; } = 1;

    public double Fraction => Value - Math.Floor(Value);
}

/// <summary>Lists the sums that a node can branch on.</summary>
internal sealed class FractionalSums
{
    private const int ByTruck = 2;

    private readonly int _storeCount;
    private readonly List<(bool[]? Fleets, int Kind)> _groups = [(null, 0)];
    private readonly List<int>[] _groupsOf;

    /// <summary>The groups of fleets are: all, each provider's, each truck type's, and each alone.</summary>
    public FractionalSums(FleetType[] fleets, int storeCount)
    {
        _storeCount = storeCount;
        _groupsOf = Array.ConvertAll(fleets, _ => new List<int> { 0 });
        for (var kind = 1; kind <= 3; kind++)
        {
            for (var f = 0; f < fleets.Length; f++)
            {
                var (own, by) = (fleets[f], kind);
                var members = Array.ConvertAll(fleets, other => (by == ByTruck || other.Provider == own.Provider) && (by == 1 || other.Truck.Id == own.Truck.Id));
                var group = _groups.FindIndex(g => g.Fleets is null ? !members.Contains(false) : g.Fleets.AsSpan().SequenceEqual(members));
                if (group < 0)
                {
                    group = _groups.Count;
                    _groups.Add((members, kind));
                }

                _groupsOf[f].Remove(group);
                _groupsOf[f].Add(group);
            }
        }
    }

    /// <summary>Of sums that count the same fractional columns, only the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<FractionalSum> Of(List<Column> columns)
    {
        Dictionary<long, (double Value, long Signature)> sums = new(4096);
        double value = 0;
        long mark = 0;
        foreach (var column in columns)
        {
            if ((value = column.Value) < 1e-7)
            {
                continue;
            }

            mark = MarkOf(column);
            var (orders, stores, fleet) = (column.Candidate.Orders, column.Candidate.Stores, column.Candidate.Fleet);
            if (fleet < 0)
            {
                foreach (var order in orders)
                {
                    Count(SumKind.Single, order, 0, 0);
                }

                CountPairs(SumKind.OrderPair, orders);
                if (fleet == Candidate.Unplanned)
                {
                    Count(SumKind.Unplanned, 0, 0, 0);
                }

                continue;
            }

            foreach (var group in _groupsOf[fleet])
            {
                Count(SumKind.Tours, 0, 0, group);
                foreach (var store in stores)
                {
                    Count(SumKind.Visits, store, 0, group);
                }
            }

            CountPairs(SumKind.StorePair, stores);
            if (mark != 0)
            {
                CountPairs(SumKind.OrderPair, orders);
                foreach (var order in orders)
                {
                    Count(SumKind.OrderOn, order, 0, _groupsOf[fleet][^1]);
                }
            }
        }

        var (found, known) = (new List<FractionalSum>(), new HashSet<long>());
        foreach (var (key, sum) in sums)
        {
            if (IsFractional(sum.Value) && known.Add(sum.Signature))
            {
                var (kind, group) = ((SumKind)(key & 7), _groups[(int)(key >> 3) & 0xFFFF]);
                found.Add(new FractionalSum(key, ((int)kind * 4) + group.Kind, new Sum(kind, (int)(key >> 41), (int)(key >> 19) & 0x3FFFFF, group.Fleets), sum.Value));
            }
        }

        AddRegions(columns, known, found);
        return found;

        void CountPairs(SumKind kind, int[] members)
        {
            for (var i = 0; i < members.Length; i++)
            {
                for (var k = i + 1; k < members.Length; k++)
                {
                    Count(kind, members[i], members[k], 0);
                }
            }
        }

        void Count(SumKind kind, long a, long b, long group)
        {
            ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sums, (a << 41) | (b << 19) | (group << 3) | (long)kind, out _);
            sum = (sum.Value + value, sum.Signature + mark + (kind == SumKind.Unplanned ? 1 : 0));
        }
    }

    private static bool IsFractional(double value) => Math.Abs(value - Math.Round(value)) > 1e-5;

    private static long MarkOf(Column column) => Math.Abs(column.Value - Math.Round(column.Value)) < 1e-7 ? 0 : (long)column.Candidate.GetHashCode() * 2654435761;

    /// <summary>
    /// The tours into each region, in all and by truck type. The first is listed even where another sum counts the same fractional
    /// columns, as that one may be made whole far away.
    /// </summary>
    private void AddRegions(List<Column> columns, HashSet<long> known, List<FractionalSum> found)
    {
        foreach (var region in Regions.Of(columns, _storeCount))
        {
            foreach (var (group, (fleets, kind)) in _groups.Index().Where(group => group.Item.Kind is 0 or ByTruck))
            {
                var (value, signature) = (0.0, 0L);
                foreach (var tour in region.Tours.Where(tour => fleets is null || fleets[tour.Candidate.Fleet]))
                {
                    (value, signature) = (value + tour.Value, signature + MarkOf(tour));
                }

                if (IsFractional(value) && (known.Add(signature) || fleets is null))
                {
                    var (key, sum) = ((region.Key << 19) | ((long)group << 3) | (long)SumKind.Region, new Sum(SumKind.Region, Fleets: fleets, Region: region.Holds));
                    found.Add(new FractionalSum(key, ((int)SumKind.Region * 4) + kind, sum, value) { Promise = region.Isolation * region.Isolation });
                }
            }
        }
    }
}
