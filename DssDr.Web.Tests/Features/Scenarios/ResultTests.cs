using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Sweeps;
using DssDr.Web.Tests.Support;
using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

/// <summary>One app with <see cref="TwoStores"/> on Monday and Tuesday. Scenarios change no data, so tests can share it.</summary>
public sealed class TwoStoresApp : IAsyncLifetime
{
    internal TestApp App { get; } = new();

    public Task InitializeAsync() => App.SeedAsync(TwoStores().On(Monday, Tuesday));

    public async Task DisposeAsync() => await App.DisposeAsync();
}

public sealed class ResultTests(TwoStoresApp shared) : IClassFixture<TwoStoresApp>
{
    private static readonly Haulier A = new("A", IsCarrier: false), B = new("B", IsCarrier: false);

    private TestApp App => shared.App;

    [Fact]
    public async Task The_saving_splits_into_prices_and_replanning_and_live_data_stays()
    {
        var revision = App.Store.Revision;

        // The same two tours cost 2 × 370 = 740, which saves 80. One tour to both costs 360 + 20 = 380, which saves 360 more.
        var total = await TotalAsync(new RateChange("A", -10), new TermChange("A", Term.Detour, 25));

        Assert.Equal((Euros(820), Euros(380), Euros(80), Euros(360)), (total.Baseline.Cost, total.Scenario.Cost, total.PriceSaving, total.ReplanningSaving));
        Assert.Equal("proven to the cent", total.Saving.Range);
        Assert.Equal(revision, App.Store.Revision);
        Assert.Empty(await App.Get<PlanStore>().NewestAsync());
    }

    [Fact]
    public async Task Volume_and_revenue_move_to_the_provider_that_becomes_cheaper()
    {
        // B's tours fall to 360 + 10. It had none, so prices alone save nothing.
        var total = await TotalAsync(new RateChange("B", -20));

        Assert.Equal((Euros(80), Euros(0)), (total.Saving.Amount, total.PriceSaving));
        Assert.Equal(new Shift(A, B, Orders: 2, Load.FromUnits(8)), Assert.Single(total.Shifts));
        Assert.Equal((Euros(0), Euros(740)), (total.Scenario.Of(A).Revenue, total.Scenario.Of(B).Revenue));
    }

    [Fact]
    public async Task A_tighter_limit_does_not_hide_the_price_part()
    {
        // A can no longer reach a store in time, but its old tours would still have been 80 cheaper. B takes over at 2 × 460.
        var total = await TotalAsync(new RateChange("A", -10), new TermChange("A", Term.Duration, 60));

        Assert.Equal((Euros(80), Euros(-180)), (total.PriceSaving, total.ReplanningSaving));
    }

    [Fact]
    public async Task Without_providers_all_is_shipped_and_without_carriers_too_the_result_warns()
    {
        Change[] dropped = [new DropFirm("A"), new DropFirm("B")];

        var shipped = await TotalAsync(dropped);
        var stranded = (await App.RunAsync(Over(Monday, [.. dropped, new DropCarrier("C")]))).Comparison!;

        Assert.Equal((0, 100, Euros(0)), (shipped.Baseline.ShipmentPercent, shipped.Scenario.ShipmentPercent, shipped.PriceSaving));
        Assert.StartsWith("Nothing carries 0 orders in the baseline and 2 orders in the scenario.", Assert.Single(stranded.Caveats()));
    }

    [Fact]
    public async Task Another_scenario_can_be_the_baseline_and_is_then_kept_from_deletion()
    {
        var other = await App.Desk().CreateAsync("Offer of A", Over(Monday, new RateChange("A", -5)));

        var result = await App.RunAsync(Over(Monday, new RateChange("B", -20)) with { BaselineId = other });

        Assert.Equal(("Offer of A", Euros(780 - 740)), (result.BaselineName, result.Saving!.Amount));
        Assert.Contains("It is the baseline of", (await Assert.ThrowsAsync<RefusalException>(() => App.Desk().DeleteAsync(other))).Message);
    }

    [Fact]
    public async Task The_yearly_figure_follows_how_often_a_change_comes_round()
    {
        async Task<(Money?, string)> YearlyAsync(Change change)
        {
            var result = await App.RunAsync(Over(Monday, change));
            var year = Year.Of(result, new Definition());
            return (year.Times(result.Saving!.Amount), year.Assumption);
        }

        // A move brings Tuesday in, where S1's two orders share one tour: 410 saved once a week.
        Assert.Equal((Euros(80 * 250), "The yearly figure assumes that this delivery day is typical of a year of 250 delivery days (× 250)."), await YearlyAsync(new RateChange("A", -10)));
        Assert.Equal((Euros(410 * 50), "The yearly figure assumes that this week is typical of a year of 50 weeks (× 50)."), await YearlyAsync(new MoveStoreDay("S1", DayOfWeek.Monday, DayOfWeek.Tuesday)));
        Assert.Equal((null, "A moved date happens once, so there is no yearly figure."), await YearlyAsync(new MoveDate(Monday, Wednesday)));
    }

    [Fact]
    public void The_range_of_a_saving_spans_both_gaps()
    {
        Outcome before = new(Euros(1000), Bound: Euros(990), 0, []), after = new(Euros(900), Bound: Euros(880), 0, []);

        Assert.Equal("proven between €90.00 and €120.00", Saving.Between(before, after).Range);
        Assert.Equal("proven at least €90.00", Saving.Between(before, after with { Bound = null }).Range);
        Assert.False(Saving.Between(before, after).IsInDoubt);
        Assert.True(Saving.Between(before with { Bound = Euros(850) }, after).IsInDoubt);
    }

