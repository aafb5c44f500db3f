using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Files;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import;

/// <summary>The files' orders as they are to be stored: one that was moved or split stays so, and takes the files' values.</summary>
/// <param name="Orders">In place of the files' own.</param>
/// <param name="Known">The stored orders that were recognised among them, on whichever dates.</param>
/// <param name="Fresh">The files' other orders.</param>
internal sealed record SentOrders(IReadOnlyList<Order> Orders, IReadOnlySet<Order> Known, IReadOnlyList<Order> Fresh)
{
    public const string Topic = "moved-in", Same = "same", Separate = "separate";

    private const int MostNamed = 10;

    public static (DateOnly, string) Key(Order order) => (order.DeliveryDate, order.Id);

    /// <summary>Says in the log what it has recognised, and asks where it cannot tell.</summary>
    /// <param name="stored">With the orders of the files' dates, and of the dates from which orders were moved to those.</param>
    public static SentOrders Of(IReadOnlyList<Order> sent, IReadOnlyList<Order> stored, TracedOrders traced, ReadLog log)
    {
        if (traced.All.Count == 0)
        {
            return new(sent, new HashSet<Order>(), sent);
        }

        var plain = stored.Where(order => traced.At(order) is null).Select(Key).ToHashSet();
        var renamed = MakeWay(sent, plain, traced, log);
        traced = new([.. traced.All.Select(order => renamed.GetValueOrDefault(order, order))]);
        var rows = sent.Select(order => (Sent: order, Found: plain.Contains(Key(order)) ? null : traced.Recognise(order))).ToList();
        List<Recognised> found = [.. rows.Select(row => row.Found).OfType<Recognised>()];
        var known = found.SelectMany(one => one.Stored).ToHashSet();
        List<Order> orders = [.. rows.SelectMany(row => row.Found?.Now ?? [row.Sent]), .. renamed.Values.Except(known)];
        foreach (var twice in orders.CountBy(Key).Where(key => key.Value > 1).Select(key => key.Key))
        {
            log.Fault("", P($"Two rows stand for the order {twice.Item2} on {Dated(twice.Item1)}: one under that number and date, "
                + $"and one as it was before it was moved or split. Leave one of them out."));
        }

        Tell(found.FindAll(one => one.Stored is not [var only] || Key(only) != Key(one.Sent)), log);
        return new([.. orders.DistinctBy(Key)], known, [.. rows.Where(row => row.Found is null).Select(row => row.Sent)]);
    }

    /// <summary>Says which moved orders the files lack, although they replace the date that those stand on or were ordered for.</summary>
    public void PointOutKept(TracedOrders traced, ImportScope scope, IReadOnlyList<DateOnly> dates, ReadLog log)
    {
        var kept = traced.All.Where(order => scope.OfOrders != Removal.Nothing && order.IsMovedIn && !Known.Contains(order))
            .Except(scope.Redated).ExceptBy(Orders.Select(Key), Key);
        foreach (var some in kept.GroupBy(order => (From: order.Origin.Date, To: order.DeliveryDate, Again: order.Attempt > 0), order => order.Id))
        {
            var (from, to, ids) = (Dated(some.Key.From), Dated(some.Key.To), Few(some));
            if (!some.Key.Again && dates.Contains(some.Key.From))
            {
                log.Warn("", P($"Moved from {from} to {to}, and no longer in the files for {from}: {ids}. "
                    + $"Nothing is removed there; delete what was cancelled under Data."));
            }
            else if (dates.Contains(some.Key.To))
            {
                log.Warn("", P($"Kept on {to} although not in the files, because moved there from {from}: {ids}."));
            }
        }
    }

    /// <summary>
    /// A row with the number and date of an order that was moved in may be that order, or another with the same number. In the second
    /// case the moved one gets a number of its own.
    /// </summary>
    private static Dictionary<Order, Order> MakeWay(IReadOnlyList<Order> sent, HashSet<(DateOnly, string)> plain, TracedOrders traced, ReadLog log)
    {
        var keys = sent.Select(Key).ToHashSet();
        bool UsesNumbersAgain(Order moved) => sent.Any(row => row.DeliveryDate == moved.DeliveryDate && plain.Contains((moved.Origin.Date, row.Id)));
        List<Order> doubtful =
        [
            .. from row in sent
               let moved = traced.At(row)
               where moved is { IsMovedIn: true } && row.Origin != moved.Origin
               where row.Goods != moved.Goods || keys.Contains((moved.Origin.Date, moved.Origin.Id)) || UsesNumbersAgain(moved)
               select moved,
        ];
        if (doubtful.Count == 0)
        {
            return [];
        }

        var named = Few(doubtful.Select(order => Dated(order.Id, order.DeliveryDate)));
        var answer = log.Ask(
            Topic,
            new Finding("", null, null, P($"The files use the number of an order that was moved to that date from another: {named}.")),
            new(Same, P($"it is the same order")),
            new(Separate, P($"keep both, and add its first date to the moved order's number")));
        return answer != Separate ? [] : doubtful.ToDictionary(
            order => order, order => (order with { Id = $"{order.Id}/{Format.IsoDate(order.Origin.Date)}" }).Succeeding(order));
    }

    private static void Tell(List<Recognised> found, ReadLog log)
    {
        var telling = found.OrderBy(one => one.Now.SequenceEqual(one.Stored)).ToList();
        foreach (var (sent, stored, now) in telling.Take(MostNamed))
        {
            var (id, date, isSame) = (sent.Id, Dated(sent.DeliveryDate), now.SequenceEqual(stored));
            var where = stored.Select(part => Dated(part.Id, part.DeliveryDate));
            log.Warn("", (stored is [{ PartOf: null }], isSame) switch
            {
                (true, true) => P($"Order {id} of {date} was moved to {Dated(stored[0].DeliveryDate)}, and is not added again."),
                (true, false) => P($"Order {id} of {date} was moved to {Dated(stored[0].DeliveryDate)}, and is changed there."),
                (false, true) => P($"Order {id} of {date} is stored as {where}, and is not added again."),
                (false, false) =>
                    P($"Order {id} of {date} is stored as {where}, and is changed there. The last part takes up a change of load."),
            });
        }

        if (found.Count > MostNamed)
        {
            log.Warn("", P($"Also moved or split, and not added again: {Few(telling.Skip(MostNamed).Select(one => one.Sent.Id))}."));
        }
    }
}
