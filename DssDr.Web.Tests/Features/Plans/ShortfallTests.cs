using System.Text.Json.Nodes;
using Bunit;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Optimization;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Comparing;
using DssDr.Web.Files;
using DssDr.Web.Tests.Features.Editing;

namespace DssDr.Web.Tests.Features.Plans;

/// <summary>Orders that are not carried and prices that are missing come before the cost, and no saving is shown.</summary>
public sealed class ShortfallTests : PlanningTest
{
    /// <summary>No provider has a rate for the south.</summary>
    private static readonly Plan Unpriced = new([TwoTours.North, TwoTours.East, new("LSP2", "large", ["D1"], ["S"], ["F"])], [], []);

    [Fact]
    public async Task A_proven_plan_that_carries_nothing_is_never_called_the_cheapest()
    {
        var day = new Day(Date, TwoTours.Data with { Fleets = [], Carriers = [] });
        var result = Solver.Solve(day);
        var report = PlanReport.Solved(day, result, []) with { Manual = result.Plan };
        await Plans.SaveAsync(report, new VersionNote("Petra", P($"Solved"), null));

        var view = Render<PlanView>(parameters => parameters.Add(p => p.Report, report));
        var version = (await Plans.NewestAsync(Date))!;

        Assert.StartsWith("5 orders not carried.", view.Find("[data-testid=shortfall]").TextContent.Trim(), StringComparison.Ordinal);
        Assert.DoesNotMatch("Proven cheapest|Saving on|badge good", view.Markup);
        Assert.Equal(("bad", "5 orders not carried · €0.00", null), (Standing.Of(version).Badge.Tone, version.CostWords.English, version.ManualCost));
        Assert.Equal(
            "5 orders not carried; no plan carries more, or as many for less",
            (string?)JsonNode.Parse(PlansSetup.FileOf(report, PlanJson.Write))!["summary"]);
    }

    [Fact]
    public void A_tour_without_a_price_is_no_saving()
    {
        var whole = Evaluator.Evaluate(TwoTours.Day, TwoTours.Plan);
        var report = PlanReport.Imported(TwoTours.Day, Unpriced) with { Optimum = new(whole.Cost, whole.Cost, 0), Manual = whole };

        var view = Render<PlanView>(parameters => parameters.Add(p => p.Report, report));
        var rows = FigureRow.Of(whole, report.Result.Plan).ToList();

        Assert.Equal(("1 price missing", null, null),
            (Standing.Of(report).Badge.Text, Standing.Of(report).Excess, PlanFigures.FairManualCost(report)));
        Assert.Equal(32, new PlanFigures(report).PricedLoad.Units);
        Assert.Contains("no price", view.Find("[data-tour='3']").TextContent, StringComparison.Ordinal);
        Assert.Equal([new("Prices missing", "0", "1", "+1"), new("Total cost", "€1,530.00", "€1,430.00", "not comparable")], rows[1..3]);
    }

    [Fact]
    public void The_workbook_says_it_above_the_total_and_names_the_currency()
    {
        using var file = new MemoryStream(PlansSetup.FileOf(PlanReport.Imported(TwoTours.Day, Unpriced), PlanWorkbook.Write));
        using var workbook = new XLWorkbook(file);

        Assert.Equal(
            ["Not in the cost", "1 price missing", "Total cost", "1430", "EUR"],
            workbook.Worksheet("Summary").Range("A3:C4").CellsUsed().Select(cell => cell.GetString()));
        Assert.Equal((true, "no price"), (workbook.Worksheet("Tours").Cell("N4").IsEmpty(), workbook.Worksheet("Tours").Cell("O4").GetString()));
    }

    [Fact]
    public void The_workbook_gives_a_tours_length_and_what_is_driven_with_the_collection_run()
    {
        var day = new Support.DayBuilder().Depot("D2").Store("S1").Road("D2", "D1", 20).Road("D1", "S1", 100)
            .Order("A", "S1", 7).Order("B", "S1", 2, depot: "D2").Provider("P").Rate("P", 10).Build();
        var report = PlanReport.Imported(day, new([new("P", "large", ["D2", "D1"], ["S1"], ["A", "B"])], [], []));

        using var file = new MemoryStream(PlansSetup.FileOf(report, PlanWorkbook.Write));
        using var workbook = new XLWorkbook(file);

        var tour = workbook.Worksheet("Tours").Row(1).CellsUsed().ToDictionary(title => title.GetString(), title => title.CellBelow().GetString());
        Assert.Equal(("100", "120"), (tour["Length (km)"], tour["Driven (km)"]));
    }
}
