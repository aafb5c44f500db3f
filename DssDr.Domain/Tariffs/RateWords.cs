using DssDr.Domain.Wording;

namespace DssDr.Domain.Tariffs;

internal static class RateWords
{
    /// <summary>The number that the contract prints, be it per unit or per tour.</summary>
    public static decimal Listed(this Rate rate) => rate.PricePerTour?.Amount ?? rate.PricePerUnit ?? 0;

    public static string Typed(this Rate rate) => Format.Typed(rate.Listed(), "00####");

    public static Phrase Shown(this Rate rate) => rate.PricePerTour is null ? P($"{rate.Listed():0.00####}")
        : rate.Firm.IsCarrier ? P($"{rate.Listed():0.00####} flat")
        : P($"{rate.Listed():0.00####} per tour");

    /// <summary>"up to 700 kg, at least 30.00", or null where it has none.</summary>
    public static Phrase? Limits(this Rate rate, CardTerms terms)
    {
        Phrase?[] limits =
        [
            rate.To is { } to ? P($"up to {terms.Words(to)}") : null,
            rate.Minimum is { } least ? P($"at least {least}") : null,
            rate.Maximum is { } most ? P($"at most {most}") : null,
        ];
        return limits.OfType<Phrase>().ToList() is [_, ..] set ? P($"{set:comma}") : null;
    }

    public static Phrase WithLimits(this Rate rate, CardTerms terms) =>
        rate.Limits(terms) is { } limits ? P($"{rate.Shown()} ({limits})") : rate.Shown();

    /// <summary>"D1", or "D1, large trucks".</summary>
    public static Phrase Grid(this Rate rate) =>
        rate.VehicleTypeId is { } truck ? P($"{rate.DepotId}, {truck} trucks") : Phrase.AsIs(rate.DepotId);

    /// <summary>"D1, zone 2, from 8 units".</summary>
    public static Phrase Cell(this Rate rate, RateCard card) =>
        P($"{rate.Grid()}, zone {card.ZoneName(rate.Zone)}, from {card.Terms.Words(rate.From)}");

    /// <summary>"DE 60–65", or "up to 50 km from D1".</summary>
    public static Phrase Span(this ZoneRange range)
    {
        var span = range.UpTo is { } reach ? P($"up to {reach.Km:#,0.####} km")
            : Phrase.AsIs(Span(range.Country, range.PostalFrom, range.PostalTo));
        return range.DepotId is { } depot ? P($"{span} from {depot}|depot") : span;
    }

    /// <summary>Where it is charged: "S012", or "DE 25980–25999".</summary>
    public static string Span(this Fee fee) => fee.StoreId ?? Span(fee.Country, fee.PostalFrom, fee.PostalTo);

    /// <summary>"12.50", or "12.50 + 3.90 a unit".</summary>
    public static Phrase Shown(this Fee fee) => fee.PerUnit == 0 ? P($"{fee.Amount:C}")
        : fee.Amount == default ? P($"{fee.PerUnit:price} a unit")
        : P($"{fee.Amount:C} + {fee.PerUnit:price} a unit");

    /// <summary>"+3.0 %".</summary>
    public static string Change(decimal percent) => $"{percent:+0.0;−0.0;0.0} %";

    private static string Span(string? country, string? from, string? to) => $"{country} {from}{(to == from ? "" : $"–{to}")}".TrimStart();
}
