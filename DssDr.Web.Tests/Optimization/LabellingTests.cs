using DssDr.Optimization;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Labelling;
using DssDr.Optimization.Labelling.Layers;
using DssDr.Optimization.Labelling.Stages;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;

namespace DssDr.Web.Tests.Optimization;

/// <summary>A good first plan would hide a false bound, so walks are also held against the listed tours under any duals.</summary>
public sealed class LabellingTests
{
    [Theory]
    [InlineData("days")]
    [InlineData("cards")]
    [InlineData("clocks")]
    public void Under_any_duals_no_tour_is_below_the_best_walk_and_the_tours_within_a_gap_are_all_found(string kind)
    {
        var (fleets, exact, listed) = (0, 0, 0);
        for (var seed = 0; seed < 150; seed++)
        {
            var day = kind == "days" ? RandomDays.Make(seed, terms: seed % 3 > 0, mostStores: 7, mostOrders: 9)
                : kind == "cards" ? RandomCards.Make(seed, mostStores: 5) : RandomClocks.Make(seed, mostStores: 6, mostOrders: 8);
            var random = new Random(seed);
            SolveRun.Execute(day, EngineWays.Usual, null, run =>
            {
                var instance = run.Instance;
                var walks = new WalkDay(run, instance.Contracts.Groups,
                    RouteLister.List(instance, long.MaxValue, 1, (_, _) => true, default)!, () => { });
                var neighbourhoods = new Neighbourhoods(instance, random.Next(5), Neighbourhoods.MostInLayers);
                var (stages, layers) =
                    (new StagePricer(instance, neighbourhoods, default) { MostStages = 1_000_000 }, new AveragedWalks(walks, neighbourhoods));
                var duals = AnyDuals(instance, layers, random);
                var tours = walks.Listed.List(duals, 1e14, 100_000, walks.Workspace)!.OrderBy(tour => tour.Cost)
                    .DistinctBy(tour => instance.Make(tour.Orders, tour.Fleet, 0))
                    .Select(tour => (Tour: tour, Cost: duals.ReducedCost(tour, double.MaxValue, new int[duals.Cuts.Size]))).ToList();
                foreach (var costs in walks.CostsAt(duals))
                {
                    var own = tours.FindAll(each => each.Tour.Fleet == costs.Graph.Fleet);
                    var least = own.Select(each => each.Cost).Append(0).Min();
                    var (byStages, byLayers) = (stages.Price(costs, stages.Cares - 1)!.Least, layers.Price(costs, layers.Cares - 1)?.Least);
                    Assert.True(byStages <= least + 1e-6 && !(byLayers > least + 1e-6), $"seed {seed}: {byStages}, {byLayers}, {least}");

                    var gap = own.Count == 0 ? 0 : own[random.Next(own.Count)].Cost + 0.001;
                    var found = new TourListing(instance, neighbourhoods, stages, costs, gap, default).List(1_000_000)!;
                    Assert.Equal(Words(seed, own.Where(each => each.Cost < gap).Select(each => each.Tour)), Words(seed, found));
                    (fleets, exact, listed) =
                        (fleets + (least < 0 ? 1 : 0), exact + (least < 0 && byStages > 1.05 * least ? 1 : 0), listed + found.Count);
                }
            }, default);
        }

        Assert.True(fleets > 50 && exact > fleets / 10 && listed > 300, $"{fleets}, {exact}, {listed}");
    }

    [Fact]
    public void Labelling_with_cuts_proves_what_the_listing_proves()
    {
        HashSet<Technique> taken = [];
        for (var seed = 2000; seed < 2024; seed++)
        {
            var day = RandomDays.Make(seed, terms: seed % 2 == 0, mostStores: 10, mostOrders: 13);
            var thresholds =
                EngineWays.Labelled with { ListingPatience = 0, FewStages = seed % 3 == 0 ? 0 : int.MaxValue, Took = way => taken.Add(way) };

            var labelled = Solver.Solve(day, EngineWays.Usual with { Thresholds = thresholds });

            Assert.Equal((seed, Solver.Solve(day, EngineWays.Usual).Plan.Cost, true), (seed, labelled.Plan.Cost, labelled.IsOptimal));
            Assert.Empty(labelled.Notes);
        }

        Assert.Superset(new HashSet<Technique> { Technique.Layers, Technique.CutsOnWalks, Technique.CapacityCuts }, taken);
    }

    private static List<string> Words(int seed, IEnumerable<Candidate> tours) =>
        [.. tours.Select(tour => $"seed {seed}: {string.Join(' ', tour.Orders)} for {tour.Cost}").Order(StringComparer.Ordinal)];

    private static Duals AnyDuals(Instance instance, AveragedWalks layers, Random random)
    {
        var orders = Array.ConvertAll(instance.Singles, single => Math.Min(single.Cost, 60_000) * ((2.5 * random.NextDouble()) - 0.2));
        List<(SideRow, double)> rows = [.. layers.Rows.Select(side => (side.Row, -3000 * random.NextDouble()))];
        for (var cut = random.Next(4); cut > 0 && orders.Length > 2; cut--)
        {
            int[] three = [.. Enumerable.Range(0, orders.Length).OrderBy(_ => random.Next()).Take(3)];
            bool[] memory =
                [.. instance.Stores.Select((_, store) => random.Next(2) == 0 || three.Any(order => instance.StoreOf[order] == store))];
            var region = new Sum(SumKind.Region, Region: Array.ConvertAll(memory, _ => random.Next(2) == 0)) { CountsShipped = true };
            rows.Add((new Cut(three, [1, 1, 1], 2) { Memory = memory }, -9000 * random.NextDouble()));
            rows.Add((new Branch(region, 1, AtLeast: true), 4000 * random.NextDouble()));
        }

        return new(instance, orders, Array.ConvertAll(instance.Fleets, _ => -2000 * random.NextDouble()), rows);
    }
}
