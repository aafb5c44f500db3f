using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>Orders that the baseline gives to one haulier and the scenario to another, with their load in the scenario.</summary>
internal sealed record Shift(Haulier From, Haulier To, int Orders, Load Load);

/// <param name="PriceSaving">The part of the saving that the baseline's plans would have at the scenario's prices.</param>
internal sealed record DayComparison(DateOnly Date, Outcome Baseline, Outcome Scenario, Saving Saving, Money PriceSaving, IReadOnlyList<Shift> Shifts)
{
    internal LeftBehind LeftBehind => new(Baseline.Unplanned, Scenario.Unplanned);

    /// <summary>The saving that may be shown: none where the scenario carries less.</summary>
    internal Saving? Fair => LeftBehind.Allowing(Saving);

    internal Money? FairPriceSaving => LeftBehind.Allowing<Money?>(PriceSaving);

    internal Money? ReplanningSaving => Fair?.Amount - PriceSaving;
}

/// <param name="OrdersDiffer">Whether the two carry different orders. That then counts towards the part of re-planning.</param>
internal sealed record Comparison(IReadOnlyList<DayComparison> Days, bool OrdersDiffer)
{
    internal string ReplanningName => OrdersDiffer ? T("From changed orders and re-planning") : T("From re-planning");

    /// <summary>What a reader must know before quoting the saving.</summary>
    internal IEnumerable<string> Caveats()
    {
        var (_, before, after, saving, _, _) = Total();
        if (before.Unplanned + after.Unplanned > 0)
        {
            var (was, now) = (Format.Count(before.Unplanned, "order"), Format.Count(after.Unplanned, "order"));
            var meaning = after.Unplanned > before.Unplanned
                ? T("The scenario carries less, so no saving is given. Add trucks, a provider or a carrier that can take them.")
                : T("They cost nothing here, so the two costs may not be for the same work.");
            yield return $"{T($"Nothing carries {was} in the baseline and {now} in the scenario.")} {meaning}";
        }

        if (saving.IsInDoubt && after.Unplanned <= before.Unplanned)
        {
            yield return T("The proven range leaves it open which of the two is cheaper. A longer time limit can narrow it.");
        }
    }

    /// <summary>All days as one, under the first date.</summary>
    internal DayComparison Total() => new(
        Days[0].Date,
        Outcome.Sum([.. Days.Select(d => d.Baseline)]),
        Outcome.Sum([.. Days.Select(d => d.Scenario)]),
        Saving.Sum(Days.Select(d => d.Saving)),
        Days.Total(d => d.PriceSaving),
        Gather(Days.SelectMany(d => d.Shifts)));

    /// <summary>One line for each pair of hauliers, the largest first.</summary>
    internal static List<Shift> Gather(IEnumerable<Shift> shifts) =>
        [.. shifts.GroupBy(s => (s.From, s.To)).Select(g => new Shift(g.Key.From, g.Key.To, g.Sum(s => s.Orders), g.Total(s => s.Load))).OrderByDescending(s => s.Load)];
}
