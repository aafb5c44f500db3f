using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using static System.FormattableString;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>People browse and edit a year of days while one solve follows another. The server and the people share this process and its cores.</summary>
internal static class LoadBenchmark
{
    private const double GoalMs = 500;

    public static async Task<int> RunAsync(int people, int days, TimeSpan length, TimeSpan pause, int storePercent)
    {
        using var tally = new Tally();
        await using var app = new TestApp(services => services.AddSingleton<ILoggerProvider>(tally));
        app.UseKestrel(0);
        await Console.Error.WriteLineAsync(Invariant($"Storing {days} planned days…"));
        var dates = await StoredYear.AddOrdersAsync(app, days);
        await StoredYear.AddPlansAsync(app, dates);
        var approved = dates[..^StoredYear.Week];
        await StoredYear.ApproveAsync(app, approved);

        // Of the coming week, the first three days are edited and the other two solved again and again.
        var (edited, solved) = (dates[^StoredYear.Week..^2], dates[^2..]);
        var edits = await SharedEdits.BeginAsync(app, edited, storePercent);
        List<Colleague> team = [];
        foreach (var number in Enumerable.Range(1, people))
        {
            team.Add(await Colleague.SignInAsync(app, number, approved, dates[^StoredYear.Week..], edits, tally));
        }

        await Console.Error.WriteLineAsync("Opening each page once, as on a server that has been up for a while…");
        await team[0].VisitEachPageAsync();
        tally.ForgetTimes();

        await Console.Error.WriteLineAsync(Invariant($"{people} people work for {length.TotalSeconds} s…"));
        using var end = new CancellationTokenSource(length);
        var solving = KeepSolvingAsync(app, solved, end.Token);
        await Task.WhenAll(team.Select(colleague => Task.Run(() => colleague.WorkAsync(pause, end.Token))));
        var solves = await solving;

        var (lost, slow) = (await edits.CountLostAsync(), tally.PageLoads.Percentile(95));
        var orders = (await app.Store.LoadOrderDatesAsync()).Sum(date => date.Orders);
        tally.Print();
        Console.WriteLine(Invariant($"\n{people} people, {days} days with {orders} orders, {solves} solves in {length.TotalSeconds} s, {Environment.ProcessorCount} cores."));
        Console.WriteLine(Invariant($"Each loads a page about every {pause.TotalSeconds} s; 20 % of visits edit a plan, 5 % a provider's answer, and {storePercent} % a store."));
        Console.WriteLine(Invariant($"Edits: {edits.Confirmed} confirmed, {edits.Refused} refused since someone was quicker, {lost} lost. Errors: {tally.Errors.Count}."));
        tally.Errors.Distinct().Take(10).ToList().ForEach(Console.WriteLine);
        Console.WriteLine(Invariant($"95 % of page loads took at most {slow:F0} ms; the goal is under {GoalMs} ms."));
        return tally.Errors.IsEmpty && lost == 0 && slow < GoalMs ? 0 : 1;
    }

    private static async Task<int> KeepSolvingAsync(TestApp app, List<DateOnly> dates, CancellationToken end)
    {
        var solves = 0;
        while (!end.IsCancellationRequested)
        {
            await StoredYear.SolveAsync(app, dates[solves++ % dates.Count], seconds: 10);
        }

        return solves;
    }
}
