using DssDr.Domain;
using DssDr.Optimization.Baselines;
using DssDr.Optimization.Model;

namespace DssDr.Optimization;

public static class Solver
{
    /// <summary>Plans a day. Cancelling is a Stop: it returns the best plan so far and does not throw.</summary>
    /// <param name="progress">Called from the solver's threads, one call at a time.</param>
    /// <exception cref="SolveRefusedException">The day is past a stated limit of the method.</exception>
    public static SolveResult Solve(Day day, SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(day);
        options ??= new SolveOptions();
        if (options.Wishes.Count > 0 && options.Method != SolveMethod.Exact)
        {
            throw new SolveRefusedException(P($"Only the exact method takes locks and wishes."));
        }

        return SolveRun.Execute(day, options, progress, options.Method switch
        {
            SolveMethod.Exact => ExactMethod.Solve,
            SolveMethod.Exhaustive => ExhaustiveMethod.Solve,
            SolveMethod.Sequential => SequentialMethod.Solve,
            _ => throw new ArgumentOutOfRangeException(nameof(options), options.Method, "Unknown method."),
        }, cancellation);
    }
}
