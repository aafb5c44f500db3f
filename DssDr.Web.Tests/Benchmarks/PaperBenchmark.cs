using System.Diagnostics;
using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Support;

using static System.FormattableString;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>How long all files take that the mails of a synthetic day of 150 stores have attached.</summary>
internal static class PaperBenchmark
{
    private const int Runs = 3, Seconds = 5;

    /// <param name="folder">Where to leave the files, if anywhere.</param>
    public static async Task<int> RunAsync(string? folder)
    {
        var options = new SyntheticOptions { Stores = 150, RateCards = true, Clock = true };
        await using var app = new TestApp();
        await app.SeedAsync(WithNotes(SyntheticPlaces.WithAddresses(SyntheticNetwork.Generate(options))));
        var day = await app.Store.LoadDayAsync(options.Date);
        var solved = PlanReport.Solved(day, Solver.Solve(day, new() { TimeLimit = TimeSpan.FromSeconds(10) }), []);
        var version = await app.Get<PlanStore>().SaveAsync(solved, new VersionNote("Benchmark", P($"Solved"), null));
        await app.As<ApprovalDesk>(Role.Planner).SubmitAsync(day.Date, version);
        await app.As<ApprovalDesk>(Role.Approver).ApproveAsync(day.Date, version);

        var (slowest, files) = (0.0, new List<PaperFile>());
        for (var run = 1; run <= Runs; run++)
        {
            var (clock, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
            var approved = (await app.Get<HandOverStore>().OpenAsync(day.Date))!;
            var recipients = Recipient.Of(approved);
            var items = recipients.Sum(to => to.Items(approved).Count);
            files = [.. recipients.SelectMany(to => PaperFiles.Of(approved, to))];
            slowest = Math.Max(slowest, clock.Elapsed.TotalSeconds);
            Console.WriteLine(
                Invariant($"Run {run}: {clock.Elapsed.TotalSeconds:F2} s ")
                + Invariant($"({(Environment.CpuUsage.TotalTime - cpu).TotalSeconds:F2} s of CPU) for ")
                + Invariant($"{files.Count} files of {files.Sum(file => file.Content.Length) / 1e6:F1} MB; ")
                + Invariant($"{approved.Plan.Tours.Count} tours, ")
                + Invariant($"{day.Orders.Count} orders, {recipients.Count} recipients, {items} items."));
        }

        foreach (var file in folder is null ? [] : files)
        {
            await File.WriteAllBytesAsync(Path.Combine(Directory.CreateDirectory(folder!).FullName, file.Name), file.Content);
        }

        return slowest <= Seconds ? 0 : 1;
    }

    private static PlanningData WithNotes(PlanningData data) => data with
    {
        Shipper = [new("Müller & Żółć Baumärkte", "Musterstraße 1", "44135", "Dortmund", "0231 0000", "transport@example.com")],
        Stores = [.. data.Stores.Select(s => s with { Phone = "030 0000", DeliveryNote = "Ring at gate 2", CostCentre = $"K-{s.Id}" })],
        Orders = [.. data.Orders.Select((order, index) => index % 5 == 0 ? order with { Remark = "Keep upright" } : order)],
    };
}
