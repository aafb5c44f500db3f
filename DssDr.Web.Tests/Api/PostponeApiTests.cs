using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Api;

public sealed class PostponeApiTests : ApiTest
{
    private const string Postpone = "POST days/2027-01-11/postponements", Body = """{"orders":["B"],"to":"2027-01-12"}""";

    private readonly HeldSolver _solver;

    public PostponeApiTests()
        : this(new HeldSolver())
    {
    }

    private PostponeApiTests(HeldSolver solver)
        : base(new TestApp(solver.Register)) => _solver = solver;

    [Fact]
    public async Task An_order_system_postpones_an_order_and_goes_on_knowing_it_by_its_first_date()
    {
        await App.SeedAsync(Network);
        await CallAsync("POST tables/orders", Orders(("B", """4,"latest_date":"2027-01-13" """)));
        Assert.Equal("422 [0].latest_date", (await CallAsync("POST tables/orders", Orders(("B", """4,"latest_date":"2027-01-10" """)))).Refusal);
        Assert.Equal("400 orders", (await CallAsync(Postpone, """{"to":"2027-01-12"}""")).Refusal);
        Assert.Equal("400 to", (await CallAsync(Postpone, """{"orders":["B"]}""")).Refusal);
        var reader = await App.As<ApiKeys>(Role.Admin).CreateAsync("Reader", Role.Viewer);
        Assert.Equal(403, (await CallAsync(Postpone, Body, reader)).Status);

        await CallAsync("POST solves", """{"delivery_date":"2027-01-11"}""");
        await _solver.Started;
        Assert.Contains("is being solved", (string?)(await CallAsync(Postpone, Body))["detail"]);
        _solver.LetGo();
        await CallAsync("GET solves/1?wait=50");

        Assert.False((bool)(await CallAsync(Postpone, Body.Replace("}", ""","dry_run":true}""")))["stored"]);
        Assert.Equal([2, 1], (await CallAsync(Postpone, Body))["days"].AsArray().Select(day => (int)day!["plan_version"]!));
        Assert.Equal("422", (await CallAsync(Postpone, Body)).Refusal);

        var sent = await CallAsync("POST tables/orders", Orders(("B", "5")));

        Assert.Contains("is changed there", sent["warnings"].ToJsonString());
        var moved = Assert.Single(await App.Store.LoadOrdersAsync(), order => order.Id == "B");
        Assert.Equal((12, 5m, 13), (moved.DeliveryDate.Day, moved.Load.Units, moved.LatestDate?.Day));

        await CallAsync("DELETE tables/orders?date=2027-01-11&order=B");
        Assert.Equal("A1", Assert.Single(await App.Store.LoadOrdersAsync()).Id);
    }
}
