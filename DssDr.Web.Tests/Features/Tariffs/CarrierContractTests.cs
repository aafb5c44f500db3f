using Bunit;
using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Web.Features.Tariffs;
using DssDr.Web.Features.Tariffs.Fees;
using DssDr.Web.Features.Tariffs.Pricing;
using DssDr.Web.Features.Tariffs.Zones;
using DssDr.Web.Files;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Tariffs;

public sealed class CarrierContractTests : ComponentTest
{
    private static readonly DateOnly Monday = DayBuilder.Date;

    /// <summary>A provider has the carrier's identifier.</summary>
    private static readonly PlanningData Tables = new DayBuilder().Store("S1").Truck("small", 12).Provider("GRP").Rate("GRP", 500).Data;

    private static readonly Contract Table = Groupage.Of(Groupage.Terms) with
    {
        Fees = [new Fee("", "notice") { StoreId = "S1", Amount = Money.FromAmount(12.50m) }.For(Groupage.Firm)],
    };

    public CarrierContractTests() => Services.AddTariffs();

    private Publishing Publishing => Services.GetRequiredService<Publishing>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await SeedAsync(Tables);
    }

    [Fact]
    public async Task A_new_carrier_prices_from_its_date_with_its_own_diesel_and_joins_orders()
    {
        await Publishing.SaveAsync("2027", Table, Monday);
        await Publishing.SaveAsync("Later", Contract.Of("GRP", Tables)!, Monday.AddDays(1));
        await Publishing.SetDieselAsync(Groupage.Firm, Monday.AddDays(1), 10);
        await Publishing.SetDieselAsync(new("GRP"), Monday.AddDays(1), 50);

        Assert.False(Assert.Single((await QuoteAsync(Monday.AddDays(-1))).Shipments).IsValid);
        Assert.Equal(Money.FromAmount(102.50m), Assert.Single((await QuoteAsync(Monday)).Shipments).Cost);
        var joined = Assert.Single(Assert.Single((await QuoteAsync(Monday.AddDays(1))).Shipments).Consignments);
        Assert.Equal(
            (111.50m, "zone DE10, 620 kg, band up to 700 kg: 90.00; diesel 10 %; notice 12.50"), (joined.Cost.Amount, joined.Arithmetic));
    }

    [Fact]
    public async Task A_draft_for_a_new_firm_changes_no_table_but_is_listed_and_priced()
    {
        var revision = Store.Revision;
        var draft = await Publishing.SaveAsync("Offer", Table, null);

        Assert.Equal(revision, Store.Revision);
        Assert.Equal(draft.Id, Assert.Single((await QuoteAsync(Monday)).Shipments).Draft!.Id);
        Assert.Contains("Offer", Render<TariffsPage>().WaitForElement("[data-testid=carrier]").TextContent);
        await Publishing.PublishAsync(draft, Monday);
        Assert.True(Table.IsSameAs(Contract.Of(Groupage.Firm, await Store.LoadInForceAsync(Monday))!));
    }

    [Fact]
    public async Task A_download_reads_back_to_the_same_contract()
    {
        var provider = Contract.Of("GRP", Tables)!;
        var byTruck = provider with { Rates = [.. provider.Rates, provider.Rates[0] with { VehicleTypeId = "small", To = 12, Minimum = new(9000) }] };
        foreach (var contract in new[] { Table, byTruck })
        {
            var draft = await Publishing.SaveAsync("Offer", contract, null);
            var file = Assert.IsType<FileContentHttpResult>(await ContractDownload.GetAsync(draft.Id, null, null, Store));

            var read = DataReader.Read([new SourceFile(file.FileDownloadName!, file.FileContents.ToArray())], new() { Known = Tables });
            Assert.Empty(read.Log.Faults);
            Assert.True(contract.IsSameAs(Contract.Of(contract.Firm, read.Data)!));
        }
    }

    [Fact]
    public async Task The_checks_offer_billing_by_the_dearest_stop_and_the_grid_shows_a_truck_types_rates()
    {
        var contract = Contract.Of("GRP", Tables)!;
        var rate = contract.Rates[0];
        var draft = await Publishing.SaveAsync(
            "Offer", contract with
            {
                Rates =
                [rate, rate with { Zone = 2, PricePerUnit = 400 }, rate with { VehicleTypeId = "small", PricePerUnit = 450 }]
            }, null);
        var page = Render<ContractPage>(p => p.Add(c => c.Id, draft.Id));

        await page.WaitForElement("[data-testid=rates-truck]").ChangeAsync(new() { Value = "small" });
        Assert.Equal("450.00", page.Find("[data-testid=rate-1-1]").GetAttribute("value"));
        await page.Find("[data-testid=tab-checks]").ClickAsync();
        await page.Find("[data-testid=bill-dearest]").ClickAsync();

        page.WaitForAssertion(() => Assert.Empty(page.FindAll("[data-testid=check-FartherIsCheaper]")));
        Assert.True((await Store.LoadTariffsAsync()).Find(draft.Id)!.Contract.Provider!.BillsDearestStop);
    }

    [Fact]
    public void A_zones_name_stays_with_the_zone_and_a_range_may_be_a_distance_from_a_depot()
    {
        var moved = ZoneEdits.Put(Table, Table.Zones[0], ["", "01000", "01999", "2", "DE01"], Tables).Item1;
        var renamed = ZoneEdits.Put(moved, null, ["", "", "", "2", "Near", "D1", "50"], Tables).Item1;

        Assert.Equal("DE02", moved.Zones[0].Label);
        Assert.Equal(("Near", "up to 50 km from D1", Groupage.Firm), (renamed.Zones[1].Label, renamed.Zones[^1].Span().English, renamed.Zones[^1].Firm));
        Assert.Contains("Depot: There is no", Refused(() => ZoneEdits.Put(Table, null, ["", "", "", "2", "", "D9", "50"], Tables)));
        Assert.Contains("or a distance", Refused(() => ZoneEdits.Put(Table, null, ["", "96000", "96999", "2", "", "", "50"], Tables)));
    }

    [Theory]
    [InlineData("notice|S1||||5|", "exists already")]
    [InlineData("lift|S9||||5|", "Store: There is no")]
    [InlineData("lift|S1|10000|19999||5|", "either a store")]
    [InlineData("lift|||||5|", "either a store")]
    [InlineData("lift|S1|||||", "Give an amount")]
    [InlineData("|S1||||5|", "Name is required")]
    public void A_faulty_fee_is_refused_with_its_cause(string typed, string cause) =>
        Assert.Contains(cause, Refused(() => FeeEdits.Put(Table, null, typed.Split('|'), Tables)));

    private static string Refused(Func<object> edit) => Assert.Throws<RefusalException>(edit).Message;

    private Task<Quotes> QuoteAsync(DateOnly date) => Services.GetRequiredService<Calculator>().QuoteAsync(
        [.. Enumerable.Range(1, 2).Select(n => new Order($"{n}", date, "S1", "D1", Load.FromUnits(1)) { Weight = Weight.FromKg(310) })], withDrafts: true);
}
