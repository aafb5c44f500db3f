using System.Diagnostics;
using DssDr.Domain.Plans;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Reports.Costs;
using DssDr.Web.Tests.Operations;
using DssDr.Web.Tests.Support;

using static System.FormattableString;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>How long a year's costs by store take to load, in a process that has just started and then again.</summary>
internal static class CostBenchmark
{
    private const int Runs = 3, Seconds = 2;

    /// <summary>Stores the year, and measures in another process, where no code is compiled and nothing is cached.</summary>
    /// <param name="kept">A folder to keep the year in. If it has one already, that is measured.</param>
    public static async Task<int> RunAsync(int days, string? kept)
    {
        if (kept is not null && File.Exists(Databases.In(kept).DatabasePath))
        {
            return await MeasureAsync(kept);
        }

        using var scratch = new TempDirectory();
        var folder = kept ?? scratch.Path;
        await StoreAsync(folder, days);
        using var fresh = Process.Start(Environment.ProcessPath!, [typeof(CostBenchmark).Assembly.Location, "costs", "--data", folder]);
        await fresh.WaitForExitAsync();
        return fresh.ExitCode;
    }

    private static async Task<int> MeasureAsync(string folder)
    {
        await using var app = new TestApp { Settings = { [DataDirectory.Setting] = folder } };
        var (book, slowest) = (app.Get<CostBook>(), 0.0);
        for (var run = 1; run <= Runs; run++)
        {
            var (clock, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
            var shown = new ShownCosts(await book.LoadAsync(DateOnly.MinValue, DateOnly.MaxValue), CostView.All[0]);
            slowest = Math.Max(slowest, clock.Elapsed.TotalSeconds);
            Console.WriteLine(
                Invariant($"{(run == 1 ? "After a restart" : "Again")}: {clock.Elapsed.TotalSeconds:F2} s ")
                + Invariant($"({(Environment.CpuUsage.TotalTime - cpu).TotalSeconds:F2} s of CPU) for {shown.Groups.Count} stores, ")
                + Invariant($"{shown.Report.Days} days, {shown.Report.Rows.Count} orders, a cost of {shown.Report.Total.Cost}."));
        }

        return slowest <= Seconds ? 0 : 1;
    }

    /// <summary>One synthetic day with rate cards and consignments, solved once and approved for each date.</summary>
    private static async Task StoreAsync(string folder, int days)
    {
        var options = new SyntheticOptions { Stores = 150, RateCards = true };
        var network = SyntheticNetwork.Generate(options);
        var dates = Enumerable.Range(0, days)
            .Select(i => options.Date.AddDays((i / StoredYear.Week * 7) + (i % StoredYear.Week))).ToList();
        await using var app = new TestApp { Settings = { [DataDirectory.Setting] = folder } };
        await app.SeedAsync(network with
        {
            Stores = [.. network.Stores.Select(store => store with { CostCentre = $"K-{store.Id}" })],
            Orders = [.. dates.SelectMany(date => network.Orders.Select(order => order with { DeliveryDate = date }))],
        });
        var first = await app.Store.LoadDayAsync(dates[0]);
        var like = PlanReport.Solved(first, Solver.Solve(first, new() { TimeLimit = TimeSpan.FromSeconds(5) }), []);
        await Parallel.ForEachAsync(dates, async (date, _) =>
        {
            var day = await app.Store.LoadDayAsync(date);
            var result = like.Result with { Plan = Evaluator.Evaluate(day, like.Result.Plan.Plan) };
            await app.Get<PlanStore>().SaveAsync(like with { Day = day, Result = result }, new VersionNote("Petra", P($"Solved"), null));
            await StoredYear.ApproveAsync(app, [date]);
        });
        var plan = like.Result.Plan;
        Console.WriteLine(Invariant(
            $"Approved {days} days of {plan.Tours.Count} tours and {plan.Consignments.Count} consignments."));
    }
}
