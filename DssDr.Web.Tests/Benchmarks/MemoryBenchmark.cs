using System.Diagnostics;
using DssDr.Web.Tests.Support;
using static System.FormattableString;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>The resident memory of the whole process, which counts the solver's and SQLite's native memory. No collection is forced.</summary>
internal static class MemoryBenchmark
{
    private const int Block = 10;
    private const double LevelWithinPercent = 10;

    public static async Task<int> RunAsync(int solves, int secondsEach)
    {
        await using var app = new TestApp();
        var dates = await StoredYear.AddOrdersAsync(app, solves);
        var clock = Stopwatch.StartNew();
        List<double> resident = [];
        Console.WriteLine($"| Solves | Resident MB, median of the last {Block} | Managed heap MB | Seconds |\n|---:|---:|---:|---:|");
        foreach (var date in dates)
        {
            await StoredYear.SolveAsync(app, date, secondsEach);
            resident.Add(Environment.WorkingSet / 1e6);
            if (resident.Count % Block == 0)
            {
                Console.WriteLine(Invariant($"| {resident.Count} | {resident.TakeLast(Block).Percentile(50):F0} | {GC.GetGCMemoryInfo().HeapSizeBytes / 1e6:F0} | {clock.Elapsed.TotalSeconds:F0} |"));
            }
        }

        // In the first quarter, code is compiled and the caches fill.
        var quarter = solves / 4;
        var (early, late) = (resident.Skip(quarter).Take(quarter).Percentile(50), resident.TakeLast(quarter).Percentile(50));
        var growth = 100 * (late - early) / early;
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(Invariant($"\nMedian of the second quarter {early:F0} MB, of the last {late:F0} MB ({growth:+0.0;-0.0} %); peak {process.PeakWorkingSet64 / 1e6:F0} MB."));
        Console.WriteLine(growth < LevelWithinPercent ? "Memory is level." : Invariant($"Memory grew by more than {LevelWithinPercent} %."));
        return growth < LevelWithinPercent ? 0 : 1;
    }
}
