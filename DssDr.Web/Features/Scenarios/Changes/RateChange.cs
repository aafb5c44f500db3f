using System.Globalization;
using System.Text.Json.Serialization;
using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>
/// Rates up or down by a percentage, with their rows' minimums and maximums. Each choice that is left empty means all.
/// A carrier's formula knows no depot, zone or band, so it changes only where none is chosen.
/// </summary>
internal sealed record RateChange([property: JsonPropertyName("ProviderId")] string? Id, decimal Percent) : Change
{
    private const decimal MostUnits = 10_000, MostKg = 1_000_000;

    public bool IsCarrier { get; init; }

    public string? DepotId { get; init; }

    public IReadOnlyList<int> Zones { get; init; } = [];

    /// <summary>Further zones, by the names that the firm's sheet gives them.</summary>
    public IReadOnlyList<string> ZoneLabels { get; init; } = [];

    /// <summary>The billed quantity, in <see cref="Measure"/>. Both ends are included.</summary>
    public decimal? FromUnits { get; init; }

    public decimal? ToUnits { get; init; }

    public CardMeasure Measure { get; init; }

    internal Firms Firms => new(Id, IsCarrier);

    internal Phrase Unit => new CardTerms { Measure = Measure }.Unit;

    internal IReadOnlyList<string> ZoneNames
    {
        get => [.. Zones.Select(zone => zone.ToString(CultureInfo.InvariantCulture)), .. ZoneLabels];
        init => (Zones, ZoneLabels) = ([.. value.Select(Number).OfType<int>()], [.. value.Where(name => Number(name) is null)]);
    }

    internal bool ReachesFormula => IsCarrier && DepotId is null && ZoneNames.Count == 0 && !HasBand;

    internal override Phrase Words => P($"{Parts.OfType<Phrase>():comma}");

    private Phrase?[] Parts =>
    [
        P($"Rates of {Firms} {Percent:signed} %"),
        DepotId is null ? null : P($"from {DepotId}|depot"),
        ZoneNames.Count == 0 ? null : ZoneNames.Count == 1 ? P($"zone {ZoneNames}") : P($"zones {ZoneNames:all}"),
        (FromUnits, ToUnits) switch
        {
            ({ } from, { } to) => P($"{from:number} to {to:number} {Unit}"),
            ({ } from, _) => P($"from {from:number} {Unit}|band"),
            (_, { } to) => P($"up to {to:number} {Unit}"),
            _ => null,
        },
    ];

    internal bool HasBand => (FromUnits ?? ToUnits) is not null;

    /// <summary>A price in whole cents stays in whole cents. A finer one keeps six decimals, as does any price of a kilogram.</summary>
    internal static Rate Scale(Rate rate, CardTerms terms, decimal factor)
    {
        var decimals = terms.Measure != CardMeasure.Kg && rate.PricePerUnit % 0.01m == 0 ? 2 : 6;
        return rate with
        {
            PricePerUnit = rate.PricePerUnit is { } price ? Math.Round(price * factor, decimals, MidpointRounding.AwayFromZero) : null,
            PricePerTour = Scaled(rate.PricePerTour),
            Minimum = Scaled(rate.Minimum),
            Maximum = Scaled(rate.Maximum),
        };

        Money? Scaled(Money? amount) => amount is { } known ? Money.FromAmount(known.Amount * factor) : null;
    }

    /// <summary>Unrounded: a price per km of 0.12 would not move at all in whole cents.</summary>
    internal static Carrier Scale(Carrier c, decimal factor) =>
        c with { BaseFee = c.BaseFee * factor, PricePerUnit = c.PricePerUnit * factor, PricePerUnitKm = c.PricePerUnitKm * factor };

    internal override Snapshot Apply(Snapshot snapshot)
    {
        snapshot.Demand(Firms);
        Snapshot.Demand(Thing.Depot, DepotId, snapshot.Network.Depots.Select(d => d.Id));
        if (HasBand)
        {
            DemandBand(snapshot);
        }

        var factor = Factor(Percent);
        return factor == 1 ? snapshot : snapshot.Map(data =>
        {
            var cards = Firms.In(data).ToDictionary(firm => firm.Firm, data.CardOf);
            return (ReachesFormula ? Firms.Map(data, firm => Scale((Carrier)firm, factor)) : data) with
            {
                Rates = cards.Values.Any(card => card.HasRates) || !IsCarrier ? Changed(data.Rates, cards, factor) : data.Rates,
            };
        });
    }

    private static int? Number(string name) =>
        name is not ['0', _, ..] && int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var zone) ? zone : null;

    private void DemandBand(Snapshot snapshot)
    {
        var (least, most) = (Measure == CardMeasure.LoadingMetres ? 0.1m : 1, Measure == CardMeasure.Kg ? MostKg : MostUnits);
        RefusalException.UnlessBetween(FromUnits ?? least, least, most, P($"The smallest load"));
        RefusalException.UnlessBetween(ToUnits ?? most, FromUnits ?? least, most, P($"The largest load"));
        if (snapshot.Tables.Values.SelectMany(Firms.WithRatesIn).FirstOrDefault(firm => firm.Card.Measure != Measure) is { } other)
        {
            throw new RefusalException(P($"{other.Id} bills {other.Card.Unit}, not {Unit}. Choose the firm, and give its loads again."));
        }
    }

    private List<Rate> Changed(IEnumerable<Rate> rates, Dictionary<FirmId, RateCard> cards, decimal factor) =>
    [
        .. rates.GroupBy(r => (r.Firm, r.DepotId, r.Zone, r.VehicleTypeId)).SelectMany(column =>
            cards.GetValueOrDefault(column.Key.Firm) is { } card && IsChosen(column.First(), card)
                ? Changed([.. column], card.Terms, factor)
                : column),
    ];

    private bool IsChosen(Rate rate, RateCard card) => (DepotId ?? rate.DepotId) == rate.DepotId
        && (Zones.Count + ZoneLabels.Count == 0 || Zones.Contains(rate.Zone) || ZoneLabels.Contains(card.ZoneName(rate.Zone)));

    /// <summary>Where the chosen loads begin or end inside a band, the band is split at the next quantity that can be billed.</summary>
    private IEnumerable<Rate> Changed(List<Rate> column, CardTerms terms, decimal factor)
    {
        decimal? first = FromUnits is { } from ? Math.Ceiling(from / terms.Step) : null;
        decimal? beyond = ToUnits is { } to ? Math.Floor(to / terms.Step) + 1 : null;
        foreach (var edge in new[] { first, beyond }.OfType<decimal>().Select(count => count * terms.Step))
        {
            if (column.Where(r => r.From <= edge).MaxBy(r => r.From) is { } band && band.From < edge && !(edge > band.To))
            {
                column[column.IndexOf(band)] = band with { To = null };
                column.Add(band with { From = edge });
            }
        }

        return column.OrderBy(r => r.From).Select(r => r.From < FromUnits || r.From > ToUnits ? r : Scale(r, terms, factor));
    }
}
