using System.Runtime.CompilerServices;
using DssDr.Domain;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Features.Days.Holding;

/// <summary>
/// Finds the orders that are cheaper on a later date: one proposal for each pair of dates, each verified on top of those before it,
/// so that their savings add up. It stores nothing.
/// </summary>
internal sealed class HoldSearch(SnapshotLoader loader, PlanStore plans, IAgreedWishes agreed, Scheduler scheduler)
{
    /// <summary>Orders are taken from so many days in a row, and wait for at most so many.</summary>
    public const int Horizon = 7;

    /// <summary>For each pair of dates.</summary>
    public const int MostStores = 100;

    /// <summary>The pairs of dates with orders between which some order may wait, in the order in which they are searched.</summary>
    public static List<Wait> Waits(IReadOnlyList<OrderDate> dates, DateOnly today)
    {
        var waits = dates.Where(day => day.Date >= today && day.LatestDate is not null).SelectMany(day => dates
            .Where(later => later.Date > day.Date && later.Date <= day.LatestDate && later.Date.DayNumber - day.Date.DayNumber <= Horizon)
            .Select(later => new Wait(day.Date, later.Date))).ToList();
        return waits.FindAll(wait => wait.From.DayNumber - waits[0].From.DayNumber < Horizon);
    }

    /// <summary>Each pair of dates is a question of its own, so that other people's questions get their turn in between.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public async IAsyncEnumerable<HoldFinding> RunAsync(IReadOnlyList<Wait> waits, [EnumeratorCancellation] CancellationToken stop = default)
    {
        var dates = waits.SelectMany(wait => new[] { wait.From, wait.To }).Distinct().ToList();
        Dictionary<DateOnly, PlanReport> newest = [];
        foreach (var date in dates)
        {
            if (await plans.NewestAsync(date) is { } version && await plans.OpenAsync(date, version.Version) is { } report)
            {
                newest[date] = report;
            }
        }

        var week = dates.Count == 0 ? null : new Week(await loader.LoadAsync(dates, []), newest);
        foreach (var wait in waits)
        {
            HoldFinding finding = new(wait, null);
            try
            {
                await scheduler.RunAsync(
                    Priority.Question, async turn => finding = await week!.SearchAsync(wait, new(turn, agreed, newest, stop)), stop);
            }
            catch (RefusalException refusal)
            {
                finding = finding with { Obstacle = refusal.Message };
            }

            yield return finding;
        }
    }

    /// <summary>The days as the proposals so far leave them.</summary>
    private sealed class Week(Snapshot tables, Dictionary<DateOnly, PlanReport> newest)
    {
        private readonly Dictionary<DateOnly, PlannedDay> _days = [];
        private readonly List<Hold> _holds = [];
        private Snapshot _tables = tables;

        public async Task<HoldFinding> SearchAsync(Wait wait, HoldSolver solver)
        {
            var before = await Task.WhenAll(BestAsync(wait.From), BestAsync(wait.To));
            (_days[wait.From], _days[wait.To]) = (before[0], before[1]);

            var screening = new HoldScreening(solver, _tables, before[0], before[1]);
            var stores = screening.Candidates(_holds.Where(h => h.Wait.To == wait.From).SelectMany(h => h.Orders).Select(o => o.Id).ToHashSet());
            foreach (var orders in stores.Take(MostStores))
            {
                await screening.TryStoreAsync(orders);
            }

            var nothing = new HoldFinding(wait, null, screening.Tried, Math.Max(0, stores.Count - MostStores));
            if (screening.Held.Count == 0)
            {
                return nothing;
            }

            var after = await Task.WhenAll(VerifyAsync(screening.From), VerifyAsync(screening.To));
            var hold = new Hold(
                [.. screening.Held.OrderBy(o => o.Id, StringComparer.Ordinal)], Change(before[0], after[0]), Change(before[1], after[1]));
            if (!hold.Pays)
            {
                return nothing;
            }

            (_tables, _days[wait.From], _days[wait.To]) = (screening.Tables, after[0], after[1]);
            _holds.Add(hold);
            return nothing with { Hold = hold };

            async Task<PlannedDay> BestAsync(DateOnly date) => _days.GetValueOrDefault(date) ?? await solver.DayAsync(_tables.DayOn(date));

            Task<PlannedDay> VerifyAsync(PlannedDay pieced) => solver.DayAsync(pieced.Day, pieced.Priced.Plan);
        }

        private DayChange Change(PlannedDay before, PlannedDay after)
        {
            var isReplanned = _holds.Exists(hold => hold.Wait.From == before.Date || hold.Wait.To == before.Date);
            var saved = isReplanned ? null : newest.GetValueOrDefault(before.Date)?.Result.Plan.Cost;
            return new(before, after) { OtherSavedCost = saved == before.Cost ? null : saved };
        }
    }
}
