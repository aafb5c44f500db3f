using System.Collections.Concurrent;
using System.Numerics;
using DssDr.Domain.Tariffs;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// A fleet's price taken apart into a freight by load and amounts for each tour, stop, order, metre and second, in cents. Their sum is
/// never above a tour's real price: each rounding is given away, and waits cost nothing.
/// </summary>
internal sealed class FleetTerms
{
    /// <summary>With more free stops than this, the stop fee is not counted stop by stop.</summary>
    private const int FewFreeStops = 3;
    private const int MostCells = 128;

    private readonly Instance _instance;
    private readonly Densities _densities;
    private readonly ConcurrentDictionary<FreightCurve, float[]> _freights = [];
    private readonly bool _isWhole;

    private FleetTerms(Instance instance, int fleet, int divisor, Densities densities)
    {
        (_instance, _densities, Fleet, Truck) = (instance, densities, fleet, instance.Fleets[fleet]);
        Provider = instance.Provider(Truck);
        MaxWork = Legs.Limit(Provider.MostWorkSeconds);
        _isWhole = Truck.Capacity / divisor < MostCells;
        Cell = _isWhole ? divisor : (Truck.Capacity / MostCells) + 1;
        Cells = (Truck.Capacity / Cell) + 1;
        var rates = DrivingRates.Of(Provider, Truck.AtCost);
        (PerTour, PerLength, PerDriven, PerSecond) = rates with { PerTour = rates.LeastPerTour };
        StopFee = Provider.FreeStops <= FewFreeStops ? Provider.StopFee.Cents : 0;
        (AtStore, ForOrder) = (new double[instance.Stores.Length], new double[instance.Orders.Length]);
        (Lines, Lightest) = (new Line[instance.Stores.Length][], new int[instance.Stores.Length]);
        var lightest = instance.Load.DefaultIfEmpty().Min();
        MostOrders = lightest > 0 ? Truck.Capacity / lightest : instance.Orders.Length;
        for (var store = 0; store < AtStore.Length; store++)
        {
            AtStore[store] = PerSecond * instance.Service[store];
            foreach (var fee in instance.Fees[store][Truck.Provider])
            {
                AtStore[store] += fee.Amount.Cents - (fee.PerUnit == 0 ? 0 : 0.5);
                for (var order = instance.FirstOrder[store]; order < instance.FirstOrder[store + 1]; order++)
                {
                    ForOrder[order] += (double)fee.PerUnit * instance.Load[order];
                }
            }

            Describe(store);
        }
    }

    public int Fleet { get; }

    public FleetType Truck { get; }

    public Provider Provider { get; }

    /// <summary>The most driving, loading and unloading.</summary>
    public int MaxWork { get; }

    /// <summary>Tables count loads in cells of this many hundredths, rounded down.</summary>
    public int Cell { get; }

    public int Cells { get; }

    public double PerTour { get; }

    /// <summary>What each stop adds at least, once the free stops have been credited at the same price.</summary>
    public double StopFee { get; }

    /// <summary>For each metre from the start depot to the last store.</summary>
    public double PerLength { get; }

    public double PerDriven { get; }

    public double PerSecond { get; }

    /// <summary>By store: its fees and its unloading time, without <see cref="StopFee"/>.</summary>
    public double[] AtStore { get; }

    /// <summary>By order: the fees for its units.</summary>
    public double[] ForOrder { get; }

    /// <summary>By store: its stop and then the orders that a truck can take, without their shares; empty where there are none.</summary>
    public Line[][] Lines { get; }

    /// <summary>By store: the least load among its <see cref="Lines"/>.</summary>
    public int[] Lightest { get; }

    /// <summary>On one tour.</summary>
    public int MostOrders { get; }

    /// <summary>Of the fleets that have trucks.</summary>
    public static FleetTerms[] Of(Instance instance)
    {
        int[] toured = [.. Enumerable.Range(0, instance.Orders.Length).Where(instance.MayTour)];
        var divisor = Math.Max(1, toured.Aggregate(0, (gcd, order) => (int)BigInteger.GreatestCommonDivisor(gcd, instance.Load[order])));
        var densities = new Densities(instance, toured);
        return [.. Enumerable.Range(0, instance.Fleets.Length).Where(fleet => instance.Available[fleet] > 0)
            .Select(fleet => new FleetTerms(instance, fleet, divisor, densities))];
    }

    public bool Takes(int order) =>
        _instance.Load[order] <= Truck.Capacity && _instance.Grams[order] <= Truck.MaxGrams && _instance.MayTour(order);

    /// <summary>
    /// By cell: the least freight of orders whose cells add up to it, at any weight that they can have; infinite where there is none.
    /// </summary>
    public float[] Freights(FreightCurve curve) => _freights.GetOrAdd(curve, static (key, self) => self.Tabulate(key), this);

    /// <summary>The least, for each hundredth of load, of the freight and an amount for the whole tour.</summary>
    public double LeastRate(FreightCurve curve, double perTour)
    {
        var (freights, least) = (Freights(curve), double.PositiveInfinity);
        for (var cell = 0; cell < Cells; cell++)
        {
            var mostLoad = _isWhole ? (long)cell * Cell : Math.Min(Truck.Capacity, (cell + 1L) * Cell);
            least = mostLoad > 0 ? Math.Min(least, (freights[cell] + perTour) / mostLoad) : least;
        }

        return least;
    }

    private void Describe(int store)
    {
        List<Line> lines = [new(store, -1, 0, (float)(StopFee + AtStore[store]), 0)];
        Lightest[store] = int.MaxValue;
        for (var order = _instance.FirstOrder[store]; order < _instance.FirstOrder[store + 1]; order++)
        {
            if (Takes(order))
            {
                lines.Add(new(store, order, _instance.Load[order] / Cell, 0, 0));
                Lightest[store] = Math.Min(Lightest[store], _instance.Load[order]);
            }
        }

        Lines[store] = lines.Count > 1 ? [.. lines] : [];
    }

    private float[] Tabulate(FreightCurve curve)
    {
        var freights = new float[Cells];
        for (var cell = 0; cell < Cells; cell++)
        {
            long from = (long)cell * Cell, to = _isWhole ? from : Truck.Capacity, grams = _densities.LeastGrams(from);
            var cents = grams > Truck.MaxGrams ? FreightCurve.NoPrice
                : curve.Least(Truck.Steps(from, grams), Truck.Steps(to, Math.Clamp(_densities.MostGrams(to), grams, Truck.MaxGrams)));
            freights[cell] = cents >= FreightCurve.NoPrice ? float.PositiveInfinity : cents < 1 << 24 ? cents : MathF.BitDecrement(cents);
        }

        return freights;
    }
}
