using DssDr.Domain.Agreements.Costs;
using DssDr.Domain.Units;

namespace DssDr.Web.Tests.Domain;

public sealed class CostShareTests
{
    [Theory]
    [InlineData(50_000, "A1:1000 A2:700 A3:400", "23809 16667 9524")]
    [InlineData(4_500, "A2:700 A3:400", "2864 1636")]
    [InlineData(100, "A9:100 A10:100 B:100", "33 34 33")]
    [InlineData(-100, "A:100 B:100 C:100", "-34 -33 -33")]
    [InlineData(5, "B:0 A:0", "2 3")]
    public void The_manuals_example_and_ties_come_out_as_stated(long cents, string loads, string shares)
    {
        var orders = loads.Split(' ').Select(each => each.Split(':'))
            .Select(each => new ApprovedOrder(each[0], "S", "D", long.Parse(each[1], System.Globalization.CultureInfo.InvariantCulture)));

        Assert.Equal(shares, string.Join(' ', CostShares.Split(new Money(cents), [.. orders]).Select(share => share.Cents)));
    }

    [Fact]
    public void Shares_add_up_are_within_a_cent_of_the_exact_ones_and_ignore_the_sequence()
    {
        var random = new Random(17);
        for (var trial = 0; trial < 500; trial++)
        {
            var amount = new Money(random.NextInt64(1L << random.Next(1, 50)));
            var orders = Enumerable.Range(0, random.Next(1, 12))
                .Select(i => new ApprovedOrder($"O{i}", "S", "D", random.Next(1, 4) * (trial % 2 == 0 ? 50 : random.Next(1, 99_999))))
                    .ToList();

            var shares = CostShares.Split(amount, orders);

            Assert.Equal(amount, shares.Total(share => share));
            Assert.All(orders.Zip(shares), each => Assert.True(
                Math.Abs(each.Second.Cents - ((decimal)amount.Cents * each.First.Hundredths / orders.Sum(order => order.Hundredths)))
                    < 1));
            orders.Reverse();
            Assert.Equal(shares, Enumerable.Reverse(CostShares.Split(amount, orders)));
        }
    }

    [Theory]
    [InlineData("West", "DE", "44135", "West")]
    [InlineData(null, "DE", "01067", "DE 0")]
    [InlineData(null, null, "44135", "4")]
    [InlineData(null, null, "", "")]
    public void A_store_without_a_region_counts_under_its_country_and_first_digit(
        string? region, string? country, string code, string key) =>
        Assert.Equal(key, new ApprovedStore("S", "", code, 0, 0) { Region = region, Country = country }.RegionOrArea);
}