    [Fact]
    public async Task A_sweep_says_what_five_points_more_detour_are_worth()
    {
        var (curve, answers) = await SweepAsync(new Sweep(SweepTerm.Detour, null, From: 15, To: 30, Step: 5));

        Assert.Equal([(15, 1640, false), (20, 1640, true), (25, 840, false), (30, 840, false)], curve.Points.Select(p => (p.Value, p.Total.Cost.Amount, p.IsToday)));
        var answer = answers.Worth(answers.UsualStart, answers.UsualAmount);
        Assert.Equal("What is 5 points more detour worth?", answer.Question);
        Assert.Equal("Over 2 days, going from 20 % to 25 % saves €800.00 (48.8 %), about €100,000 a year. The saving is proven to the cent.", answer.Text);
        Assert.EndsWith("not proven.", answers.Worth(20, 2).Text);
        Assert.Equal([22], answers.Worth(20, 2).Sharpen);
        Assert.StartsWith("The curve runs from 15 % to 30 %.", answers.Worth(30, 5).Text);
    }

    [Fact]
    public async Task A_sweep_says_at_what_discount_a_provider_wins_a_third()
    {
        // B's 450 falls below A's 400 past 11.1 %.
        var (_, answers) = await SweepAsync(new Sweep(SweepTerm.Discount, "B", From: 0, To: 15, Step: 5));

        var answer = answers.Wins(answers.UsualHaulier!, SweepAnswers.Third);
        Assert.Equal(("At what discount does Forwarder B win a third of our volume?", "At 15 %, where it carries 100.0 %. At 10 % it has only 0.0 %."), (answer.Question, answer.Text));
        Assert.Equal([12.5m], answer.Sharpen);
        Assert.Equal("Already at 0 %, where it carries 100.0 %. At 15 % it falls back to 0.0 %.", answers.Wins(A, 50).Text);
    }

    [Fact]
    public async Task A_sweep_of_trucks_prices_each_one()
    {
        var (curve, answers) = await SweepAsync(new Sweep(SweepTerm.Trucks, "A", From: 0, To: 3, Step: 1) { VehicleTypeId = "large" });

        Assert.Equal([1840, 1740, 1640, 1640], curve.Points.Select(p => p.Total.Cost.Amount));
        Assert.Contains("from 2 trucks to 3 trucks saves nothing.", answers.Worth(2, 1).Text);
    }

    [Fact]
    public async Task The_workbook_holds_the_figures_as_numbers_and_the_name_as_text()
    {
        var id = await App.StartAsync(new Definition { Dates = [Monday, Tuesday], Changes = [new RateChange("B", -20)] }, name: "=1+1");
        await App.ResultAsync(id);
        using var viewer = await App.ClientAsync(Role.Viewer);

        using var workbook = new XLWorkbook(new MemoryStream(await viewer.GetByteArrayAsync($"scenarios/{id}/result.xlsx")));

        var summary = workbook.Worksheet("Summary");
        Assert.Equal(["Summary", "Days", "Providers", "Volume moved"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(("=1+1", false), (summary.Cell("C2").GetText(), summary.Cell("C2").HasFormula));
        Assert.Equal(20_000, summary.RowsUsed().Single(row => row.Cell(1).GetText() == "Saving a year").Cell(2).GetDouble());
        Assert.Equal([80, 80, 160], workbook.Worksheet("Days").Column("F").CellsUsed().Skip(1).Select(cell => cell.GetDouble()));
    }

    [Fact]
    public async Task Only_a_negotiator_changes_scenarios_and_never_over_an_unseen_edit()
    {
        var id = await App.Desk().CreateAsync("Mine", Over(Monday));
        await App.Desk().SaveAsync(id, revision: 1, "Renamed", Over(Monday));

        await Assert.ThrowsAsync<AccessDeniedException>(() => App.As<ScenarioDesk>(Role.Any & ~Role.Negotiator).RunAsync(id));
        await Assert.ThrowsAsync<RefusalException>(() => App.Desk().SaveAsync(id, revision: 1, "Late", Over(Monday)));
        Assert.Equal("Renamed", (await App.Get<ScenarioStore>().FindAsync(id))!.Name);
    }

    [Fact]
    public async Task What_cannot_run_is_refused_with_its_cause()
    {
        async Task<string> RefusalAsync(Definition definition) => (await Assert.ThrowsAsync<RefusalException>(() => App.StartAsync(definition))).Message;

        Assert.Equal("None of the chosen days has orders.", await RefusalAsync(Over(Wednesday)));
        Assert.StartsWith("A sweep has at most 41 points.", await RefusalAsync(Over(Monday) with { Sweep = Sweep.UsualDetour with { Step = 0.1m } }));
        Assert.StartsWith("The step must be between", await RefusalAsync(Over(Monday) with { Sweep = Sweep.UsualDetour with { Step = 0 } }));
        Assert.StartsWith("Stores move within a week", await RefusalAsync(Over(Monday) with { Search = new() }));
    }

    private async Task<DayComparison> TotalAsync(params Change[] changes) => (await App.RunAsync(Over(Monday, changes))).Comparison!.Total();

    private async Task<(SweepResult, SweepAnswers)> SweepAsync(Sweep sweep)
    {
        var definition = new Definition { Dates = [Monday, Tuesday], Sweep = sweep };
        var result = await App.RunAsync(definition);
        return (result.Sweep!, new SweepAnswers(result.Sweep!, result, Year.Of(result, definition)));
    }
}
