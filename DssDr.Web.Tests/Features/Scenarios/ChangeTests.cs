using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Tests.Support;

using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class ChangeTests
{
    public static TheoryData<Change, string> Mistakes { get; } = new()
    {
        { new RateChange("Z", -5), "There is no provider Z." },
        { new RateChange("A", -100), "The percentage must be between −99 and 500." },
        { new RateChange("A", -5) { FromUnits = 9, ToUnits = 3 }, "The largest load must be between 9 and 10,000." },
        { new TermChange(null, Term.Detour, -1), "The detour limit must be between 0 and 10,000." },
        { new TermChange("A", Term.Surcharge, 1000), "The diesel surcharge must be between −100 and 500." },
        { new FleetChange("A", "huge", 1, IsRelative: true), "There is no truck type huge." },
        { new AddFirm("a", "B", 0), "The code a is already in use." },
        { new AddCarrier(new Carrier("Free", "", 0, 0, 0)), "Give the carrier a price." },
        { new OpenStore("D1", "10000", new GeoPoint(52, 7), "S1", 100), "The code D1 is already in use." },
        { new OpenStore("S9", "10000", default, "S1", 100), "Give the store's latitude and longitude in degrees." },
        { new CloseStore(""), "Choose a store." },
        { new MoveStoreDay("S1", DayOfWeek.Monday, DayOfWeek.Monday), "Choose two different weekdays." },
        { new DraftTariff(7, Phrase.AsIs("Gone")), "This draft has been deleted." },
        { UploadedOffer.None, "Choose a file with rates, zones, fees, terms or fleets." },
        { new RateChange("A", -5) { IsCarrier = true }, "There is no carrier A." },
        { new RateChange("A", -5) { FromUnits = 300, Measure = CardMeasure.Kg },
            "A bills units, not kg. Choose the firm, and give its loads again." },
        { new TermChange("C", Term.Detour, 5) { IsCarrier = true }, "A carrier has no such term." },
        { new TermChange("A", Term.Joining, 1), "A provider has no such term." },
        { new FeeChange("A", "Notice", 5, 0), "A has no fee “Notice”." },
        { new FeeChange("A", " ", 5, 0) { IsNew = true }, "Give the fee a name." },
        { new FeeChange("A", "Notice", 0, 0) { IsNew = true }, "Give the fee a price." },
    };

    [Theory]
    [MemberData(nameof(Mistakes), DisableDiscoveryEnumeration = true)]
    public void A_change_that_does_not_fit_names_its_cause(Change change, string cause) =>
        Assert.Equal($"“{change.Words}”: {cause}", Assert.Throws<RefusalException>(() => Changed(TwoStores(), change)).Message);

    [Fact]
    public void A_percentage_for_some_loads_splits_the_band_and_spares_other_zones_and_providers()
    {
        var day = new DayBuilder().Provider("A").Rate("A", 100).Rate("A", 80, fromUnits: 10).Rate("A", 200, zone: 2).Provider("B").Rate("B", 100);

        var tariffs = Changed(day, new RateChange("A", -10) { Zones = [1], FromUnits = 5, ToUnits = 12 }).Tariffs;

        decimal PerUnit(string provider, int zone, int units) => tariffs[provider].Freight("D1", zone, Load.FromUnits(units))!.Value.Amount / units;
        Assert.Equal([100, 90, 90, 72, 72, 80], new[] { 4, 5, 9, 10, 12, 13 }.Select(units => PerUnit("A", 1, units)));
        Assert.Equal((200, 100), (PerUnit("A", 2, 6), PerUnit("B", 1, 6)));
    }

    [Fact]
    public void A_fleet_change_builds_on_the_dates_own_fleet_and_never_goes_below_zero()
    {
        var day = TwoStores().With(d => d with { Fleets = [.. d.Fleets, new Fleet("A", "large", 2) { Date = Monday }] });

        Assert.Equal(3, Changed(day, new FleetChange("A", "large", 1, IsRelative: true)).Available("A", "large"));
        Assert.Equal(0, Changed(day, new FleetChange("A", "large", -5, IsRelative: true)).Available("A", "large"));
        Assert.Equal(7, Changed(TwoStores(), new FleetChange("A", "large", 7, IsRelative: false)).Available("A", "large"));
        Assert.Equal(2, Changed(day, new FleetChange("A", "large", 7, IsRelative: false)).Available("A", "large"));
    }

    [Fact]
    public void Demand_keeps_whole_pallets_whole_and_the_total_right()
    {
        var day = Enumerable.Range(1, 10).Aggregate(new DayBuilder().Store("S1"), (d, n) => d.Order($"O{n}", "S1", units: 1, kg: 500));

        var (more, less) = (Changed(day, new DemandChange(30)).Data.Orders, Changed(day, new DemandChange(-30)).Data.Orders);

        Assert.Equal((13, 6500, 10), (more.Sum(o => o.Load.Units), more.Sum(o => o.Weight.Kg), more.Count));
        Assert.Equal((7, 7), (less.Sum(o => o.Load.Units), less.Count));
        Assert.All(more, order => Assert.True(decimal.IsInteger(order.Load.Units)));
    }

    [Fact]
    public void An_order_that_outgrows_the_truck_becomes_two() => Assert.Equal(
        [("O1", 34m), ("O1 (2)", 11m)],
        Changed(new DayBuilder().Store("S1").Order("O1", "S1", units: 30), new DemandChange(50)).Data.Orders.Select(o => (o.Id, o.Load.Units)));

    [Fact]
    public void A_new_store_orders_like_another_and_a_closed_ones_orders_lapse_or_pass_on()
    {
        static IEnumerable<(string, decimal)> Orders(Change change) => Changed(TwoStores(), change).Data.Orders.Select(o => (o.StoreId, o.Load.Units));

        Assert.Equal([("S1", 4), ("S2", 4), ("S9", 2)], Orders(new OpenStore("S9", "20000", new GeoPoint(52, 8), "S1", Percent: 50)));
        Assert.Equal([("S2", 4)], Orders(new CloseStore("S1")));
        Assert.Equal([("S2", 4), ("S2", 4)], Orders(new CloseStore("S1", SuccessorId: "S2")));
    }

    [Fact]
    public void A_store_moves_in_every_week_and_its_orders_keep_apart_from_those_of_the_same_number()
    {
        DateOnly[] dates = [Monday, Tuesday, Monday.AddDays(7), Tuesday.AddDays(7)];
        var before = Snapshot.Of(TwoStores().On(dates), dates);

        var after = before.With(new MoveStoreDay("S1", DayOfWeek.Tuesday, DayOfWeek.Monday));

        Assert.Equal(["O1,O2,O1 (2)", "O2", "O1,O2,O1 (2)", "O2"], dates.Select(date => string.Join(',', after.DayOn(date).Orders.Keys)));
        Assert.All(dates, date => Assert.Equal(2, before.DayOn(date).Orders.Count));
    }

    [Fact]
    public void A_regional_holiday_moves_only_that_regions_stores()
    {
        var day = TwoStores().With(d => d with { Stores = [d.Stores[0] with { Region = "BY" }, d.Stores[1]] });

        var after = Snapshot.Of(day.Data, [Monday, Tuesday]).With(new MoveDate(Monday, Tuesday, "BY"));

        Assert.Equal(("O2", "O1"), (after.DayOn(Monday).Orders.Keys.Single(), after.DayOn(Tuesday).Orders.Keys.Single()));
    }

    [Fact]
    public void An_offer_replaces_the_columns_that_it_lists_and_keeps_the_rest()
    {
        var day = new DayBuilder().Provider("A").Rate("A", 100).Rate("A", 80, fromUnits: 10).Rate("A", 200, zone: 2);

        var data = Changed(day,
            new UploadedOffer(Phrase.AsIs("offer.xlsx"), new PlanningData { Rates = [new Rate("A", "D1", 1, 1, 70)] })).Data;

        Assert.Equal([(1, 70m), (2, 200m)], data.Rates.Select(r => (r.Zone, r.PricePerUnit!.Value)).Order());
        Assert.Equal(day.Data.Zones, data.Zones);
    }

    [Fact]
    public void A_draft_is_tried_under_the_dated_diesel_surcharge()
    {
        var data = TwoStores().Data;
        var draft = new TariffVersion { Id = 1, ProviderId = "A", Name = "Offer", Contract = Contract.Of("A", data)! with { Rates = [new Rate("A", "D1", 1, 1, 50)] } };
        var snapshot = Snapshot.Of(data, [Monday, Tuesday]) with { Tariffs = new TariffBook([draft], [new DieselSurcharge("A", Tuesday, 10)]) };

        var after = snapshot.With(DraftTariff.Of(draft));

        Assert.Equal([Euros(200), Euros(220)], after.Dates.Select(date => after.DayOn(date).Tariffs["A"].Freight("D1", 1, Load.FromUnits(4))!.Value));
    }

    [Fact]
    public void The_review_tells_of_a_change_without_effect_and_of_one_that_lost_its_footing()
    {
        Change[] changes = [new TermChange(null, Term.Detour, 20.0m), new DropFirm("B"), new RateChange("B", -5)];

        var (reviews, _) = ChangeReview.Of(Snapshot.Of(TwoStores().Data, [Monday]), changes);

        Assert.Equal([(null, "This changes nothing on the chosen days."), (null, null), ("There is no provider B.", null)], reviews.Select(r => (r.Problem, r.Notice)));
    }

    private static Day Changed(DayBuilder day, Change change) => Snapshot.Of(day.Data, [Monday]).With(change).DayOn(Monday);
}
