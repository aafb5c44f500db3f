using System.Diagnostics;
using System.Text;
using DssDr.Domain;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Features.Demo;
using DssDr.Web.Tests.Support;
using static System.FormattableString;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>Programs send orders over HTTP: side by side, beside a long import, and into a small and a large database.</summary>
internal static class WriteBenchmark
{
    private const int Clients = 8, Singles = 80, Imported = 110_000, Few = 3_000, Many = 440_000;
    private const int OrdersADay = 400, Timed = 100, WarmUp = 30;

    private static readonly PlanningData Network = SyntheticNetwork.DemoWeek() with { Orders = [] };
    private static readonly DateOnly First = new(2027, 1, 1);

    /// <summary>The single orders are for dates before all others.</summary>
    private static DateOnly SingleDate(int number) => First.AddDays(-1 - number);

    public static async Task<int> RunAsync()
    {
        await using TestApp small = new(), large = new();
        await Console.Error.WriteLineAsync(Invariant($"Storing {Few} and {Many} orders…"));
        using HttpClient few = await StartAsync(small, Few), many = await StartAsync(large, Many);

        // In turns, so that a busy moment of the machine slows both alike.
        List<double> withFew = [], withMany = [];
        for (var i = 0; i < WarmUp + Timed; i++)
        {
            withFew.Add(await TimeAsync(few, i));
            withMany.Add(await TimeAsync(many, i));
        }

        var (quick, slow) = (withFew.Skip(WarmUp).Percentile(50), withMany.Skip(WarmUp).Percentile(50));
        Console.WriteLine(
            Invariant($"One order, median of {Timed}: {quick:F1} ms with {Few} stored, {slow:F1} ms with {Many}; {slow / quick:F2} times."));
        return await SideBySideAsync(small, few) & await BesideImportAsync(small, few) & slow <= 2 * quick ? 0 : 1;
    }

    private static async Task<bool> SideBySideAsync(TestApp app, HttpClient client)
    {
        var (before, refused, clock) = (await CountAsync(app), 0, Stopwatch.StartNew());
        await Parallel.ForAsync(0, Singles, new ParallelOptions { MaxDegreeOfParallelism = Clients }, async (i, _) =>
            Interlocked.Add(ref refused, await PostAsync(client, Invariant($"side-{i}"), SingleDate(i)) ? 0 : 1));
        var (seconds, stored) = (clock.Elapsed.TotalSeconds, await CountAsync(app) - before);
        Console.WriteLine(
            Invariant($"{Clients} clients, {Singles} orders for different dates: {refused} refused, {stored} stored, {seconds:F1} s."));
        return refused == 0 && stored == Singles;
    }

    private static async Task<bool> BesideImportAsync(TestApp app, HttpClient client)
    {
        var rows = Enumerable.Range(Few + OrdersADay, Imported)
            .Select(i =>
                Invariant($"I{i},{First.AddDays(i / OrdersADay):O},{Network.Stores[i % Network.Stores.Count].Id},{Network.Depots[0].Id},2"));
        using var file = new StringContent(
            string.Join('\n', rows.Prepend("order,delivery_date,store,depot,load_units")), Encoding.UTF8, "text/csv");
        var (before, clock) = (await CountAsync(app), Stopwatch.StartNew());
        var import = client.PostAsync("api/v1/imports?name=orders.csv&remove=covered", file);
        List<Task<bool>> writes = [];
        do
        {
            writes.Add(PostAsync(client, Invariant($"beside-{writes.Count}"), SingleDate(0)));
        }
        while (await Task.WhenAny(import, Task.Delay(TimeSpan.FromSeconds(1))) != import);

        using var reply = await import;
        var (seconds, refused) = (clock.Elapsed.TotalSeconds, (await Task.WhenAll(writes)).Count(stored => !stored));
        var stored = await CountAsync(app) - before;
        Console.WriteLine(Invariant($"An import of {Imported} orders: status {(int)reply.StatusCode} after {seconds:F1} s."));
        Console.WriteLine(Invariant($"Beside it, {writes.Count} single orders: {refused} refused. {stored} orders were stored in all."));
        return reply.IsSuccessStatusCode && refused == 0 && stored == Imported + writes.Count;
    }

    private static async Task<HttpClient> StartAsync(TestApp app, int orders)
    {
        app.UseKestrel(0);
        var like = SyntheticNetwork.DemoWeek().Orders;
        await app.SeedAsync(Network with
        {
            Orders = [.. Enumerable.Range(0, orders).Select(i =>
                like[i % like.Count] with { Id = Invariant($"O{i}"), DeliveryDate = First.AddDays(i / OrdersADay), LatestDate = null })],
        });
        var client = app.CreateClient();
        client.Timeout = TimeSpan.FromMinutes(5);
        client.DefaultRequestHeaders.Authorization =
            new("Bearer", await app.As<ApiKeys>(Role.Admin).CreateAsync("Order system", Role.Planner));
        return client;
    }

    private static async Task<double> TimeAsync(HttpClient client, int number)
    {
        var clock = Stopwatch.StartNew();
        return await PostAsync(client, Invariant($"timed-{number}"), First.AddDays(number % 7))
            ? clock.Elapsed.TotalMilliseconds
            : throw new InvalidOperationException("An order was refused although nobody else wrote.");
    }

    private static async Task<bool> PostAsync(HttpClient client, string order, DateOnly date)
    {
        var (store, depot) = (Network.Stores[0].Id, Network.Depots[0].Id);
        var row = Invariant(
            $$"""[{"order":"{{order}}","delivery_date":"{{date:O}}","store":"{{store}}","depot":"{{depot}}","load_units":1}]""");
        using var body = new StringContent(row, Encoding.UTF8, "application/json");
        using var reply = await client.PostAsync("api/v1/tables/orders", body);
        return reply.IsSuccessStatusCode;
    }

    private static async Task<int> CountAsync(TestApp app) => (await app.Store.LoadOrderDatesAsync()).Sum(date => date.Orders);
}
