using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Web.Features.Tariffs.Pricing;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Tariffs;

public sealed class OwnFleetTests : ComponentTest
{
    /// <summary>There and back: 100.00 + 120 km × 1.50 + 165 minutes at 40.00 an hour = 390.00.</summary>
    internal static DayBuilder Own() => new DayBuilder().Truck("small", 17).Store("S1").Order("a", "S1", 5).Road("D1", "S1", 60).With(d => d with
    {
        Providers = [new("OWN", "Own trucks", default, 0, Duration.FromMinutes(600)) { Returns = true, DetourLimit = null }],
        Fleets = [new("OWN", "large", 2) { CostPerTour = Money.FromAmount(100), CostPerKm = 1.5m, CostPerHour = 40 }],
    });

    private static List<Slip> Slips(DayBuilder day) => TariffChecks.Run(Contract.Of("OWN", day.Data)!, day.Data);

    [Fact]
    public void Trucks_at_cost_need_no_rates_or_zones_but_any_other_truck_does()
    {
        Assert.Empty(Slips(Own().With(d => d with { Fleets = [.. d.Fleets, new("OWN", "large", 1) { Date = DayBuilder.Date }] })));
        Assert.Equal([SlipKind.MissingCell, SlipKind.StoreInNoZone], Slips(Own().Fleet("OWN", "small", 1)).Select(slip => slip.Kind));
    }

    [Fact]
    public void The_chart_prices_the_way_there_and_back()
    {
        var curve = PriceCurve.Of(Own().Build(), new FirmId("OWN"), [(Load.FromUnits(5), default), (Load.FromUnits(40), default)]);

        Assert.Equal([Money.FromAmount(390), null], curve.Points.Select(point => point.Price));
        Assert.Equal("none of its trucks takes this load", curve.Points[1].Words);
    }

    [Fact]
    public async Task The_calculator_blames_no_window_that_another_sequence_meets()
    {
        var data = Own().Store("S2").Order("b", "S2", 34).Road("D1", "S2", 90).Road("S1", "S2", 40).Data;
        await SeedAsync(data with
        {
            Windows = [new("S2") { Opens = new(6, 0), Closes = new(7, 0) }, new("S1") { Opens = new(8, 0), Closes = new(9, 0) }],
        });

        var tour = Assert.Single((await new Calculator(Store).QuoteAsync(data.Orders, withDrafts: false)).Tours).Tour;

        Assert.Equal(Rule.Capacity, Assert.Single(tour.Violations).Rule);
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(0, "S1 is closed all day")]
    [InlineData(8, "reaches S1 at 08:15, 15 min after it closes at 08:00")]
    public async Task The_calculator_prices_them_and_names_the_hours_that_stand_in_the_way(int? closes, string? fault)
    {
        var data = Own().Data;
        await SeedAsync(data with
        {
            Windows = closes switch
            {
                null => [],
                0 => [new("S1")],
                _ => [new("D1") { Opens = new(7, 0), Closes = new(9, 0) }, new("S1") { Opens = new(6, 0), Closes = new(closes.Value, 0) }],
            },
        });

        var tour = Assert.Single((await new Calculator(Store).QuoteAsync(data.Orders, withDrafts: false)).Tours).Tour;

        Assert.Equal((Money.FromAmount(390), fault), (tour.Cost, tour.Violations.SingleOrDefault()?.Message));
    }
}
