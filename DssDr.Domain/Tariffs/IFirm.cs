using DssDr.Domain.Network;
using DssDr.Domain.Units;

namespace DssDr.Domain.Tariffs;

/// <summary>Names a provider or a carrier. One of each may have the same identifier.</summary>
internal readonly record struct FirmId(string Id, bool IsCarrier = false)
{
    /// <summary>As a row of zones, rates or fees names it: empty for a carrier.</summary>
    public string ProviderId => IsCarrier ? "" : Id;

    public string? CarrierId => IsCarrier ? Id : null;

    public string Kind => IsCarrier ? "carrier" : "provider";

    public static FirmId Of(string providerId, string? carrierId) => carrierId is { Length: > 0 } ? new(carrierId, true) : new(providerId);

    public override string ToString() => Id;
}

/// <summary>A provider or a carrier, as far as its rate card goes.</summary>
internal interface IFirm
{
    FirmId Firm { get; }

    string Id { get; }

    string Name { get; }

    CardMeasure Measure { get; }

    decimal? KgPerUnit { get; }

    decimal? RoundUpTo { get; }

    bool BillNextBreak { get; }

    Money MinimumCharge { get; }

    decimal SurchargePercent { get; }

    decimal TollPercent { get; }

    CardTerms Card { get; }

    /// <summary>Its name, address and how it is reached: no terms of its contract.</summary>
    Contact Contact { get; }

    IFirm WithCard(CardTerms card);

    IFirm WithContact(Contact contact);
}
