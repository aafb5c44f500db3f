using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Running;
using DssDr.Web.Features.Scenarios.Sweeps;
using DssDr.Web.Tests.Support;

using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

/// <summary>Scenarios on carriers' rate cards, fees and consignments.</summary>
public sealed class CardScenarioTests
{
    private static readonly FirmId K = new("K", IsCarrier: true);
    private static readonly Carrier Kilo = new("K", "Kilo", 0, 0, 0) { UnitPrice = null, Measure = CardMeasure.Kg, JoinsOrders = true };
    private static readonly Fee TailLift = new Fee("", "Tail lift") { StoreId = "S1", Amount = Euros(12.50m) }.For(K);

    private static Snapshot Start => Snapshot.Of(Groupage().Data, [Monday, Tuesday]);

    /// <summary>
    /// The carrier K bills 100 up to 500 kg and 150 up to 1,000 kg, and a fee at S1, whose two orders of 300 kg it joins for 162.50.
    /// The carrier F has a formula, 100 a unit. A provider is called K too, and bills 900 a tour.
    /// </summary>
    internal static DayBuilder Groupage() => new DayBuilder()
        .Store("S1").Store("S2").Road("D1", "S1", km: 100).Road("D1", "S2", km: 100)
        .Order("O1", "S1", units: 1, kg: 300).Order("O2", "S1", units: 1, kg: 300)
        .Provider("K", stopFee: 0).Rate("K", perTour: 900).Carrier("F", perUnit: 100)
        .With(data => data with
        {
            Carriers = [.. data.Carriers, Kilo],
            Zones = [.. data.Zones, new ZoneRange("", "", "", 1) { UpTo = Distance.FromKm(200), Label = "R1" }.For(K)],
            Rates = [.. data.Rates, Band(1, 500, 100), Band(501, 1000, 150)],
            Fees = [TailLift],
        });

    [Fact]
    public void A_percentage_splits_a_closed_band_of_a_named_zone_and_spares_the_provider_of_the_same_code()
    {
        var change = new RateChange("K", -10) { IsCarrier = true, Measure = CardMeasure.Kg, ZoneNames = ["R1"] };
        var after = Start.With(change with { FromUnits = 400, ToUnits = 2000 });

        Assert.Equal([100, 90, 90, 135, null], new[] { 399, 400, 500, 1000, 1001 }.Select(kg => Freight(after, kg)));
        Assert.Equal(Contract.Of("K", Start.Network)!.Rates, Contract.Of("K", after.Network)!.Rates);
        Assert.Equal(100, Freight(Start.With(change with { ZoneNames = ["R2"] }), 500));
    }

    [Fact]
    public void A_price_by_the_kilogram_is_not_rounded_to_cents_and_its_minimum_and_maximum_move()
    {
        var byKg = new Rate("", "D1", 1, 1, 0.27m) { Minimum = Euros(40), Maximum = Euros(200) }.For(K);
        var after = Start.Map(data => data with { Rates = [byKg] }).With(new RateChange("K", -5) { IsCarrier = true });

        Assert.Equal([38, 102.60m, 190], new[] { 10, 400, 5000 }.Select(kg => Freight(after, kg)));
    }

    [Fact]
    public void The_released_carrier_changes_reach_formulas_and_cards()
    {
        var cheaper = Start.With(new CarrierPriceChange(null, -10));
        var without = Start.With(new DropCarrier("K")).Network;

        Assert.Equal((90, 135), (cheaper.Network.Carriers[0].PricePerUnit, Freight(cheaper, 600)));
        Assert.False(cheaper.Network.Carriers[1].HasFormula);
        Assert.Equal(["F"], without.Carriers.Select(carrier => carrier.Id));
        Assert.Empty(without.Fees);
        Assert.All(without.Zones.Select(z => z.Firm).Concat(without.Rates.Select(r => r.Firm)),
            firm => Assert.Equal(new FirmId("K"), firm));
        Assert.True(Contract.Of("K", without)!.IsSameAs(Contract.Of("K", Start.Network)!));
    }

    [Fact]
    public void Every_term_of_either_kind_of_firm_can_be_set_and_leaves_the_other_kind()
    {
        var ofProvider = TermRule.All(ofCarrier: false).Select(term => new TermChange("K", term, 1));
        foreach (var change in TermRule.All(ofCarrier: true).Select(term => Set(term, 1)).Concat(ofProvider))
        {
            var (after, others) = (Start.With(change).Network, new Firms(null, !change.IsCarrier));
            Assert.Equal((change.Term, 1), (change.Term, change.Rule.Get(change.Firms.In(after).Single())));
            Assert.Equal(others.In(Start.Network), others.In(after));
        }

        Assert.Equal(181.80m, Freight(Start.With(Set(Term.Surcharge, 3), Set(Term.TollPercent, 18.2m)), 600));
        Assert.Null(Start.With(Set(Term.KgPerUnit, 300), Set(Term.KgPerUnit, null)).Network.Carriers[1].KgPerUnit);
    }

