using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Tests.Features.Approval;

namespace DssDr.Web.Tests.Domain;

public sealed class StandingRuleTests
{
    private static readonly Day Day = new(ThreeTours.Date, ThreeTours.Data);
    private static readonly StandingRule NoP1AtC = new(RuleKind.AvoidProvider, ["C"]) { FirmId = "P1" };

    [Theory]
    [InlineData(nameof(RuleKind.AvoidProvider), "C", "P1", 1030)]
    [InlineData(nameof(RuleKind.AvoidCarrier), "W", "CC", 1035)]
    [InlineData(nameof(RuleKind.NeverByCarrier), "W", null, 1035)]
    [InlineData(nameof(RuleKind.AlwaysByCarrier), "E", null, 1560)]
    [InlineData(nameof(RuleKind.Apart), "A B", null, 1040)]
    public void A_solve_keeps_each_kind_of_rule(string kind, string stores, string? firm, decimal cost)
    {
        var rule = new StandingRule(Enum.Parse<RuleKind>(kind), stores.Split(' ')) { FirmId = firm };

        var plan = Solve(Day, RuleWishes.Beside(Day, [], [rule]));

        Assert.Single(RuleWishes.BrokenBy(Solve(Day, []).Plan, Day, [rule]));
        Assert.Empty(RuleWishes.BrokenBy(plan.Plan, Day, [rule]));
        Assert.Empty(plan.Plan.Unplanned);
        Assert.Equal(Money.FromAmount(cost), plan.Cost);
    }

    [Fact]
    public void A_rule_holds_on_its_weekdays_within_its_period()
    {
        var rule = NoP1AtC with { Weekdays = [DayOfWeek.Monday], From = Day.Date, To = Day.Date.AddDays(7) };

        Assert.Equal([0, 7], Enumerable.Range(-8, 30).Where(days => rule.HoldsOn(Day.Date.AddDays(days))));
        Assert.Empty(RuleWishes.Asked(Day, [rule with { Weekdays = [DayOfWeek.Friday] }]));
    }

    [Fact]
    public void Stores_are_kept_apart_but_not_the_orders_of_one_store()
    {
        var day = new Day(Day.Date, Day.Data with { Orders = [.. Day.Data.Orders, Day.Orders["a"] with { Id = "a2" }] });

        var plan = Solve(day, RuleWishes.Beside(day, [], [new(RuleKind.Apart, ["A", "B"])])).Plan;

        Assert.Contains(plan.Tours, tour => tour.Carries(["a", "a2"]));
    }

    [Fact]
    public void Stores_are_kept_together_only_where_a_truck_can_take_them()
    {
        Assert.Single(RuleWishes.Beside(Day, [], [new(RuleKind.Together, ["A", "B"])]));
        Assert.Empty(RuleWishes.Beside(Day, [], [new(RuleKind.Together, ["A", "C"])]));
        Assert.Empty(RuleWishes.Beside(Day, [], [new(RuleKind.Together, ["A", "R"])]));
    }

    [Fact]
    public void A_rule_gives_way_to_a_shipment_that_only_its_carrier_can_make()
    {
        Wish[] accepted = [new AlwaysShip("w")];

        Assert.Equal(accepted, RuleWishes.Beside(Day, accepted, [new(RuleKind.AvoidCarrier, ["W"]) { FirmId = "CC" }]));
        Assert.Equal(accepted, RuleWishes.Beside(Day, accepted, [new(RuleKind.NeverByCarrier, ["W"])]));
    }

    [Fact]
    public void No_rules_beside_any_locks_make_a_conflict_and_the_locks_stay()
    {
        var (random, tours) = (new Random(17), Solve(Day, []).Plan.Tours);
        for (var round = 0; round < 60; round++)
        {
            List<Wish> locks = [.. tours.Where(_ => random.Next(3) == 0).Select(tour => new KeepTour(tour))];
            var rules = Enumerable.Range(1, 5).Select(id => RandomRule(random) with { Id = id }).ToList();

            var wishes = RuleWishes.Beside(Day, locks, rules);

            Assert.Empty(WishConflicts.Find(Day, wishes));
            Assert.Equal(locks, wishes.WithoutRules());
            var plan = Solve(Day, wishes).Plan;
            Assert.All(wishes, wish => Assert.True(WishCheck.IsHonoured(wish, plan), $"Round {round}: {wish}"));
        }
    }

    [Fact]
    public void A_rule_that_says_nothing_or_contradicts_another_is_refused()
    {
        var always = new StandingRule(RuleKind.AlwaysByCarrier, ["A"]) { Id = 1, Weekdays = [DayOfWeek.Monday] };
        var never = new StandingRule(RuleKind.NeverByCarrier, ["A", "B"]);

        Refused("contradicts the rule", never);
        Refused("exists already", always with { Id = 0 });
        Refused("no store X", NoP1AtC with { StoreIds = ["X"] });
        Refused("no provider CC", NoP1AtC with { FirmId = "CC" });
        Refused("two or more", new(RuleKind.Apart, ["A", "A"]));
        Refused("None of these weekdays", NoP1AtC with { Weekdays = [DayOfWeek.Friday], From = Day.Date, To = Day.Date });
        Assert.Equal(["A", "B"], RuleCheck.Checked(never with { Weekdays = [DayOfWeek.Friday] }, Day.Data, [always]).StoreIds);

        void Refused(string why, StandingRule rule) =>
            Assert.Contains(why, Assert.Throws<RefusalException>(() => RuleCheck.Checked(rule, Day.Data, [always])).Message);
    }

    private static StandingRule RandomRule(Random random)
    {
        var (kind, stores) = ((RuleKind)random.Next(6), Day.Stores.Keys.ToArray());
        random.Shuffle(stores);
        return new(kind, stores[..2]) { FirmId = kind == RuleKind.AvoidCarrier ? "CC" : random.Next(2) == 0 ? "P1" : "P2" };
    }

    private static PricedPlan Solve(Day day, IReadOnlyList<Wish> wishes) => Solver.Solve(day, new() { Wishes = wishes, Threads = 1 }).Plan;
}
