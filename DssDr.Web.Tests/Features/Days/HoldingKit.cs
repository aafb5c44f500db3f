using DssDr.Domain.Units;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Days.Holding;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using DssDr.Web.Tests.Features.Scenarios;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Days;

internal static class HoldingKit
{
    public static async Task<List<HoldFinding>> FindHoldsAsync(this TestApp app)
    {
        var waits = HoldSearch.Waits(await app.Store.LoadOrderDatesAsync(), DateOnly.MinValue);
        return await app.As<HoldSearch>(Role.Planner).RunAsync(waits).ToListAsync();
    }

    /// <summary>Solves every date as a planner would.</summary>
    public static async Task SolveAllAsync(this TestApp app)
    {
        foreach (var day in await app.Store.LoadOrderDatesAsync())
        {
            await app.As<SolveDesk>(Role.Planner).StartAsync(day.Date, new SolveRequest());
            await ScenarioKit.UntilAsync(() => Task.FromResult(app.Get<SolveQueue>().Find(day.Date) is null));
        }
    }

    /// <summary>Of all dates' newest plans.</summary>
    public static async Task<Money> StoredCostAsync(this TestApp app) => (await app.Get<PlanStore>().NewestAsync()).Total(plan => plan.Cost);
}
