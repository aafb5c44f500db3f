using DssDr.Optimization.Model;
using Google.OrTools.LinearSolver;
using Mip = Google.OrTools.LinearSolver.Solver;

namespace DssDr.Optimization.Baselines;

/// <summary>The published method: every feasible tour as a column of one set partitioning MIP, solved by SCIP.</summary>
internal sealed class ExhaustiveMethod(SolveRun run, List<Candidate> columns)
{
    /// <summary>What SCIP and its wrapper take for a column, as measured on a model of 1.8 million.</summary>
    private const int BytesPerColumn = 6200;

    private readonly Instance _instance = run.Instance;
    private volatile bool _abandoned;

    public static void Solve(SolveRun run)
    {
        var ways = run.Instance.Consignments.Ways;
        if (Array.Find(ways, way => way.Splits is null) is { } busy)
        {
            throw new SolveRefusedException(P($"The exhaustive method cannot write out the consignments of the {busy.Orders.Length} orders "
                + $"for {run.Instance.Orders[busy.Orders[0]].StoreId}. Use the exact method."));
        }

        run.Begin(SolveStep.BuildTours);
        var tours = new AllTours(run, run.MemoryBudget(0.6) / BytesPerColumn).List();
        run.Begin(SolveStep.Choose);
        var method = new ExhaustiveMethod(run, [.. run.Instance.Singles, .. ways.SelectMany(way => way.Joined).OfType<Candidate>(), .. tours]);
        var solving = Task.Factory.StartNew(method.Choose, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        WaitHandle.WaitAny([((IAsyncResult)solving).AsyncWaitHandle, run.Stop.WaitHandle]);

        // On a large model SCIP can take minutes to notice a stop. It is then left to end, and free its memory, alone.
        if (Task.WaitAny([solving], TimeSpan.FromMilliseconds(700)) == 0)
        {
            solving.GetAwaiter().GetResult();
        }

        method._abandoned = true;
    }

    private void Choose()
    {
        using var mip = Mip.CreateSolver("SCIP")
            ?? throw new SolveRefusedException(P($"The exhaustive method needs SCIP, which OR-Tools does not provide on this system."));
        using var interrupt = run.Stop.Register(() => mip.InterruptSolve());
        var chosen = Build(mip);
        var unplanned = Enumerable.Range(0, _instance.Singles.Length).Where(c => columns[c].Fleet == Candidate.Unplanned).ToList();
        if (unplanned.Count > 0)
        {
            // The fewest unplanned orders first, as a solve of its own: one objective for both would lose cents to rounding.
            if (!Minimise(mip, chosen, column => column.Fleet == Candidate.Unplanned ? 1 : 0, out _))
            {
                return;
            }

            var fewest = mip.MakeConstraint(run.Incumbent.Best.Unplanned, run.Incumbent.Best.Unplanned);
            unplanned.ForEach(c => fewest.SetCoefficient(chosen[c], 1));
        }

        var proven = Minimise(mip, chosen, column => column.Fleet == Candidate.Unplanned ? 0 : column.Cost, out var bound);
        if (!_abandoned && (proven || bound > 0))
        {
            run.Incumbent.Prove(proven ? double.PositiveInfinity : (bound * (1 - 1e-7)) + (run.Incumbent.Best.Unplanned * _instance.UnplannedCost));
        }
    }

    private Variable[] Build(Mip mip)
    {
        var once = Array.ConvertAll(_instance.Orders, _ => mip.MakeConstraint(1, 1));
        var trucks = Array.ConvertAll(_instance.Available, available => mip.MakeConstraint(0, available));
        var chosen = new Variable[columns.Count];
        foreach (var (c, column) in columns.Index())
        {
            run.Stop.ThrowIfCancellationRequested();
            chosen[c] = mip.MakeBoolVar("");
            Array.ForEach(column.Orders, order => once[order].SetCoefficient(chosen[c], 1));
            if (column.IsTour)
            {
                trucks[column.Fleet].SetCoefficient(chosen[c], 1);
            }
        }

        return chosen;
    }

    /// <summary>Offers the best plan that the solver finds, and says whether it is proven.</summary>
    private bool Minimise(Mip mip, Variable[] chosen, Func<Candidate, double> cost, out double bound)
    {
        var objective = mip.Objective();
        foreach (var (c, column) in columns.Index())
        {
            objective.SetCoefficient(chosen[c], cost(column));
        }

        run.Stop.ThrowIfCancellationRequested();
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (run.TimeLeft is { } left)
        {
            mip.SetTimeLimit(Math.Max(1, (long)(0.95 * left.TotalMilliseconds)));
        }

        var status = mip.Solve(parameters);
        var found = !_abandoned && status is Mip.ResultStatus.OPTIMAL or Mip.ResultStatus.FEASIBLE;
        bound = found ? objective.BestBound() : 0;
        if (found)
        {
            run.Incumbent.Offer(columns.Where((_, c) => chosen[c].SolutionValue() > 0.5));
        }

        return found && status == Mip.ResultStatus.OPTIMAL;
    }
}
