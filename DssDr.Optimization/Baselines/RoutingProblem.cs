using DssDr.Optimization.Model;
using Google.OrTools.ConstraintSolver;

namespace DssDr.Optimization.Baselines;

/// <summary>A day in the terms of OR-Tools' routing solver, for one thread. A node is an order; the last node is the depot.</summary>
internal sealed class RoutingProblem : IDisposable
{
    public const string Time = "time";

    private readonly Instance _instance;

    public RoutingProblem(Instance instance, int trucks)
    {
        _instance = instance;
        Nodes = new RoutingIndexManager(Depot + 1, trucks, Depot);
        Model = new RoutingModel(Nodes);
    }

    public RoutingIndexManager Nodes { get; }

    public RoutingModel Model { get; }

    public int Depot => _instance.Orders.Length;

    /// <summary>The mean cost from an order to the nearest other store: the scale of a move.</summary>
    public double ShortLeg { get; private set; } = 1;

    public int Place(int node) => node == Depot ? _instance.DepotPlace(0) : _instance.StoreOf[node];

    public void SetCosts(Func<int, int, long> leg)
    {
        Model.SetArcCostEvaluatorOfAllVehicles(Register(leg));
        int[] orders = [.. Enumerable.Range(0, Depot)];
        ShortLeg = orders.Average(from =>
            orders.Select(to => leg(from, to)).Where((cost, to) => cost > 0 && to != from).DefaultIfEmpty(1).Min());
    }

    /// <summary>Hands over a whole table, so that the search never calls back into managed code for a leg.</summary>
    public int Register(Func<int, int, long> leg) => Model.RegisterTransitMatrix(
        [.. Enumerable.Range(0, Depot + 1).Select(from => Enumerable.Range(0, Depot + 1).Select(to => leg(from, to)).ToArray())]);

    public int Register(IEnumerable<long> byOrder) => Model.RegisterUnaryTransitVector([.. byOrder, 0]);

    /// <summary>Each used truck's orders in driving order.</summary>
    /// <param name="value">Reads a variable of the solution.</param>
    public List<int[]> Routes(Func<IntVar, long> value) =>
        [.. Enumerable.Range(0, Model.Vehicles()).Select(truck => Orders(truck, value).ToArray()).Where(route => route.Length > 0)];

    public void Dispose()
    {
        Model.Dispose();
        Nodes.Dispose();
    }

    private IEnumerable<int> Orders(int truck, Func<IntVar, long> value)
    {
        for (var at = value(Model.NextVar(Model.Start(truck))); !Model.IsEnd(at); at = value(Model.NextVar(at)))
        {
            yield return Nodes.IndexToNode(at);
        }
    }
}
