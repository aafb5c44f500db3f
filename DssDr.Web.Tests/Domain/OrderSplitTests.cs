using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain;

public sealed class OrderSplitTests
{
    private static DayBuilder Network => new DayBuilder().Truck("small", units: 18, maxKg: 9_000).Truck("huge", units: 60)
        .Store("A").Store("Town", admits: ["small"]).Provider("P").Fleet("P", "small", 2).Rate("P", 20);

    [Theory]
    [InlineData("A", 75, 0, "34 34 7")]
    [InlineData("A", 68, 0, "34 34")]
    [InlineData("A", 34.5, 0, "34 0.5")]
    [InlineData("Town", 40, 0, "18 18 4")]
    [InlineData("Town", 16, 16_000, "9 7")]
    [InlineData("A", 34, 0, "")]
    [InlineData("Town", 2, 2_000_000, "")]
    [InlineData("A", 7_500, 0, "")]
    public void Parts_fill_the_largest_truck_that_the_store_admits_and_a_provider_has(string store, decimal units, decimal kg, string loads)
    {
        var parts = OrderSplit.Oversize(Network.Order("x", store, units, kg: kg).Data).SelectMany(split => split.Parts);

        Assert.Equal(loads, string.Join(' ', parts.Select(part => part.Load)));
    }

    [Fact]
    public void A_truck_that_nobody_has_on_the_date_does_not_count()
    {
        var data = Network.Order("x", "A", 30).Data;

        var split = OrderSplit.Oversize(data with { Fleets = [.. data.Fleets, new("P", "large", 0) { Date = DayBuilder.Date }] });

        Assert.Equal([18, 12], Assert.Single(split).Parts.Select(part => part.Load.Units));
    }

    [Fact]
    public void Parts_add_up_exactly_and_each_fits_its_truck()
    {
        var random = new Random(17);
        for (var i = 0; i < 2_000; i++)
        {
            var (units, kg) = (random.Next(1_900, 20_000) / 100m, random.Next(1, 90_000_000) / 1000m);
            var data = Network.Order("x", "Town", units, kg: Math.Round(Math.Min(kg, units * 2_000), i % 4)).Data;

            var (whole, parts) = Assert.Single(OrderSplit.Oversize(data));

            Assert.Equal((whole.Load, whole.Weight), (parts.Total(part => part.Load), parts.Total(part => part.Weight)));
            Assert.All(parts, part => Assert.True(part is { Load.Units: > 0 and <= 18, Weight.Kg: >= 0 and <= 9_000 }, $"{part}"));
        }
    }

    [Fact]
    public void A_part_takes_no_number_of_its_date_and_can_be_split_again()
    {
        var orders = Network.Order("x", "A", 10, kg: 1_000).Order("X/2", "A", 1).Order("x/3/1", "A", 1).Data.Orders;

        var first = OrderSplit.ByHand(orders[0], Loads(7, 3), orders).Parts;
        var again = OrderSplit.ByHand(first[1], Loads(1, 2), [.. orders, .. first]).Parts;

        Assert.Equal(["x/1", "x/4"], first.Select(part => part.Id));
        Assert.Equal([("x/4/1", "x", 100m), ("x/4/2", "x", 200m)], again.Select(part => (part.Id, part.PartOf, part.Weight.Kg)));
        Assert.True(again[0].IsPartOf("x") && again[0].IsPartOf("x/4") && !again[0].IsPartOf("x/1") && !orders[2].IsPartOf("x"));
    }

    [Theory]
    [InlineData("add up to 9 units", 6, 3)]
    [InlineData("at least 0.01", 10, 0)]
    [InlineData("2 to 50 parts", 10)]
    public void Loads_that_do_not_make_up_the_order_are_refused(string words, params int[] units) => Assert.Contains(
        words, Assert.Throws<RefusalException>(() => OrderSplit.ByHand(Network.Order("x", "A", 10).Data.Orders[0], Loads(units))).Message);

    [Fact]
    public void Wishes_hold_for_the_parts_and_a_lock_for_those_that_fit()
    {
        var data = Network.Order("x", "A", 40).Order("y", "A", 2).Data;
        var day = new Day(DayBuilder.Date, OrderSplit.Applied(data, OrderSplit.Oversize(data)));
        var tour = new Tour("P", "large", ["D1"], ["A"], ["x"]);

        Holds(new NeverShip("x"), new NeverShip("x/1"), new NeverShip("x/2"));
        Holds(new KeepApart(["x", "y"]), new KeepApart(["x/1", "y"]), new KeepApart(["x/2", "y"]));
        Holds(new KeepTogether(["x", "y"]), new KeepTogether(["x/2", "y"]));
        Holds(new KeepTour(tour), new KeepTour(tour with { Orders = ["x/1"] }));

        void Holds(Wish wish, params Wish[] expected) => Assert.Equal(expected, WishCheck.StillApplying(day, [wish]), WishCheck.AreSame);
    }

    private static Load[] Loads(params int[] units) => Array.ConvertAll(units, each => Load.FromUnits(each));
}
