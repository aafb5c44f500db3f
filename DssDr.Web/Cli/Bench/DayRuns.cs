using static System.FormattableString;

namespace DssDr.Web.Cli.Bench;

internal sealed record MethodRuns(string Method, List<Measurement> Runs)
{
    /// <summary>Why there are no runs.</summary>
    public string? Refusal { get; init; }

    /// <summary>Whether a run broke down, where it might have been refused.</summary>
    public bool HasFailed { get; init; }

    /// <summary>The run with the median plan.</summary>
    public Measurement Typical => Runs.OrderBy(run => run.Rank).ElementAt(Runs.Count / 2);

    /// <summary>Of an even number of runs, the higher of the middle two.</summary>
    public T Median<T>(Func<Measurement, T> figure) => Runs.Select(figure).Order().ElementAt(Runs.Count / 2);
}

/// <summary>All runs of one day, beside what was known of it.</summary>
internal sealed record DayRuns(string Name, IReadOnlyList<MethodRuns> Methods, KnownResult? Known)
{
    /// <summary>The best plan of any run.</summary>
    public (int Unplanned, decimal Cost) Best => Methods.SelectMany(m => m.Runs).Select(run => run.Rank).DefaultIfEmpty().Min();

    /// <summary>In percent; null where no cost is known, or the plan leaves out more orders than another.</summary>
    public decimal? AboveKnown(Measurement run) =>
        Known?.Cost is > 0 and var known && run.Unplanned == Best.Unplanned ? ((run.Cost / known) - 1) * 100 : null;

    /// <summary>Contradictions and breakdowns. A bound holds for all plans that carry at least as many orders.</summary>
    public IEnumerable<string> Faults()
    {
        foreach (var method in Methods)
        {
            var who = $"{Name}, {method.Method}";
            if (method.HasFailed)
            {
                yield return $"{who} failed: {method.Refusal}";
            }

            foreach (var run in method.Runs)
            {
                var cheapest = Methods.SelectMany(m => m.Runs).Where(other => other.Unplanned <= run.Unplanned)
                    .Select(other => (decimal?)other.Cost).Append(Known?.Cost).Min();
                if (run.Bound > cheapest)
                {
                    yield return Invariant($"{who}: the bound {run.Bound:#,0.00} is ABOVE a known plan of {cheapest:#,0.00}.");
                }

                if (run.Unplanned == 0 && run.Cost < Known?.Bound)
                {
                    yield return Invariant($"{who}: the plan of {run.Cost:#,0.00} is BELOW the known bound {Known.Bound:#,0.00}.");
                }
            }
        }
    }
}
