using DssDr.Web.Data;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Running;

namespace DssDr.Web.Features.Scenarios.Sweeps;

/// <summary>Solves each date at each of a sweep's values.</summary>
internal static class SweepStudy
{
    public static async Task<SweepResult> RunAsync(Sweep sweep, Snapshot start, Workbench bench)
    {
        // From the worst value to the best: each plan is then valid at the next value, and that solve starts from it.
        var values = sweep.HigherIsBetter ? sweep.Values : [.. sweep.Values.Reverse()];
        var variants = values.Select(value => start.With(sweep.At(value))).ToList();
        bench.Expect(values.Count * start.Dates.Count);

        var byDate = await bench.EachAsync(start, start.Dates, async date =>
        {
            List<Outcome> outcomes = [];
            Solution? last = null;
            foreach (var (value, variant) in values.Zip(variants))
            {
                last = await bench.SolveAsync(variant.DayOn(date), P($"at {sweep.Write(value)}|sweep"), last);
                outcomes.Add(Outcome.Of(last));
            }

            return outcomes;
        });

        var today = Fingerprint.OfValues(start.Tables);
        var curve = new SweepResult(sweep, [.. values.Select(Point).OrderBy(point => point.Value)]);
        if (curve.Anchor.IsToday && curve.Anchor.Value + sweep.UsualAmount <= sweep.To)
        {
            return curve;
        }

        bench.Expect(2 * start.Dates.Count);
        var step = (await ComparisonStudy.RunAsync(start, sweep.Raise(start, sweep.UsualAmount), bench)).Total();
        return curve with { FromToday = new(sweep.UsualAmount, step.Baseline, step.Scenario) };

        SweepPoint Point(decimal value, int index)
        {
            List<Outcome> days = [.. byDate.Select(outcomes => outcomes[index])];
            return new SweepPoint(value, Fingerprint.OfValues(variants[index].Tables) == today, Outcome.Sum(days), days);
        }
    }
}
