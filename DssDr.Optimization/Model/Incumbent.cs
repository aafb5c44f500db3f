namespace DssDr.Optimization.Model;

/// <summary>
/// A plan as the engine holds it: its tours and joined consignments. Every other order takes its single. The value counts unplanned orders
/// at their penalty.
/// </summary>
internal sealed record Solution(Candidate[] Tours, Candidate[] Consignments, long Value, int Unplanned);

/// <summary>The best plan so far and the best proven bound on the value, shared by all threads.</summary>
internal sealed class Incumbent
{
    /// <summary>Values are whole cents, so a bound that is within a cent of a value proves it, less this allowance for rounding.</summary>
    private const double Tolerance = 0.01;

    private readonly Instance _instance;
    private readonly Lock _gate = new();
    private volatile Solution _best;
    private volatile double[] _costs = [];
    private long _bound = long.MinValue;

    public Incumbent(Instance instance)
    {
        _instance = instance;
        _best = Assemble([])!;
    }

    public event Action? Changed;

    public Solution Best => _best;

    public long? Bound => Volatile.Read(ref _bound) is var bound and > long.MinValue ? bound : null;

    /// <summary>
    /// By the number of orders that a plan leaves unplanned: the least that it costs. Empty until <see cref="ProveCosts"/>.
    /// </summary>
    public double[] LeastCosts => _costs;

    public bool IsProven => Bound >= _best.Value;

    /// <summary>A branch whose bound is above this holds no cheaper plan.</summary>
    public double Cutoff => _best.Value - 1 + Tolerance;

    /// <summary>
    /// Takes the tours, and any consignments among them, if they fit together and are strictly better, so that an equally good plan never
    /// replaces one.
    /// </summary>
    public bool Offer(IEnumerable<Candidate> tours) => Change(_ => tours);

    /// <summary>As <see cref="Offer"/>, with tours derived from the best plan while nothing else can change it.</summary>
    public bool Change(Func<Solution, IEnumerable<Candidate>?> change)
    {
        lock (_gate)
        {
            if (change(_best) is not { } tours || Assemble([.. tours.Where(t => !t.IsSingle)]) is not { } solution || solution.Value >= _best.Value)
            {
                return false;
            }

            _best = solution;
            Changed?.Invoke();
            return true;
        }
    }

    /// <summary>Records that no plan better than the best one has a value below <paramref name="bound"/>.</summary>
    public void Prove(double bound)
    {
        lock (_gate)
        {
            var cents = Math.Min(Math.Ceiling(bound - Tolerance), _best.Value);
            if (cents > (Bound ?? -1e18))
            {
                Volatile.Write(ref _bound, (long)cents);
                Changed?.Invoke();
            }
        }
    }

    /// <summary>Raises <see cref="LeastCosts"/>. The first must bound the value of every plan as well.</summary>
    public void ProveCosts(double[] costs)
    {
        lock (_gate)
        {
            _costs = _costs.Length == 0 ? costs : [.. costs.Zip(_costs, Math.Max)];
            Prove(costs[0]);
        }
    }

    /// <summary>
    /// The bound on the value of plans that carry as many orders as this one. Only <see cref="Bound"/> can prove it the best.
    /// </summary>
    public long? BoundBeside(Solution solution) => _costs is var costs && solution.Unplanned > 0 && costs.Length > 0
        ? Math.Max(Bound ?? long.MinValue,
            Math.Min(solution.Value - 1, (long)Math.Floor(costs[solution.Unplanned]) + (solution.Unplanned * _instance.UnplannedCost)))
        : Bound;

    private Solution? Assemble(Candidate[] offered)
    {
        var tours = Array.FindAll(offered, candidate => candidate.IsTour);
        var carried = new bool[_instance.Orders.Length];
        var trucks = (int[])_instance.Available.Clone();
        long value = 0;
        foreach (var tour in tours)
        {
            value += tour.Cost;
            if (--trucks[tour.Fleet] < 0)
            {
                return null;
            }

            foreach (var order in tour.Orders)
            {
                if (carried[order])
                {
                    return null;
                }

                carried[order] = true;
            }
        }

        var consignments = _instance.Consignments.Complete(carried, Array.FindAll(offered, candidate => !candidate.IsTour));
        consignments.ForEach(consignment => value += consignment.Cost);
        var unplanned = 0;
        foreach (var single in _instance.Singles)
        {
            if (!carried[single.Orders[0]])
            {
                value += single.Cost;
                unplanned += single.Fleet == Candidate.Unplanned ? 1 : 0;
            }
        }

        return new Solution(tours, [.. consignments], value, unplanned);
    }
}
