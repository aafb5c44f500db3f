using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>From the chosen days to a year, with the assumption that this rests on.</summary>
/// <param name="Factor">Null where a yearly figure would mislead.</param>
internal sealed record Year(decimal? Factor, string Assumption)
{
    /// <summary>What the part of the saving that comes every day adds, beyond <see cref="Factor"/>.</summary>
    private decimal Extra { get; init; }

    internal static Year Of(ScenarioResult result, Definition definition)
    {
        if (result.Rhythm == Rhythm.Once)
        {
            return new(null, T("A moved date happens once, so there is no yearly figure."));
        }

        // A sweep's term and the stores' hours act on every day, whatever was moved beforehand.
        var daily = Typical(result.DaysWithOrders, definition.DaysPerYear, inWeeks: false);
        if (result.Rhythm == Rhythm.Daily || result.Sweep is not null || result.Hours is not null)
        {
            return daily;
        }

        var weeks = result.Dates.DistinctBy(date => MoveStoreDay.InWeekOf(date, DayOfWeek.Monday)).Count();
        var weekly = Typical(weeks, definition.WeeksPerYear, inWeeks: true);
        var onlyMoves = definition.BaselineId is null && definition.Changes.All(change => change is MoveStoreDay);
        return result.EverydaySaving switch
        {
            _ when result.Search is not null || daily.Factor == weekly.Factor => weekly,
            null when !onlyMoves =>
                new(null, T("There is no yearly figure, as the moves' own part is not known. Run it over whole weeks.")),
            { Cents: not 0 } everyday => new(
                weekly.Factor,
                T($"The yearly figure counts the {Format.Money(everyday)} saved without the moves for every delivery day "
                + $"(× {Written(daily.Factor)}), and the rest once a week (× {Written(weekly.Factor)}). "
                    + $"It assumes that the days are typical."))
            {
                Extra = everyday.Amount * (daily.Factor - weekly.Factor)!.Value,
            },
            _ => weekly,
        };
    }

    /// <summary>Without cents: it is a projection.</summary>
    internal Money? Times(Money? amount) =>
        (amount?.Amount * Factor) + Extra is { } yearly ? Money.FromAmount(Rounding.Whole(yearly)) : null;

    internal string? Write(Money? amount) => Times(amount) is { } yearly ? Format.Amount(yearly.Amount, decimals: 0) : null;

    private static Year Typical(int count, int perYear, bool inWeeks)
    {
        var factor = (decimal)perYear / count;
        var (year, times) = (inWeeks ? Format.Count(perYear, "week") : Format.Count(perYear, "delivery day"), Written(factor));
        return new(factor, (inWeeks, count) switch
        {
            (false, 1) => T($"The yearly figure assumes that this delivery day is typical of a year of {year} (× {times})."),
            (false, _) => T($"The yearly figure assumes that these {count} delivery days are typical of a year of {year} (× {times})."),
            (true, 1) => T($"The yearly figure assumes that this week is typical of a year of {year} (× {times})."),
            (true, _) => T($"The yearly figure assumes that these {count} weeks are typical of a year of {year} (× {times})."),
        });
    }

    private static string Written(decimal? factor) => Format.Number(Math.Round(factor ?? 0, 2));
}
