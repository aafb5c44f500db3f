using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>Every route of an instance, by group of fleets and then by farthest store.</summary>
internal sealed record RouteList(RouteFamily[] Families, RouteProfile[] Profiles)
{
    public long Routes => Families.Sum(f => (long)f.Routes);
}

/// <summary>Step 1: lists the families in parallel, within a memory budget.</summary>
internal static class RouteLister
{
    /// <summary>All routes, or null where they do not fit in <paramref name="maxBytes"/> or <paramref name="proceed"/> gives up.</summary>
    /// <param name="proceed">Told the routes so far and the share of the families that is done.</param>
    /// <param name="only">The groups to list, if not all. The others' families stay empty.</param>
    public static RouteList? List(
        Instance instance, long maxBytes, int threads, Func<long, double, bool> proceed, CancellationToken stop, FleetGroup[]? only = null)
    {
        var shortcuts = only is [] ? null : new Shortcuts(instance, stop);
        var profiles = new RouteProfiles(instance);
        var (groups, stores) = (instance.Contracts.Groups, instance.Stores.Length);
        var families = new RouteFamily[groups.Length * stores];
        var listers = new FamilyLister?[threads * groups.Length];

        // In random order, the families done so far are a fair sample of the whole.
        int[] order = [.. Enumerable.Range(0, families.Length).Where(family => only?.Contains(groups[family / stores]) != false)];
        Array.Fill(families, RouteFamily.Empty);
        new Random(1).Shuffle(order);
        long bytes = 0, routes = 0;
        var done = 0;
        var givenUp = false;
        Workers.ForEach(order.Length, threads, (worker, item) =>
        {
            var (group, farthest) = Math.DivRem(order[item], stores);
            var lister = listers[(worker * groups.Length) + group] ??= new FamilyLister(instance, shortcuts!, profiles, groups[group]);
            if (Volatile.Read(ref givenUp)
                || lister.List(farthest, (maxBytes - Volatile.Read(ref bytes) - profiles.Bytes) / threads, stop) is not { } family)
            {
                Volatile.Write(ref givenUp, true);
                return;
            }

            families[order[item]] = family;
            var used = Interlocked.Add(ref bytes, 8L * family.Nodes.Length);
            var share = (double)Interlocked.Increment(ref done) / order.Length;
            if (!proceed(Interlocked.Add(ref routes, family.Routes), share) || (done >= 50 && used / share > 3.0 * maxBytes))
            {
                Volatile.Write(ref givenUp, true);
            }
        });
        return done < order.Length ? null : new RouteList(families, [.. profiles.All]);
    }
}
