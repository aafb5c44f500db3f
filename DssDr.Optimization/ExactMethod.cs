using DssDr.Domain.Wording;
using DssDr.Optimization.Bounding;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Improving;
using DssDr.Optimization.Labelling;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Search;
using DssDr.Optimization.Selection;

namespace DssDr.Optimization;

/// <summary>
/// The exact method from start to end: a plan at once, then the tours by listing or by labelling, then the proof. Where neither gets
/// through, the search for plans goes on beside a simpler bound.
/// </summary>
internal sealed class ExactMethod(SolveRun run)
{
    private static readonly Phrase TooManyRoutes =
        P($"This day has too many possible routes to list. The plan comes from a search, and the bound from "
        + $"tours under eased rules, so the plan is likely to be nearer to the cheapest than the bound can show.");

    /// <summary>A listing that would take longer waits until the search has made the first plan good.</summary>
    private static readonly TimeSpan QuickListing = TimeSpan.FromSeconds(1.5);

    private readonly Instance _instance = run.Instance;
    private readonly PlanSearch _plans = new(run);

    private BoundedSearch Beside => field ??= new(run, _plans);

    public static void Solve(SolveRun run)
    {
        var earlier = run.Plans.EarlierTours();
        run.Incumbent.Offer(earlier);
        run.Incumbent.Offer(Greedy.Complete(run.Instance, earlier, run.Stop));
        run.Begin(SolveStep.BuildTours);
        var (method, ways) = (new ExactMethod(run), Ways.Of(run));
        if (!(ways.Labelled.Length > 0 ? method.ByLabelling(ways) : ways.IsListed && method.ByListing(ways)))
        {
            run.Unproven = TooManyRoutes;
            run.Begin(SolveStep.Choose);
            method.Beside.Exhaust();
        }
    }

    /// <summary>False where the routes prove too many after all.</summary>
    private bool ByListing(Ways ways)
    {
        if (_plans.IsNeededFirst)
        {
            _plans.Begin(run, run.TimeLeft / 3);
        }

        var routes = ways.Seconds < QuickListing.TotalSeconds && _instance.Stores.Length <= Sectors.LargeDay ? List(QuickListing) : null;
        Duals? guess = null;
        if (routes is null)
        {
            Beside.Ripen(run.TimeLeft / 3);
            (guess, routes) = (Beside.Bound.Duals, List(run.TimeLeft / 3));
        }

        if (routes is not null)
        {
            run.Begin(SolveStep.PriceTours);
            Prove(routes, null, guess ?? FirstDuals.Guess(_instance));
        }

        return routes is not null;
    }

    /// <summary>False where the tours that could be in a better plan stay too many.</summary>
    private bool ByLabelling(Ways ways)
    {
        run.Unproven = TooManyRoutes;
        if (List(run.TimeLeft / 3, [.. _instance.Contracts.Groups.Except(ways.Labelled)]) is not { } routes)
        {
            return false;
        }

        run.Begin(SolveStep.PriceTours);
        var last = Beside.Beside(pause =>
        {
            Beside.Bound.Run(_instance.Thresholds.FirstBound);
            return new LabelSearch(new WalkDay(run, ways.Labelled, routes, pause)).Run(FirstDuals.Guess(_instance), Beside.Search);
        });
        if (last is not null)
        {
            run.Unproven = null;
            Prove(routes, last.Tours, last.Duals);
        }

        return last is not null;
    }

    /// <param name="tours">Where given, they stand in for the routes.</param>
    private void Prove(RouteList routes, TourPool? tours, Duals guess)
    {
        var search = new ProofSearch(_instance, routes, run.Incumbent, run.Counters, run.Stop)
        {
            Source = tours,
            Priced = () => run.Begin(SolveStep.Choose),
            Tick = run.Tick,
            Improve = _plans.Improve,
            MostBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2,
        };
        search.Run(run.Threads, guess);
        run.Unproven = search.IsOutOfRoom ? P($"The search for a proof ended early, because it had filled half of the machine's memory.")
            : search.HasGivenUp
                ? P($"The search for a proof gave up a case that rounding errors kept it from settling. The bound allows for that case.")
            : null;
    }

    /// <summary>Null where it would take longer than allowed, or too much memory.</summary>
    private RouteList? List(TimeSpan? allowed, FleetGroup[]? only = null)
    {
        var (began, slow) = (run.Elapsed, false);
        using var late = CancellationTokenSource.CreateLinkedTokenSource(run.Stop);
        if (allowed is { TotalDays: > 0 and < 10 })
        {
            late.CancelAfter(2 * allowed.Value);
        }

        try
        {
            return RouteLister.List(_instance, Ways.Budget(run), run.Threads, Proceed, late.Token, only);
        }
        catch (OperationCanceledException) when (!run.Stop.IsCancellationRequested)
        {
            return null;
        }

        bool Proceed(long routes, double share)
        {
            run.Counters.Routes = Math.Max(routes, run.Counters.Routes);
            run.Tick();
            var spent = run.Elapsed - began;
            slow |= routes > 100_000 && spent > allowed / 5 && spent * (1 - share) > allowed * share;
            return !slow;
        }
    }
}
