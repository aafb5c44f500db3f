using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Components;

namespace DssDr.Web.Features.Scenarios.Running;

/// <summary>Gives a run the best plan of any day: from finished work where there is some, else from the solver. It counts the progress.</summary>
/// <param name="seconds">The time limit of each solve.</param>
internal sealed class Workbench(SolutionStore solutions, YieldingSolver solver, ActiveRun run, int seconds)
{
    public CancellationToken Stopped => run.Stopped;

    /// <summary>Announces further calls of <see cref="SolveAsync"/>, or takes some back.</summary>
    public void Expect(int solves) => run.Report(p => p with { Total = p.Total + solves });

    public void Tell(string doing) => run.Report(p => p with { Doing = doing });

    /// <param name="variant">Which version of the day this is, for the progress line.</param>
    /// <param name="near">A similar day's solution. The solve starts from it, so orders change hands only where that pays.</param>
    public async Task<Solution> SolveAsync(Day day, string variant, Solution? near = null)
    {
        Stopped.ThrowIfCancellationRequested();
        Tell($"{Say.Day(day.Date)}, {variant}");
        var print = Fingerprint.Of(day);
        var (best, given) = day.Orders.Count == 0
            ? (new Solution(day, print, Evaluator.Evaluate(day, new Plan([], [], [])), default(Money)), 0)
            : await solutions.FindAsync(day, print);
        var isReused = true;
        while (best is null || !(best.IsProven || given >= seconds))
        {
            Stopped.ThrowIfCancellationRequested();
            var (result, wasCutShort) = await AskSolverAsync(day, (best ?? near)?.Priced.Plan);
            (best, given, isReused) = (new Solution(day, print, result.Plan, result.LowerBound).Or(best), wasCutShort ? 0 : seconds, false);
            await solutions.KeepAsync(best, given);
        }

        run.Report(p => p with { Done = p.Done + 1, Reused = p.Reused + (isReused ? 1 : 0), Solve = null });

        // Finished work may have started from elsewhere, and settled on another plan of the same cost.
        return near is not null && Evaluator.Evaluate(day, near.Priced.Plan) is { IsValid: true } unchanged ? best.Or(new Solution(day, print, unchanged, null)) : best;
    }

    private async Task<(SolveResult Result, bool WasCutShort)> AskSolverAsync(Day day, Plan? start)
    {
        try
        {
            var answer = await solver.SolveAsync(day, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(seconds), StartFrom = start }, run);
            return answer.Result.Plan.Violations.FirstOrDefault() is { } violation
                ? throw new InvalidOperationException($"A solved plan breaks a rule: {violation.Message}")
                : answer;
        }
        catch (SolveRefusedException refusal)
        {
            throw new ScenarioException($"{Format.Date(day.Date)}: {refusal.Message}");
        }
    }
}
