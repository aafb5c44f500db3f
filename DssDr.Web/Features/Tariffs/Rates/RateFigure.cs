using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Features.Tariffs.Rates;

/// <summary>One of the numbers of a cell. The grid shows one at a time, so that each can be typed, pasted and copied alike.</summary>
internal sealed record RateFigure(
    RowNoun Called, Phrase Label, Phrase Heading, Bounds Bounds, Func<Rate, decimal?> Get, Func<Rate, decimal?, Rate>? Put = null)
{
    private static readonly Bounds Amounts = new(0, Measures.Amount.Most, Decimals: 2, Shown: 2);

    /// <summary>What a band's start or end may be.</summary>
    public static Bounds Quantities { get; } = new(0, Measures.Quantity.Most, Measures.Quantity.Decimals);

    public static RateFigure Price { get; } = new(
        new($"rate", $"rates", count => Phrase.Count(count, "rate")), $"Price", $"Prices",
        Amounts with { Decimals = 6 }, rate => rate.Listed());

    public static RateFigure End { get; } = new(
        new($"upper end", $"upper ends", count => Phrase.Count(count, "upper end")), $"Upper end", $"Upper ends",
        Quantities, rate => rate.To, (rate, to) => rate with { To = to });

    public static RateFigure Minimum { get; } = new(
        new($"minimum", $"minimums", count => Phrase.Count(count, "minimum")), $"Minimum", $"Minimums",
        Amounts, rate => rate.Minimum?.Amount, (rate, least) => rate with { Minimum = AsMoney(least) });

    public static RateFigure Maximum { get; } = new(
        new($"maximum", $"maximums", count => Phrase.Count(count, "maximum")), $"Maximum", $"Maximums",
        Amounts, rate => rate.Maximum?.Amount, (rate, most) => rate with { Maximum = AsMoney(most) });

    public static IReadOnlyList<RateFigure> Limits { get; } = [End, Minimum, Maximum];

    /// <summary>Names it to the grid's script.</summary>
    public string Key => Called.One.Key;

    public string Typed(Rate? rate) => rate is not null && Get(rate) is { } value ? Format.Typed(value, Bounds.DecimalsPattern) : "";

    /// <summary>For the limits; null takes one away.</summary>
    public Rate Set(Rate rate, decimal? value)
    {
        RefusalException.UnlessBetween(value ?? 0, Bounds.Least, Bounds.Most, T($"The {Called.One}|figure"));
        return Put!(rate, value is { } number ? Math.Round(number, Bounds.Decimals, MidpointRounding.AwayFromZero) : null);
    }

    private static Money? AsMoney(decimal? amount) => amount is { } given ? Money.FromAmount(given) : null;
}

internal static class RateLimitChecks
{
    /// <exception cref="RefusalException">Its limits contradict each other.</exception>
    public static Rate Checked(this Rate rate, RateCard card)
    {
        var fault = rate.To == 0 || rate.Maximum?.Cents == 0 ? T("a limit of 0 allows nothing; for none, leave it empty")
            : rate.To < rate.From ? T("the band cannot end before it starts")
            : rate.Minimum > rate.Maximum ? T("the minimum is above the maximum")
            : null;
        return fault is null ? rate : throw new RefusalException(T($"{rate.Cell(card)}: {fault}. Nothing was changed."));
    }
}
