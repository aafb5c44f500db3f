using DssDr.Optimization.Costing;

namespace DssDr.Optimization.Labelling.Layers;

/// <summary>Bounds a day by <see cref="AveragedWalks"/>, ruling out circles and cutting on capacity for as long as that raises the LP.</summary>
internal static class LayerBound
{
    private const int FirstNeighbours = 2, MostNeighbours = 6;

    /// <summary>Returns the best duals that it found, or the guess.</summary>
    public static Duals Raise(WalkDay day, Duals guess)
    {
        var instance = day.Run.Instance;
        var neighbourhoods = new Neighbourhoods(instance, FirstNeighbours, MostNeighbours);
        var walks = new WalkRelaxation(day, new AveragedWalks(day, neighbourhoods), guess);
        var (master, changes) = (walks.Master, int.MaxValue);
        while (changes > 0.03 * instance.Stores.Length && walks.Converge(0.12, prove: false) && master.BeginRound(little: 1))
        {
            var rows = WalkCuts.OnCapacity(master.Used, instance);
            changes = rows.Count + neighbourhoods.Forbid(master.UsedWalks);
            master.Remove(column => column.Walk is { } walk && !neighbourhoods.Allows(walk.Stores));
            rows.ForEach(master.Add);
        }

        if (walks.Converge(0.02, prove: true) && walks.Proof is not null)
        {
            instance.Thresholds.Took?.Invoke(Technique.Layers);
        }

        return walks.Proof?.Duals ?? guess;
    }
}
