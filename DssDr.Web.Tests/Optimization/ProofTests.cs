using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Optimization;

public sealed class ProofTests
{
    [Fact]
    public void Searches_within_and_past_a_horizon_equal_brute_force()
    {
        var (within, past) = (0, 0);
        for (var seed = 0; seed < 120; seed++)
        {
            var day = Packing(seed);
            HashSet<Technique> took = [];
            var thresholds = new Thresholds
            {
                Took = technique => took.Add(technique),
                WeakRootRounds = 0,
                FirstReach = 0.02 * (1 + (seed * 7 % 60)),
                NearToursPerOrder = 2 + (seed % 9),
                ManyRoutes = seed % 2 * 15_000,
            };

            var result = Solver.Solve(day, new() { Threads = 1, Thresholds = thresholds });

            if (took.Contains(Technique.Horizon))
            {
                Assert.Equal((seed, BruteForce.Best(day), true), (seed, BruteForce.Value(result.Plan), result.IsOptimal));
                (within, past) = (within + 1, past + (took.Contains(Technique.PastHorizon) ? 1 : 0));
            }
        }

        Assert.True(past >= 10 && within >= past + 5, $"{within} days had a horizon, and {past} went past it.");
    }

    [Fact]
    public void A_ring_of_eleven_half_tours_is_cut_and_the_cut_comes_back_from_the_pool()
    {
        var day = new DayBuilder();
        Enumerable.Range(10, 11).ToList().ForEach(n => day.Store($"S{n}").Order($"O{n}", $"S{n}", 1));
        var instance = new Instance(day.Provider("P").Build(), [], threads: 1);
        var ring = Enumerable.Range(0, 11).Select(n => Tour([.. new[] { n, (n + 1) % 11 }.Order()], 0.5)).ToList();
        var pool = new CutPool(11);

        var found = CutFinder.Find(ring, instance, triplesOnly: false, most: 50, CancellationToken.None);
        var cut = Assert.Single(found, each => each.Divisor == 2);
        pool.Remember([new Side(cut, Weight: 0)]);

        Assert.Equal((11, 5), (cut.Orders.Length, cut.Limit));
        Assert.Same(cut, Assert.Single(pool.Broken(ring)));
        Assert.Empty(pool.Broken([.. Enumerable.Range(0, 5).Select(n => Tour([2 * n, (2 * n) + 1], 1))]));

        static Column Tour(int[] orders, double value) => new(new Candidate(orders, orders, fleet: 0, cost: 100), 1, value, 0);
    }

    [Fact]
    public void The_table_of_side_rows_gives_each_row_its_own_coefficients()
    {
        var twice = 0;
        for (var seed = 0; seed < 30; seed++)
        {
            var (random, instance) = (new Random(seed), new Instance(RandomDays.Make(seed, terms: true, mostOrders: 9), [], threads: 1));
            var routes = RouteLister.List(instance, long.MaxValue, threads: 1, (_, _) => true, CancellationToken.None)!;
            var (workspace, table) = (new Workspace(instance, routes.Profiles, 1, CancellationToken.None), new SideTable(instance));
            var free = new Duals(instance, new double[instance.Orders.Length], new double[instance.Fleets.Length], []);
            var rows = Enumerable.Range(0, 90)
                .Select(_ => random.Next(2) == 0 ? (SideRow)AnyCut(random, instance) : AnyBranch(random, instance)).ToList();

            table.Fill(rows);

            foreach (var column in new RouteSource(routes.Families).List(free, gap: 1e7, int.MaxValue, workspace)!.Concat(instance.Singles))
            {
                var expected = rows.ConvertAll(row => row is Cut cut
                    ? cut.Orders.Zip(cut.Weights).Where(term => column.Orders.Contains(term.First)).Sum(term => term.Second) / cut.Divisor
                    : ((Branch)row).Sum.Counts(column) ? 1 : 0);
                var found = new int[rows.Count];
                Array.ForEach(table.InCuts(column).ToArray(), entry => found[entry.Row] += entry.Coefficient);
                Array.ForEach(table.InSums(column).ToArray(), entry => found[entry.Row] += entry.Coefficient);
                Assert.True(expected.SequenceEqual(found), $"seed {seed}");
                twice += found.Max() > 1 ? 1 : 0;
            }
        }

        Assert.True(twice > 0, "No tour counted twice in a cut.");
    }

    /// <summary>Two or three orders fill a truck that has a flat price, so the LP takes parts of trucks and its bound is far off.</summary>
    private static Day Packing(int seed)
    {
        var (random, day) = (new Random(seed), new DayBuilder());
        for (var store = 0; store < 6; store++)
        {
            day.Store($"S{store}", zone: random.Next(1, 4), north: 1 + (0.3 * random.NextDouble()), east: 0.3 * random.NextDouble());
        }

        Enumerable.Range(0, 7).ToList().ForEach(order => day.Order($"O{order}", $"S{order % 6}", random.Next(8, 18)));
        day.Provider("P", stopFee: random.Next(40), detourPercent: 10 * random.Next(2, 8)).Carrier("C", perUnit: random.Next(25, 60));
        Enumerable.Range(1, 3).ToList().ForEach(zone => day.Rate("P", zone: zone, perTour: 400 + (30 * zone) + random.Next(30)));
        return day.Build();
    }

    private static Cut AnyCut(Random random, Instance instance)
    {
        var (orders, divisor) = (Enumerable.Range(0, instance.Orders.Length).Where(_ => random.Next(4) > 0).ToArray(), random.Next(2, 6));
        return new Cut(orders, Array.ConvertAll(orders, _ => random.Next(1, divisor)), divisor);
    }

    private static Branch AnyBranch(Random random, Instance instance)
    {
        var kind = (SumKind)random.Next((int)SumKind.Region + 1);
        var count = new Sum(kind).IsOnStores ? instance.Stores.Length : instance.Orders.Length;
        var fleets = random.Next(2) == 0 ? null : Array.ConvertAll(instance.Fleets, _ => random.Next(2) == 0);
        var region = kind == SumKind.Region ? Array.ConvertAll(instance.Stores, _ => random.Next(2) == 0) : null;
        return new Branch(new Sum(kind, random.Next(count), random.Next(count), fleets, region), 1, AtLeast: true);
    }
}
