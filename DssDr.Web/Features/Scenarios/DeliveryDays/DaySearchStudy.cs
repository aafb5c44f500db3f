using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Running;

namespace DssDr.Web.Features.Scenarios.DeliveryDays;

/// <summary>Estimates every allowed move on the days' best plans, verifies the most promising by solving, then verifies a set of them together.</summary>
internal sealed class DaySearchStudy(DaySearch search, Snapshot start, Workbench bench)
{
    private Dictionary<DateOnly, Solution> _before = [];

    public async Task<DaySearchResult> RunAsync()
    {
        var (dates, guessed) = (start.Dates, 2 * search.Proposals);
        bench.Expect((3 * dates.Count) + guessed);
        _before = (await bench.EachAsync(start, dates, date => bench.SolveAsync(start.DayOn(date), P($"as it is"))))
            .ToDictionary(solution => solution.Day.Date);

        bench.Tell(P($"Estimating every allowed move"));
        var allowed = Allowed();
        var promising = await PromisingAsync(allowed);
        bench.Expect(promising.Sum(p => DatesOf(p.Move).Count) - guessed);

        bench.Tell(P($"Verifying each move alone"));
        List<Proposal> proposals = [];
        foreach (var (move, estimate) in promising)
        {
            proposals.Add(await VerifyAsync(move, estimate));
        }

        proposals = [.. proposals.OrderByDescending(p => p.Pays).ThenByDescending(p => p.Saving.Amount)];
        bench.Tell(P($"Verifying the moves together"));
        var set = search.Chosen.Count > 0 ? search.Chosen : await RecommendAsync(proposals);
        return new DaySearchResult(allowed.Count, proposals, set, set.Count == 0 ? null : await ComparisonStudy.RunAsync(start, start.With(set), bench));
    }

    private List<MoveStoreDay> Allowed()
    {
        var weekdays = start.Dates.Select(d => d.DayOfWeek).Distinct().ToList();
        var deliveries = start.Tables.SelectMany(day => day.Value.Orders.Select(o => (o.StoreId, From: day.Key.DayOfWeek))).Distinct();
        return
        [
            .. from delivery in deliveries
               from to in weekdays
               where to != delivery.From
               let move = new MoveStoreDay(delivery.StoreId, delivery.From, to)
               where search.Objection(start, [move]) is null
               select move,
        ];
    }

    /// <summary>The best target for each delivery, and of those the best. Estimates are cautious, so one that promises little may still pay.</summary>
    private async Task<List<(MoveStoreDay Move, Money Estimate)>> PromisingAsync(List<MoveStoreDay> moves)
    {
        // A store's leaving a date is the same work wherever it goes.
        var parts = moves.SelectMany(move => DatesOf(move).Select(date => (Date: date, Move: move)))
            .GroupBy(part => (part.Date, part.Move.StoreId, part.Move.From), part => part.Move).ToLookup(part => part.Key.Date, part => part.ToList());
        bench.Expect(parts.Sum(date => date.Count()));
        var savings = await bench.EachAsync(start, start.Dates, async date =>
        {
            List<(MoveStoreDay Move, Money? Saving)> found = [];
            foreach (var alike in parts[date])
            {
                var saving = await EstimateAsync(date, alike[0]);
                found.AddRange(alike.Select(move => (move, saving)));
            }

            return found;
        });
        return
        [
            .. savings.SelectMany(date => date).GroupBy(part => part.Move, part => part.Saving).Where(move => !move.Contains(null))
                .Select(move => (Move: move.Key, Estimate: move.Total(saving => saving!.Value)))
                .OrderByDescending(p => p.Estimate).DistinctBy(p => (p.Move.StoreId, p.Move.From)).Take(search.Proposals),
        ];
    }

    /// <summary>What the move saves on one of its dates if only the store's neighbourhood is planned again. Null where that strands an order.</summary>
    private async Task<Money?> EstimateAsync(DateOnly date, MoveStoreDay move)
    {
        var near = new Neighbourhood(_before[date], start.Network.Stores.First(s => s.Id == move.StoreId), start.Tables[date]);
        var part = await bench.SolvePartAsync(date.DayOfWeek == move.From
            ? near.Without()
            : near.With(OrdersOf(move, date), start.Roads), P($"around {move.StoreId}"));
        return near.SavingOf(part.Priced);
    }

    private async Task<Proposal> VerifyAsync(MoveStoreDay move, Money estimate)
    {
        var moved = start.With(move);
        var days = await bench.EachAsync(moved, DatesOf(move), async date =>
            ComparisonStudy.Compare(_before[date],
                await bench.SolveAsync(moved.DayOn(date), P($"with {move.StoreId} on {move.To}|weekday"), _before[date])));
        var name = Format.Name(start.Network.Stores.First(s => s.Id == move.StoreId));
        var load = Weeks(move).SelectMany(week => OrdersOf(move, week)).Total(o => o.Load);
        return new Proposal(move, name, load, estimate, Saving.Sum(days.Select(d => d.Saving)), days.Sum(d => d.Scenario.Unplanned - d.Baseline.Unplanned));
    }

    /// <summary>Adds the proposals that pay, best first, and keeps each only if a solve shows that the set then saves more.</summary>
    private async Task<IReadOnlyList<MoveStoreDay>> RecommendAsync(List<Proposal> proposals)
    {
        List<MoveStoreDay> set = [];
        var now = _before;
        foreach (var move in proposals.Where(p => p.Pays).Select(p => p.Move).Where(move => search.Objection(start, [.. set, move]) is null))
        {
            bench.Expect(DatesOf(move).Count);
            var (moved, next) = (start.With([.. set, move]), new Dictionary<DateOnly, Solution>(now));
            foreach (var solution in await bench.EachAsync(moved, DatesOf(move),
                date => bench.SolveAsync(moved.DayOn(date), P($"with {move.StoreId} in the set"), now[date])))
            {
                next[solution.Day.Date] = solution;
            }

            if (Score(next).CompareTo(Score(now)) < 0)
            {
                (set, now) = ([.. set, move], next);
            }
        }

        return set;

        static (int Unplanned, Money Cost) Score(Dictionary<DateOnly, Solution> days) =>
            (days.Values.Sum(day => day.Priced.Plan.Unplanned.Count), days.Values.Total(day => day.Priced.Cost));
    }

    private List<DateOnly> DatesOf(MoveStoreDay move) => [.. Weeks(move).SelectMany(from => new[] { from, MoveStoreDay.InWeekOf(from, move.To) })];

    /// <summary>The dates from which the move takes orders.</summary>
    private IEnumerable<DateOnly> Weeks(MoveStoreDay move) => start.Dates.Where(date => date.DayOfWeek == move.From && OrdersOf(move, date).Any());

    private IEnumerable<Order> OrdersOf(MoveStoreDay move, DateOnly week) => start.Tables[MoveStoreDay.InWeekOf(week, move.From)].Orders.Where(o => o.StoreId == move.StoreId);
}
