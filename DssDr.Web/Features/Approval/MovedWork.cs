using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Approval;

/// <summary>An order that has left a date whose approved plan still carries it.</summary>
internal sealed record StillCarried(string OrderId, DateOnly Date);

/// <summary>Keeps a moved order from being in two approved plans at once: the date that it left has to be revised first.</summary>
internal sealed class MovedWork(DataStore data, PlanStore plans, ApprovalStore approvals)
{
    private const string DatesThatLostOne = """
        SELECT DISTINCT DeliveryDate FROM (
            SELECT DeliveryDate, value AS OrderId FROM HandedTours, json_each(Tour, '$.Orders') WHERE WithdrawnInRevision IS NULL
            UNION ALL SELECT DeliveryDate, OrderId FROM HandedShipments WHERE WithdrawnInRevision IS NULL) AS Work
        WHERE NOT EXISTS (SELECT 1 FROM Orders WHERE Orders.DeliveryDate = Work.DeliveryDate AND Orders.Id = Work.OrderId)
            AND EXISTS (SELECT 1 FROM json_each($0) WHERE instr(value || '/', OrderId || '/') = 1)
        """;

    /// <summary>Why no plan of the date can be approved yet, or null.</summary>
    public async Task<string?> ObstacleAsync(DateOnly date)
    {
        if (await FindAsync(date, null) is not [var (order, left), ..])
        {
            return null;
        }

        return (await approvals.DayAsync(left)).Reviews.InReview is { } revision
            ? T($"Order {order} is still in the approved plan of {Format.Date(left)}. "
                + $"Approve that day's revision first: version {revision.Version}.")
            : T($"Order {order} is still in the approved plan of {Format.Date(left)}. Re-plan that day and approve its revision first.");
    }

    /// <summary>Refuses a move after which each of two revisions would have to be approved before the other.</summary>
    public async Task DemandNoCircleAsync(Postponement move)
    {
        HashSet<DateOnly> seen = [];
        Queue<DateOnly> open = new([move.To]);
        while (open.TryDequeue(out var date))
        {
            foreach (var (order, left) in await FindAsync(date, move))
            {
                RefusalException.Unless(
                    left != move.To,
                    T($"Order {order} has left {Format.Date(left)}, but is still in its approved plan. "
                        + $"Have that day's revision approved first."));
                if (seen.Add(left))
                {
                    open.Enqueue(left);
                }
            }
        }
    }

    /// <param name="move">One that is not stored yet, and counts as if it were.</param>
    private async Task<List<StillCarried>> FindAsync(DateOnly date, Postponement? move)
    {
        List<Order> moved = [.. After(await data.LoadTracedOrdersAsync()).Where(o => o.DeliveryDate == date && o.OrderedFor is not null)];
        if (moved.Count == 0)
        {
            return [];
        }

        var numbers = JsonSerializer.Serialize(moved.Select(order => order.Id).Union(moved.Select(order => order.Origin.Id)));
        var dates = await data.ReadAsync(db => db.Query(DatesThatLostOne, row => row.Date(), numbers));
        List<StillCarried> found = [];
        foreach (var other in dates.Union(move?.Remove.Select(order => order.DeliveryDate) ?? []).Except([date]).Order())
        {
            if (await approvals.ApprovedAsync(other) is { } review && await plans.OpenAsync(other, review.Version) is { } approved)
            {
                var staying = After(await data.LoadOrdersAsync(other, other)).Where(o => o.DeliveryDate == other).Select(o => o.Id);
                var unplanned = approved.Result.Plan.Plan.Unplanned.Select(order => order.OrderId);
                var gone = approved.Day.Data.Orders.ExceptBy(staying.Concat(unplanned), o => o.Id).ToList();
                found.AddRange(moved.Where(order => gone.Exists(old => IsSame(order, old))).Select(order => new StillCarried(order.Id, other)));
            }
        }

        return found;

        IReadOnlyList<Order> After(IReadOnlyList<Order> orders) => move?.ApplyTo(new() { Orders = orders }).Orders ?? orders;
    }

    /// <summary>A stored plan keeps no origins, and numbers may be used again: away from its first date, the store has to agree too.</summary>
    private static bool IsSame(Order moved, Order planned) =>
        moved.StemsFrom(planned.Id) && (moved.Origin.Date == planned.DeliveryDate || moved.StoreId == planned.StoreId);
}
