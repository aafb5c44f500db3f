using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;

namespace DssDr.Web.Features.Scenarios.DeliveryDays;

/// <summary>The weekdays on which these stores can take deliveries. With none, they keep the days that they have.</summary>
public sealed record AllowedDays(IReadOnlyList<string> StoreIds, IReadOnlyList<DayOfWeek> Weekdays)
{
    internal Phrase Words => Weekdays.Count == 0 ? P($"{StoreIds}: no move") : P($"{StoreIds}: only {Weekdays:all}");
}

/// <summary>The most load units that a move may bring a weekday to.</summary>
public sealed record DayLimit(DayOfWeek Weekday, decimal Units);

/// <summary>The rules of a search for better delivery days.</summary>
public sealed record DaySearch
{
    /// <summary>A store in none of them may get any of the chosen weekdays; one in several, those that all allow.</summary>
    public IReadOnlyList<AllowedDays> Allowed { get; init; } = [];

    /// <summary>A weekday with none has the load of the busiest chosen day as its limit.</summary>
    public IReadOnlyList<DayLimit> Limits { get; init; } = [];

    /// <summary>Whether a store may move to a day on which it already gets a delivery, and so get one fewer a week.</summary>
    public bool MayMerge { get; init; }

    /// <summary>How many of the most promising moves are verified.</summary>
    public int Proposals { get; init; } = 6;

    /// <summary>The moves to verify together. With none: the best proposals that go together.</summary>
    public IReadOnlyList<MoveStoreDay> Chosen { get; init; } = [];

    internal Phrase Words => P($"{Parts:semicolon}");

    private Phrase[] Parts =>
    [
        Proposals == 1 ? P($"Verify the 1 move that promises most") : P($"Verify the {Proposals} moves that promise most"),
        MayMerge ? P($"deliveries may be merged") : P($"each store keeps its number of deliveries"),
        .. Allowed.Select(rule => rule.Words),
        .. Limits.Select(limit => P($"{limit.Weekday} up to {limit.Units:number} units")),
    ];

    internal Load LimitOn(DayOfWeek weekday, Snapshot start) =>
        Limits.FirstOrDefault(l => l.Weekday == weekday) is { } limit ? Load.FromUnits(limit.Units) : start.Tables.Values.Max(day => day.Orders.Total(o => o.Load));

    /// <summary>Why these moves cannot be made together, or null. What counts is the state after all of them, so one can make room for another.</summary>
    internal Phrase? Objection(Snapshot start, IReadOnlyList<MoveStoreDay> moves)
    {
        foreach (var move in moves)
        {
            if (Allowed.Any(rule => rule.StoreIds.Contains(move.StoreId) && !rule.Weekdays.Contains(move.To)))
            {
                return P($"{move.StoreId} may not move to {move.To}.");
            }

            if (moves.Any(other => other != move && other.StoreId == move.StoreId && (other.From == move.From || other.From == move.To || (other.To == move.To && !MayMerge))))
            {
                return P($"Two of the moves of {move.StoreId} share a day. Choose one of them.");
            }

            foreach (var to in start.Dates.Where(d => d.DayOfWeek == move.From).Select(d => MoveStoreDay.InWeekOf(d, move.To)))
            {
                if (!start.Tables.TryGetValue(to, out var day))
                {
                    return P($"{to} is not one of the chosen days.");
                }

                if (start.HoursOn(to, move.StoreId).IsClosed)
                {
                    return P($"{move.StoreId} is closed on {to}.");
                }

                if (!MayMerge && day.Orders.Any(o => o.StoreId == move.StoreId))
                {
                    return P($"{move.StoreId} already gets a delivery on {to}.");
                }

                var gain = moves.Where(m => m.To == move.To).Total(m => LoadOf(m, to)) - moves.Where(m => m.From == move.To).Total(m => LoadOf(m, to));
                if (gain.Hundredths > 0 && day.Orders.Total(o => o.Load) + gain is var load && LimitOn(move.To, start) is var limit && load > limit)
                {
                    return P($"{to:short} would have {load} load units, and its limit is {limit}.");
                }
            }
        }

        return null;

        Load LoadOf(MoveStoreDay move, DateOnly week) =>
            start.Tables.GetValueOrDefault(MoveStoreDay.InWeekOf(week, move.From))?.Orders.Where(o => o.StoreId == move.StoreId).Total(o => o.Load) ?? default;
    }

    /// <exception cref="RefusalException">The search cannot run on this data.</exception>
    internal void Check(Snapshot start)
    {
        RefusalException.UnlessBetween(Proposals, 1, 50, P($"The number of moves to verify"));
        RefusalException.Unless(Limits.All(l => l.Units is >= 0 and <= 1_000_000),
            P($"A day's limit must be between 0 and 1,000,000 load units."));
        RefusalException.Unless(
            start.Dates.CountBy(d => MoveStoreDay.InWeekOf(d, DayOfWeek.Monday)).All(week => week.Value > 1),
            P($"Stores move within a week, so choose at least two days of each week."));
        if (Objection(start, Chosen) is { } objection)
        {
            throw new RefusalException(P($"The chosen moves do not go together: {objection}"));
        }
    }
}
