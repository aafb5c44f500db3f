using DssDr.Optimization.Bounding;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Improving;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Search;
using DssDr.Optimization.Selection;
using static System.FormattableString;

namespace DssDr.Optimization;

/// <summary>The exact method from start to end: a plan at once, then every route, then the proof. Where the routes are too many, the search alone.</summary>
internal static class ExactMethod
{
    private const long MostRouteBytes = 1500L << 20;

    /// <summary>A listing that would take longer waits until sectors have made the first plan good.</summary>
    private static readonly TimeSpan QuickListing = TimeSpan.FromSeconds(1.5);

    public static void Solve(SolveRun run)
    {
        var (instance, incumbent) = (run.Instance, run.Incumbent);
        var earlier = run.Plans.EarlierTours();
        incumbent.Offer(earlier);
        incumbent.Offer(Greedy.Complete(instance, earlier, run.Stop));
        run.Begin(SolveStep.BuildTours);

        var plans = new PlanSearch(run);
        var estimates = RouteEstimate.Of(instance);
        var seconds = RouteEstimate.SecondsFor(instance, estimates, run.Threads);
        var isFew = estimates.Sum(e => e.Labels) <= instance.Thresholds.FewLabels;
        var tooSlow = seconds > run.TimeLeft?.TotalSeconds / 3 || Array.Exists(estimates, e => e.HasLongTours(instance.Thresholds));
        var isListed = isFew || (!tooSlow && estimates.Sum(e => e.Bytes(run.Threads)) <= Budget(run));
        if (isListed && plans.IsNeededFirst)
        {
            plans.Begin(run, run.TimeLeft / 3);
        }

        var routes = isListed && seconds < QuickListing.TotalSeconds && instance.Stores.Length <= Sectors.LargeDay
            ? List(run, QuickListing, out _)
            : null;
        Duals? first = null;
        if (routes is null)
        {
            var beside = new BoundedSearch(run, plans);
            if (isListed)
            {
                beside.Settle(run.TimeLeft / 6);
                first = beside.Bound.Duals;
                routes = List(run, run.TimeLeft / 3, out tooSlow);
            }

            if (routes is null)
            {
                run.Notes.Add(NoProof(run, tooSlow));
                run.Begin(SolveStep.Choose);
                beside.Exhaust();
                return;
            }
        }

        run.Begin(SolveStep.PriceTours);
        var search = new ProofSearch(instance, routes, incumbent, run.Counters, run.Stop)
        {
            Priced = () => run.Begin(SolveStep.Choose),
            Tick = run.Tick,
            Improve = plans.Improve,
            MostBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2,
        };
        search.Run(run.Threads, first ?? FirstDuals.Guess(instance));
        if (search.IsOutOfRoom && !incumbent.IsProven)
        {
            run.Notes.Add("The search for a proof ended early, because it had filled half of the machine's memory.");
        }

        if (search.HasGivenUp && !incumbent.IsProven)
        {
            run.Notes.Add("The search for a proof gave up a case that rounding errors kept it from settling. The bound allows for that case.");
        }
    }

    private static long Budget(SolveRun run) => run.Options.MemoryBudgetBytes ?? Math.Min(MostRouteBytes, run.MemoryBudget(0.2));

    private static RouteList? List(SolveRun run, TimeSpan? allowed, out bool tooSlow)
    {
        var began = run.Elapsed;
        var slow = false;
        using var late = CancellationTokenSource.CreateLinkedTokenSource(run.Stop);
        if (allowed is { TotalDays: > 0 and < 10 })
        {
            late.CancelAfter(2 * allowed.Value);
        }

        try
        {
            return RouteLister.List(run.Instance, Budget(run), run.Threads, Proceed, late.Token);
        }
        catch (OperationCanceledException) when (!run.Stop.IsCancellationRequested)
        {
            slow = true;
            return null;
        }
        finally
        {
            tooSlow = slow;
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

    private static string NoProof(SolveRun run, bool tooSlow) => "This day has too many possible routes to list "
        + (tooSlow ? "within the time limit." : Invariant($"in the {Budget(run) >> 20:#,0} MB of memory allowed for them."))
        + " The plan comes from a search, and the bound from a simpler calculation that seldom reaches the cheapest cost.";
}
