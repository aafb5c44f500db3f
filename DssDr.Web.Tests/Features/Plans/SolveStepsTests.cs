using Bunit;
using DssDr.Optimization;
using DssDr.Web.Features.Plans.Progress;
using DssDr.Web.Tests.Features.Editing;

namespace DssDr.Web.Tests.Features.Plans;

public sealed class SolveStepsTests : PlanningTest
{
    [Theory]
    [InlineData(SolveStep.BuildTours, 0, "Looking for routes that one truck can drive")]
    [InlineData(SolveStep.Choose, 0, "Built as needed, with no list of all routes")]
    [InlineData(SolveStep.Choose, 12, "12 routes that one truck can drive")]
    public void Routes_are_counted_only_where_they_are_listed(SolveStep step, long routes, string words)
    {
        var steps = Render<SolveSteps>(parameters => parameters.Add(p => p.Progress, new(step, default, routes, 0, null, 0, null)));

        Assert.Equal([words, "Each tour by its provider's terms"], steps.FindAll("p").Take(2).Select(p => p.TextContent));
    }
}
