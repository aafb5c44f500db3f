using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;

namespace DssDr.Web.Tests.Domain;

public class ZoneTests
{
    private static int? ZoneOf(string postalCode, ZoneRange[] ranges, string? country = null) =>
        new Tariff(new Provider("LSP1", "", default, 0, default), ranges, []).ZoneOf(new Store("A", "", postalCode, default, default) { Country = country });

    [Theory]
    [InlineData("00999", null)]
    [InlineData("01000", 3)]
    [InlineData("01999", 3)]
    [InlineData("02000", null)]
    [InlineData("1500", null)]
    public void A_range_includes_both_ends_and_leading_zeros_count(string code, int? zone) => Assert.Equal(zone, ZoneOf(code, [new("LSP1", "01000", "01999", 3)]));

    [Fact]
    public void The_narrowest_range_wins_wherever_it_is_listed()
    {
        ZoneRange wide = new("LSP1", "10000", "19999", 1), narrow = new("LSP1", "12000", "12999", 2);

        Assert.Equal([2, 2, 1], [ZoneOf("12345", [wide, narrow]), ZoneOf("12345", [narrow, wide]), ZoneOf("13000", [narrow, wide])]);
    }

    [Fact]
    public void Of_equally_narrow_ranges_the_first_wins() =>
        Assert.Equal(2, ZoneOf("12345", [new("LSP1", "12300", "12399", 2), new("LSP1", "12300", "12399", 1)]));

    [Fact]
    public void Another_providers_ranges_do_not_count() => Assert.Null(ZoneOf("12345", [new("LSP2", "10000", "19999", 1)]));

    [Fact]
    public void The_same_code_in_two_countries_has_two_zones()
    {
        ZoneRange[] ranges = [new("LSP1", "1000", "1999", 4) { Country = "BE" }, new("LSP1", "1000", "1999", 7) { Country = "AT" }];

        Assert.Equal([4, 7, null], [ZoneOf("1010", ranges, "BE"), ZoneOf("1010", ranges, "AT"), ZoneOf("1010", ranges, "CH")]);
    }

    [Fact]
    public void A_range_with_no_country_holds_in_all() => Assert.Equal(1, ZoneOf("1010", [new("LSP1", "1000", "1999", 1)], "AT"));
}
