using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>What a stop takes of a truck at least, and what a group's trucks offer there at most.</summary>
internal sealed class StoreLoads
{
    public StoreLoads(Instance instance, FleetGroup group)
    {
        (Lightest, Capacity) = (new int[instance.Stores.Length], new int[instance.Stores.Length]);
        for (var store = 0; store < Lightest.Length; store++)
        {
            (Lightest[store], Capacity[store]) = (int.MaxValue, -1);
            for (var order = instance.FirstOrder[store]; order < instance.FirstOrder[store + 1]; order++)
            {
                Lightest[store] = instance.MayTour(order) ? Math.Min(Lightest[store], instance.Load[order]) : Lightest[store];
            }

            foreach (var fleet in group.Fleets)
            {
                if (instance.Available[fleet] > 0 && instance.Serves(fleet, store))
                {
                    Capacity[store] = Math.Max(Capacity[store], instance.Fleets[fleet].Capacity);
                }
            }
        }
    }

    /// <summary>By store: its lightest order that a tour can take.</summary>
    public int[] Lightest { get; }

    /// <summary>By store: the largest truck that can serve it, or -1.</summary>
    public int[] Capacity { get; }
}
