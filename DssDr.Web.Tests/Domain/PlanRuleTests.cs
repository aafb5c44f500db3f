using DssDr.Domain.Plans;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain;

/// <summary>Shipments, and the rules on a whole plan.</summary>
public class PlanRuleTests
{
    private static DayBuilder Day() => Checks.OneStore().Rate("LSP1", 100).Order("b", "A", 2.5m).Carrier("CC1", baseFee: 12, perUnit: 41, perUnitKm: 0.1053m);

    private static Tour Tour(string order, string truck = "large") => new("LSP1", truck, ["D1"], ["A"], [order]);

    private static PricedShipment Ship(DayBuilder day, string order, string carrier) => Evaluator.Evaluate(day.Build(), new Shipment(order, carrier));

    private static PricedShipment? Cheapest(DayBuilder day) => Evaluator.CheapestShipment(day.Build(), day.Data.Orders[0]);

    private static IEnumerable<string> Faults(DayBuilder day, Plan plan) => Evaluator.Evaluate(day.Build(), plan).Violations.Select(v => $"{v.Rule}: {v.Message}");

    [Fact]
    public void A_shipment_bills_the_exact_load_and_rounds_once()
    {
        var shipment = Ship(Day(), "b", "CC1");

        // 12 + 2.5 × 51.53 = 140.825
        Assert.Equal((140.83m, "12.00 + 2.5 × (41.00 + 0.1053 × 100.0 km)"), (shipment.Cost.Amount, shipment.Arithmetic));
    }

    [Fact]
    public void A_carrier_takes_orders_up_to_its_size()
    {
        var day = Day().Carrier("CC2", maxUnits: 2.5m);

        Assert.Empty(Ship(day, "b", "CC2").Violations);
        Assert.Equal([new(Rule.CarrierSize, "5 units, CC2 takes up to 2.5")], Ship(day, "a", "CC2").Violations);
    }

    [Fact]
    public void A_carrier_needs_a_road()
    {
        var day = Day().Road("D1", "A", km: null);

        Assert.Equal([new(Rule.Road, "no road from D1 to A")], Ship(day, "a", "CC1").Violations);
        Assert.Null(Cheapest(day));
    }

    [Fact]
    public void A_shipment_names_what_is_unknown() =>
        Assert.Equal(["unknown order z", "unknown carrier CC9"], [Ship(Day(), "z", "CC1").Violations[0].Message, Ship(Day(), "a", "CC9").Violations[0].Message]);

    [Fact]
    public void The_cheapest_carrier_is_one_that_takes_the_order_and_ties_go_by_identifier() =>
        Assert.Equal("CC3", Cheapest(Day().Carrier("CC2", perUnit: 1, maxUnits: 4).Carrier("CC4", perUnit: 2).Carrier("CC3", perUnit: 2))!.Shipment.CarrierId);

    [Fact]
    public void A_plan_costs_its_tours_and_shipments()
    {
        var plan = Evaluator.Evaluate(Day().Build(), new Plan([Tour("a")], [new("b", "CC1")], []));

        Assert.Equal((true, 563.20m + 140.83m, 0), (plan.IsValid, plan.Cost.Amount, plan.EstimatedLegs));
        Assert.Equal([new FleetUse("LSP1", "large", Used: 1, Available: 9)], plan.Fleets);
    }

    [Fact]
    public void Estimated_legs_are_counted() =>
        Assert.Equal(2, Evaluator.Evaluate(Day().With(d => d with { Roads = [] }).Build(), new Plan([Tour("a")], [new("b", "CC1")], [])).EstimatedLegs);

    [Fact]
    public void Every_order_is_in_the_plan_once() =>
        Assert.Equal(
            ["EachOrderOnce: order a is in the plan 2 times", "EachOrderOnce: order b is not in the plan"],
            Faults(Day(), new Plan([Tour("a")], [new("a", "CC1")], [])));

    [Fact]
    public void An_unplanned_order_is_accounted_for_but_must_exist() =>
        Assert.Equal(["UnknownName: unknown order z"], Faults(Day(), new Plan([Tour("a")], [], [new("b", "no truck"), new("z", "no truck")])));

    [Fact]
    public void A_fleet_may_be_used_up_but_not_overdrawn()
    {
        var plan = new Plan([Tour("a"), Tour("b")], [], []);

        Assert.Empty(Faults(Day().Fleet("LSP1", "large", 2), plan));
        Assert.Equal(["Fleet: 2 tours on large trucks, LSP1 has 1"], Faults(Day().Fleet("LSP1", "large", 1), plan));
    }

    [Fact]
    public void No_fleet_row_means_no_trucks() =>
        Assert.Equal(["Fleet: 2 tours on small trucks, LSP1 has 0"], Faults(Day().Truck("small", 17), new Plan([Tour("a", "small"), Tour("b", "small")], [], [])));

    [Fact]
    public void Tours_are_equal_whatever_the_order_of_their_orders()
    {
        var tour = new Tour("LSP1", "large", ["D1"], ["A", "B"], ["a", "b"]);

        Assert.Single(new HashSet<Tour> { tour, tour with { Orders = ["b", "a"] } });
        Assert.NotEqual(tour, tour with { Stops = ["B", "A"] });
    }
}
