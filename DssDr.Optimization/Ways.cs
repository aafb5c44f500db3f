using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization;

/// <summary>Chooses by an estimate how each group's tours are to be priced. A wrong choice costs time, never exactness.</summary>
/// <param name="Labelled">The groups whose tours are too long to list.</param>
/// <param name="IsListed">Whether the other groups' routes fit the time and the memory.</param>
/// <param name="Seconds">What listing those takes.</param>
internal sealed record Ways(FleetGroup[] Labelled, bool IsListed, double Seconds)
{
    private const long MostRouteBytes = 1500L << 20;

    public static Ways Of(SolveRun run)
    {
        var (instance, thresholds) = (run.Instance, run.Instance.Thresholds);
        var estimates = RouteEstimate.Of(instance);
        var (tooLong, rest) = (Array.FindAll(estimates, IsTooLong), Array.FindAll(estimates, estimate => !IsTooLong(estimate)));
        var seconds = RouteEstimate.SecondsFor(instance, rest, run.Threads);
        var fits = rest.Sum(estimate => estimate.Labels) <= thresholds.FewLabels
            || (!(seconds > run.TimeLeft?.TotalSeconds / 3) && rest.Sum(estimate => estimate.Bytes(run.Threads)) <= Budget(run));
        return tooLong.Length == 0 ? new([], fits, seconds)
            : instance.Stores.Length > thresholds.LabelledStores ? new([], false, seconds)
            : new(fits ? Array.ConvertAll(tooLong, estimate => estimate.Group) : instance.Contracts.Groups, true, seconds);

        bool IsTooLong(RouteEstimate estimate) => estimate.HasLongTours(thresholds);
    }

    /// <summary>The bytes that listed routes may take.</summary>
    public static long Budget(SolveRun run) => run.Options.MemoryBudgetBytes ?? Math.Min(MostRouteBytes, run.MemoryBudget(0.2));
}
