using DssDr.Domain.Units;
using DssDr.Domain.Wishes;

namespace DssDr.Optimization.Model;

/// <summary>The wishes that bar sets of orders, in an instance's numbers. (Avoided providers are missing zones.)</summary>
internal sealed class TourWishes
{
    private readonly List<int[]> _apart = [];
    private readonly List<(int Provider, int[] Orders)> _refused = [];
    private readonly List<Avoided> _avoided = [];

    public TourWishes(Instance instance, IReadOnlyList<Wish> wishes)
    {
        All = wishes;
        ShipOnly = new bool[instance.Orders.Length];
        foreach (var wish in wishes)
        {
            switch (wish)
            {
                case AlwaysShip ship:
                    BarFromTours([instance.OrderNumber(ship.OrderId)]);
                    break;
                case KeepTogether together when Numbers(together.Orders) is var orders:
                    if (orders.Contains(-1))
                    {
                        BarFromTours(orders);
                    }
                    else
                    {
                        Together.Add(orders);
                    }

                    break;
                case KeepApart apart:
                    _apart.Add(Numbers(apart.Orders));
                    break;
                case RefusedTour refused:
                    _refused.Add((Provider(refused.ProviderId), Numbers(refused.Orders)));
                    break;
                case AvoidTour avoided:
                    int[] shared = [.. avoided.Orders.Select(o => instance.OrderNumber(o.Id))];
                    _avoided.Add(new(avoided, Provider(avoided.ProviderId), shared, [.. avoided.Spared.Select(tour => Numbers(tour.Orders))]));
                    break;
            }
        }

        int Provider(string id) => Array.FindIndex(instance.Contracts.Tariffs, t => t.Provider.Id == id);

        // An order that was cancelled since binds nothing; one that is elsewhere (on a kept tour) is -1.
        int[] Numbers(IReadOnlyList<string> ids) => [.. ids.Where(instance.Day.Orders.ContainsKey).Select(instance.OrderNumber).Distinct().Order()];

        void BarFromTours(int[] orders)
        {
            foreach (var order in orders.Where(o => o >= 0))
            {
                ShipOnly[order] = true;
            }
        }
    }

    public IReadOnlyList<Wish> All { get; }

    /// <summary>By order: no tour may take it.</summary>
    public bool[] ShipOnly { get; }

    public List<int[]> Together { get; } = [];

    /// <summary>Whether a wish makes it matter which other orders share a tour with this one.</summary>
    public bool Binds(int order) =>
        All.Count > 0 && (Together.Exists(group => group.Contains(order)) || _apart.Exists(group => group.Contains(order))
            || _refused.Exists(tour => tour.Orders.Contains(order))
            || _avoided.Exists(tour => tour.Orders.Contains(order) || Array.Exists(tour.Spared, held => held.Contains(order))));

    /// <summary>Whether the order may not share a tour with one of these.</summary>
    public bool KeepsApart(int order, ReadOnlySpan<int> others)
    {
        foreach (var group in _apart)
        {
            if (group.Contains(order) && Shared(group, others) > 0)
            {
                return true;
            }
        }

        return false;
    }

    public bool Allows(ReadOnlySpan<int> ascendingOrders, int provider)
    {
        if (All.Count == 0)
        {
            return true;
        }

        foreach (var order in ascendingOrders)
        {
            if (ShipOnly[order])
            {
                return false;
            }
        }

        foreach (var group in Together)
        {
            if (Shared(group, ascendingOrders) is var shared && shared > 0 && shared < group.Length)
            {
                return false;
            }
        }

        foreach (var group in _apart)
        {
            if (Shared(group, ascendingOrders) > 1)
            {
                return false;
            }
        }

        foreach (var refused in _refused)
        {
            if (refused.Provider == provider && ascendingOrders.SequenceEqual(refused.Orders))
            {
                return false;
            }
        }

        foreach (var avoided in _avoided)
        {
            if (avoided.Provider == provider && avoided.Bars(ascendingOrders))
            {
                return false;
            }
        }

        return true;
    }

    private static int Shared(int[] group, ReadOnlySpan<int> orders)
    {
        var shared = 0;
        foreach (var order in group)
        {
            shared += orders.Contains(order) ? 1 : 0;
        }

        return shared;
    }

    /// <param name="Orders">The wish's orders, in its order.</param>
    private sealed record Avoided(AvoidTour Wish, int Provider, int[] Orders, int[][] Spared)
    {
        public bool Bars(ReadOnlySpan<int> ascendingOrders)
        {
            foreach (var held in Spared)
            {
                if (ascendingOrders.SequenceEqual(held))
                {
                    return false;
                }
            }

            var (count, load) = (0, default(Load));
            for (var i = 0; i < Orders.Length; i++)
            {
                (count, load) = ascendingOrders.Contains(Orders[i]) ? (count + 1, load + Wish.Orders[i].Load) : (count, load);
            }

            return Wish.Covers(count, load);
        }
    }
}
