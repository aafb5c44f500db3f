using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.DeliveryDays;

namespace DssDr.Web.Features.Days.Holding;

/// <summary>
/// Tries one store after another on the later date, planning only its neighbourhood on both days again. A move that pays is written into
/// both plans before the next is tried, so no two of them count on the same free space, and the whole days can save at least their sum.
/// </summary>
internal sealed class HoldScreening(HoldSolver solver, Snapshot tables, PlannedDay from, PlannedDay to)
{
    private readonly List<Order> _held = [];

    public Snapshot Tables { get; private set; } = tables;

    public PlannedDay From { get; private set; } = from;

    public PlannedDay To { get; private set; } = to;

    public IReadOnlyList<Order> Held => _held;

    public int Tried { get; private set; }

    /// <summary>The orders that may wait, by store. Those come first that can spare a stop on the one day, or need none on the other.</summary>
    /// <param name="settled">Orders that an earlier proposal has moved to this date.</param>
    public List<List<Order>> Candidates(IReadOnlySet<string> settled)
    {
        var barred = From.Unplanned.Concat(To.Day.Orders.Keys).Concat(settled).ToHashSet();
        var all = From.Day.Data.Orders.ToLookup(order => order.StoreId);
        return
        [
            .. From.Day.Data.Orders
                .Where(order => order.LatestDate >= To.Date && !barred.Contains(order.Id) && !PlannedDay.IsBound(order.Id, From.Wishes))
                .GroupBy(order => order.StoreId).Where(store => !Tables.HoursOn(To.Date, store.Key).IsClosed)
                .OrderByDescending(store => (store.Count() == all[store.Key].Count() ? 1 : 0) + (To.Day.Stores.ContainsKey(store.Key) ? 1 : 0))
                .ThenBy(store => store.Total(order => order.Load)).ThenBy(store => store.Key, StringComparer.Ordinal)
                .Select(store => store.OrderBy(order => order.Id, StringComparer.Ordinal).ToList()),
        ];
    }

    /// <summary>All of a store's orders that may wait, and if that does not pay, each alone.</summary>
    public async Task TryStoreAsync(List<Order> orders)
    {
        if (!await TryAsync(orders) && orders.Count > 1)
        {
            foreach (var order in orders)
            {
                await TryAsync([order]);
            }
        }
    }

    private async Task<bool> TryAsync(List<Order> orders)
    {
        Tried++;
        var store = From.Day.Stores[orders[0].StoreId];
        var (left, joined) = (Near(From, store), Near(To, store));
        var parts = await Task.WhenAll(
            Task.Run(() => solver.PartAsync(left.Without(Moves))), Task.Run(() => solver.PartAsync(joined.With(orders, Tables.Roads))));
        if (parts is not [{ } without, { } with] || left.SavingOf(without) + joined.SavingOf(with) is not { Cents: > 0 } saving)
        {
            return false;
        }

        var (early, late) = (left.Around(without.Plan), joined.Around(with.Plan));
        if (saving <= From.Disturbance(early) + To.Disturbance(late))
        {
            return false;
        }

        // A wish that reaches beyond a neighbourhood, such as a limit on trucks, shows only in the whole day.
        var moved = Tables.Moving(From.Date, To.Date, Moves);
        var (first, second) = (await solver.PriceAsync(moved.DayOn(From.Date), early), await solver.PriceAsync(moved.DayOn(To.Date), late));
        if (first.BrokenWishes > From.BrokenWishes || second.BrokenWishes > To.BrokenWishes)
        {
            return false;
        }

        (Tables, From, To) = (moved, first, second);
        _held.AddRange(orders);
        return true;

        bool Moves(Order order) => orders.Exists(chosen => chosen.Id == order.Id);
    }

    private Neighbourhood Near(PlannedDay day, Store store) => new(day.Day, day.Priced, store, Tables.Tables[day.Date]);
}
