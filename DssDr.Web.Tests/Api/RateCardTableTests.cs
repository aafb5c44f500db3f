using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Tests.Files;

namespace DssDr.Web.Tests.Api;

/// <summary>Carriers' cards and fees in the stored tables, beside programs and files that know nothing of them.</summary>
public sealed class RateCardTableTests : ApiTest
{
    private static readonly PlanningData Data = Template.Data;

    [Fact]
    public async Task A_program_of_the_first_release_neither_sees_nor_harms_a_carriers_card()
    {
        await App.SeedAsync(Data);
        var key = await KeyAsync(Role.Negotiator);
        const string Rate = """[{"provider": "LSP1", "depot": "D1", "zone": 1, "from_units": 1, "price_per_unit": 25}]""";
        const string Carrier = """[{"carrier": "CC2", "base_fee": 3, "price_per_unit": 0, "price_per_unit_km": 0}]""";

        var (plain, all) = (await CallAsync("GET tables/rates"), await CallAsync("GET tables/rates?carriers=true"));
        Assert.Equal(200, (await CallAsync("POST tables/rates?remove=everything&stored-rows=replace", Rate, key)).Status);
        Assert.Equal(200, (await CallAsync("POST tables/carriers", Carrier, key)).Status);

        var stored = await App.Store.LoadAsync();
        Assert.Equal([5, 10, 5, 10], plain["items"].AsArray().Select(row => (int)row!["from_units"]!));
        Assert.Equal(6, (int)all["total"]);
        Assert.Equal(Data.Rates.Where(rate => rate.Firm.IsCarrier), stored.Rates.Skip(1));
        Assert.Equal((3, Data.Carriers[1].Card, true), (stored.Carriers[1].BaseFee, stored.Carriers[1].Card, stored.Carriers[1].JoinsOrders));
    }

    [Fact]
    public async Task Deleting_a_carrier_takes_its_rows_and_spares_the_provider_of_the_same_name()
    {
        var twin = new FirmId("CC2");
        await App.SeedAsync(Data with
        {
            Providers = [.. Data.Providers, Data.Providers[0] with { Id = twin.Id }],
            Fees = [.. Data.Fees, Data.Fees[0].For(twin)]
        });
        var diesel = new DieselSurcharge(twin.Id, new(2027, 1, 1), 5);
        await App.Store.SaveAsync(new() { Alongside = db => db.AddRange(diesel, diesel with { IsCarrier = true }) });
        var editor = App.As<TableEditor>(Role.Negotiator);

        var deletion = await editor.PrepareDeletionAsync(ContractTables.Carriers, [Data.Carriers[1]]);
        Assert.Contains("1 zone range, 2 rates, 1 fee, 1 diesel surcharge", deletion.Text);
        Assert.Null(await editor.DeleteAsync(deletion));

        Assert.Equal(twin, (await App.Store.LoadAsync()).Fees.Single().Firm);
        Assert.Equal(twin, (await App.Store.LoadTariffsAsync()).Diesel.Single().Firm);
    }

    [Fact]
    public void Rows_go_with_the_place_or_truck_that_they_name_and_meet_its_removal()
    {
        var rows = new PlanningData
        {
            Zones = [Data.Zones[0] with { DepotId = "D1" }],
            Rates = [new("LSP1", "D9", 1, 1, 5) { VehicleTypeId = "large" }],
            Fees = Data.Fees,
        };
        PlanningData[] removals =
            [new() { Depots = Data.Depots }, new() { Stores = Data.Stores }, new() { VehicleTypes = Data.VehicleTypes }, new() { Carriers = Data.Carriers }];

        Assert.All(removals, gone =>
        {
            Assert.Single(Sample.Rows(new Leaving(gone).Along(rows)));
            Assert.True(new Footprint(new() { Put = rows }, 100).Meets(new(new() { Remove = gone }, 100)));
        });
    }

    [Fact]
    public async Task A_sheet_by_weight_replaces_the_rates_by_pallet_and_a_list_keeps_what_it_lacks()
    {
        await App.SeedAsync(Data);
        var importer = App.As<Importer>(Role.Negotiator);

        await importer.ImportAsync([Sample.File("LSP1.csv", "bis kg;Zone 1\n100;40\n500;90\n")], new() { Removal = Removal.Nothing });
        await importer.ImportAsync([Sample.File("rates.csv", "provider,depot,zone,from_units,price_per_tour\nLSP1,D1,1,1,41\nLSP1,D1,1,101,95\n")]);

        var stored = await App.Store.LoadAsync();
        Assert.Equal(CardMeasure.Kg, stored.Providers[0].Measure);
        Assert.Equal([(1, null, 41), (101, 500, 95)], stored.Rates.Where(r => !r.Firm.IsCarrier).Select(r => (r.From, r.To, r.PricePerTour?.Amount)));
    }

    [Fact]
    public void The_list_of_changes_names_a_carriers_rates_and_fees()
    {
        var date = Data.Orders[0].DeliveryDate;
        var after = Data with
        {
            Rates = [.. Data.Rates.SkipLast(1), Data.Rates[^1] with { To = 800 }],
            Fees = [Data.Fees[0] with { Amount = Money.FromAmount(30) }],
        };

        Assert.Collection(
            DayChanges.Between(new(date, Data), new(date, after)),
            line => Assert.Contains("at 301 kg from 0.37 (up to 1,000 kg) to 0.37 (up to 800 kg)", line),
            line => Assert.StartsWith("1 fee of Example by weight changed: Tail lift at S2", line));
    }
}
