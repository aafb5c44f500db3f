using System.Runtime.CompilerServices;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// For a group, a start depot and a farthest store: the nearer stores that could share its truck, judged in pairs under the most lenient
/// limits. Ties in distance go to the higher store number, so each tour has one farthest store.
/// </summary>
internal sealed class Companions(Instance instance, LeastLegs legs)
{
    private readonly ushort[]?[] _known = new ushort[]?[instance.Contracts.Groups.Length * instance.Depots.Length * instance.Stores.Length];

    public ushort[] Of(int fleet, int start, int farthest)
    {
        var group = instance.Contracts.GroupOf(fleet);
        var origin = (Array.IndexOf(instance.Contracts.Groups, group) * instance.Depots.Length) + start;
        return _known[(origin * instance.Stores.Length) + farthest] ??= Find(group, start, farthest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ushort[] Find(FleetGroup group, int start, int farthest)
    {
        var (depot, far, count) = (instance.DepotPlace(start) * legs.Size, farthest * legs.Size, 0);
        var direct = instance.Legs.AllMetres[depot + farthest];
        long maxMetres = group.MaxMetres(direct), maxWork = group.MaxWork - instance.Runs.Loading(1 << start) - instance.Service[farthest];
        var found = new ushort[instance.Stores.Length];
        for (var store = 0; store < found.Length; store++)
        {
            var (metres, near) = (instance.Legs.AllMetres[depot + store], store * legs.Size);
            if ((metres < direct || (metres == direct && store < farthest))
                && (Passes(store, near, farthest) || Passes(farthest, far, store)))
            {
                found[count++] = (ushort)store;
            }
        }

        return found[..count];

        bool Passes(int first, int row, int second) => legs.Metres[depot + first] + legs.Metres[row + second] <= maxMetres
            && (long)legs.Seconds[depot + first] + legs.Seconds[row + second] + instance.Service[first == farthest ? second : first]
                + (group.Returns ? legs.BackSeconds[second] : 0) <= maxWork;
    }
}
