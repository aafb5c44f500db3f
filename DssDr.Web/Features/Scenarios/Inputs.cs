using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.HoursCost;
using DssDr.Web.Features.Scenarios.Past;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Running;
using DssDr.Web.Features.Scenarios.Sweeps;

namespace DssDr.Web.Features.Scenarios;

/// <summary>All that a run's result depends on.</summary>
/// <param name="BaselineName">Null for the live data.</param>
/// <param name="Live">The data before any change.</param>
internal sealed record Inputs(
    Definition Definition, string? BaselineName, IReadOnlyList<Change> BaselineChanges, Snapshot Live, Snapshot Baseline, Snapshot Changed)
{
    public int DaysWithOrders => (Definition.IsComparison ? Baseline : Changed).Tables.Values.Count(day => day.Orders.Count > 0);

    /// <summary>While it stays the same, a result still holds.</summary>
    public string Print()
    {
        var print = Fingerprint.OfValues(
            Contracted(Baseline), Contracted(Changed), Changed.Roads, Definition.Sweep,
            (object?)Definition.Search ?? Definition.Hours, Definition.SecondsPerDay);

        // Without a rule that bears on it, the print is that of releases which had none.
        var terms = Bearing().Select(on => Fingerprint.OfValues(on.Date, on.Rule.Kind, on.Rule.FirmId, on.Stores)).Distinct().ToList();
        return terms.Count == 0 ? print : Fingerprint.OfValues(print, terms.Order(StringComparer.Ordinal).ToList());
    }

    public async Task<ScenarioResult> RunAsync(Workbench bench)
    {
        var result = new ScenarioResult(Print(), [.. Definition.Lines], BaselineName, Changed.Dates, DaysWithOrders, Rhythm())
        {
            Notices = [.. Definition.Changes.Select((_, at) => Override.At(at, Definition.Changes, Live.Tariffs)?.Words).OfType<Phrase>()],
            Rules = [.. Bearing().Select(on => on.Rule).Distinct()],
        };
        if (Definition.Past is { } past)
        {
            return result with { Past = await new PastStudy(past.Open(), Changed, bench).RunAsync() };
        }

        if (Definition.Sweep is { } sweep)
        {
            return result with { Sweep = await SweepStudy.RunAsync(sweep, Changed, bench) };
        }

        if (Definition.Search is { } search)
        {
            return result with { Search = await new DaySearchStudy(search, Changed, bench).RunAsync() };
        }

        if (Definition.Hours is { } hours)
        {
            return result with { Hours = await new HoursStudy(hours, Changed, bench).RunAsync() };
        }

        bench.Expect(2 * Changed.Dates.Count);
        return result with
        {
            Comparison = await ComparisonStudy.RunAsync(Baseline, Changed, bench),
            EverydaySaving = result.Rhythm == Results.Rhythm.Weekly ? await WithoutMovesAsync(bench) : null,
        };
    }

    /// <summary>Each rule on each date where it can bind a solve, with its stores that are supplied then.</summary>
    private IEnumerable<(DateOnly Date, StandingRule Rule, List<string> Stores)> Bearing() =>
        from date in Live.Rules.Count == 0 ? [] : Live.Dates
        let supplied = Supplied(date)
        from rule in Live.Rules
        let stores = rule.StoreIds.Where(supplied.Contains).ToList()
        where rule.HoldsOn(date) && stores.Count >= rule.FewestStores
        select (date, rule, stores);

    /// <summary>The search for delivery days may move any store to any of the dates.</summary>
    private HashSet<string> Supplied(DateOnly date) =>
    [
        .. new[] { Live, Baseline, Changed }.SelectMany(snapshot => snapshot.Tables).Where(day => day.Key == date || Definition.Search is not null)
            .SelectMany(day => day.Value.Orders).Select(order => order.StoreId),
    ];

    /// <summary>A moved weekday pays once a week and all else every day, so a year needs the two apart.</summary>
    private async Task<Money?> WithoutMovesAsync(Workbench bench)
    {
        var before = Live.With(BaselineChanges.Where(change => change is not MoveStoreDay));
        var after = Live.With(Definition.Changes.Where(change => change is not MoveStoreDay));
        if (Fingerprint.OfValues(before.Tables) == Fingerprint.OfValues(after.Tables))
        {
            return default(Money);
        }

        bench.Expect(2 * Live.Dates.Count);
        bench.Tell(P($"Planning the days without the moves, for the yearly figure"));
        return (await ComparisonStudy.RunAsync(before, after, bench)).Total().Fair?.Amount;
    }

    private Rhythm Rhythm()
    {
        var changes = BaselineChanges.Concat(Definition.Changes).ToList();
        return changes.Exists(c => c is MoveDate) ? Results.Rhythm.Once
            : Definition.Search is not null || changes.Exists(c => c is MoveStoreDay) ? Results.Rhythm.Weekly
            : Results.Rhythm.Daily;
    }

    private static SortedDictionary<DateOnly, PlanningData> Contracted(Snapshot snapshot) =>
        new(snapshot.Tables.ToDictionary(day => day.Key, day => day.Value.Contracted()));
}
