using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Tariffs;

public enum PriceTerm
{
    Freight,
    NextBreak,
    MinimumCharge,
    Surcharge,
    StopFees,
    Toll,
    Fee,
    PerTour,
    PerKm,
    PerHour,
    Agreed,
}

/// <summary>One line of a bill, with the arithmetic that a planner can check against the contract.</summary>
public sealed record PriceLine(PriceTerm Term, string Label, string Arithmetic, Money Amount)
{
    internal PriceLine(PriceTerm term, Phrase label, Phrase arithmetic, Money amount)
        : this(term, "", "", amount) => (LabelText, ArithmeticText) = (new(label), new(arithmetic));

    /// <summary>In English.</summary>
    public string Label { get => LabelText.English; init => LabelText = new(value); }

    /// <summary>In English.</summary>
    public string Arithmetic { get => ArithmeticText.English; init => ArithmeticText = new(value); }

    internal Phrase LabelWords => LabelText.Words;

    internal Phrase ArithmeticWords => ArithmeticText.Words;

    internal Said LabelText { get; init; } = new(Label);

    internal Said ArithmeticText { get; init; } = new(Arithmetic);
}

/// <summary>A tour's bill. <paramref name="Rate"/> is the tariff cell that <paramref name="BilledUnits"/> are billed at.</summary>
public sealed record TourPrice(int Zone, int BilledUnits, Rate Rate, IReadOnlyList<PriceLine> Lines)
{
    /// <summary>The billed quantity in <see cref="Measure"/>. <see cref="BilledUnits"/> is this, rounded up.</summary>
    internal decimal Billed { get; init; } = BilledUnits;

    internal CardMeasure Measure { get; init; }

    /// <summary>What the provider's sheet calls the zone, where that is not its number.</summary>
    internal string? ZoneLabel { get; init; }

    internal string ZoneName => ZoneLabel ?? FormattableString.Invariant($"{Zone}");

    /// <summary>
    /// Whether the truck's own costs are billed. There is then no zone and no cell: <see cref="Zone"/> is 0, and the rate is empty.
    /// </summary>
    internal bool IsAtCost => Lines is [{ Term: PriceTerm.PerTour or PriceTerm.PerKm or PriceTerm.PerHour }, ..];

    /// <summary>Whether the price was agreed for this tour alone. There is then no zone and no cell either.</summary>
    internal bool IsAgreed => Lines is [{ Term: PriceTerm.Agreed }];

    /// <summary>Whether a cell of the provider's card is billed.</summary>
    internal bool IsByCard => !IsAtCost && !IsAgreed;

    public Money Total => Lines.Total(line => line.Amount);
}
