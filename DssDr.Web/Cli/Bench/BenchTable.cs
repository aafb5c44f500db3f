using static System.FormattableString;

namespace DssDr.Web.Cli.Bench;

/// <summary>Writes the benchmark as a Markdown table of medians, a day at a time, and a summary for each method.</summary>
internal sealed class BenchTable
{
    private readonly TextWriter _output;
    private readonly IReadOnlyDictionary<string, KnownResult>? _known;
    private readonly List<DayRuns> _days = [];

    /// <param name="known">By day. It adds two columns.</param>
    public BenchTable(TextWriter output, IReadOnlyDictionary<string, KnownResult>? known = null)
    {
        (_output, _known) = (output, known);
        output.WriteLine(Invariant($"{Environment.ProcessorCount} cores. Times are seconds. ")
            + "\"Above\", \"1 %\" and \"0.1 %\" compare with the best plan of any run of that day."
            + (known is null ? "\n" : $" \"Above known\" compares with {KnownResult.FileName}, and \"Gap\" with the run's own bound.\n"));
        output.WriteLine("| Day | Method | Runs | Whole | Build | Price | Choose | First plan | 1 % | 0.1 % | Cost | Above | Bound "
            + "| Routes | Tours | Nodes | MB |" + (known is null ? "" : " Above known | Gap |"));
        output.WriteLine("|---|---|" + string.Concat(Enumerable.Repeat("--:|", known is null ? 15 : 17)));
    }

    /// <summary>Bounds and plans that contradict each other, and runs that broke down.</summary>
    public List<string> Faults => [.. _days.SelectMany(day => day.Faults()).Distinct()];

    public void Add(string day, IReadOnlyList<MethodRuns> methods)
    {
        _days.Add(new(day, methods, _known?.GetValueOrDefault(day)));
        foreach (var m in methods)
        {
            _output.WriteLine($"| {day} | {m.Method} | {(m.Runs.Count == 0 ? "0" : string.Join(" | ", Cells(_days[^1], m)))} |");
        }
    }

    public void Finish()
    {
        _output.WriteLine();
        var rows = _days.SelectMany(day => day.Methods, (day, runs) => (Day: day, Runs: runs)).ToList();
        foreach (var method in rows.Where(row => row.Runs.Runs.Count > 0).GroupBy(row => row.Runs.Method))
        {
            var times = method.Select(row => (Seconds: row.Runs.Median(run => run.Seconds), Day: row.Day.Name))
                .OrderBy(row => row.Seconds).ToList();
            var proven = method.Count(row => row.Runs.Runs.TrueForAll(run => run.Bound == run.Cost));
            _output.WriteLine(Invariant($"{method.Key}: {proven} of {times.Count} days proven in every run; ")
                + Invariant($"together {times.Sum(t => t.Seconds):0.00} s, ")
                + Invariant($"median {times[times.Count / 2].Seconds:0.00} s, worst {times[^1].Seconds:0.00} s ({times[^1].Day})."));
            if (_known is not null)
            {
                Spread($"{method.Key}, above the best known", [.. method.Select(row => (row.Day.AboveKnown(row.Runs.Typical), row.Day.Name))]);
                Spread($"{method.Key}, gap to its bound", [.. method.Select(row => (row.Runs.Typical.GapPercent, row.Day.Name))]);
            }
        }

        foreach (var (day, runs) in rows.Where(row => row.Runs.Refusal is not null))
        {
            _output.WriteLine($"{day.Name}, {runs.Method}: {runs.Refusal}");
        }
    }

    private static string Percent(decimal? percent) => percent is { } known ? Invariant($"{known:0.00} %") : "none";

    private List<string> Cells(DayRuns day, MethodRuns m)
    {
        var ((unplanned, best), typical) = (day.Best, m.Typical);
        return
        [
            Invariant($"{m.Runs.Count}"), Time(run => run.Seconds),
            Time(run => run.Steps[0]), Time(run => run.Steps[1]), Time(run => run.Steps[2]),
            Time(run => run.TimeTo(decimal.MaxValue)), Within(1.01m), Within(1.001m), Invariant($"{typical.Cost:#,0.00}"),
            typical.Unplanned > unplanned ? Invariant($"{typical.Unplanned - unplanned} more unplanned")
                : Percent(best == 0 ? 0 : ((typical.Cost / best) - 1) * 100),
            typical.Bound == typical.Cost ? "proven" : typical.Bound is { } bound ? Invariant($"{bound:#,0.00}") : "none",
            Count(run => run.Routes), Count(run => run.Tours), Count(run => run.Nodes), Count(run => run.PeakBytes >> 20),
            .. _known is null ? [] : new[] { Percent(day.AboveKnown(typical)), Percent(typical.GapPercent) },
        ];

        string Within(decimal factor) => Time(run => run.Unplanned > unplanned ? double.PositiveInfinity : run.TimeTo(best * factor));

        string Time(Func<Measurement, double> figure) =>
            m.Median(figure) is var seconds && double.IsFinite(seconds) ? Invariant($"{seconds:0.00}") : "never";

        string Count(Func<Measurement, long> figure) => Invariant($"{m.Median(figure):#,0}");
    }

    /// <summary>It says how many days have the figure, so that a mean cannot hide the others.</summary>
    private void Spread(string what, List<(decimal? Percent, string Day)> days)
    {
        var had = days.FindAll(day => day.Percent is not null);
        if (had.Count > 0)
        {
            var worst = had.MaxBy(day => day.Percent);
            _output.WriteLine(Invariant($"{what}, on {had.Count} of {days.Count} days: mean {Percent(had.Average(day => day.Percent))}, ")
                + $"worst {Percent(worst.Percent)} ({worst.Day}).");
        }
    }
}
