using Bunit;
using DssDr.Web.Features.Scenarios.Past;
using DssDr.Web.Tests.Support;
using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class PastViewTests : ComponentTest
{
    [Fact]
    public void Dearer_plans_are_shown_as_dearer_and_a_day_set_apart_has_no_figures()
    {
        var result = new PastResult(
            [new(Monday, 2, Euros(500), Euros(820), Euros(800), 0), new(Tuesday, 0, default, default, null, 1)],
            Euros(-20),
            [new(new(4, "<b>", Tuesday, "<b>", "D1", new(100), default) { Paid = Euros(70) }, Omission.UnknownStore)],
            []);

        var view = Render<PastView>(parameters => parameters.AddCascadingValue(result));

        Assert.Contains("€340.00 more than was paid", view.Find("[data-testid=past-verdict]").TextContent, StringComparison.Ordinal);
        Assert.Contains("Dearer by", view.Find("[data-testid=past-figures]").TextContent, StringComparison.Ordinal);
        Assert.Empty(view.FindAll(".good, b"));
        Assert.Equal(
            ["2", "0", "€500.00", "€820.00", "−€320.00", "no plan is below €800.00", "0", "1", "–", "–", "–", "set apart"],
            view.FindAll("[data-testid=past-days] td").Take(12).Select(cell => cell.TextContent));
    }
}
