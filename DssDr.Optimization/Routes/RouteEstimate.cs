using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>
/// What listing a group's routes would come to, judged from random routes. It only chooses the way to price, so an error costs time
/// and never a tour. A route that can take any of <c>n</c> more stores stands for <c>n / k</c> routes with <c>k</c> companions of the
/// farthest store, as each of those is reached from <c>k</c> smaller ones (Knuth's estimate of a search tree).
/// </summary>
/// <param name="Stops">The mean over all routes.</param>
/// <param name="FamilyLabels">The labels of the largest family, which are in memory together.</param>
internal sealed record RouteEstimate(FleetGroup Group, double Routes, double Labels, double Stops, double FamilyLabels)
{
    private const int MostDescents = 200, FewestDescents = 12, TrialsPerStore = 2000;
    private const double LabelsPerSecond = 2.5e6, ShortcutsPerSecond = 1.5e9, BytesPerRoute = 8, BytesPerLabel = 40;

    /// <summary>Each stop more makes it likelier that another order of calls would have room where this one has none.</summary>
    private const double Missed = 1.1;

    /// <summary>Of one core.</summary>
    public double Seconds => Labels / LabelsPerSecond;

    /// <summary>One for each of the day's groups, in their order.</summary>
    public static RouteEstimate[] Of(Instance instance) => Array.ConvertAll(instance.Contracts.Groups, group => Of(instance, group));

    public double Bytes(int threads) => (Routes * BytesPerRoute) + (threads * FamilyLabels * BytesPerLabel);

    /// <summary>
    /// Whether its routes are both long and many, so that pricing them one by one is slow even where they can be listed.
    /// </summary>
    public bool HasLongTours(Thresholds thresholds) => Stops > thresholds.ListedStops && Labels > thresholds.FewLabels;

    /// <summary>The time to list these groups, with the <see cref="Shortcuts"/> that they share.</summary>
    public static double SecondsFor(Instance instance, RouteEstimate[] groups, int threads) =>
        (Math.Pow(instance.Stores.Length, 3) / ShortcutsPerSecond) + (groups.Sum(group => group.Seconds) / threads);

    private static RouteEstimate Of(Instance instance, FleetGroup group)
    {
        var (route, stores) = (new RandomRoute(instance, group), instance.Stores.Length);
        double routes = 0, labels = 0, stops = 0, largest = 0;
        var descents = 0;
        var byDistance = Enumerable.Range(0, stores).ToArray();
        Array.Sort(instance.Legs.AllMetres.AsSpan(stores * instance.Legs.Size, stores).ToArray(), byDistance);
        for (; descents < Math.Min(MostDescents, 4 * stores) && (descents < FewestDescents || route.Trials < TrialsPerStore * stores); descents++)
        {
            // Steps of the golden ratio spread any number of descents evenly over near and far stores.
            var (farthest, before) = (byDistance[(int)(descents * 0.6180339887 % 1 * stores)], labels);
            for (var like = route.Begin(descents % instance.Depots.Length, farthest) ? 1.0 : 0; like > 0; like *= route.Grow() * Missed)
            {
                (routes, stops) = (routes + like, stops + (like * route.Stops));
                labels += like * route.Ends() * instance.Depots.Length;
                like = Math.Min(1e30, like / route.Stops);
            }

            largest = Math.Max(largest, labels - before);
        }

        var scale = (double)stores / Math.Max(1, descents);
        return new(group, routes * scale, labels * scale, routes > 0 ? stops / routes : 0, largest);
    }
}
