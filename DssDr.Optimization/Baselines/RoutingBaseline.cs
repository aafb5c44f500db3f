using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Baselines;

/// <summary>
/// For the benchmark only: OR-Tools' routing solver. It searches on one core, so each core gets a search of its own and the best plan counts.
/// A <see cref="ClassicModel"/>'s routes are tours as they stand. Those of the <see cref="DistanceModel"/> are repaired.
/// </summary>
internal static class RoutingBaseline
{
    private static readonly TimeSpan UsualTime = TimeSpan.FromSeconds(10);

    public static void Solve(SolveRun run)
    {
        var instance = run.Instance;
        if (instance.Orders.Length == 0 || instance.Available.Sum() == 0)
        {
            return;
        }

        run.Begin(SolveStep.BuildTours);
        var classic = ClassicModel.Of(instance);
        Workers.Run(run.Threads, worker =>
        {
            using var problem = classic?.Build() ?? DistanceModel.Build(instance);
            var least = long.MaxValue;
            if (classic is not null)
            {
                // So that the table can say when a plan was found. Ruin and recreate tells only of its first descent.
                problem.Model.AddAtSolutionCallback(() =>
                {
                    if (problem.Model.CostVar().Min() is var cost && cost < least)
                    {
                        least = cost;
                        Offer(run, problem.Routes(next => next.Value()));
                    }
                });
            }

            var time = (run.TimeLeft ?? UsualTime) * (classic is null ? 0.97 : 1);
            if (RoutingSearch.Run(problem, worker, time) is { } solution
                && problem.Routes(solution.Value) is var routes && (classic is null || !Offer(run, routes)))
            {
                run.Incumbent.Offer(Repair(instance, routes));
            }
        });
        run.Counters.Routes = run.Incumbent.Best.Tours.Length;
        run.Counters.AddTours(run.Counters.Routes);
    }

    /// <summary>Offers a classic day's routes as driven, and says whether all are valid. An order has its store's number.</summary>
    private static bool Offer(SolveRun run, List<int[]> routes)
    {
        var tours = routes.ConvertAll(route => TourQuotes.Cheapest(run.Instance, [.. route.Order()], run.Instance.Available, sequence: route));
        run.Incumbent.Offer(tours.OfType<Candidate>());
        return !tours.Contains(null);
    }

    /// <summary>Cuts each route into its longest valid pieces, and gives the cheapest trucks to the pieces that would cost most to ship.</summary>
    private static List<Candidate> Repair(Instance instance, List<int[]> routes)
    {
        List<int[]> pieces = [];
        foreach (var route in routes)
        {
            for (var from = 0; from < route.Length;)
            {
                var to = route.Length;
                while (to > from + 1 && TourQuotes.Cheapest(instance, [.. route[from..to].Order()], instance.Available) is null)
                {
                    to--;
                }

                pieces.Add([.. route[from..to].Order()]);
                from = to;
            }
        }

        var (trucks, tours) = ((int[])instance.Available.Clone(), new List<Candidate>());
        foreach (var piece in pieces.OrderByDescending(instance.ShippingCost))
        {
            if (TourQuotes.Cheapest(instance, piece, trucks) is { } tour && tour.Cost < instance.ShippingCost(piece))
            {
                trucks[tour.Fleet]--;
                tours.Add(tour);
            }
        }

        return tours;
    }
}
