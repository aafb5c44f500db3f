using static System.FormattableString;

namespace DssDr.Web.Cli.Bench;

internal sealed record MethodRuns(string Method, List<Measurement> Runs)
{
    /// <summary>Why there are no runs.</summary>
    public string? Refusal { get; init; }

    /// <summary>Of an even number of runs, the higher of the middle two.</summary>
    public T Median<T>(Func<Measurement, T> figure) => Runs.Select(figure).Order().ElementAt(Runs.Count / 2);
}

/// <summary>Writes the benchmark as a Markdown table of medians, a day at a time, and a summary for each method.</summary>
internal sealed class BenchTable
{
    private readonly TextWriter _output;
    private readonly List<(string Day, MethodRuns Runs)> _rows = [];

    public BenchTable(TextWriter output)
    {
        _output = output;
        output.WriteLine(Invariant($"{Environment.ProcessorCount} cores. Times are seconds. \"Above\", \"1 %\" and \"0.1 %\" compare with the best plan of any run of that day.\n"));
        output.WriteLine("| Day | Method | Runs | Whole | Build | Price | Choose | First plan | 1 % | 0.1 % | Cost | Above | Bound | Routes | Tours | Nodes | MB |");
        output.WriteLine("|---|---|" + string.Concat(Enumerable.Repeat("--:|", 15)));
    }

    public void Add(string day, IReadOnlyList<MethodRuns> methods)
    {
        var (unplanned, best) = methods.SelectMany(m => m.Runs).Select(run => (run.Unplanned, run.Cost)).DefaultIfEmpty().Min();
        foreach (var m in methods)
        {
            _rows.Add((day, m));
            if (m.Runs.Count == 0)
            {
                _output.WriteLine($"| {day} | {m.Method} | 0 |");
                continue;
            }

            var typical = m.Runs.OrderBy(run => (run.Unplanned, run.Cost)).ElementAt(m.Runs.Count / 2);
            string[] cells =
            [
                day, m.Method, Invariant($"{m.Runs.Count}"), Time(run => run.Seconds), Time(run => run.Steps[0]), Time(run => run.Steps[1]), Time(run => run.Steps[2]),
                Time(run => run.TimeTo(decimal.MaxValue)), Within(1.01m), Within(1.001m), Invariant($"{typical.Cost:#,0.00}"),
                typical.Unplanned > unplanned ? Invariant($"{typical.Unplanned - unplanned} more unplanned") : Invariant($"{(best == 0 ? 0 : (typical.Cost / best) - 1) * 100:0.00} %"),
                typical.Bound == typical.Cost ? "proven" : typical.Bound is { } bound ? Invariant($"{bound:#,0.00}") : "none",
                Count(run => run.Routes), Count(run => run.Tours), Count(run => run.Nodes), Count(run => run.PeakBytes >> 20),
            ];
            _output.WriteLine($"| {string.Join(" | ", cells)} |");

            string Within(decimal factor) => Time(run => run.Unplanned > unplanned ? double.PositiveInfinity : run.TimeTo(best * factor));
            string Time(Func<Measurement, double> figure) => m.Median(figure) is var seconds && double.IsFinite(seconds) ? Invariant($"{seconds:0.00}") : "never";
            string Count(Func<Measurement, long> figure) => Invariant($"{m.Median(figure):#,0}");
        }
    }

    public void Finish()
    {
        _output.WriteLine();
        foreach (var method in _rows.Where(row => row.Runs.Runs.Count > 0).GroupBy(row => row.Runs.Method))
        {
            var times = method.Select(row => (Seconds: row.Runs.Median(run => run.Seconds), row.Day)).OrderBy(row => row.Seconds).ToList();
            var proven = method.Count(row => row.Runs.Runs.TrueForAll(run => run.Bound == run.Cost));
            _output.WriteLine(Invariant($"{method.Key}: {proven} of {times.Count} days proven in every run; together {times.Sum(t => t.Seconds):0.00} s, median {times[times.Count / 2].Seconds:0.00} s, worst {times[^1].Seconds:0.00} s ({times[^1].Day})."));
        }

        foreach (var (day, runs) in _rows.Where(row => row.Runs.Refusal is not null))
        {
            _output.WriteLine($"{day}, {runs.Method}: {runs.Refusal}");
        }
    }
}
