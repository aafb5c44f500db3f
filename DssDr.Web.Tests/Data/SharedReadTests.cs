using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Benchmarks;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Data;

public sealed class SharedReadTests
{
    private static readonly PlanningData Tables =
        new DayBuilder().Store("S1").Store("Idle").Order("A", "S1", units: 4).Road("D1", "S1", km: 100).Carrier("C").Data;

    [Fact]
    public async Task Readers_share_a_read_until_it_fails_or_is_pushed_out()
    {
        var (memo, reads) = (new Memo<string, int>(kept: 2), 0);
        await Assert.ThrowsAsync<IOException>(() => memo.GetAsync("a", () => throw new IOException()));

        List<int> results = [];
        foreach (var key in "a a b a c a b".Split(' '))
        {
            results.Add(await memo.GetAsync(key, () => Task.FromResult(++reads)));
        }

        Assert.Equal([1, 1, 2, 1, 3, 1, 4], results);
    }

    [Fact]
    public async Task Orders_are_read_again_only_after_one_has_changed()
    {
        await using var app = new TestApp();
        await app.SeedAsync(Tables);
        var (orders, dates) = (await app.Store.LoadOrdersAsync(), await app.Store.LoadOrderDatesAsync());

        await app.SeedAsync(new() { Stores = Tables.Stores });
        Assert.Same(orders, await app.Store.LoadOrdersAsync());
        Assert.Same(dates, await app.Store.LoadOrderDatesAsync());

        await app.Store.SaveAsync(new() { Remove = new() { Orders = Tables.Orders } });
        Assert.Empty(await app.Store.LoadOrdersAsync());
        Assert.Empty(await app.Store.LoadOrderDatesAsync());
    }

    [Fact]
    public async Task A_plan_is_out_of_date_exactly_while_a_row_of_its_day_differs()
    {
        await using var app = new TestApp();
        await app.SeedAsync(Tables);
        await StoredYear.SolveAsync(app, DayBuilder.Date);
        var plans = app.Get<PlanStore>();
        var plan = (await plans.NewestAsync(DayBuilder.Date))!;

        Assert.False(await AfterAsync(new() { Stores = [Tables.Stores[1] with { Name = "Renamed" }] }));
        Assert.True(await AfterAsync(new() { Orders = [Tables.Orders[0] with { Load = Load.FromUnits(5) }] }));
        Assert.False(await AfterAsync(new() { Orders = Tables.Orders }));
        Assert.True(await AfterAsync(new() { Orders = Tables.Orders, Roads = [Tables.Roads[0] with { Distance = Distance.FromKm(101) }] }));
        Assert.False(await AfterAsync(new() { Roads = Tables.Roads }));

        async Task<bool> AfterAsync(PlanningData rows)
        {
            await app.SeedAsync(rows);
            return await plans.IsOutOfDateAsync(plan);
        }
    }
}