    [Fact]
    public void Diesel_for_a_carrier_without_a_card_is_said_to_do_nothing()
    {
        var sweep = new Sweep(SweepTerm.Surcharge, "F", 0, 10, 5) { IsCarrier = true };

        Assert.Equal("This term counts only on a rate card, and F has none.", Notice(sweep.At(5)));
        Assert.Equal(Notice(sweep.At(5)), Assert.Throws<RefusalException>(() => sweep.Check(Start)).Message);
    }

    [Fact]
    public void A_fee_is_changed_removed_or_added()
    {
        var fee = new FeeChange("K", "Tail lift", 5, 1) { IsCarrier = true };

        Assert.Equal(157, Joined(Start.With(fee)));
        Assert.Empty(Start.With(fee with { Amount = 0, PerUnit = 0 }).Network.Fees);
        Assert.Equal(169.50m, Joined(Start.With(fee with { Name = "Notice", IsNew = true })));
        Assert.Equal(162.50m, Joined(Start.With(fee with { Name = "Notice", IsNew = true, StoreIds = ["S2"] })));
    }

    [Fact]
    public void A_carrier_like_another_has_its_card_and_fees() =>
        Assert.Equal(132.50m, Joined(Start.With(new AddFirm("N", "K", -20) { IsCarrier = true }, new DropCarrier("K"))));

    [Fact]
    public void A_carriers_draft_is_tried_and_undoes_only_that_carriers_changes()
    {
        var contract = Contract.Of(K, Start.Network)! with { Rates = [Band(1, 1000, 80)], Fees = [] };
        var draft = new TariffVersion { Id = 1, ProviderId = "K", Name = "Offer", Contract = contract };
        var start = Start with { Tariffs = new TariffBook([draft], []) };
        Change[] changes = [new RateChange("K", -5), new CarrierPriceChange(null, -5), Set(Term.Surcharge, 9), DraftTariff.Of(draft)];

        Assert.Equal(80, Joined(start.With(changes)));
        Assert.Equal([1, 2], Override.At(3, changes, start.Tariffs)!.Undone);
    }

    [Fact]
    public void An_offer_replaces_a_card_or_a_formula_and_never_mixes_two_measures()
    {
        var byPallets = new UploadedOffer(Phrase.AsIs("k.csv"),
            new() { Carriers = [Start.Network.Carriers[1] with { Measure = CardMeasure.Units }] });
        var withRates = byPallets with { Rows = byPallets.Rows with { Rates = [Band(1, 5, 70) with { Zone = 2 }] } };
        var f = new FirmId("F", IsCarrier: true);
        var firstCard = new UploadedOffer(Phrase.AsIs("f.csv"),
            new() { Zones = [Start.Network.Zones[0].For(f)], Rates = [Band(1, 5, 30).For(f)] });

        Assert.Equal(92.50m, Joined(Start.With(new UploadedOffer(Phrase.AsIs("k.csv"), new() { Rates = [Band(1, 1000, 80)] }))));
        Assert.Contains("but its rates are in kg", Assert.Throws<RefusalException>(() => Start.With(byPallets)).Message);
        Assert.Equal(withRates.Rows.Rates, Contract.Of(K, Start.With(withRates).Network)!.Rates);
        Assert.Equal(60, Joined(Start.With(firstCard)));
        Assert.Equal("These rates take the place of F's base fee and prices per unit.", Notice(firstCard));
    }

    [Fact]
    public void Fees_follow_a_store_that_moves_opens_or_closes()
    {
        var open = new OpenStore("S9", "99999", new GeoPoint(51.5, 7), "S1", 100);

        Assert.Equal([TailLift], Start.With(new MoveDate(Monday, Tuesday)).DayOn(Tuesday).Data.Fees);
        Assert.Equal(2 * 162.50m, Joined(Start.With(open)));
        Assert.Equal("No provider has a zone for 99999, so only carriers serve it. It pays the fee Tail lift.", Notice(open));
        Assert.Equal(150, Joined(Start.With(new CloseStore("S1", SuccessorId: "S2"))));
        Assert.Empty(Start.With(new CloseStore("S1")).Network.Fees);
    }

