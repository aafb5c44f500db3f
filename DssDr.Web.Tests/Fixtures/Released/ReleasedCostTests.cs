using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Reports.Costs;
using DssDr.Web.Tests.Operations;
using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace DssDr.Web.Tests.Fixtures.Released;

public sealed class ReleasedCostTests
{
    [Fact]
    public async Task Days_that_the_first_release_approved_have_the_same_costs_before_and_after_their_goods_are_kept()
    {
        using var folder = new TempDirectory();
        var database = Databases.In(folder.Path).DatabasePath;
        File.Copy(Path.Combine(Fixture.Folder, "Released", "week.db"), database);
        List<object?[]> before;
        await using (var unfilled = new TestApp(WithoutFill, folder))
        {
            before = await RowsAsync(unfilled);
        }

        await using var app = new TestApp(directory: folder);
        await app.Services.GetServices<IHostedService>().OfType<GoodsFill>().Single().ExecuteTask!;

        Assert.NotEmpty(before);
        Assert.Equal(before, await RowsAsync(app));
        Assert.Equal(
            Databases.Run(database, "SELECT DeliveryDate || Revision FROM PlanReviews WHERE Revision IS NOT NULL ORDER BY 1"),
            Databases.Run(database, "SELECT DeliveryDate || Revision FROM ApprovedGoods ORDER BY 1"));
    }

    internal static void WithoutFill(IServiceCollection services) =>
        services.Remove(services.Single(service => !service.IsKeyedService && service.ImplementationType == typeof(GoodsFill)));

    private static async Task<List<object?[]>> RowsAsync(TestApp app)
    {
        var costs = await app.Get<CostBook>().LoadAsync(DateOnly.MinValue, DateOnly.MaxValue);
        var spend = (await app.Get<ReportStore>().LoadAsync(DateOnly.MinValue, DateOnly.MaxValue)).Total;
        Assert.Equal((spend.Cost, spend.Load, spend.Orders), (costs.Total.Cost, costs.Total.Delivered, costs.Rows.Count));
        return [.. CostTables.Orders(costs).Rows];
    }
}
