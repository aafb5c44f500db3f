using DssDr.Domain.Network;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Tariffs;

/// <summary>What a firm adds for a delivery to one store, or to any in a postal range, such as for a tail lift.</summary>
/// <param name="ProviderId">Empty in a carrier's row.</param>
public sealed record Fee(string ProviderId, string Name)
{
    public string? CarrierId { get; init; }

    public string? StoreId { get; init; }

    public string? PostalFrom { get; init; }

    public string? PostalTo { get; init; }

    /// <summary>Where set, the postal range holds only for stores in this country.</summary>
    public string? Country { get; init; }

    public Money Amount { get; init; }

    /// <summary>For each load unit that is left at the store.</summary>
    public decimal PerUnit { get; init; }

    internal FirmId Firm => FirmId.Of(ProviderId, CarrierId);

    internal Fee For(FirmId firm) => this with { ProviderId = firm.ProviderId, CarrierId = firm.CarrierId };

    internal bool Holds(Store store) => StoreId == store.Id
        || (PostalTo is { Length: > 0 } && PostalCodes.InRange(store.PostalCode, PostalFrom ?? "", PostalTo)
            && (string.IsNullOrEmpty(Country) || Country == store.Country));

    internal Money Price(Load load) => PerUnit == 0 ? Amount : Money.FromAmount(Amount.Amount + (PerUnit * load.Units));

    internal Phrase Arithmetic(Load load) => PerUnit == 0 ? P($"{Amount}")
        : Amount == default ? P($"{load} × {PerUnit:#,0.00####}")
        : P($"{Amount} + {load} × {PerUnit:#,0.00####}");
}
