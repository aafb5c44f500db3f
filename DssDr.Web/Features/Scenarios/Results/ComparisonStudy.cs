using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Web.Features.Scenarios.Running;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>Solves each date under the baseline and under the scenario, and explains the difference.</summary>
internal static class ComparisonStudy
{
    public static async Task<Comparison> RunAsync(Snapshot baseline, Snapshot scenario, Workbench bench)
    {
        var days = await bench.EachAsync(scenario, baseline.Dates, async date =>
        {
            var before = await bench.SolveAsync(baseline.DayOn(date), P($"baseline"));
            return Compare(before, await bench.SolveAsync(scenario.DayOn(date), P($"with the changes"), before));
        });
        return new Comparison(days, baseline.Dates.Any(date => !baseline.Tables[date].Orders.SequenceEqual(scenario.Tables[date].Orders)));
    }

    public static DayComparison Compare(Solution before, Solution after)
    {
        var (was, now) = (Outcome.Of(before), Outcome.Of(after));

        // Equal data has equal cheapest plans, even where neither is proven.
        var saving = before.Print == after.Print ? Saving.None : Saving.Between(was, now);
        var earlier = Hauliers(before).ToDictionary();
        var shifts =
            from order in Hauliers(after)
            let giver = earlier.GetValueOrDefault(order.Id)
            where giver is not null && giver != order.Haulier
            select new Shift(giver, order.Haulier, 1, after.Day.Orders[order.Id].Load);
        return new DayComparison(before.Day.Date, was, now, saving, was.Cost - AtPricesOf(after.Day, before), Comparison.Gather(shifts));
    }

    /// <summary>
    /// The same tours and consignments, whatever the new limits say. One that has no new price, as with a dropped firm or above
    /// the end of a card, keeps its old one.
    /// </summary>
    private static Money AtPricesOf(Day changed, Solution old)
    {
        var (prices, were) = (changed.Data, old.Day.Data);

        // A day holds no fees of stores that it does not supply. Their lapse comes from changed orders, not from prices.
        var lapsed = were.Fees.Where(fee => fee is { StoreId: { } id, PostalTo: null } && !changed.Stores.ContainsKey(id));
        var day = new Day(old.Day.Date, were with
        {
            Providers = prices.Providers,
            Carriers = prices.Carriers,
            Fleets = [.. prices.Fleets.UnionBy(were.Fleets, fleet => (fleet.ProviderId, fleet.VehicleTypeId))],
            Zones = prices.Zones,
            Rates = prices.Rates,
            Fees = [.. prices.Fees, .. lapsed],
        });
        var consignments = Consignment.Of(ConsignmentCheck.Run(day, old.Priced.Plan.Shipments));
        return old.Priced.Tours.Total(t => Evaluator.Evaluate(day, t.Tour).Price?.Total ?? t.Cost)
            + old.Priced.Consignments.Zip(consignments, (was, now) => now.HasPrice ? now : was).Total(c => c.Cost);
    }

    private static IEnumerable<(string Id, Haulier Haulier)> Hauliers(Solution solution) =>
        solution.Priced.Plan.Tours.SelectMany(t => t.Orders.Select(id => (id, Haulier.In(solution.Day, t.ProviderId, false))))
            .Concat(solution.Priced.Plan.Shipments.Select(s => (s.OrderId, Haulier.In(solution.Day, s.CarrierId, true))));
}
