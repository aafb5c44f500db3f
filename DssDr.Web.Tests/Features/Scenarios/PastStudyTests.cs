using System.Text;
using DssDr.Domain;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Scenarios.Past;
using DssDr.Web.Files;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Tests.Support;
using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class PastStudyTests
{
    private const string Titles = "date,store,pallets,tour,paid\n";

    /// <summary>Each store needs a tour of its own, at 410. Nothing goes to S9.</summary>
    private static PlanningData Network(int trucks = 9) => new DayBuilder()
        .Store("S1").Store("S2", north: -1).Store("S9", zone: 9).Order("Live", "S1", units: 1)
        .Provider("A", stopFee: 10, largeTrucks: trucks).Rate("A", perTour: 400).Data;

    [Fact]
    public async Task The_difference_is_shown_by_day_and_outlasts_a_restart_with_the_live_data_untouched()
    {
        using var directory = new TempDirectory();
        int id;
        await using (var app = new TestApp(directory: directory))
        {
            await app.SeedAsync(Network());
            var revision = app.Store.Revision;
            id = await StartAsync(app, Titles + "2027-01-11,S1,4,1,500\n2027-01-11,S2,4,2,450\n2027-01-12,S1,4,3,380");
            await app.ResultAsync(id);

            Assert.Equal(revision, app.Store.Revision);
            Assert.Null(await app.Get<PlanStore>().NewestAsync(Monday));
        }

        await using var again = new TestApp(directory: directory);
        var past = (await again.ResultAsync(id)).Past!;
        Assert.Equal([Euros(130), Euros(-30)], past.Days.Select(day => day.Saving));
        Assert.Equal(Euros(100), past.Saving);
        Assert.Contains(past.Assumptions, line => line.English.Contains("estimated", StringComparison.Ordinal));

        using var client = await again.ClientAsync();
        var book = await client.GetByteArrayAsync(new Uri($"scenarios/{id}/result.xlsx", UriKind.Relative));
        var sheets = SheetReader.Read([new("result.xlsx", book)], new ReadLog());
        Assert.Equal(["Summary", "Days", "Left out"], sheets.Select(sheet => sheet.Tab));
        Assert.Equal(["Total", "3", "0", "1330", "1230", "100"], sheets[1].Filled(3));
    }

    [Fact]
    public async Task An_order_that_cannot_be_compared_leaves_both_sides_with_all_that_its_amount_paid_for()
    {
        var past = await RunAsync(Network(), Titles + "2027-01-11,S1,4,1,400\n2027-01-11,S2,4,2,\n2027-01-11,S7,4,3,900\n"
            + "2027-01-11,S9,4,4,900\n2027-01-11,S2,4,4,");

        Assert.Equal(
            [Omission.NoAmount, Omission.UnknownStore, Omission.NotCarried, Omission.PaidTogether], past.LeftOut.Select(left => left.Why));
        Assert.Equal((Euros(400), Euros(410)), (past.Paid, past.Cost));
        Assert.Equal("The plans would have cost €10.00 more than was paid.", past.Verdict);
    }

    [Fact]
    public async Task A_day_with_too_few_trucks_is_set_apart_and_takes_its_invoice_along()
    {
        var past = await RunAsync(Network(trucks: 1), "date,store,pallets,invoice,paid\n2027-01-11,S1,4,R1,2000\n2027-01-11,S2,4,R1,\n"
            + "2027-01-12,S1,4,R1,\n2027-01-13,S1,4,R2,420");

        Assert.Equal([Omission.DayApart, Omission.DayApart, Omission.PaidTogether], past.LeftOut.Select(left => left.Why));
        Assert.Equal([0, 0, 1], past.Days.Select(day => day.Orders));
        Assert.Equal(Euros(10), past.Saving);
    }

    [Fact]
    public async Task A_store_that_only_the_file_knows_is_placed_by_its_town_and_a_large_order_is_split()
    {
        var past = await RunAsync(
            Network() with { Zones = [new("A", "00000", "99999", 1)] },
            "Datum;Filiale;PLZ;Ort;Paletten;Frachtkosten\n11.01.2027;77;44135;Dortmund;40;900,00");

        Assert.Equal((1, Euros(820)), (past.Orders, past.Cost));
        Assert.Contains(past.Assumptions, line => line.English.EndsWith("middle of their town: 1 of 1.", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Each_date_has_its_own_tariff_and_todays_stands_in_where_there_was_none()
    {
        await using var app = new TestApp();
        var contract = Contract.Of("A", Network())!;
        await app.SeedAsync(Network() with { Rates = [] });
        TariffVersion From(int year, decimal price) => new()
        {
            ProviderId = "A",
            Name = $"{year}",
            ValidFrom = new(year, 1, 1),
            Contract = contract with { Rates = [contract.Rates[0] with { PricePerTour = Euros(price) }] },
        };
        await app.Store.SaveAsync(new DataChange { Alongside = db => db.AddRange(From(2020, 300), From(2021, 350)) });

        var past = (await app.ResultAsync(await StartAsync(app, Titles + "2019-06-03,S1,4,1,400\n2020-06-03,S1,4,2,400"))).Past!;

        Assert.Equal([Euros(360), Euros(310)], past.Days.Select(day => day.Cost));
        Assert.Contains(past.Assumptions, line => line.English.Contains("no tariff for 1 day. Today's", StringComparison.Ordinal));
    }

    private static async Task<PastResult> RunAsync(PlanningData network, string text)
    {
        await using var app = new TestApp();
        await app.SeedAsync(network);
        return (await app.ResultAsync(await StartAsync(app, text))).Past!;
    }

    private static async Task<int> StartAsync(TestApp app, string text)
    {
        var log = new ReadLog();
        var past = await app.Get<PastLoader>().ReadAsync([new("past.csv", Encoding.UTF8.GetBytes(text + "\n"))], log);
        Assert.Empty(log.Obstacles());
        return await app.StartAsync(PastFile.Define(Phrase.AsIs("past.csv"), past!));
    }
}
