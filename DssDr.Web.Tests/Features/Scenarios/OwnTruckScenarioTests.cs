using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Sweeps;
using DssDr.Web.Tests.Support;

using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

/// <summary>A forwarder takes 410 to each of two stores. An own truck goes to one and back for 100 + 200 km × 1 = 300.</summary>
public sealed class OwnTruckScenarioTests : IAsyncLifetime
{
    internal static readonly AddOwnFleet Own = new("OWN", "large", 1, new(100, 1, 0)) { TourMinutes = 480, MaxStops = 1 };

    private static Snapshot WithOwn => Snapshot.Of(TwoStores().Truck("small", units: 17).Data, [Monday]).With(Own);

    private TestApp App { get; } = new();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await App.DisposeAsync();

    [Fact]
    public async Task An_added_fleet_wins_a_tour_and_pays_for_the_way_back()
    {
        await App.SeedAsync(TwoStores().Data);
        var total = (await App.RunAsync(Over(Monday, Own))).Total!;

        Assert.Equal((Euros(110), Euros(300)), (total.Saving.Amount, total.Scenario.Of(new("OWN", IsCarrier: false)).Revenue));
    }

    [Fact]
    public async Task More_trucks_save_by_re_planning_and_lower_costs_by_prices_alone()
    {
        await App.SeedAsync(WithOwn.DayOn(Monday).Data);
        var cheaper = new TruckCostChange("OWN", "large", new(100, 0.9m, 0));
        var total = (await App.RunAsync(Over(Monday, cheaper, new FleetChange("OWN", "large", 2, IsRelative: true)))).Total!;
        var sweep = new Sweep(SweepTerm.Trucks, "OWN", 0, 3, 1) { VehicleTypeId = "large" };
        var curve = (await App.RunAsync(new Definition { Dates = [Monday], Sweep = sweep })).Sweep!;

        Assert.Equal((Euros(20), Euros(130)), (total.PriceSaving, total.ReplanningSaving));
        Assert.Equal([820, 710, 600, 600], curve.Points.Select(point => point.Total.Cost.Amount));
        Assert.Equal(1, curve.Anchor.Value);
    }

    [Fact]
    public void Terms_of_all_providers_give_an_own_fleet_no_detour_limit_and_no_stop_fee()
    {
        static IEnumerable<decimal?> Limits(Snapshot snapshot) => snapshot.Network.Providers.Select(p => p.DetourLimit);

        Assert.Equal([0, 0, null], Limits(WithOwn.With(Sweep.UsualDetour.At(0))));
        Assert.Equal([25, 25, null], Limits(Sweep.UsualDetour.Raise(WithOwn, 5)));
        Assert.Equal([null, 20, 30], Limits(WithOwn.With(new TermChange("A", Term.Detour, null), new TermChange("OWN", Term.Detour, 30))));
        Assert.Equal([5, 5, 0], WithOwn.With(new TermChange(null, Term.StopFee, 5)).Network.Providers.Select(p => p.StopFee.Amount));
        Assert.All(WithOwn.With(new TermChange(null, Term.Driving, 300)).Network.Providers, p => Assert.Equal(300, p.MaxDriving!.Value.Minutes));
    }

    [Fact]
    public void Trucks_without_a_price_are_pointed_out_and_free_ones_refused()
    {
        var small = new FleetChange("OWN", "small", 2, IsRelative: true);
        var offer = new UploadedOffer(Phrase.AsIs("more.csv"), new PlanningData { Fleets = [new("OWN", "large", 5)] });
        var reviews = ChangeReview.Of(WithOwn, [small, new TruckCostChange("OWN", "small", new(0, 0, 0))]).Reviews;

        Assert.StartsWith("OWN has no rates, and no costs for small trucks.", reviews[0].Notice);
        Assert.StartsWith("Give a cost per tour, km or hour", reviews[1].Problem);
        Assert.Equal(Own.Costs, TruckCosts.Of(WithOwn.With(offer).Fleets("OWN", "large").Single()));
    }
}
