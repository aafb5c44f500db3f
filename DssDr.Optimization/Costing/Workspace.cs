using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization.Costing;

/// <summary>One searcher's pricing buffers, the threads that it may use, and its signal to stop.</summary>
internal sealed class Workspace(Instance instance, RouteProfile[] profiles, int threads, CancellationToken stop)
{
    private readonly FamilyPricer?[] _pricers = new FamilyPricer?[threads];
    private readonly LoadGrid _coarse = new(instance, maxCells: 160);
    private readonly LoadGrid _fine = new(instance, maxCells: instance.Pools.IsEmpty ? 4000 : 10_000);

    public Instance Instance => instance;

    public CancellationToken Stop => stop;

    public ConsignmentPricer Consignments { get; } = new(instance, stop);

    public SideTable Sides { get; } = new(instance);

    /// <summary>At most the number that it was made with.</summary>
    public int Threads { get; set; } = threads;

    /// <summary>
    /// The steps after which a search that may take very long is cut short. It grows where that is in the way of the proof.
    /// </summary>
    public long Patience { get; set; } = instance.Thresholds.Patience;

    public Rewards Rewards(Duals duals) => new(instance, duals, _coarse) { Patience = Patience };

    public FamilyPricer Pricer(int worker) => _pricers[worker] ??= new FamilyPricer(instance, profiles, _coarse, _fine);
}
