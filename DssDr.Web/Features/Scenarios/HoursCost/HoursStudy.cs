using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Running;

namespace DssDr.Web.Features.Scenarios.HoursCost;

/// <summary>Solves the days with and without all stores' hours, estimates each store's part, and verifies the most promising.</summary>
internal sealed class HoursStudy(HoursQuestion question, Snapshot start, Workbench bench)
{
    private readonly List<(DateOnly Date, string StoreId)> _deliveries = HoursQuestion.Deliveries(start);
    private Dictionary<DateOnly, (Solution Today, Solution Free)> _days = [];

    public async Task<HoursResult> RunAsync()
    {
        var free = start.With(WindowChange.Lifting());
        bench.Expect(2 * start.Dates.Count);
        bench.Tell(P($"Planning the days with and without the stores' hours"));
        var solved = await bench.EachAsync(start, start.Dates, async date =>
        {
            var today = await bench.SolveAsync(start.DayOn(date), P($"as it is"));
            return (Today: today, Free: await bench.SolveAsync(free.DayOn(date), P($"with all stores always open"), today));
        });
        _days = solved.ToDictionary(day => day.Today.Day.Date);
        var together = new Comparison([.. solved.Select(day => ComparisonStudy.Compare(day.Today, day.Free))], OrdersDiffer: false);

        // Where all hours together cost nothing, so do one store's.
        var costly = together.Days.Where(day => day.Saving != Saving.None || day.Baseline.Unplanned != day.Scenario.Unplanned);
        var promising = await PromisingAsync([.. costly.Select(day => day.Date)]);
        bench.Expect(promising.Sum(store => DatesOf(store).Count));
        bench.Tell(P($"Verifying each store alone"));
        List<CostlyHours> stores = [];
        foreach (var store in promising)
        {
            stores.Add(await VerifyAsync(store));
        }

        return new(
            _deliveries.DistinctBy(delivery => delivery.StoreId).Count(),
            [.. stores.OrderByDescending(store => store.MoreCarried).ThenByDescending(store => store.Saving.Amount)],
            together);
    }

    private async Task<List<string>> PromisingAsync(List<DateOnly> dates)
    {
        var stores = _deliveries.ToLookup(delivery => delivery.Date, delivery => delivery.StoreId);
        bench.Expect(dates.Sum(date => stores[date].Count()));
        bench.Tell(P($"Estimating what each store's hours cost"));
        var days = await bench.EachAsync(start, dates, async date =>
        {
            List<Promise> promises = [];
            foreach (var store in stores[date])
            {
                promises.Add(await EstimateAsync(date, store));
            }

            return promises;
        });
        return
        [
            .. days.SelectMany(day => day).GroupBy(promise => promise.StoreId)
                .OrderByDescending(store => (store.Sum(p => p.Gained), store.Total(p => p.Saving).Cents, store.Sum(p => p.Hindered)))
                .Take(question.Stores).Select(store => store.Key),
        ];
    }

    private async Task<Promise> EstimateAsync(DateOnly date, string storeId)
    {
        var (today, free) = _days[date];
        var near = new Neighbourhood(today, today.Day.Stores[storeId], start.Tables[date]);
        var part = (await bench.SolvePartAsync(near.Unbound(), P($"around {storeId}"))).Priced;
        return new(
            storeId,
            Stranded(today) - Stranded(free),
            part.Plan.Unplanned.Count == 0 && part.Cost < near.Cost ? near.Cost - part.Cost : default,
            free.Priced.Plan.Tours.Count(tour => tour.Stops.Contains(storeId) && Evaluator.Evaluate(today.Day, tour).Violations.Count > 0));

        int Stranded(Solution day) => day.Priced.Plan.Unplanned.Count(left => day.Day.Orders[left.OrderId].StoreId == storeId);
    }

    private async Task<CostlyHours> VerifyAsync(string storeId)
    {
        var (lifted, dates) = (start.With(WindowChange.Lifting(storeId)), DatesOf(storeId));
        var days = await bench.EachAsync(lifted, dates, async date => ComparisonStudy.Compare(
            _days[date].Today, await bench.SolveAsync(lifted.DayOn(date), P($"with {storeId} always open"), _days[date].Today)));
        return new(
            storeId, Format.Name(start.Network.Stores.First(store => store.Id == storeId)), start.HoursInWords(storeId, dates), dates.Count,
            Saving.Sum(days.Select(day => day.Saving)), days.Sum(day => day.Baseline.Unplanned - day.Scenario.Unplanned));
    }

    private List<DateOnly> DatesOf(string storeId) => [.. _deliveries.Where(d => d.StoreId == storeId).Select(d => d.Date)];

    /// <summary>The signs that a store's hours cost something on one date, the surest first.</summary>
    /// <param name="Gained">Its orders that are carried only when all hours are lifted.</param>
    /// <param name="Saving">What planning its neighbourhood again without them saves.</param>
    /// <param name="Hindered">Its tours in the plan without hours that today's hours do not allow.</param>
    private sealed record Promise(string StoreId, int Gained, Money Saving, int Hindered);
}
