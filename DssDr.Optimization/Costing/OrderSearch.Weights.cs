using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Costing;

// Where weight is billed or limited, a table over load alone flatters heavy orders, and a route with many orders then has millions of
// choices that look promising. Such a route is searched for one fleet at a time, with the fine on weight that bounds it best.
internal sealed partial class OrderSearch
{
    private const int FineTrials = 9;

    private readonly WeightGrid _weights = new(instance, coarse.IsExact ? coarse : fine);

    /// <summary>The fleet that is searched, or -1 for all.</summary>
    private int _onlyFleet = -1;

    /// <summary>In cents for each gram.</summary>
    private double _fine;

    /// <summary>A search that runs out of steps leaves its bound with the harvest, so no proof rests on it.</summary>
    private void SearchByFleet(int depots, double size)
    {
        long grams = 0;
        foreach (var order in _orders.AsSpan(0, _count))
        {
            grams += instance.Grams[order];
        }

        var (mostFine, slack) = (size / Math.Max(1, grams), _slack);
        foreach (var offer in _profile.Fleets)
        {
            var fleet = instance.Fleets[offer.Fleet];
            _slack = slack + (6e-8 * (_count + 5) * 2 * mostFine * (grams + fleet.MaxGrams));
            if (_threshold == double.MinValue || !offer.HoldsFor(depots)
                || !FindFine(offer, depots, fleet.Scale.BillsWeight || grams > fleet.MaxGrams ? mostFine : 0))
            {
                continue;
            }

            var bound = _table[0] - _slack;
            _onlyFleet = offer.Fleet;
            if (!SearchAll(_rewards.Patience, fleet.Scale.BillsWeight))
            {
                _harvest.CutShort(bound);
                _found = _harvest.Mode != HarvestMode.BestRoutes;
            }
        }

        (_onlyFleet, _fine, _slack) = (-1, 0, slack);
    }

    /// <summary>
    /// Leaves the table filled for the best fine, and says whether it is still promising. The bound is concave in the fine.
    /// </summary>
    private bool FindFine(FleetOffer offer, int depots, double most)
    {
        const double Golden = 0.618;
        var (best, highest) = (0.0, double.NegativeInfinity);
        if (!IsPromising(0, out _) || most == 0)
        {
            return highest < _threshold;
        }

        var (low, high) = (0.0, most);
        var (left, right) = (high - (Golden * high), Golden * high);
        if (!IsPromising(left, out var atLeft) || !IsPromising(right, out var atRight))
        {
            return false;
        }

        for (var trial = 0; trial < FineTrials && highest < _threshold; trial++)
        {
            if (atLeft >= atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                IsPromising(left = high - (Golden * (high - low)), out atLeft);
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                IsPromising(right = low + (Golden * (high - low)), out atRight);
            }
        }

        return IsPromising(best, out _);

        bool IsPromising(double candidate, out double bound)
        {
            _weights.Seed(offer, depots, _fleetDuals[offer.Fleet], _fine = candidate, _seed);
            var isPromising = FillTable(_weights.Loads.Width, _weights.Loads.Cell, _seed);
            bound = _table[0] - _slack;
            (best, highest) = bound > highest ? (candidate, bound) : (best, highest);
            return isPromising;
        }
    }
}
