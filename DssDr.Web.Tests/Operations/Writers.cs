using System.Net.Http.Json;
using System.Text.Json.Nodes;
using DssDr.Domain.Orders;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Tests.Benchmarks;
using DssDr.Web.Tests.Circuits;
using DssDr.Web.Tests.Support;
using static System.FormattableString;

namespace DssDr.Web.Tests.Operations;

internal enum Write
{
    Import,
    Solve,
    Approval,
}

/// <summary>An order system that imports and solves date after date through the API, and an approver who clicks through the reviews. They note what was confirmed.</summary>
internal sealed class Writers(IReadOnlyList<Order> orders, Queue<DateOnly> inReview, string key, string cookie)
{
    private const int ApprovalsARound = 2;

    public static readonly DateOnly FirstImport = new(2030, 1, 1);

    private DateOnly _nextImport = FirstImport;

    public int OrdersADate => orders.Count;

    public List<DateOnly> Imported { get; } = [];

    public List<int> Queued { get; } = [];

    public List<DateOnly> Approved { get; } = [];

    /// <summary>Leaves a small network, a key, a sign-in and enough plans in review in the directory.</summary>
    public static async Task<Writers> PrepareAsync(TempDirectory directory, int rounds)
    {
        await using var app = new TestApp(directory: directory);
        var data = SyntheticNetwork.Generate(new() { Stores = 10, RadiusKm = 100 });
        var dates = Enumerable.Range(0, rounds * ApprovalsARound).Select(DayBuilder.Date.AddDays).ToList();
        await app.SeedAsync(data with { Orders = [.. dates.SelectMany(date => data.Orders.Select(order => order with { DeliveryDate = date }))] });
        foreach (var date in dates)
        {
            await app.As<ApprovalDesk>(Role.Planner, "Planner").SubmitAsync(date, await StoredYear.SolveAsync(app, date));
        }

        var (name, value) = await app.SignInAsync(Role.Approver, "Approver");
        return new(data.Orders, new(dates), await app.As<ApiKeys>(Role.Admin).CreateAsync("Order system", Role.Planner), $"{name}={value}");
    }

    /// <summary>The kill follows the start of the second write of a kind: the first spends its time compiling code.</summary>
    public async Task WriteUntilKilledAsync(ServerProcess server, Write during, TimeSpan after)
    {
        using HttpClient api = await server.ClientAsync(), browser = await server.ClientAsync();
        api.DefaultRequestHeaders.Authorization = new("Bearer", key);
        browser.DefaultRequestHeaders.Add("Cookie", cookie);
        var (begun, moment) = (0, new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        Task[] writing = [Task.Run(() => ImportAndSolveAsync(api, Begins)), Task.Run(() => ApproveAsync(browser, Begins))];

        await Task.WhenAny([moment.Task, .. writing.Select(FaultOfAsync)]).Unwrap();
        await Task.Delay(after);
        server.Kill();

        // Each writer now ends on a broken connection, which confirms nothing.
        await Task.WhenAll(writing).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        void Begins(Write write)
        {
            if (write == during && ++begun == 2)
            {
                moment.SetResult();
            }
        }

        async Task FaultOfAsync(Task writer)
        {
            await writer;
            await moment.Task;
        }
    }

    private static async Task<JsonNode> AnswerAsync(Task<HttpResponseMessage> request)
    {
        using var response = await request;
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, body);
        return JsonNode.Parse(body)!;
    }

    private async Task ImportAndSolveAsync(HttpClient api, Action<Write> begins)
    {
        while (true)
        {
            var date = _nextImport;
            _nextImport = date.AddDays(1);
            using var file = new StringContent(
                "order,delivery_date,store,depot,load_units\n" + string.Concat(orders.Select(o => Invariant($"{o.Id},{date:O},{o.StoreId},{o.DepotId},{o.Load.Units}\n"))));
            begins(Write.Import);
            Assert.True((bool)(await AnswerAsync(api.PostAsync("api/v1/imports?name=orders.csv", file)))["stored"]!);
            Imported.Add(date);

            begins(Write.Solve);
            Queued.Add((int)(await AnswerAsync(api.PostAsJsonAsync("api/v1/solves", new { delivery_date = date })))["id"]!);
        }
    }

    private async Task ApproveAsync(HttpClient browser, Action<Write> begins)
    {
        for (var i = 0; i < ApprovalsARound; i++)
        {
            var date = inReview.Dequeue();
            await using var page = await LivePage.OpenAsync(browser, $"days/{date:O}/review/1", node => node["data-testid"] == "steps");
            begins(Write.Approval);
            await page.ClickAsync("Approve");
            await page.FindTestIdAsync("review-state", "Approved");
            Approved.Add(date);
        }
    }
}
