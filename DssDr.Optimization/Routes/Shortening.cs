using DssDr.Optimization.Model;

namespace DssDr.Optimization.Routes;

/// <summary>
/// Shortens a valid sequence in milliseconds, however many its stops: it reverses a part or moves up to three stops, wherever the tour
/// stays valid and gets no dearer.
/// </summary>
internal sealed class Shortening(Instance instance, Candidate tour, Quote quote)
{
    private const int MostMoved = 3;
    private Quote _best = quote;
    private int _checksLeft = 100;

    public Quote Run()
    {
        for (var isShorter = true; isShorter && _checksLeft > 0;)
        {
            isShorter = TryMoves();
        }

        return _best;
    }

    private bool TryMoves()
    {
        var (stops, returns) = (_best.Stops.Calls, instance.Provider(instance.Fleets[tour.Fleet]).Returns);
        int[] path = [instance.DepotPlace(_best.Run.Calls[^1]), .. stops, returns ? instance.DepotPlace(_best.Run.Calls[0]) : -1];
        for (var first = 1; first <= stops.Length; first++)
        {
            long turned = 0;
            for (var last = first; last <= stops.Length; last++)
            {
                turned += last > first ? Leg(last, last - 1) - Leg(last - 1, last) : 0;
                var (ends, part) = (Leg(first - 1, first) + Leg(last, last + 1), (first - 1)..last);
                if (Leg(first - 1, last) + Leg(first, last + 1) + turned < ends && Check(Reversed(stops, part)))
                {
                    return true;
                }

                for (var after = 0; after <= stops.Length && last - first < MostMoved; after++)
                {
                    if ((after < first - 1 || after > last)
                        && Leg(first - 1, last + 1) + Leg(after, first) + Leg(last, after + 1) < ends + Leg(after, after + 1)
                        && Check(after > last
                            ? [.. stops[..(first - 1)], .. stops[last..after], .. stops[part], .. stops[after..]]
                            : [.. stops[..after], .. stops[part], .. stops[after..(first - 1)], .. stops[last..]]))
                    {
                        return true;
                    }
                }
            }
        }

        return false;

        long Leg(int from, int to) => path[to] < 0 ? 0 : instance.Legs.Metres(path[from], path[to]);
    }

    private static int[] Reversed(int[] stops, Range part)
    {
        int[] reversed = [.. stops];
        reversed.AsSpan(part).Reverse();
        return reversed;
    }

    private bool Check(int[] stops)
    {
        if (--_checksLeft >= 0 && new TourQuotes(instance, stops, TourQuotes.AsGiven).Best(tour.Orders, tour.Fleet) is { } found
            && found.Cost <= _best.Cost && found.Metres < _best.Metres)
        {
            _best = found;
            return true;
        }

        return false;
    }
}
