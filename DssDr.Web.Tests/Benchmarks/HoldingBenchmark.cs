using System.Diagnostics;
using DssDr.Domain.Units;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Days.Holding;
using DssDr.Web.Features.Demo;
using DssDr.Web.Tests.Features.Days;
using DssDr.Web.Tests.Support;
using static System.FormattableString;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>Searches the unplanned demo week for orders to hold, then plans it, takes every proposal and compares the stored plans.</summary>
internal static class HoldingBenchmark
{
    private const int GoalSeconds = 30;

    public static async Task<int> RunAsync()
    {
        await using var app = new TestApp();
        await app.SeedAsync(SyntheticNetwork.DemoWeek());
        var clock = Stopwatch.StartNew();
        var findings = await app.FindHoldsAsync();
        var seconds = clock.Elapsed.TotalSeconds;
        Console.WriteLine(Invariant($"The proposals for the synthetic demo week took {seconds:F1} s; the goal is {GoalSeconds}.\n"));

        await app.SolveAllAsync();
        var before = await app.StoredCostAsync();
        Console.WriteLine("| From | Until | Moves tried | Orders held | Promised | Achieved | Proven |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|---|");
        foreach (var (wait, hold, tried, _, _) in findings)
        {
            var was = await app.StoredCostAsync();
            await (hold is null ? Task.CompletedTask : app.As<HoldDesk>(Role.Planner).TakeAsync(hold));
            var saved = was - await app.StoredCostAsync();
            Console.WriteLine(Invariant($"| {wait.From.DayOfWeek} | {wait.To.DayOfWeek} | {tried} | {hold?.Orders.Count} ")
                + Invariant($"| {hold?.Saving.Amount.Amount:N2} | {saved.Amount:N2} | {(hold?.Saving.IsExact == true ? "yes" : "no")} |"));
        }

        var (promised, achieved) = (findings.Total(finding => finding.Hold?.Saving.Amount ?? default), before - await app.StoredCostAsync());
        Console.WriteLine(Invariant($"\nPromised {promised.Amount:N2}, achieved {achieved.Amount:N2}, of a week that cost {before.Amount:N2}."));
        return seconds < GoalSeconds && promised.Cents > 0 && achieved == promised ? 0 : 1;
    }
}
