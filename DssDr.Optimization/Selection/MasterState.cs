using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Selection;

/// <param name="Weight">Positive where it is in the basis.</param>
internal readonly record struct Column(Candidate Candidate, double Weight, double Value, double ReducedCost);

/// <param name="Weight">Positive where the row does not bind.</param>
/// <param name="SlackWeight">Positive where a branch's penalised slack is in the basis.</param>
/// <param name="Idle">For how many solves in a row it has not bound.</param>
/// <param name="Used">How much of the limit the fixed tours take.</param>
internal readonly record struct Side(SideRow Row, double Weight, double SlackWeight = 0, int Idle = 0, int Used = 0);

/// <summary>The columns, rows and basis of a <see cref="Master"/>. A copy of it is all that a branch or a dive needs to go on from here.</summary>
internal sealed class MasterState
{
    private readonly Instance _instance;
    private HashSet<Candidate>? _known;

    public MasterState(Instance instance)
    {
        _instance = instance;
        Columns = [.. instance.Singles.Select(single => new Column(single, 1, 1, 0)), .. instance.Preferred.Select(tour => new Column(tour, 0, 0, 0))];
        RowWeights = new double[instance.Orders.Length + instance.Fleets.Length];
        RowWeights.AsSpan(instance.Orders.Length).Fill(1);
        (OrderDuals, Taken, Trucks) = (new double[instance.Orders.Length], new bool[instance.Orders.Length], [.. instance.Available]);
        Pools = instance.Pools.IsEmpty ? null : instance.Pools;
    }

    private MasterState(MasterState other)
    {
        (_instance, Columns, SideRows, Fixed) = (other._instance, [.. other.Columns], [.. other.SideRows], [.. other.Fixed]);
        (RowWeights, OrderDuals, Taken, Trucks) = ([.. other.RowWeights], other.OrderDuals, [.. other.Taken], [.. other.Trucks]);
        (Penalty, FixedCost, Pools) = (other.Penalty, other.FixedCost, other.Pools);
    }

    public List<Column> Columns { get; }

    public List<Side> SideRows { get; } = [];

    /// <summary>For the orders' rows, then the fleets'.</summary>
    public double[] RowWeights { get; }

    /// <summary>Null where each order has its own row.</summary>
    public Pools? Pools { get; set; }

    public double[] OrderDuals { get; set; }

    /// <summary>What breaking a branch by one costs, in cents.</summary>
    public double Penalty { get; set; } = 50_000;

    /// <summary>Tours that a dive has settled. With any, the duals prove nothing.</summary>
    public List<Candidate> Fixed { get; } = [];

    public long FixedCost { get; private set; }

    /// <summary>By order: whether a fixed tour has it.</summary>
    public bool[] Taken { get; }

    /// <summary>By fleet: what the fixed tours leave.</summary>
    public int[] Trucks { get; }

    public MasterState Copy() => new(this);

    /// <summary>Whether the tour is new.</summary>
    public bool Add(Candidate tour)
    {
        if (_known is null)
        {
            _known = new HashSet<Candidate>(2 * Columns.Count);
            Columns.ForEach(column => _known.Add(column.Candidate));
        }

        if (!_known.Add(tour))
        {
            return false;
        }

        Columns.Add(new Column(tour, 0, 0, 0));
        return true;
    }

    public void Add(SideRow row) => SideRows.Add(new Side(row, 10));

    /// <summary>The columns with a value strictly between 0 and 1.</summary>
    public List<Column> Fractional() => Columns.FindAll(column => column.Value is > 1e-6 and < 1 - 1e-6);

    /// <summary>Keeps about this many tours outside the basis, the cheapest. Pricing finds the others again if they come to matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DropTours(int keep)
    {
        var (costs, count) = (new double[Columns.Count], 0);
        foreach (var column in Columns)
        {
            if (column.Weight == 0 && !column.Candidate.IsSingle)
            {
                costs[count++] = column.ReducedCost;
            }
        }

        if (count > keep + (keep / 4))
        {
            costs.AsSpan(0, count).Sort();
            DropToursAbove(costs[keep]);
        }
    }

    public void DropToursAbove(double reducedCost) => Drop(column => column.ReducedCost > Math.Max(reducedCost, 0.5) && column.Weight == 0
        && !column.Candidate.IsSingle && !_instance.Preferred.Contains(column.Candidate));

    public void DropCuts(int idleSolves) => SideRows.RemoveAll(side => side.Row is Cut && side.Idle >= idleSolves && side.Weight > 0);

    /// <summary>Settles the tours, each one unless it clashes with those before it.</summary>
    public void Fix(IEnumerable<Candidate> tours)
    {
        foreach (var tour in tours.Where(IsOpen))
        {
            Fixed.Add(tour);
            FixedCost += tour.Cost;
            Trucks[tour.Fleet]--;
            Array.ForEach(tour.Orders, order => Taken[order] = true);
            for (var i = 0; i < SideRows.Count; i++)
            {
                if (SideRows[i].Row is Branch branch && branch.Sum.Counts(tour))
                {
                    SideRows[i] = SideRows[i] with { Used = SideRows[i].Used + 1 };
                }
            }
        }

        Drop(column => !IsOpen(column.Candidate));
        SideRows.RemoveAll(side => side.Row is Cut cut && Array.Exists(cut.Orders, order => Taken[order]));
    }

    private bool IsOpen(Candidate candidate)
    {
        foreach (var order in candidate.Orders)
        {
            if (Taken[order])
            {
                return false;
            }
        }

        return !candidate.IsTour || Trucks[candidate.Fleet] > 0;
    }

    private void Drop(Predicate<Column> unwanted)
    {
        Columns.RemoveAll(unwanted);
        _known = null;
    }
}
