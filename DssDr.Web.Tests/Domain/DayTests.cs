using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Web.Features.Demo;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain;

public class DayTests
{
    private static (Leg? There, Leg? Back) Legs(DayBuilder builder)
    {
        var day = builder.Build();
        return (day.Leg(day.Depots["D1"], day.Stores["A"]), day.Leg(day.Stores["A"], day.Depots["D1"]));
    }

    [Fact]
    public void A_pair_with_no_row_takes_its_reverse() => Assert.Equal(new Leg(Distance.FromKm(100), Duration.FromMinutes(100), false), Legs(Checks.OneStore()).Back);

    [Fact]
    public void Distances_are_directed()
    {
        var (there, back) = Legs(Checks.OneStore().Road("A", "D1", km: null));

        Assert.Equal(100, there?.Distance.Km);
        Assert.Null(back);
    }

    [Fact]
    public void With_neither_row_the_leg_is_estimated() =>
        // A degree of latitude is 111,195.08 m; × 1.25 is 138,994 m, which takes 7,698.1 s at 65 km/h.
        Assert.Equal(new Leg(new Distance(138_994), new Duration(7698), IsEstimate: true), Legs(new DayBuilder().Store("A").Order("a", "A", 1)).There);

    [Fact]
    public void A_fleet_override_holds_on_its_date_alone()
    {
        var data = Checks.OneStore().With(d => d with { Fleets = [new Fleet("LSP1", "large", 2) { Date = DayBuilder.Date }, .. d.Fleets] }).Data;

        Assert.Equal(2, new Day(DayBuilder.Date, data).Available("LSP1", "large"));
        Assert.Equal(9, new Day(DayBuilder.Date.AddDays(1), data).Available("LSP1", "large"));
    }

    [Fact]
    public void A_day_keeps_only_its_own_orders_stores_and_roads()
    {
        var day = Checks.OneStore().Store("B").Road("D1", "B", 5).With(d => d with { Orders = [.. d.Orders, new("b", DayBuilder.Date.AddDays(1), "B", "D1", new(100))] }).Build();

        Assert.Equal(["a", "A", "A"], [.. day.Orders.Keys, .. day.Stores.Keys, .. day.Data.Roads.Select(r => r.To)]);
    }

    [Fact]
    public void A_repeated_identifier_is_refused() =>
        Assert.Equal("The order a is listed twice.", Assert.Throws<ArgumentException>(Checks.OneStore().Order("a", "A", 1).Build).Message);

    [Fact]
    public void A_store_cannot_share_a_depots_identifier() =>
        Assert.Equal("The depot or store A is listed twice.", Assert.Throws<ArgumentException>(Checks.OneStore().Depot("A").Build).Message);

    [Fact]
    public void An_order_for_an_unknown_store_is_refused() =>
        Assert.Contains("Order z names an unknown store", Assert.Throws<ArgumentException>(Checks.OneStore().Order("z", "Z", 1).Build).Message);

    [Fact]
    public void Input_is_rounded_half_away_from_zero() =>
        Assert.Equal(
            [13, -13, 103, 3, 5, 3],
            [Money.FromAmount(0.125m).Cents, Money.FromAmount(-0.125m).Cents, Load.FromUnits(1.025m).Hundredths, Distance.FromKm(0.0025m).Metres, Duration.FromMinutes(0.075m).Seconds, Weight.FromKg(0.0025m).Grams]);

    [Fact]
    public void Every_table_and_optional_term_survives_json()
    {
        var data = SyntheticNetwork.Generate(new SyntheticOptions { Stores = 25, ContractTerms = true, LoadStep = LoadStep.Hundredths });
        data = data with
        {
            Roads = [.. data.Roads, new Road("S001", "S001", null, default)],
            Fleets = [.. data.Fleets, data.Fleets[0] with { Date = DayBuilder.Date }],
            Zones = [.. data.Zones, data.Zones[0] with { Country = "AT" }],
        };

        var copy = JsonSerializer.Deserialize<PlanningData>(JsonSerializer.Serialize(data))!;

        Assert.Equal(Rows(data), Rows(copy));
        Assert.Equal(data.Stores.Select(s => s.VehicleTypes), copy.Stores.Select(s => s.VehicleTypes));

        static object[] Rows(PlanningData d) =>
        [
            .. d.Depots, .. d.Stores.Select(s => s with { VehicleTypes = [] }), .. d.Orders, .. d.VehicleTypes, .. d.Providers,
            .. d.Fleets, .. d.Zones, .. d.Rates, .. d.Carriers, .. d.Roads,
        ];
    }
}
