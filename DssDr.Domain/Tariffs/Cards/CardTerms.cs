using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Tariffs;

/// <summary>What the quantities in a firm's rates are.</summary>
public enum CardMeasure
{
    Units,
    Kg,
    LoadingMetres,
}

/// <summary>The terms that say how a load is billed. Each has no effect at its default.</summary>
internal readonly record struct CardTerms
{
    public const decimal MetresPerUnit = 0.4m;

    public CardMeasure Measure { get; init; }

    /// <summary>Makes loads and weights comparable, so that the greater of the two is billed.</summary>
    public decimal? KgPerUnit { get; init; }

    public decimal? RoundUpTo { get; init; }

    public bool BillNextBreak { get; init; }

    public Money MinimumCharge { get; init; }

    public decimal SurchargePercent { get; init; }

    public decimal TollPercent { get; init; }

    /// <summary>A billed quantity is a whole number of these.</summary>
    public decimal Step => RoundUpTo is > 0 and { } step ? step : Measure == CardMeasure.LoadingMetres ? 0.1m : 1;

    public bool BillsWeight => Measure == CardMeasure.Kg || KgPerUnit > 0;

    /// <summary>"units", "kg" or "loading metres".</summary>
    public Phrase Unit => Measure switch
    {
        CardMeasure.Kg => Phrase.AsIs("kg"),
        CardMeasure.LoadingMetres => P($"loading metres"),
        _ => P($"units"),
    };

    /// <summary>What a price that is not flat is for.</summary>
    public Phrase OneUnit => Measure switch
    {
        CardMeasure.Kg => Unit,
        CardMeasure.LoadingMetres => P($"loading metre"),
        _ => P($"unit"),
    };

    /// <summary>The quantity that one load unit makes.</summary>
    public decimal PerUnit => Measure switch
    {
        CardMeasure.Kg => KgPerUnit ?? 0,
        CardMeasure.LoadingMetres => MetresPerUnit,
        _ => 1,
    };

    public static CardTerms Of(IFirm firm) => new()
    {
        Measure = firm.Measure,
        KgPerUnit = firm.KgPerUnit,
        RoundUpTo = firm.RoundUpTo,
        BillNextBreak = firm.BillNextBreak,
        MinimumCharge = firm.MinimumCharge,
        SurchargePercent = firm.SurchargePercent,
        TollPercent = firm.TollPercent,
    };

    /// <summary>"1 unit", "620 kg", "4.8 loading metres".</summary>
    public Phrase Words(decimal quantity) => (Measure, quantity == 1) switch
    {
        (CardMeasure.Kg, _) => P($"{quantity:#,0.###} kg"),
        (CardMeasure.LoadingMetres, true) => P($"{quantity:#,0.###} loading metre"),
        (CardMeasure.LoadingMetres, false) => P($"{quantity:#,0.###} loading metres"),
        (_, true) => P($"{quantity:#,0.###} unit"),
        _ => P($"{quantity:#,0.###} units"),
    };
}
