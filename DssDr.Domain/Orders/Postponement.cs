namespace DssDr.Domain.Orders;

/// <summary>Orders that go to another date. They keep their numbers, and remember the date that was first asked for.</summary>
/// <param name="Remove">The rows that leave their dates. None for a new attempt.</param>
/// <param name="Put">The rows on the new date.</param>
internal sealed record Postponement(DateOnly To, IReadOnlyList<Order> Remove, IReadOnlyList<Order> Put)
{
    /// <summary>Those that would arrive after their latest date.</summary>
    public IEnumerable<Order> Overdue => Put.Where(order => order.LatestDate < To);

    /// <param name="there">The orders that the new date has already, and any later attempts on other dates.</param>
    /// <param name="again">Whether they were not delivered. They then stay where they are, and a new attempt goes on the date.</param>
    /// <exception cref="RefusalException">There is nothing to move, or the date has one of the numbers.</exception>
    public static Postponement Of(IReadOnlyList<Order> orders, DateOnly to, IEnumerable<Order>? there = null, bool again = false)
    {
        if (orders.Count == 0)
        {
            throw new RefusalException(P($"Choose at least one order."));
        }

        if (orders.FirstOrDefault(order => again ? order.DeliveryDate >= to : order.DeliveryDate == to) is { } staying)
        {
            throw new RefusalException(again
                ? P($"Choose a date after {staying.DeliveryDate}, when order {staying.Id} was not delivered.")
                : P($"Order {staying.Id} is on {to} already. Choose another date."));
        }

        List<Order> others = [.. there ?? []];
        if (others.Find(later => later.Attempt > 0 && orders.Any(order => Follows(later, order))) is { } planned)
        {
            throw new RefusalException(P($"Order {planned.Id} is planned again for {planned.DeliveryDate} already."));
        }

        var taken = others.Where(order => order.DeliveryDate == to).Select(order => order.Id).ToHashSet();
        if (orders.FirstOrDefault(order => !taken.Add(order.Id)) is { } twin)
        {
            throw new RefusalException(
                P($"{to} has an order with the number {twin.Id} already. Choose another date, or give one of them another number."));
        }

        return new(to, again ? [] : orders, [.. orders.Select(order => order with
        {
            DeliveryDate = to,
            OrderedFor = order.Origin.Date,
            Attempt = again ? Math.Max(order.Attempt, 1) + 1 : order.Attempt,
        })]);
    }

    /// <summary>The tables after the move.</summary>
    public PlanningData ApplyTo(PlanningData data)
    {
        var leaving = Remove.Select(order => (order.DeliveryDate, order.Id)).ToHashSet();
        return data with { Orders = [.. data.Orders.Where(order => !leaving.Contains((order.DeliveryDate, order.Id))), .. Put] };
    }

    private static bool Follows(Order later, Order order) =>
        later.Attempt > order.Attempt && later.Origin == order.Origin && later.StemsFrom(order.Id);
}
