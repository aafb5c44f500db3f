using DssDr.Domain.Network;
using DssDr.Domain.Units;

namespace DssDr.Domain.Tariffs;

/// <summary>A common carrier. It bills a consignment by its formula, by its rate card, or by both.</summary>
public sealed record Carrier(string Id, string Name, decimal BaseFee, decimal PricePerUnit, decimal PricePerUnitKm) : IFirm
{
    public Load? MaxLoad { get; init; }

    public Weight? MaxWeight { get; init; }

    /// <summary>Whether it takes and bills several orders of one depot and store as one.</summary>
    public bool JoinsOrders { get; init; }

    /// <summary>Whether the price per unit was left empty. A price of 0 is a price.</summary>
    public bool LacksUnitPrice { get; init; }

    public CardMeasure Measure { get; init; }

    /// <summary>Makes loads and weights comparable, so that the greater of the two is billed.</summary>
    public decimal? KgPerUnit { get; init; }

    /// <summary>Null: 1 unit, 1 kg or 0.1 loading metres.</summary>
    public decimal? RoundUpTo { get; init; }

    /// <summary>The toll as a share of the freight.</summary>
    public decimal TollPercent { get; init; }

    /// <summary>Whether a load is billed as a larger one where that is cheaper.</summary>
    public bool BillNextBreak { get; init; }

    public Money MinimumCharge { get; init; }

    /// <summary>The diesel surcharge on the card's freight; it may be negative.</summary>
    public decimal SurchargePercent { get; init; }

    /// <summary>With the house number.</summary>
    [Descriptive]
    public string? Street { get; init; }

    [Descriptive]
    public string? PostalCode { get; init; }

    [Descriptive]
    public string? Town { get; init; }

    [Descriptive]
    public string? Phone { get; init; }

    /// <summary>One address, or several with commas between them.</summary>
    [Descriptive]
    public string? Email { get; init; }

    /// <summary>A code such as de.</summary>
    [Descriptive]
    public string? Language { get; init; }

    internal Contact Contact
    {
        get => new(Name, Street, PostalCode, Town, Phone, Email, Language);
        init => (Name, Street, PostalCode, Town, Phone, Email, Language) = value;
    }

    Contact IFirm.Contact => Contact;

    IFirm IFirm.WithContact(Contact contact) => this with { Contact = contact };

    /// <summary>The price per unit as a table holds it.</summary>
    internal decimal? UnitPrice
    {
        get => LacksUnitPrice && PricePerUnit == 0 ? null : PricePerUnit;
        init => (PricePerUnit, LacksUnitPrice) = (value ?? 0, value is null);
    }

    /// <summary>A carrier with neither a formula nor rates takes nothing.</summary>
    internal bool HasFormula => UnitPrice is not null || BaseFee != 0 || PricePerUnitKm != 0;

    FirmId IFirm.Firm => new(Id, IsCarrier: true);

    CardTerms IFirm.Card => Card;

    internal CardTerms Card
    {
        get => CardTerms.Of(this);
        init
        {
            (Measure, KgPerUnit, RoundUpTo, BillNextBreak) = (value.Measure, value.KgPerUnit, value.RoundUpTo, value.BillNextBreak);
            (MinimumCharge, SurchargePercent, TollPercent) = (value.MinimumCharge, value.SurchargePercent, value.TollPercent);
        }
    }

    IFirm IFirm.WithCard(CardTerms card) => this with { Card = card };

    public bool Takes(Load load) => MaxLoad is not { } most || load <= most;

    /// <summary>The formula's part of the price.</summary>
    public Money Price(Load load, Distance distance) =>
        Money.FromAmount(BaseFee + (load.Units * (PricePerUnit + (PricePerUnitKm * distance.Km))));
}
