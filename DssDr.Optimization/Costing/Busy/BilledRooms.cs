using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>A range of billed steps: the most load and weight that a tour billed so can have, and its least freight.</summary>
internal readonly record struct Room(int Cells, long Grams, long Freight);

/// <summary>A fleet's freight as rooms. Each of its tours fits a room whose freight is no more than its own.</summary>
internal sealed class BilledRooms(Instance instance, LoadGrid grid)
{
    private const int MostRooms = 1000;

    private readonly Dictionary<(int Fleet, FreightCurve Freight), Room[]> _rooms = [];
    private readonly (long From, long To, int Cells, long Grams)[]?[] _ranges = new (long, long, int, long)[]?[instance.Fleets.Length];

    public Room[] Of(int fleet, FreightCurve freight)
    {
        if (!_rooms.TryGetValue((fleet, freight), out var rooms))
        {
            _rooms[(fleet, freight)] = rooms = List(fleet, freight);
        }

        return rooms;
    }

    /// <summary>The greatest number up to <paramref name="most"/> that fits.</summary>
    private static long Greatest(long most, Func<long, bool> fits)
    {
        var least = 0L;
        while (least < most)
        {
            var middle = (least + most + 1) / 2;
            (least, most) = fits(middle) ? (middle, most) : (least, middle - 1);
        }

        return least;
    }

    /// <summary>Largest first, and without those that a larger one is as cheap as.</summary>
    private Room[] List(int fleet, FreightCurve freight)
    {
        List<Room> rooms = [];
        foreach (var (from, to, cells, grams) in _ranges[fleet] ??= [.. Ranges(instance.Fleets[fleet])])
        {
            if (freight.Least(from, to) is var least && least < (rooms is [.., var larger] ? larger.Freight : FreightCurve.NoPrice))
            {
                rooms.Add(new Room(cells, grams, least));
            }
        }

        return [.. rooms];
    }

    private IEnumerable<(long, long, int, long)> Ranges(FleetType fleet)
    {
        var steps = fleet.Steps(fleet.Capacity, fleet.MaxGrams);
        for (var (to, stride) = (steps, (steps / MostRooms) + 1); to >= 0; to -= stride)
        {
            yield return (Math.Max(0, to - stride + 1), to, (int)Greatest(fleet.Capacity, load => fleet.Steps(load, 0) <= to) / grid.Cell,
                Greatest(fleet.MaxGrams, grams => fleet.Steps(0, grams) <= to));
        }
    }
}
