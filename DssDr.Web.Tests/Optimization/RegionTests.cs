using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;

namespace DssDr.Web.Tests.Optimization;

public sealed class RegionTests
{
    [Fact]
    public void Two_corners_of_one_and_a_half_trucks_each_are_found_though_the_day_has_a_whole_number()
    {
        int[][] halves = [[0, 1], [1, 2], [0, 2], [3, 4], [4, 5], [3, 5]];
        List<Column> columns = [.. halves.Select(stores => Tour(stores, 0.5)), Tour([6, 7], 1)];

        var regions = Regions.Of(columns, storeCount: 8);

        var mostIsolated = regions.OrderByDescending(region => region.Isolation).Take(2);
        Assert.Equal([("012", 1.5), ("345", 1.5)], mostIsolated.Select(r => (string.Concat(Enumerable.Range(0, 8).Where(store => r.Holds[store])), r.Tours.Sum(t => t.Value))).Order());
        Assert.Equal(4, regions.DistinctBy(region => region.Key).Count());

        static Column Tour(int[] stores, double value) => new(new Candidate(stores, stores, fleet: 0, cost: 100), 1, value, 0);
    }

    [Fact]
    public void Pricing_under_branches_on_regions_misses_no_tour()
    {
        var changedByBranches = 0;
        for (var seed = 0; seed < 100; seed++)
        {
            var (random, instance) = (new Random(seed), new Instance(RandomDays.Make(seed, terms: seed % 2 == 0, mostStores: 7, mostOrders: 10), [], threads: 1));
            var routes = RouteLister.List(instance, long.MaxValue, threads: 1, (_, _) => true, CancellationToken.None)!;
            var (source, workspace) = (new RouteSource(routes.Families), new Workspace(instance, routes.Profiles, 1, CancellationToken.None));
            var all = source.List(new Duals(instance, new double[instance.Orders.Length], new double[instance.Fleets.Length], []), gap: 1e7, int.MaxValue, workspace)!;
            var worth = all.Select(tour => (double)tour.Cost / tour.Orders.Length).DefaultIfEmpty().Average();
            var shares = Array.ConvertAll(instance.Orders, _ => worth * (0.5 + random.NextDouble()));
            var branches = Enumerable.Range(0, 3).Select(_ => (
                Stores: Array.ConvertAll(instance.Stores, _ => random.Next(2) == 0),
                Fleets: random.Next(2) == 0 ? null : Array.ConvertAll(instance.Fleets, _ => random.Next(2) == 0),
                Dual: worth * ((2 * random.NextDouble()) - 1))).ToList();
            List<(SideRow, double)> rows = [.. branches.Select(b => (new Branch(new Sum(SumKind.Region, Fleets: b.Fleets, Region: b.Stores), 1, AtLeast: b.Dual > 0), b.Dual))];

            var found = source.List(new Duals(instance, shares, new double[instance.Fleets.Length], rows), gap: 0, int.MaxValue, workspace)!;

            var expected = all.Where(t => Plain(t) < branches.Where(b => t.Stores.Any(store => b.Stores[store]) && b.Fleets?[t.Fleet] != false).Sum(b => b.Dual)).ToHashSet();
            Assert.True(expected.SetEquals(found), $"seed {seed}");
            changedByBranches += expected.SetEquals(all.Where(t => Plain(t) < 0)) ? 0 : 1;

            double Plain(Candidate tour) => tour.Cost - tour.Orders.Sum(order => shares[order]);
        }

        Assert.InRange(changedByBranches, 30, 100);
    }
}
