using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Running;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>Plans past days, until both sides of the comparison hold exactly the same orders.</summary>
internal sealed class PastStudy(PastOrders past, Snapshot snapshot, Workbench bench)
{
    private readonly Omissions _omissions = new(past, snapshot.Network);
    private readonly Dictionary<string, PastOrder> _orders = past.Orders.ToDictionary(order => order.ToOrder().Id);
    private readonly Dictionary<DateOnly, Solution> _solved = [];

    public async Task<PastResult> RunAsync()
    {
        bench.Tell(P($"Planning the past days"));
        while (snapshot.Dates.Where(IsOpen).ToList() is [_, ..] dates)
        {
            bench.Expect(dates.Count);
            var solutions = await bench.EachAsync(snapshot, dates, date => bench.SolveAsync(DayOf(date, Kept(date)), P($"past orders")));
            List<OmittedOrder> hopeless = [];
            foreach (var solution in solutions)
            {
                _solved[solution.Day.Date] = solution;
                hopeless.AddRange(await HopelessAsync(solution));
            }

            _omissions.Add(hopeless);

            // Where trucks run short, the solver chooses which orders stay behind. Leaving out only those would let it pick the dearest.
            _omissions.Add(
            [
                .. from solution in solutions
                   where solution.Priced.Plan.Unplanned.Count > 0 && !IsOpen(solution.Day.Date)
                   from order in solution.Day.Orders.Values
                   select new OmittedOrder(Source(order), Omission.DayApart),
            ]);
        }

        var (kept, left) = (past.Orders.Where(_omissions.Keeps).ToLookup(order => order.Date), _omissions.All);
        var missing = left.ToLookup(each => each.Order.Date);
        List<PastDay> days =
        [
            .. snapshot.Dates.Select(date => new PastDay(date, kept[date].Count(), kept[date].Total(order => order.Paid!.Value),
                _solved[date].Priced.Cost, _solved[date].Bound, missing[date].Count())),
        ];
        var plans = _solved.Values.Where(solution => solution.Day.Orders.Count > 0).ToList();
        return new(days, past.Credits, left, [.. past.Notes, .. PastAssumptions.Of([.. kept.SelectMany(day => day)], plans, snapshot)]);
    }

    /// <summary>Orders only ever leave, so their number tells whether a day's plan still fits.</summary>
    private bool IsOpen(DateOnly date) => _solved.GetValueOrDefault(date)?.Day.Orders.Count != Kept(date).Count;

    private PastOrder Source(Order order) => _orders[order.PartOf ?? order.Id];

    private List<Order> Kept(DateOnly date) => [.. snapshot.Tables[date].Orders.Where(order => _omissions.Keeps(Source(order)))];

    private Day DayOf(DateOnly date, List<Order> orders) =>
        new(date, snapshot.Tables[date] with { Orders = orders, Roads = snapshot.Roads });

    /// <summary>Those of the unplanned orders that nothing carries even when they are the day's only one.</summary>
    private async Task<List<OmittedOrder>> HopelessAsync(Solution solution)
    {
        List<OmittedOrder> hopeless = [];
        bench.Expect(solution.Priced.Plan.Unplanned.Count);
        foreach (var order in solution.Priced.Plan.Unplanned.Select(unplanned => solution.Day.Orders[unplanned.OrderId]))
        {
            var alone =
                await bench.SolvePartAsync(new(solution.Day.Date, solution.Day.Data with { Orders = [order] }), P($"one order alone"));
            hopeless.AddRange(alone.Priced.Plan.Unplanned
                .Select(why => new OmittedOrder(Source(order), Omission.NotCarried, why.ReasonWords)));
        }

        return hopeless;
    }
}
