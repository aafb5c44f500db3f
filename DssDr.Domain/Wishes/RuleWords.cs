using DssDr.Domain.Network;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Wishes;

/// <summary>Standing rules as a planner would say them.</summary>
internal static class RuleWords
{
    /// <param name="known">The stores whose names are known. The others go by their codes.</param>
    public static Phrase Words(this StandingRule rule, IEnumerable<Store> known, string? firmName = null)
    {
        var stores = rule.StoreIds.Select(id => known.FirstOrDefault(s => s.Id == id) is { } store ? Format.Name(store) : id).ToList();
        var firm = new FirmName(rule.FirmId ?? "", firmName);
        return rule.Kind switch
        {
            RuleKind.AvoidProvider => P($"Never send {firm} to {stores:all}"),
            RuleKind.AvoidCarrier => P($"Never ship to {stores:all} with {firm}"),
            RuleKind.Apart => P($"Never put {stores:all} on one tour"),
            RuleKind.AlwaysByCarrier => P($"Always supply {stores:all} by carrier"),
            RuleKind.NeverByCarrier => P($"Never supply {stores:all} by carrier"),
            _ => P($"Keep {stores:all} on one tour"),
        };
    }

    /// <summary>With the names of its stores and its firm.</summary>
    public static Phrase Words(this StandingRule rule, PlanningData data) =>
        rule.Words(data.Stores, data.Firms.FirstOrDefault(firm => firm.Firm == rule.Firm)?.Name);

    public static Phrase Days(this StandingRule rule)
    {
        var days = rule.Weekdays.Count == 0 ? P($"Every day") : P($"{rule.Weekdays:all}");
        return (rule.From, rule.To) switch
        {
            ({ } from, { } to) => P($"{days} from {from} to {to}|period"),
            ({ } from, null) => P($"{days} from {from}|period"),
            (null, { } to) => P($"{days} until {to}"),
            _ => days,
        };
    }

    /// <summary>All its terms, for the history and for files.</summary>
    public static Phrase InFull(this StandingRule rule) =>
        rule.Reason.Length == 0 ? P($"{rule.Words([])}. {rule.Days()}.") : P($"{rule.Words([])}. {rule.Days()}. Reason: {rule.Reason}");

    /// <summary>The calendar's first day is a Monday.</summary>
    public static string Weekday(DayOfWeek day) => Format.Weekday(DateOnly.MinValue.AddDays((int)day + 6));
}
