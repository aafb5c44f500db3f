using System.Globalization;
using Bunit;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Editing;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Plans;

public sealed class PlanViewTests : PlanningTest
{
    [Fact]
    public void Each_contract_term_is_a_line_of_its_own_in_a_tours_price()
    {
        var day = new DayBuilder().Store("S1").Road("D1", "S1", 100).Order("A", "S1", 7).Rate("LSP1", perUnit: 100).Rate("LSP1", perTour: 640, fromUnits: 8)
            .Provider("LSP1", terms: p => p with { BillNextBreak = true, MinimumCharge = Money.FromAmount(650), SurchargePercent = 10, FreeStops = 1, PricePerKm = 0.35m }).Build();
        var tour = Evaluator.Evaluate(day, new Tour("LSP1", "large", ["D1"], ["S1"], ["A"]));

        var detail = Render<TourDetail>(parameters => parameters.Add(p => p.Day, day).Add(p => p.Tour, tour).Add(p => p.Number, 1).Add(p => p.Colour, "red"));

        Assert.Equal(
            [
                "Freight to zone 1|7 × 100.00|700.00", "Billed as 8 units, which is cheaper|640.00 flat − 700.00|-60.00", "Up to the minimum charge|650.00 − 640.00|10.00",
                "Diesel surcharge|10 % × 650.00|65.00", "Stop fees|(1 − 1 free) × 63.20|0.00", "Toll|100.0 km × 0.35|35.00", "Total|€750.00",
            ],
            detail.FindAll(".price tr").Select(row => string.Join('|', row.Children.Select(cell => cell.TextContent))));
    }

    [Fact]
    public void A_plan_shows_its_figures_and_how_many_of_its_legs_are_estimates()
    {
        var view = View();

        // 1,530 pay for 33 units, which shipped would cost 3,300. The two trucks carry 32 of 68 units.
        Assert.Equal(["€1,530.00", "€46.36", "2", "1"],
            view.FindAll("[data-testid=plan-figures] .value").Select(figure => figure.TextContent));
        Assert.Contains("47.1 % full", view.Find("[data-testid=plan-figures]").TextContent, StringComparison.Ordinal);
        Assert.Equal(["–", "€1,770.00", "1.5", "2:40 h", "0.0 %"],
            view.FindAll("details:not([open]) .value").Select(figure => figure.TextContent));
        Assert.Empty(view.FindAll("[data-testid=attention] *"));
        Assert.EndsWith("1 of this plan's 4 legs is an estimate from the straight line, for want of a road distance.", view.Find("[data-testid=plan-notes]").TextContent, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("provider", "LSP2", 1, 0)]
    [InlineData("provider", "CC1", 0, 1)]
    [InlineData("store", "N2", 1, 0)]
    [InlineData("region", "Postal area 1", 2, 0)]
    public void A_filter_narrows_the_lists_and_leaves_the_cost_whole(string filter, string value, int tours, int shipments)
    {
        var view = View();

        view.Find($"[aria-label='Filter by {filter}']").Change(value);

        Assert.Equal([$"{tours}", $"{shipments}"], view.FindAll(".count").Select(count => count.TextContent));
        Assert.Equal(tours, view.FindAll("[data-testid=tour-row]").Count);
        Assert.Equal("€1,530.00", view.Find("[data-testid=plan-cost]").TextContent);
    }

    [Fact]
    public void Firms_go_by_name_and_what_the_day_does_not_use_takes_no_room()
    {
        var day = new DayBuilder().Store("S1").Order("A", "S1", 7).Provider("P").Rate("P", 10).Build();
        var report = PlanReport.Imported(day, new([new("P", "large", ["D1"], ["S1"], ["A"])], [], []));
        var view = Render<PlanView>(parameters => parameters.Add(p => p.Report, report));

        Assert.Contains("Forwarder P · large", view.Find("[data-testid=tour-row]").TextContent, StringComparison.Ordinal);
        Assert.DoesNotMatch("[Ss]hip(ment|ping)|Filter by", view.Find(".headline").TextContent + view.Find(".frame").InnerHtml);
    }

    [Fact]
    public void A_plan_claims_no_more_than_is_proven()
    {
        var edited = new Standing(PlanOrigin.Edited, SolveMethod.Exact, new Money(1100), null, null, new PlanOptimum(new Money(1000), new Money(900), 0), 0, 0);

        Assert.Equal(("Made by hand", "It costs €1.00 more than the best plan found of €10.00."), (edited.Badge.Text, edited.Distance));
        Assert.EndsWith("so the costs cannot be compared.", (edited with { Unplanned = 1 }).Distance, StringComparison.Ordinal);
        Assert.Equal("A simulation of manual planning", (edited with { Origin = PlanOrigin.Solved, Method = SolveMethod.Sequential }).Badge.Text);
        Assert.Equal("At most 0.10 % above the cheapest", (edited with { Origin = PlanOrigin.Solved, LowerBound = new Money(1099) }).Badge.Text);
    }

    [Fact]
    public async Task The_evaluators_figures_get_the_readers_marks_and_names_stay_as_they_are()
    {
        var text = await Task.Run(() =>
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("de-DE");
            return Format.Local("weight 21,764 kg, a 7.5t truck takes 3,500 kg; detour 28.0 %, S1.2 (postal code 04155)");
        });

        Assert.Equal("weight 21.764 kg, a 7.5t truck takes 3.500 kg; detour 28,0 %, S1.2 (postal code 04155)", text);
    }

    private IRenderedComponent<PlanView> View() => Render<PlanView>(parameters => parameters.Add(p => p.Report, PlanReport.Imported(TwoTours.Day, TwoTours.Plan)));
}
