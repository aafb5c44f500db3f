using DssDr.Domain;
using DssDr.Domain.Wishes;

namespace DssDr.Web.Features.Editing.Wishing;

/// <summary>The days of a standing rule, while they are being chosen.</summary>
public sealed class RuleDays
{
    internal static IReadOnlyList<DayOfWeek> Week { get; } = [.. Enum.GetValues<DayOfWeek>().OrderBy(day => ((int)day + 6) % 7)];

    internal HashSet<DayOfWeek> Weekdays { get; private init; } = [.. Week];

    internal DateOnly? From { get; set; }

    internal DateOnly? To { get; set; }

    internal static RuleDays Of(StandingRule rule) =>
        new() { Weekdays = [.. rule.Weekdays.Count == 0 ? Week : rule.Weekdays], From = rule.From, To = rule.To };

    internal void Toggle(DayOfWeek day) => Weekdays.SymmetricExceptWith([day]);

    internal StandingRule On(StandingRule rule) => Weekdays.Count == 0
        ? throw new RefusalException(T("Choose a weekday."))
        : rule with { Weekdays = [.. Weekdays], From = From, To = To };
}
