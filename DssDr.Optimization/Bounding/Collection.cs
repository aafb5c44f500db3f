using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// The least that a fleet spends on collecting at some depots before it leaves a start depot. A tour may yet call at more of them, and be
/// quicker for it, so each figure is the least over all larger sets.
/// </summary>
/// <param name="Driving">Seconds; <see cref="Legs.NoRoad"/> where no run is possible.</param>
/// <param name="Cost">Cents for the driving and the loading.</param>
internal readonly record struct Collection(int Driving, int Loading, double Cost)
{
    /// <summary>By set of depots, with or without the start depot.</summary>
    public static Collection[] BySet(Instance instance, FleetTerms terms, int start)
    {
        var sets = new Collection[1 << instance.Depots.Length];
        for (var set = sets.Length - 1; set >= 0; set--)
        {
            var (driving, cost, loading) = (Legs.NoRoad, double.PositiveInfinity, instance.Runs.Loading(set | (1 << start)));
            foreach (var run in instance.Runs.Front(set | (1 << start), start))
            {
                driving = Math.Min(driving, run.Seconds);
                cost = Math.Min(cost, (terms.PerDriven * run.Metres) + (terms.PerSecond * (run.Seconds + loading)));
            }

            for (var depot = 0; depot < instance.Depots.Length; depot++)
            {
                if ((set >> depot & 1) == 0 && sets[set | (1 << depot)] is var larger)
                {
                    (driving, cost) = (Math.Min(driving, larger.Driving), Math.Min(cost, larger.Cost));
                }
            }

            sets[set] = new(driving, loading, cost);
        }

        return sets;
    }
}
