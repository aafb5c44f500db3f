using DssDr.Domain.Network;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Wishes;

/// <summary>Standing rules as a planner would say them.</summary>
internal static class RuleWords
{
    /// <param name="known">The stores whose names are known. The others go by their codes.</param>
    public static string Words(this StandingRule rule, IEnumerable<Store> known)
    {
        var stores = Format.WholeList(rule.StoreIds.Select(id => known.FirstOrDefault(s => s.Id == id) is { } store ? Format.Name(store) : id));
        return rule.Kind switch
        {
            RuleKind.AvoidProvider => $"Never send {rule.FirmId} to {stores}",
            RuleKind.AvoidCarrier => $"Never ship to {stores} with {rule.FirmId}",
            RuleKind.Apart => $"Never put {stores} on one tour",
            RuleKind.AlwaysByCarrier => $"Always supply {stores} by carrier",
            RuleKind.NeverByCarrier => $"Never supply {stores} by carrier",
            _ => $"Keep {stores} on one tour",
        };
    }

    public static string Days(this StandingRule rule)
    {
        var days = rule.Weekdays.Count == 0 ? "Every day" : Format.WholeList(rule.Weekdays.Select(Weekday));
        return (rule.From, rule.To) switch
        {
            ({ } from, { } to) => $"{days} from {Format.Date(from)} to {Format.Date(to)}",
            ({ } from, null) => $"{days} from {Format.Date(from)}",
            (null, { } to) => $"{days} until {Format.Date(to)}",
            _ => days,
        };
    }

    /// <summary>All its terms, for the history and for files.</summary>
    public static string InFull(this StandingRule rule) =>
        rule.Reason.Length == 0 ? $"{rule.Words([])}. {rule.Days()}." : $"{rule.Words([])}. {rule.Days()}. Reason: {rule.Reason}";

    /// <summary>The calendar's first day is a Monday.</summary>
    public static string Weekday(DayOfWeek day) => Format.Weekday(DateOnly.MinValue.AddDays((int)day + 6));
}
