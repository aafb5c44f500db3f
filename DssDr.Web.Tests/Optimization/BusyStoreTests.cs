using DssDr.Domain;
using DssDr.Optimization;

namespace DssDr.Web.Tests.Optimization;

public sealed class BusyStoreTests
{
    private static readonly Technique[] Ways =
        [Technique.LoadMenu, Technique.Bulk, Technique.BulkConsignments, Technique.RoomSearch, Technique.PoolDive];

    [Fact]
    public void Pools_menus_and_bulk_equal_brute_force_on_tiny_days()
    {
        HashSet<Technique> taken = [];
        for (var seed = 0; seed < 90; seed++)
        {
            var day = Make(seed, mostOrders: 7);
            var result = Solver.Solve(day, AsIfBusy(seed, technique => taken.Add(technique)));

            Assert.Equal((seed, BruteForce.Best(day), true, true),
                (seed, BruteForce.Value(result.Plan), result.IsOptimal, result.Plan.IsValid));
        }

        Assert.Empty(Ways.Except(taken));
    }

    [Fact]
    public void They_equal_brute_force_under_locks_and_wishes_too()
    {
        for (var seed = 1000; seed < 1045; seed++)
        {
            var day = Make(seed, mostOrders: 7);
            var wishes = RandomDays.Wishes(seed, day, Solver.Solve(day, new() { Method = SolveMethod.Sequential }).Plan.Plan);
            var result = Solver.Solve(day, AsIfBusy(seed) with { Wishes = wishes });

            Assert.Equal((seed, BruteForce.Best(day, wishes), true), (seed, BruteForce.Value(result.Plan, wishes), result.IsOptimal));
        }
    }

    [Fact]
    public void They_equal_a_row_for_each_order_on_days_that_need_cuts_and_branches()
    {
        long nodes = 0;
        for (var seed = 2000; seed < 2012; seed++)
        {
            var day = Make(seed, mostOrders: 13);
            var (apart, pooled) =
                (Solver.Solve(day, new() { Threads = 1 }), Solver.Solve(day, AsIfBusy(seed) with { Threads = 1 + (seed % 2) }));

            Assert.Equal((seed, BruteForce.Value(apart.Plan), true), (seed, BruteForce.Value(pooled.Plan), pooled.IsOptimal));
            nodes += pooled.Statistics.Nodes;
        }

        Assert.True(nodes > 0, "No day needed a branch.");
    }

    private static SolveOptions AsIfBusy(int seed, Action<Technique>? took = null) => new()
    {
        Threads = 1,
        Thresholds = new()
        {
            Took = took,
            PooledOrders = 2,
            ListedOrders = 1,
            PoolsPerDepot = 1 + (seed / 2 % 4),
            ManyOrders = seed % 7 < 3 ? 2 : 15,
            Patience = seed % 11 < 9 ? 3 : 4000,
            WholeOrderCells = seed % 13 < 6 ? 0 : 200,
        },
    };

    /// <summary>With and without weights and the terms of cards; on every other day, orders come in equal pairs.</summary>
    private static Day Make(int seed, int mostOrders)
    {
        var stores = 1 + (seed / 3 % 3) + (mostOrders / 10);
        var day = seed % 3 == 0
            ? RandomCards.Make(seed, stores, mostOrders) : RandomDays.Make(seed, terms: seed % 3 == 1, stores, mostOrders);
        var orders = day.Data.Orders;
        return new Day(day.Date, day.Data with
        {
            Orders =
            [
                .. orders.Select((order, i) => seed % 2 == 0 ? order : orders[i / 2 * 2] with { Id = order.Id })
                    .Select(order => seed % 5 < 2 ? order with { Weight = default } : order),
            ],
        });
    }
}
