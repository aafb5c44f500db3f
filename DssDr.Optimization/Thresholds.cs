using DssDr.Domain.Plans;

namespace DssDr.Optimization;

/// <summary>
/// The sizes at which the engine takes another way. None changes the cheapest cost; tests lower them so that tiny days take every way.
/// </summary>
internal sealed record Thresholds
{
    /// <summary>Told of each use of a way, on any thread, so that a test knows that it has really been taken.</summary>
    public Action<Technique>? Took { get; init; }

    /// <summary>From this many orders on a route, a finer table and a memory of choices cost less than the search that they save.</summary>
    public int ManyOrders { get; init; } = 15;

    /// <summary>Below this many routes a pass of pricing is over before another thread has started.</summary>
    public int RoutesForThreads { get; init; } = 50_000;

    /// <summary>From this many orders of one store, like ones share a row of the LP, and pricing takes them from a menu of loads.</summary>
    public int PooledOrders { get; init; } = 15;

    /// <summary>Such a store's orders from one depot form at most this many pools. Where there are more kinds, unequal ones share.</summary>
    public int PoolsPerDepot { get; init; } = 8;

    /// <summary>Up to this many different loads of a truck, the bound on such a store's weighed orders keeps each of them whole.</summary>
    public int WholeOrderCells { get; init; } = 200;

    /// <summary>Where weight counts, a route with many orders gets this many steps before it is searched fleet by fleet.</summary>
    public int QuickSteps { get; init; } = 1500;

    /// <summary>The steps after which such a search, or one for consignments, is cut short at first.</summary>
    public int Patience { get; init; } = 4000;

    /// <summary>From this many routes on, a shortlist saves more passes over them than it costs.</summary>
    public int ManyRoutes { get; init; } = 15_000;

    /// <summary>Up to this many tours an order are written out, the nearest to the bound, and priced in place of the routes.</summary>
    public double NearToursPerOrder { get; init; } = 40;

    /// <summary>The first of those lists reaches at most this far above the bound, as a share of what a store costs.</summary>
    public double FirstReach { get; init; } = 0.15;

    /// <summary>The root is cut until this many rounds in a row have gained little.</summary>
    public int WeakRootRounds { get; init; } = 3;

    /// <summary>Up to this many orders of one depot and store, their consignments are written out. More are searched.</summary>
    public int ListedOrders { get; init; } = Partitions.MostItems;

    /// <summary>Routes with more stops than this on average are not listed, unless that takes no more than <see cref="FewLabels"/>.</summary>
    public double ListedStops { get; init; } = 5.5;

    /// <summary>A listing of up to this many labels is tried whatever the estimate says of its time and memory.</summary>
    public double FewLabels { get; init; } = 500_000;

    /// <summary>Up to this many stores, routes that are too many to list are priced by labelling.</summary>
    public int LabelledStores { get; init; } = 300;

    /// <summary>The time for a simpler bound before labelling begins.</summary>
    public TimeSpan FirstBound { get; init; } = TimeSpan.FromSeconds(0.1);

    /// <summary>Where a full pass of labelling takes more stages than this, the day is first bounded by layers.</summary>
    public int FewStages { get; init; } = 60_000;

    /// <summary>The nearest stores that a stage remembers at first.</summary>
    public int FirstNeighbours { get; init; } = 5;

    /// <summary>A factor on the steps that writing out the last tours may take while the bound can still be raised.</summary>
    public double ListingPatience { get; init; } = 1;

    /// <summary>With more stores than this and no table of distances, a bound allows for the legs' rounding in place of shortest paths.</summary>
    public int ClosedStores { get; init; } = 2000;

    /// <summary>The steps that the bound without a listing gives to the search of one family at first.</summary>
    public int FamilySteps { get; init; } = 20_000;
}
