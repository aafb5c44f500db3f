using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain;

/// <summary>The rules on depots, stops, the truck and the tariff, each broken alone.</summary>
public class TourRuleTests
{
    private static DayBuilder Day(decimal units = 5) => Checks.OneStore(units: units).Rate("LSP1", perUnit: 100);

    private static DayBuilder TwoDepots() => Day().Depot("D2").Rate("LSP1", perUnit: 90, depot: "D2").Road("D2", "A", 100).Road("D1", "D2", 10);

    [Fact]
    public void A_tour_calls_at_the_depot_of_each_order() =>
        TwoDepots().Order("b", "A", 1, depot: "D2").Drive(["A"]).BreaksOnly(Rule.Depots, "has an order for D2 but does not call there");

    [Fact]
    public void A_tour_calls_at_no_other_depot() =>
        TwoDepots().Drive(["A"], depots: ["D1", "D2"]).BreaksOnly(Rule.Depots, "calls at D2 with no order for it");

    [Fact]
    public void A_tour_calls_at_a_depot_once() => Day().Drive(["A"], depots: ["D1", "D1"]).BreaksOnly(Rule.Depots, "calls at D1 2 times");

    [Fact]
    public void The_last_depot_decides_the_rate()
    {
        var day = TwoDepots().Order("b", "A", 1, depot: "D2");

        Assert.Equal((6 * 90) + 63.20m, day.Drive(["A"], depots: ["D1", "D2"]).Cost.Amount);
        Assert.Equal((6 * 100) + 63.20m, day.Drive(["A"], depots: ["D2", "D1"]).Cost.Amount);
    }

    [Fact]
    public void A_tour_calls_at_the_store_of_each_order() =>
        Day().Store("B").Order("b", "B", 1).Drive(["A"]).BreaksOnly(Rule.Stops, "has an order for B but does not call there");

    [Fact]
    public void A_tour_calls_at_no_other_store() =>
        Day().Store("B").Order("b", "B", 1).Drive(["A", "B"], orders: ["a"]).BreaksOnly(Rule.Stops, "calls at B with no order for it");

    [Fact]
    public void A_tour_calls_at_a_store_once() => Day().Drive(["A", "A"]).BreaksOnly(Rule.Stops, "calls at A 2 times");

    [Fact]
    public void An_empty_tour_is_refused() => Day().Drive([], orders: []).BreaksOnly(Rule.Stops, "a tour needs a depot, a stop and an order");

    [Fact]
    public void Stops_may_reach_the_limit_but_not_pass_it()
    {
        Drive(maxStops: 2).BreaksNothing();
        Drive(maxStops: 1).BreaksOnly(Rule.MostStops, "2 stops, LSP1 allows 1");

        static PricedTour Drive(int maxStops) =>
            Checks.OneStore(p => p with { MaxStops = maxStops }).Rate("LSP1", 100).Store("B").Order("b", "B", 1).Drive(["A", "B"]);
    }

    [Fact]
    public void A_load_may_fill_the_truck_but_not_exceed_it()
    {
        var full = Day(units: 34).Drive(["A"]);

        full.BreaksNothing();
        Assert.Equal(100, full.FillPercent);
        Day(units: 34.01m).Drive(["A"]).BreaksOnly(Rule.Capacity, "load 34.01 units, a large truck takes 34");
    }

    [Fact]
    public void Weight_may_reach_the_limit_but_not_pass_it()
    {
        Drive(kg: 9000).BreaksNothing();
        Drive(kg: 9000.5m).BreaksOnly(Rule.Weight, "weight 9,000.5 kg, a light truck takes 9,000 kg");

        static PricedTour Drive(decimal kg) => Day().Truck("light", 34, maxKg: 9000).Order("b", "A", 1, kg: kg).Drive(["A"], truck: "light");
    }

    [Fact]
    public void A_truck_with_no_weight_limit_takes_any_weight() => Day().Order("b", "A", 1, kg: 99_000).Drive(["A"]).BreaksNothing();

    [Fact]
    public void Every_store_must_admit_the_truck()
    {
        var day = Day().Truck("small", 17).Store("B", admits: ["small"]).Order("b", "B", 1);

        day.Drive(["A", "B"], truck: "small").BreaksNothing();
        day.Drive(["A", "B"]).BreaksOnly(Rule.TruckAdmitted, "B admits no large truck, only small");
    }

    [Fact]
    public void A_closed_road_cannot_be_driven() =>
        Day().Store("B").Order("b", "B", 1).Road("A", "B", km: null).Drive(["A", "B"]).BreaksOnly(Rule.Road, "no road from A to B");

    [Fact]
    public void A_store_outside_every_zone_is_not_served()
    {
        var tour = Day().Store("B", zone: 9).Order("b", "B", 1).Drive(["A", "B"]);

        tour.BreaksOnly(Rule.Zone, "LSP1 has no zone for B (postal code 90000)");
        Assert.Null(tour.Price);
    }

    [Fact]
    public void The_highest_zone_needs_rates() =>
        Day().Store("B", zone: 2).Order("b", "B", 1).Drive(["A", "B"]).BreaksOnly(Rule.Rates, "LSP1 has no rates from D1 to zone 2");

    [Fact]
    public void Unknown_names_are_listed_together() =>
        Assert.Equal(
            ["unknown provider X", "unknown truck type van", "unknown depot D9", "unknown store Z", "unknown order z"],
            Evaluator.Evaluate(Day().Build(), new Tour("X", "van", ["D9"], ["Z"], ["z"])).Violations.Select(v => v.Message));

    [Fact]
    public void Visits_give_times_and_the_load_on_board()
    {
        var tour = TwoDepots().Store("B").Order("b", "B", 2, depot: "D2").Road("A", "B", 12).Drive(["A", "B"], depots: ["D1", "D2"]);

        (string, decimal, decimal, Load)[] expected = [("D1", 0, 15, new(500)), ("D2", 25, 40, new(700)), ("A", 140, 170, new(200)), ("B", 182, 212, new(0))];
        Assert.Equal(expected, tour.Visits.Select(v => (v.Place.Id, v.Arrival.Minutes, v.Departure.Minutes, v.OnBoard)));
    }
}
