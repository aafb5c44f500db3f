using DssDr.Domain.Network;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using static System.FormattableString;

namespace DssDr.Domain.Orders;

/// <summary>
/// An order and the parts that take its place: <c>4711/1</c>, <c>4711/2</c>, and of a part <c>4711/1/1</c>. They add up to it exactly,
/// and each has its share of the weight.
/// </summary>
internal sealed record OrderSplit(Order Whole, IReadOnlyList<Order> Parts)
{
    /// <summary>An order that needs more trucks than this has its load or its weight in the wrong unit.</summary>
    public const int MostParts = 50;

    private const long Pallet = 100, Kilogram = 1000;

    /// <summary>"4711/1 (33 units) and 4711/2 (9 units)".</summary>
    public Phrase PartsInWords => P($"{Parts.Select(InWords)}");

    /// <summary>"33 + 33 + 9 units".</summary>
    public Phrase LoadsInWords => P($"{Parts.Select(part => part.Load):plus} units");

    /// <param name="others">Orders whose numbers the parts must not take. Only those of its date count.</param>
    /// <exception cref="RefusalException">The loads do not make up the order.</exception>
    public static OrderSplit ByHand(Order order, IReadOnlyList<Load> loads, IEnumerable<Order>? others = null)
    {
        RefusalException.For(Obstacle(order, loads));
        var stem = $"{order.Id}/";
        var taken = (others ?? [])
            .Where(other => other.DeliveryDate == order.DeliveryDate && other.Id.StartsWith(stem, StringComparison.OrdinalIgnoreCase))
            .Select(other => other.Id[stem.Length..].Split('/')[0]).ToHashSet();
        var suffixes = Enumerable.Range(1, loads.Count + taken.Count).Select(number => Invariant($"{number}")).Except(taken);
        return new(order,
        [
            .. suffixes.Zip(loads, Weights(order, loads)).Select(part =>
                order with { Id = stem + part.First, Load = part.Second, Weight = part.Third, PartOf = order.PartOf ?? order.Id }),
        ]);
    }

    /// <summary>Why the order cannot be split into these loads, or null.</summary>
    public static Phrase? Obstacle(Order order, IReadOnlyList<Load> loads) =>
        loads.Count is < 2 or > MostParts ? P($"An order is split into 2 to {MostParts} parts.")
        : loads.Any(load => load.Hundredths <= 0) ? P($"Each part needs a load of at least {new Load(1)} units.")
        : loads.Total(load => load) is var sum && sum != order.Load
            ? P($"The parts add up to {sum.Words()}, but order {order.Id} has {order.Load.Words()}.")
        : null;

    /// <summary>Each order that fits none of the trucks that can bring it, as full loads of the one that takes most of it, and a rest.</summary>
    public static List<OrderSplit> Oversize(PlanningData data) => Oversize(data, data.Orders);

    /// <summary>The same for some orders, which need not be among the data's.</summary>
    public static List<OrderSplit> Oversize(PlanningData data, IReadOnlyList<Order> orders)
    {
        var trucks = new StoreTrucks(data);
        var dates = new Lazy<ILookup<DateOnly, Order>>(() => data.Orders.Concat(orders).ToLookup(order => order.DeliveryDate));
        List<OrderSplit> splits = [];
        foreach (var order in orders)
        {
            if (Truckloads(order, trucks.For(order)) is [_, _, ..] loads)
            {
                splits.Add(ByHand(order, loads, dates.Value[order.DeliveryDate]));
            }
        }

        return splits;
    }

    /// <summary>The order's load alone where a truck takes it whole, or where splitting cannot help.</summary>
    public static List<Load> Truckloads(Order order, IReadOnlyList<VehicleType> trucks)
    {
        var (whole, most) = (order.Load.Hundredths, 0L);
        foreach (var truck in trucks)
        {
            most = Math.Max(most, Fitting(order, truck.Capacity, truck.MaxWeight).Hundredths);
        }

        return most >= whole || most * MostParts < whole ? [order.Load]
            : [.. Enumerable.Range(0, (int)((whole + most - 1) / most)).Select(part => new Load(Math.Min(most, whole - (part * most))))];
    }

    /// <summary>How much of the order goes into this room: all of it, or whole pallets.</summary>
    public static Load Fitting(Order order, Load room, Weight? payload)
    {
        if (order.Load <= room && !(order.Weight > payload))
        {
            return order.Load;
        }

        // A part's weight may be rounded up to a whole kilogram.
        var byWeight = payload is { Grams: var grams } && order.Weight.Grams > 0
            ? Math.Floor((decimal)(grams / Kilogram * Kilogram) * order.Load.Hundredths / order.Weight.Grams) : room.Hundredths;
        return new((long)Math.Max(0, Math.Min(room.Hundredths, byWeight)) / Pallet * Pallet);
    }

    /// <summary>The tables with each split order's parts in its place.</summary>
    public static PlanningData Applied(PlanningData data, IEnumerable<OrderSplit> splits)
    {
        var parts = splits.ToDictionary(split => (split.Whole.DeliveryDate, split.Whole.Id), split => split.Parts);
        return parts.Count == 0 ? data
            : data with { Orders = [.. data.Orders.SelectMany(order => parts.GetValueOrDefault((order.DeliveryDate, order.Id)) ?? [order])] };
    }

    private static Phrase InWords(Order part) =>
        part.Weight == default ? P($"{part.Id} ({part.Load.Words()})") : P($"{part.Id} ({part.Load.Words()}, {part.Weight})");

    /// <summary>By load, in whole kilograms where the order's weight is, unless that would leave a part with none.</summary>
    private static List<Weight> Weights(Order order, IReadOnlyList<Load> loads)
    {
        var (grams, whole) = ((Int128)order.Weight.Grams, order.Load.Hundredths);
        var step = grams % Kilogram == 0 && grams * loads.Min().Hundredths / whole >= Kilogram ? Kilogram : 1;
        var (loaded, weighed) = (0L, 0L);
        List<Weight> weights = [];
        foreach (var load in loads)
        {
            loaded += load.Hundredths;
            var upToHere = (long)(grams * loaded / whole / step * step);
            weights.Add(new(upToHere - weighed));
            weighed = upToHere;
        }

        return weights;
    }
}
