using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Optimization;

/// <summary>Each case runs on both methods that prove their plans.</summary>
public sealed class NamedCaseTests
{
    [Fact]
    public void The_specifications_example_costs_811_20()
    {
        var day = new DayBuilder().Provider("P").Rate("P", 60m).Rate("P", 77.70m, zone: 2).Carrier("C")
            .Store("A", zone: 1, north: 0.5).Store("B", zone: 2, north: 1).Store("C", zone: 2, north: 1.2)
            .Order("a", "A", 2).Order("b", "B", 3).Order("c", "C", 3)
            .With(d => d with { Fleets = [d.Fleets[0] with { Available = 1 }] });

        // 8 × 77.70 + 3 × 63.20
        Both(day, plan => Assert.Equal(Money.FromAmount(811.20m), Assert.Single(plan.Tours).Cost));
    }

    [Fact]
    public void A_tour_that_is_valid_only_once_another_store_is_added_is_found()
    {
        // A and B alone drive 160 km for a direct 100. With C they drive 230 for a direct 200.
        var day = OneTruck("A", "B", "C").Road("D1", "A", 100).Road("D1", "B", 100).Road("D1", "C", 200).Road("A", "B", 60).Road("B", "C", 70).Road("A", "C", 150);

        Assert.Null(new TourFinder(day.Build()).Best(["a", "b"], "P", "large"));
        Both(day, plan => Assert.Equal(["A", "B", "C"], Assert.Single(plan.Tours).Tour.Stops));
    }

    [Fact]
    public void The_farthest_store_need_not_be_last()
    {
        var day = OneTruck("Far", "Near").Road("D1", "Far", 100).Road("D1", "Near", 95).Road("Far", "Near", 10).Road("Near", "Far", 50);

        Both(day, plan => Assert.Equal(["Far", "Near"], Assert.Single(plan.Tours).Tour.Stops));
    }

    [Fact]
    public void A_longer_sequence_is_taken_where_the_shortest_is_too_slow()
    {
        var day = OneTruck("A", "B").Road("D1", "A", 90).Road("D1", "B", 100).Road("A", "B", 10, minutes: 400).Road("B", "A", 15);

        Assert.Equal(["B", "A"], new TourFinder(day.Build()).Best(["a", "b"], "P", "large")!.Stops);
        Both(day, plan => Assert.Equal(["B", "A"], Assert.Single(plan.Tours).Tour.Stops));
    }

    [Theory]
    [InlineData(30, 315, 33, 2)]
    [InlineData(30.001, 315, 33, 1)]
    [InlineData(30, 315.02, 33, 1)]
    [InlineData(30, 315, 33.01, 1)]
    public void Limits_that_are_met_exactly_hold(decimal km, decimal minutes, decimal units, int stops)
    {
        // 90 + 30 km is 20 % over 100; 15 + 90 + 315 + 2 × 30 minutes is 480; 1 + 33 units is 34.
        var day = OneTruck("A").Store("B").Order("b", "B", units).Road("D1", "A", 90).Road("D1", "B", 100).Road("A", "B", km, minutes).Road("B", "A", 99);

        Both(day, plan => Assert.Equal(stops, Assert.Single(plan.Tours).Tour.Stops.Count));
    }

    [Fact]
    public void A_sold_out_cheapest_provider_gets_the_load_on_which_it_saves_most()
    {
        var day = OneTruck().Provider("Dear").Rate("Dear", 20m).Store("N").Store("S", north: -1).Order("n", "N", 10).Order("s", "S", 30);

        Both(day, plan => Assert.Equal([("n", "Dear"), ("s", "P")], plan.Tours.Select(t => (t.Tour.Orders[0], t.Tour.ProviderId)).Order()));
    }

    [Fact]
    public void A_store_outside_every_zone_gets_a_shipment() =>
        Both(OneTruck("A").Store("Out", zone: 9).Order("out", "Out", 5), plan => Assert.Equal(("out", 1), (Assert.Single(plan.Shipments).Shipment.OrderId, plan.Tours.Count)));

    [Fact]
    public void An_order_larger_than_any_truck_is_shipped_or_else_unplanned_with_its_reason()
    {
        var day = OneTruck("A").Order("huge", "A", 35);
        Both(day, plan => Assert.Equal("huge", Assert.Single(plan.Shipments).Shipment.OrderId));

        Both(day.With(d => d with { Carriers = [] }).Carrier("Small", maxUnits: 6), plan =>
        {
            var left = Assert.Single(plan.Plan.Unplanned);
            Assert.Equal("huge", left.OrderId);
            Assert.Matches("Small takes up to 6.*35.*34", left.Reason);
            Assert.Equal(["a"], Assert.Single(plan.Tours).Tour.Orders);
        });
    }

    [Fact]
    public void Two_stores_at_one_address_are_two_stops() =>
        Both(OneTruck("A", "B"), plan => Assert.Equal(Money.FromAmount((2 * 10) + (2 * 63.20m)), Assert.Single(plan.Tours).Cost));

    [Fact]
    public void A_day_with_no_orders_has_an_empty_plan() =>
        Both(OneTruck(), plan => Assert.Equal((0, 0, 0L), (plan.Tours.Count, plan.Shipments.Count, plan.Cost.Cents)));

    [Fact]
    public void A_day_with_no_trucks_ships_everything() =>
        Both(OneTruck("A", "B").With(d => d with { Fleets = [] }), plan => Assert.Equal((0, 2), (plan.Tours.Count, plan.Shipments.Count)));

    [Fact]
    public void More_depots_than_the_limit_are_refused_with_the_limit()
    {
        var day = OneTruck("A");
        Enumerable.Range(2, 8).ToList().ForEach(n => day.Depot($"D{n}").Order($"o{n}", "A", 1, $"D{n}"));

        Assert.Contains("up to 8 depots", Assert.Throws<SolveRefusedException>(() => Solver.Solve(day.Build())).Message);
    }

    /// <summary>One truck at 10.00 a unit, a carrier at 500.00, and an order of one unit for each store.</summary>
    private static DayBuilder OneTruck(params string[] stores) => stores.Aggregate(
        new DayBuilder().Provider("P", largeTrucks: 1).Rate("P", 10m).Carrier("C"), (day, store) => day.Store(store).Order(store.ToLowerInvariant(), store, 1));

    private static void Both(DayBuilder day, Action<PricedPlan> check) => Assert.All([SolveMethod.Exact, SolveMethod.Exhaustive], method =>
    {
        var result = Solver.Solve(day.Build(), new SolveOptions { Method = method });
        Assert.True(result.IsOptimal && result.Plan.IsValid);
        check(result.Plan);
    });
}
