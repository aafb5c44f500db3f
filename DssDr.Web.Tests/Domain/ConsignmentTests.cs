using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Editing.Moving;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain;

public sealed class ConsignmentTests
{
    [Fact]
    public void A_consignment_has_one_price_that_its_orders_share_by_load()
    {
        var plan = Evaluator.Evaluate(Groupage.Day, Groupage.Plan);

        Assert.Equal([74.77m, 149.53m, 145.44m], plan.Shipments.Select(s => s.Cost.Amount));
        Assert.Equal("zone R1, 620 kg, band up to 700 kg: 174.75; diesel 3 %, toll 18.2 %; notice 12.50", plan.Consignments[0].Arithmetic);
        Assert.Equal((224.30m, true), (plan.Consignments[0].Cost.Amount, plan.IsValid));
    }

    [Theory]
    [InlineData("a b", "F", "F does not join orders")]
    [InlineData("a c", "G", "c has another depot or store than a, so they are no consignment")]
    public void Only_a_carrier_that_joins_takes_several_orders_and_only_to_one_store(string orders, string carrier, string broken) =>
        Assert.Equal(broken, Assert.Single(Priced(Groupage.Data, orders, carrier).Violations).Message);

    [Fact]
    public void The_carriers_limits_and_last_band_hold_for_the_whole()
    {
        var limited = Groupage.Data with { Carriers = [Groupage.G with { MaxLoad = Load.FromUnits(2), MaxWeight = Weight.FromKg(600) }] };
        var beyond = Priced(Groupage.Data with { Rates = [Groupage.Band(1, 400, 120)] }, "a b", "G");

        Assert.Equal(["3 units, G takes up to 2", "620 kg, G takes up to 600 kg"],
            Priced(limited, "a b", "G").Violations.Select(v => v.Message));
        Assert.Equal("G has no price from D1 to zone R1 for 620 kg: its rates end at 400 kg", Assert.Single(beyond.Violations).Message);
        Assert.False(beyond.HasPrice);
    }

    [Fact]
    public void A_formula_is_added_to_the_card_and_a_carrier_with_neither_takes_nothing()
    {
        var both = Groupage.Data with { Carriers = [Groupage.G with { BaseFee = 10, UnitPrice = 1, PricePerUnitKm = 0.01m }] };

        Assert.Equal(224.30m + 10 + (3 * 2), Priced(both, "a b", "G").Cost.Amount);
        Assert.Equal("G has no prices", Assert.Single(Priced(Groupage.Data with { Rates = [] }, "a", "G").Violations).Message);
    }

    [Fact]
    public void The_shipper_finds_the_cheapest_of_all_ways_to_join_the_orders()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var day = RandomDay(new Random(seed), orders: 5);
            var arranged = new Shipper(day).Arrange(day.Data.Orders);

            var found = (day.Orders.Count - arranged.Sum(c => c.Orders.Length), arranged.Sum(c => c.Cost.Cents));
            Assert.Equal((seed, Least(day, [.. day.Data.Orders])), (seed, found));
        }
    }

    [Fact]
    public void Many_orders_for_one_store_are_still_joined_validly_and_for_no_more_than_singly()
    {
        var day = RandomDay(new Random(1), orders: 40);
        var shipper = new Shipper(day);

        var shipped = ConsignmentCheck.Run(day, shipper.Ship(day.Data.Orders.Select(order => new[] { order })));

        Assert.Empty(shipped.SelectMany(s => s.Violations));
        Assert.InRange(Consignment.Of(shipped).Count, 2, 39);
        Assert.True(shipped.Total(s => s.Cost) < day.Data.Orders.Total(order => shipper.Cheapest(order)!.Value.Cost));
    }

    [Fact]
    public void Every_move_into_and_out_of_consignments_costs_and_breaks_what_it_said()
    {
        Dictionary<string, int> seen = [];
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var day = RandomDay(random, orders: 6);
            var plan = Evaluator.Evaluate(day,
                HandMadePlan.Complete(Editors.For(day, Evaluator.Evaluate(day, new Plan([], [], []))), [], [], NoCarriers));
            for (var step = 0; step < 5; step++)
            {
                var editor = Editors.For(day, plan);
                var all = day.Orders.Keys
                    .SelectMany(id => new Pickup[] { new(PickupKind.Order, id),
                        new(editor.TourOf(id) is null ? PickupKind.Consignment : PickupKind.Stop, id) })
                    .SelectMany(pickup => new Targets(editor, [], pickup).All).ToList();
                foreach (var (target, edit) in all.Select(target => (target, target.Edit)))
                {
                    var after = Evaluator.Evaluate(day, edit.Plan);
                    Assert.Equal((seed, target.Change, after.Cost - plan.Cost), (seed, target.Change, edit.CostChange));
                    Assert.Equal(after.Violations.Select(v => v.Message).Order(),
                        edit.Broken.Concat(edit.LeftBroken).Select(v => v.Message).Order());
                    var kind = target.Change.English.Contains("joining", StringComparison.Ordinal) ? "joins"
                        : edit is { LeftBroken.Count: > 0, LeavesConsignment: true } ? "leaves a gap" : $"{target.Kind}";
                    seen[kind] = seen.GetValueOrDefault(kind) + 1;
                }

                var valid = all.FindAll(target => target.Edit.IsValid);
                plan = Evaluator.Evaluate(day, valid[random.Next(valid.Count)].Edit.Plan);
            }
        }

        string[] wanted = ["joins", "leaves a gap", "Shipment", "Tour", "New"];
        Assert.All(wanted, kind => Assert.InRange(seen.GetValueOrDefault(kind), 10, int.MaxValue));
    }

    private static Dictionary<string, string> NoCarriers => [];

    private static Consignment Priced(PlanningData data, string orders, string carrier) =>
        new(ConsignmentCheck.Run(new Day(DayBuilder.Date, data), [.. Shipper.Together(orders.Split(' '), carrier)]));

    /// <summary>Most orders go to W. G's card has a gap; H joins by a formula, up to three units.</summary>
    private static Day RandomDay(Random random, int orders) => new(DayBuilder.Date, Groupage.WithGap with
    {
        Orders =
        [
            .. Enumerable.Range(0, orders).Select(i => new Order($"o{i}", DayBuilder.Date, i % 5 == 4 ? "X" : "W", "D1",
                new Load(50 * random.Next(1, 7)))
            {
                Weight = Weight.FromKg(random.Next(50, 400)),
            }),
        ],
        Carriers = [Groupage.G, new Carrier("H", "H", random.Next(30, 150), 40, 0) { JoinsOrders = true, MaxLoad = Load.FromUnits(3) }],
    });

    /// <summary>Tries every consignment that the first order can be in, and leaving it behind, with the evaluator's prices.</summary>
    private static (int Left, long Cents) Least(Day day, List<Order> orders) => orders is not [var first, .. var rest] ? default : (
        from set in Enumerable.Range(0, 1 << rest.Count)
        let others = rest.Where((_, i) => (set >> i & 1) != 0).ToList()
        from carrier in day.Carriers.Keys
        let whole = new Consignment(ConsignmentCheck.Run(day, [.. Shipper.Together([first.Id, .. others.Select(o => o.Id)], carrier)]))
        where set == 0 || !whole.Violations.Any()
        let after = Least(day, [.. rest.Except(others)])
        select whole.Violations.Any() ? (after.Left + 1, after.Cents) : (after.Left, after.Cents + whole.Cost.Cents)).Min();
}
