using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain;

public class DurationAndDetourTests
{
    /// <summary>15 minutes of loading and 30 of service come on top of the driving.</summary>
    private static PricedTour Driving(decimal minutes, bool breaks = false) =>
        Checks.OneStore(p => p with { DriverBreaks = breaks }).Rate("LSP1", 100).Road("D1", "A", 100, minutes).Drive(["A"]);

    /// <summary>A is 100 km from D1, B is 60.</summary>
    private static DayBuilder Triangle(decimal betweenKm) =>
        Checks.OneStore().Rate("LSP1", 100).Store("B").Order("b", "B", 1).Road("D1", "B", 60).Road("B", "A", betweenKm);

    [Fact]
    public void A_duration_limit_met_exactly_holds() => Driving(435).BreaksNothing();

    [Fact]
    public void One_second_more_breaks_it() => Driving(435 + (1 / 60m)).BreaksOnly(Rule.Duration, "duration 480.02 min, LSP1 allows 480 min");

    [Theory]
    [InlineData(270, 90, 0)]
    [InlineData(270, 91, 30)]
    [InlineData(271, 0, 45)]
    [InlineData(271, 200, 45)]
    [InlineData(540, 45, 45)]
    [InlineData(541, 45, 90)]
    [InlineData(0, 0, 0)]
    public void Breaks_follow_driving_and_else_working_time(int driving, int handling, int expected)
    {
        var provider = Checks.OneStore(p => p with { DriverBreaks = true }).Data.Providers[0];

        Assert.Equal(expected, provider.Breaks(Duration.FromMinutes(driving), Duration.FromMinutes(handling)).Minutes);
    }

    [Fact]
    public void Breaks_count_towards_the_limit_only_where_agreed()
    {
        Driving(391).BreaksNothing();
        Driving(390, breaks: true).BreaksNothing();
        Driving(391, breaks: true).BreaksOnly(Rule.Duration, "duration 481 min with 45 min of breaks, LSP1 allows 480 min");
    }

    [Fact]
    public void A_detour_limit_met_exactly_holds()
    {
        var tour = Triangle(betweenKm: 60).Drive(["B", "A"]);

        tour.BreaksNothing();
        Assert.Equal(20, tour.DetourPercent);
    }

    [Fact]
    public void One_metre_more_breaks_it_and_never_reads_as_the_limit() =>
        Triangle(betweenKm: 60.001m).Drive(["B", "A"]).BreaksOnly(Rule.Detour, "detour 20.1 %, LSP1 allows 20 %");

    [Fact]
    public void A_detour_is_named_with_its_figures() => Triangle(betweenKm: 68).Drive(["B", "A"]).BreaksOnly(Rule.Detour, "detour 28.0 %, LSP1 allows 20 %");

    [Fact]
    public void The_farthest_store_need_not_be_last()
    {
        var tour = Triangle(betweenKm: 15).Drive(["A", "B"]);

        tour.BreaksNothing();
        Assert.Equal(("A", 100m, 115m), (tour.FarthestStoreId, tour.Direct.Km, tour.Length.Km));
    }

    [Fact]
    public void Adding_a_store_can_lower_the_detour()
    {
        // 128 km for 100 is 28 %; with C it is 228 km for 200, or 14 %.
        var tour = Triangle(betweenKm: 68).Store("C").Order("c", "C", 1).Road("D1", "C", 200).Road("A", "C", 100).Drive(["B", "A", "C"]);

        tour.BreaksNothing();
        Assert.Equal(14, tour.DetourPercent);
    }

    [Fact]
    public void Driving_between_depots_takes_time_but_is_no_detour()
    {
        var tour = Checks.OneStore().Rate("LSP1", 100).Depot("D2").Order("b", "A", 1, depot: "D2").Road("D2", "D1", 80).Drive(["A"], depots: ["D2", "D1"]);

        tour.BreaksNothing();
        Assert.Equal((0m, 100m, 15m + 80 + 15 + 100 + 30), (tour.DetourPercent, tour.Length.Km, tour.Duration.Minutes));
    }

    [Fact]
    public void Two_stores_at_one_address_add_service_but_no_length()
    {
        var tour = Checks.OneStore().Rate("LSP1", 100).Store("B").Order("b", "B", 1).Road("D1", "B", 100).Drive(["A", "B"]);

        tour.BreaksNothing();
        Assert.Equal((100m, 175m), (tour.Length.Km, tour.Duration.Minutes));
    }

    [Fact]
    public void A_store_at_the_depot_has_no_detour()
    {
        var tour = Checks.OneStore().Rate("LSP1", 100).Road("D1", "A", 0).Drive(["A"]);

        tour.BreaksNothing();
        Assert.Equal(0, tour.DetourPercent);
    }
}
