using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using First = Google.OrTools.ConstraintSolver.FirstSolutionStrategy.Types.Value;

namespace DssDr.Optimization.Baselines;

/// <summary>
/// What the routing solver does on each core. Its ruin and recreate and its guided local search take turns, each from another first solution.
/// Every order may be left out at a price, so that there is a first solution however tight the fleet is.
/// </summary>
internal static class RoutingSearch
{
    private static readonly First[] Starts =
        [First.ParallelCheapestInsertion, First.PathCheapestArc, First.Savings, First.ParallelCheapestInsertion, First.LocalCheapestInsertion];

    /// <returns>Null where the time was too short for a solution.</returns>
    public static Assignment? Run(RoutingProblem problem, int worker, TimeSpan time)
    {
        var parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = Starts[worker % Starts.Length];
        parameters.TimeLimit = Duration.FromTimeSpan(time > TimeSpan.Zero ? time : TimeSpan.Zero);
        if (worker % 2 == 0)
        {
            RuinAndRecreate(parameters, problem);
            return problem.Model.SolveWithIteratedLocalSearch(parameters);
        }

        // The default penalty of 0.1 is slow to leave a local optimum, which counts in a search of seconds.
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.GuidedLocalSearchLambdaCoefficient = 0.3;
        return problem.Model.SolveWithParameters(parameters);
    }

    /// <summary>Removes strings of neighbouring stops, and anneals from about one short leg's cost down to a twentieth of it.</summary>
    private static void RuinAndRecreate(RoutingSearchParameters parameters, RoutingProblem problem)
    {
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GreedyDescent;
        parameters.UseIteratedLocalSearch = true;
        var search = parameters.IteratedLocalSearchParameters;
        var strings = new SISRRuinStrategy { MaxRemovedSequenceSize = 10, AvgNumRemovedVisits = 10, BypassFactor = 0.01 };
        search.RuinRecreateParameters.RuinStrategies.Add(new RuinStrategy { Sisr = strings });

        // A local search after each step pays only where it need not check a clock.
        search.ImprovePerturbedSolution = !problem.Model.HasDimension(RoutingProblem.Time);
        var annealing = search.ReferenceSolutionAcceptanceStrategy.SimulatedAnnealing;
        (annealing.InitialTemperature, annealing.FinalTemperature) = (problem.ShortLeg, problem.ShortLeg / 20);
    }
}
