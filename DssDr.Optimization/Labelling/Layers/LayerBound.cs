using DssDr.Optimization.Costing;

namespace DssDr.Optimization.Labelling.Layers;

/// <summary>Bounds a day by <see cref="AveragedWalks"/>, ruling out circles and cutting on capacity while that raises the LP.</summary>
internal static class LayerBound
{
    private const int FirstNeighbours = 2, MostNeighbours = 6;

    /// <summary>Each neighbour more doubles the table. This many cells take about 100 MB.</summary>
    private const double MostTableCells = 500_000;

    /// <summary>Returns the best duals that it found, or the guess.</summary>
    public static Duals Raise(WalkDay day, Duals guess)
    {
        var instance = day.Run.Instance;
        var layers = day.Fleets.Values.Select(tariff => tariff.Graph.Truck.Capacity / (1.0 + LayerPricer.CellOf(tariff.Graph, instance)));
        var room = Math.Log2(MostTableCells / instance.Stores.Length / layers.Append(1).Max());
        var neighbourhoods = new Neighbourhoods(instance, FirstNeighbours, (int)Math.Clamp(room, FirstNeighbours, MostNeighbours));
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
