using DssDr.Domain.Tariffs;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Costing.Busy;

/// <summary>A range of billed steps: the most load and weight that is billed so, and its least freight.</summary>
internal readonly record struct Room(int Cells, long Grams, long Freight);

/// <summary>A truck's or a carrier's freight as rooms. Whatever it takes fits a room whose freight is no more than its own.</summary>
internal sealed class Rooms
{
    private const int MostRooms = 1000;

    private readonly Dictionary<FreightCurve, Room[]> _rooms = [];
    private readonly List<(long From, long To, int Cells, long Grams)> _ranges = [];

    public Rooms(Scale scale, long mostLoad, long mostGrams, int cell)
    {
        var steps = scale.Steps(new(mostLoad), new(mostGrams));
        for (var (to, stride) = (steps, (steps / MostRooms) + 1); to >= 0; to -= stride)
        {
            _ranges.Add((Math.Max(0, to - stride + 1), to, (int)(Greatest(mostLoad, load => scale.Steps(new(load), default) <= to) / cell),
                Greatest(mostGrams, grams => scale.Steps(default, new(grams)) <= to)));
        }
    }

    /// <summary>Largest first, and without those that a larger one is as cheap as.</summary>
    public Room[] At(FreightCurve freight)
    {
        if (_rooms.TryGetValue(freight, out var known))
        {
            return known;
        }

        List<Room> rooms = [];
        foreach (var (from, to, cells, grams) in _ranges)
        {
            if (freight.Least(from, to) is var least && least < (rooms is [.., var larger] ? larger.Freight : FreightCurve.NoPrice))
            {
                rooms.Add(new Room(cells, grams, least));
            }
        }

        return _rooms[freight] = [.. rooms];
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
}
