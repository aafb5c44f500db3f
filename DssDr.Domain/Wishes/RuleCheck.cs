using DssDr.Domain.Wording;

namespace DssDr.Domain.Wishes;

/// <summary>What a standing rule has to meet before it is stored.</summary>
internal static class RuleCheck
{
    private const int MostStoresOnATour = 20;

    /// <summary>The rule as it is stored: each store and weekday once, and in order.</summary>
    /// <exception cref="RefusalException">It says nothing, names what is not there, or repeats or contradicts another.</exception>
    public static StandingRule Checked(StandingRule given, PlanningData data, IEnumerable<StandingRule> others)
    {
        DayOfWeek[] weekdays = [.. given.Weekdays.Distinct().OrderBy(day => ((int)day + 6) % 7)];
        var rule = given with
        {
            StoreIds = [.. given.StoreIds.Distinct().Order(StringComparer.Ordinal)],
            Weekdays = weekdays.Length == 7 ? [] : weekdays,
            FirmId = given.Kind is RuleKind.AvoidProvider or RuleKind.AvoidCarrier ? given.FirmId ?? "" : null,
            Reason = Remark.Checked(given.Reason),
        };
        RefusalException.For(Fault(rule, data));
        foreach (var other in others.Where(other => other.Id != rule.Id))
        {
            RefusalException.For(
                Repeats(rule, other) ? P($"The rule “{other.Words(data)}” exists already.")
                : (Contradicts(rule, other) || Contradicts(other, rule)) && ShareADay(rule, other)
                    ? P($"This contradicts the rule “{other.Words(data)}” ({other.Days()}). Change or end that one first.")
                : null);
        }

        return rule;
    }

    /// <summary>Why the rule cannot hold as it is written, or null. An import may remove what a stored one names.</summary>
    public static Phrase? Fault(StandingRule rule, PlanningData data) =>
        rule.StoreIds.Count < rule.FewestStores ? (rule.FewestStores == 1 ? P($"Choose a store.") : P($"Choose two or more stores."))
        : rule.FewestStores > 1 && rule.StoreIds.Count > MostStoresOnATour ? P($"Such a rule names at most {MostStoresOnATour} stores.")
        : rule.StoreIds.Except(data.Stores.Select(store => store.Id)).ToList() is [var unknown, ..] ? P($"There is no store {unknown}.")
        : rule.Firm is { } firm && data.Firms.All(known => known.Firm != firm) ? (firm.Id, firm.IsCarrier) switch
        {
            ("", true) => P($"Choose a carrier."),
            ("", false) => P($"Choose a provider."),
            (_, true) => P($"There is no carrier {firm.Id}."),
            _ => P($"There is no provider {firm.Id}."),
        }
        : rule.From > rule.To ? P($"The last day lies before the first.")
        : !ShareADay(rule, rule) ? P($"None of these weekdays falls in the period.")
        : null;

    private static bool Repeats(StandingRule a, StandingRule b) =>
        (a.Kind, a.FirmId, a.From, a.To) == (b.Kind, b.FirmId, b.From, b.To)
        && a.StoreIds.SequenceEqual(b.StoreIds) && a.Weekdays.SequenceEqual(b.Weekdays);

    private static bool Contradicts(StandingRule a, StandingRule b) => (a.Kind, b.Kind) switch
    {
        (RuleKind.AlwaysByCarrier, RuleKind.NeverByCarrier or RuleKind.Together) => a.StoreIds.Intersect(b.StoreIds).Any(),
        (RuleKind.Apart, RuleKind.Together) => a.StoreIds.Intersect(b.StoreIds).Count() > 1,
        _ => false,
    };

    private static bool ShareADay(StandingRule a, StandingRule b)
    {
        var first = Math.Max(a.From?.DayNumber ?? 0, b.From?.DayNumber ?? 0);
        return Enumerable.Range(first, 7).Where(day => day <= DateOnly.MaxValue.DayNumber).Select(DateOnly.FromDayNumber)
            .Any(date => a.HoldsOn(date) && b.HoldsOn(date));
    }
}