    [Fact]
    public void More_demand_weighs_more_and_so_outgrows_the_card() =>
        Assert.Equal(2 * 162.50m, Joined(Start.With(new DemandChange(100))));

    [Fact]
    public void Prices_alone_bill_a_consignment_as_one_and_keep_a_price_that_is_gone()
    {
        var ended = new UploadedOffer(Phrase.AsIs("k.csv"), new() { Rates = [Band(1, 500, 95)] });

        Assert.Equal(Euros(15), Compare(new CarrierPriceChange("K", -10)).PriceSaving);
        Assert.Equal(Euros(12.50m), Compare(new FeeChange("K", "Tail lift", 0, 0) { IsCarrier = true }).PriceSaving);
        Assert.Equal((Euros(0), Euros(-37.50m)), (Compare(ended).PriceSaving, Compare(ended).Saving.Amount));
        Assert.Equal(Euros(0), Compare(new DropCarrier("K")).PriceSaving);
        Assert.Equal(Euros(0), Compare(new CloseStore("S1", SuccessorId: "S2")).PriceSaving);
    }

    [Fact]
    public void The_figures_count_orders_as_shipments_and_a_consignment_as_one_trip()
    {
        var outcome = Outcome.Of(Shipped(Start));

        Assert.Equal(new Business(new("K", true), Trips: 1, Orders: 2, Load.FromUnits(2), Euros(162.50m)),
            Assert.Single(outcome.Businesses));
        Assert.Equal((2, 1, 100), (outcome.Shipments, outcome.Consignments, outcome.ShipmentPercent));
    }

    [Fact]
    public async Task A_sweep_finds_the_diesel_surcharge_at_which_a_carrier_loses_its_orders()
    {
        await using var app = new TestApp();
        await app.SeedAsync(Groupage().Data);
        var definition = Over(Monday) with { Sweep = new(SweepTerm.Surcharge, "K", 0, 40, 20) { IsCarrier = true } };

        var result = await app.RunAsync(definition);
        var answers = new SweepAnswers(result.Sweep!, result, Year.Of(result, definition));

        Assert.Equal([162.50m, 192.50m, 200], result.Sweep!.Points.Select(point => point.Total.Cost.Amount));
        Assert.Equal("At 20 %, where it carries 100.0 %. At 40 % it has only 0.0 %.", answers.Wins(answers.UsualHaulier!, 50).Text);
    }

    [Fact]
    public async Task A_delivery_that_moves_takes_its_fee_along_in_the_estimate_as_in_the_solve()
    {
        await using var app = new TestApp();
        var data = Groupage().Order("O3", "S2", units: 1, kg: 300).Data;
        await app.SeedAsync(data with { Orders = [data.Orders[0], data.Orders[1], data.Orders[2] with { DeliveryDate = Tuesday }] });
        var search = new DaySearch { Limits = [new(DayOfWeek.Monday, 9), new(DayOfWeek.Tuesday, 9)] };

        var proposals = (await app.RunAsync(new() { Dates = [Monday, Tuesday], Search = search })).Search!.Proposals;

        Assert.Equal(["S1", "S2"], proposals.Select(proposal => proposal.Move.StoreId).Order());
        Assert.All(proposals, proposal => Assert.Equal((Euros(0), Euros(0)), (proposal.Estimate, proposal.Saving.Amount)));
    }

    private static Rate Band(int from, int to, decimal price) =>
        new Rate("", "D1", 1, from, null) { To = to, PricePerTour = Euros(price) }.For(K);

    private static TermChange Set(Term term, decimal? value) => new("K", term, value) { IsCarrier = true };

    private static string? Notice(Change change) => ChangeReview.Of(Start, [change]).Reviews[0].Notice;

    private static decimal? Freight(Snapshot snapshot, int kg) =>
        snapshot.DayOn(Monday).Card(K).Freight("D1", 1, Load.FromUnits(1), Weight.FromKg(kg))?.Total.Amount;

    /// <summary>Monday's orders in their cheapest consignments.</summary>
    private static Solution Shipped(Snapshot snapshot)
    {
        var day = snapshot.DayOn(Monday);
        var plan = new Plan([], new Shipper(day).Ship(day.Data.Orders.Select(order => new[] { order })), []);
        return new(day, Fingerprint.Of(day), Evaluator.Evaluate(day, plan), null);
    }

    private static decimal Joined(Snapshot snapshot) => Shipped(snapshot).Priced.Cost.Amount;

    private static DayComparison Compare(Change change) => ComparisonStudy.Compare(Shipped(Start), Shipped(Start.With(change)));
}
