using ClosedXML.Excel;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Sweeps;
using DssDr.Web.Features.Tariffs;
using DssDr.Web.Tests.Support;

using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

/// <summary>No figure of a scenario promises what it does not stand for.</summary>
public sealed class FairFigureTests(TwoStoresApp shared) : IClassFixture<TwoStoresApp>
{
    private static readonly Change[] OnlyA = [new DropFirm("B"), new DropCarrier("C")];

    private TestApp App => shared.App;

    [Fact]
    public async Task Leaving_an_order_behind_is_no_saving_in_the_result_or_its_workbook()
    {
        var id = await App.StartAsync(Over(Monday, [.. OnlyA, new FleetChange("A", "large", 1, IsRelative: false)]));
        var result = await App.ResultAsync(id);
        using var workbook = await WorkbookAsync(App, id);
        var rows = workbook.Worksheet("Summary").RowsUsed().ToList();
        var items = rows.ConvertAll(row => row.Cell(1).GetString());

        Assert.Equal((null, "1 order not carried"), (result.Saving, result.Warning));
        Assert.InRange(items.IndexOf("Orders not carried"), 1, items.IndexOf("Cost of the baseline"));
        Assert.True(rows[items.IndexOf("Saving")].Cell(2).IsEmpty());
        Assert.DoesNotContain("Saving a year", items);
    }

    [Fact]
    public async Task A_sweep_gives_no_saving_and_no_cost_curve_for_carrying_less()
    {
        // One tour to both stores needs 25 %, and A has one truck.
        Change[] tight = [.. OnlyA, new FleetChange("A", "large", 1, IsRelative: false), new TermChange(null, Term.Detour, 30)];
        var (curve, answers) = await SweepAsync(Over(Monday, tight) with { Sweep = Sweep.UsualDetour with { Step = 10 } });

        Assert.Equal("1 order not carried at 10 % and 20 %", curve.Warning);
        Assert.Equal([null, null, Euros(0), Euros(0)], curve.Points.Select(point => curve.SavingAt(point)?.Amount));
        Assert.Equal([30, 40], curve.Points.Where(curve.CarriesMost).Select(point => point.Value));
        Assert.StartsWith("All orders carried, against 1 left before.", answers.Worth(20, 10).Text);
        Assert.Contains("no cost can be read", answers.Worth(20, 5).Text);
    }

    [Fact]
    public void A_move_that_strands_an_order_shows_no_saving()
    {
        var move = new MoveStoreDay("S1", DayOfWeek.Monday, DayOfWeek.Tuesday);
        var proposal = new Proposal(move, "", default, default, new(Euros(410), null, null), MoreUnplanned: 1);
        Assert.Equal((null, "1 more order not carried", false), (proposal.Fair, proposal.Warning, proposal.Pays));
    }

    [Fact]
    public async Task Where_limits_differ_the_headline_raises_each_providers_own_by_five_points()
    {
        var (curve, answers) = await SweepAsync(Over(Monday, new TermChange("B", Term.Detour, 15)) with { Sweep = Sweep.UsualDetour });

        // A goes from 20 % to 25 %, so one tour for 420 replaces two for 820.
        Assert.StartsWith(
            "Over 1 day, going from today's detour limit of each provider to 5 points more saves €400.00", answers.Headline.Text);
        Assert.Equal("today", curve.AnchorName);
    }

    [Fact]
    public async Task A_weekday_move_leaves_the_other_changes_their_days_in_the_year()
    {
        var definition = Over(Monday, new RateChange("A", -10), new MoveStoreDay("S1", DayOfWeek.Monday, DayOfWeek.Tuesday));
        var result = await App.RunAsync(definition);

        // The discount saves 80 on each of 250 days. The move spares a tour of 370 in each of 50 weeks.
        Assert.Equal(Euros((80 * 250) + (370 * 50)), Year.Of(result, definition).Times(result.Saving!.Amount));
        Assert.Null(Year.Of(result with { EverydaySaving = null }, definition).Factor);
    }

    [Fact]
    public async Task A_tour_that_loses_its_price_is_not_free_and_a_changed_draft_outdates_the_workbook()
    {
        await using var app = new TestApp();
        var data = TwoStores().On(Monday);
        await app.SeedAsync(data);
        var (drafts, contract) = (app.As<Drafts>(Role.Negotiator), Contract.Of("A", data)!);
        var draft = await drafts.CreateAsync("Empty", contract with { Rates = [] });
        var id = await app.StartAsync(Over(Monday, new RateChange("A", -5), DraftTariff.Of(draft)));
        var result = await app.ResultAsync(id);

        Assert.Equal((default(Money), Euros(-100)), (result.Total!.PriceSaving, result.Saving!.Amount));
        Assert.EndsWith("it undoes change 1.", Assert.Single(result.Notices).English);
        Assert.Equal("Summary", await FirstSheetAsync());

        draft = await drafts.SaveAsync(draft, contract, $"Filled");
        Assert.Equal("Out of date", await FirstSheetAsync());

        await drafts.SaveAsync(draft, contract with { Rates = [] }, $"Emptied");
        Assert.Equal("Summary", await FirstSheetAsync());

        await app.Store.SaveAsync(new DataChange { Put = TwoStores().Order("O3", "S1", units: 1).On(Monday) });
        Assert.Equal("Out of date", await FirstSheetAsync());

        async Task<string> FirstSheetAsync()
        {
            using var workbook = await WorkbookAsync(app, id);
            return workbook.Worksheet(1).Name;
        }
    }

    private static async Task<XLWorkbook> WorkbookAsync(TestApp app, int id)
    {
        using var viewer = await app.ClientAsync(Role.Viewer);
        return new XLWorkbook(new MemoryStream(await viewer.GetByteArrayAsync($"scenarios/{id}/result.xlsx")));
    }

    private async Task<(SweepResult, SweepAnswers)> SweepAsync(Definition definition)
    {
        var result = await App.RunAsync(definition);
        return (result.Sweep!, new SweepAnswers(result.Sweep!, result, Year.Of(result, definition)));
    }
}
