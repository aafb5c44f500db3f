using DssDr.Domain.Plans;

namespace DssDr.Optimization.Model;

/// <summary>The orders of one depot and store, where a carrier may join them.</summary>
/// <param name="Orders">Ascending.</param>
/// <param name="Splits">Null where the orders are too many to write out their consignments.</param>
/// <param name="Joined">By subset: the consignment, where it is cheaper than any split of it. No cheapest plan needs another.</param>
internal sealed record Way(int[] Orders, Partitions? Splits, Candidate?[] Joined);

/// <summary>Which shipped orders of an instance may go together, and the best way to join those that the tours leave.</summary>
internal sealed class Consignments
{
    private readonly Instance _instance;

    public Consignments(Instance instance)
    {
        _instance = instance;
        Ways = !instance.Day.Data.Carriers.Any(carrier => carrier.JoinsOrders) ? [] :
        [
            .. Enumerable.Range(0, instance.Orders.Length).GroupBy(order => (instance.StoreOf[order], instance.DepotOf[order]))
                .Select(way => way.ToArray()).Where(orders => orders.Length > 1).Select(Describe),
        ];
    }

    public Way[] Ways { get; }

    /// <summary>The orders (ascending) with their cheapest carrier, or null where none takes them as one.</summary>
    public Candidate? Join(int[] orders) =>
        _instance.Shipper.Cheapest(Array.ConvertAll(orders, order => _instance.Orders[order])) is { } taken
            ? _instance.Make(orders, Candidate.Shipped, taken.Cost.Cents)
            : null;

    /// <summary>Consignments for the orders that are not yet carried, which it marks.</summary>
    /// <param name="offered">Used, as far as they fit, where a way's consignments are not written out.</param>
    public List<Candidate> Complete(bool[] carried, Candidate[] offered)
    {
        List<Candidate> chosen = [];
        foreach (var (orders, splits, joined) in Ways)
        {
            if (splits is not null)
            {
                var left = 0;
                for (var i = 0; i < orders.Length; i++)
                {
                    left |= carried[orders[i]] ? 0 : 1 << i;
                }

                // Most ways have one order left or none, and this runs for each plan that is offered.
                if ((left & (left - 1)) != 0)
                {
                    Take(splits.Parts(left).Select(part => joined[part]).OfType<Candidate>());
                }

                continue;
            }

            Take(offered.Where(candidate => orders.Contains(candidate.Orders[0]) && !Array.Exists(candidate.Orders, order => carried[order])));
            Take(_instance.Shipper.Arrange(orders.Where(order => !carried[order]).Select(order => _instance.Orders[order]))
                .Where(arranged => arranged.Orders.Length > 1)
                .Select(arranged => Join([.. arranged.Orders.Select(order => _instance.OrderNumber(order.Id)).Order()])!));
        }

        return chosen;

        void Take(IEnumerable<Candidate> consignments)
        {
            foreach (var consignment in consignments)
            {
                Array.ForEach(consignment.Orders, order => carried[order] = true);
                chosen.Add(consignment);
            }
        }
    }

    private Way Describe(int[] orders)
    {
        if (orders.Length > _instance.Thresholds.ListedOrders)
        {
            return new(orders, null, []);
        }

        var joined = new Candidate?[1 << orders.Length];
        var splits = new Partitions(orders.Length, set => int.IsPow2(set)
            ? _instance.Singles[orders[int.Log2(set)]].Cost
            : (joined[set] = Join([.. orders.Where((_, i) => (set >> i & 1) != 0)]))?.Cost);
        return new(orders, splits, [.. joined.Select((candidate, set) => splits.IsWhole(set) ? candidate : null)]);
    }
}
