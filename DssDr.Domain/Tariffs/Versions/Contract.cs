using System.Text.Json.Serialization;

namespace DssDr.Domain.Tariffs.Versions;

/// <summary>One firm's terms, zones, rates and fees: what a tariff version holds. Its fleets and contact are no part of it.</summary>
internal sealed record Contract(IFirm Terms, IReadOnlyList<ZoneRange> Zones, IReadOnlyList<Rate> Rates)
{
    [JsonConstructor]
    public Contract(Provider? provider, Carrier? carrier, IReadOnlyList<ZoneRange> zones, IReadOnlyList<Rate> rates)
        : this((IFirm?)provider ?? carrier!, zones, rates)
    {
    }

    [JsonIgnore]
    public IFirm Terms { get; init => field = WithoutContact(value); } = WithoutContact(Terms);

    /// <summary>Null in a carrier's contract. It is stored under the name that release 0.1 gave it.</summary>
    [JsonPropertyName("Terms")]
    public Provider? Provider => Terms as Provider;

    /// <summary>Null in a provider's contract.</summary>
    public Carrier? Carrier => Terms as Carrier;

    public IReadOnlyList<Fee> Fees { get; init; } = [];

    [JsonIgnore]
    public FirmId Firm => Terms.Firm;

    /// <summary>The firm's rows of the tables, or null where it is not in them.</summary>
    public static Contract? Of(FirmId firm, PlanningData data) => data.Firms.FirstOrDefault(one => one.Firm == firm) is { } terms
        ? new(terms, [.. data.Zones.Where(z => z.Firm == firm)], [.. data.Rates.Where(r => r.Firm == firm)])
        {
            Fees = [.. data.Fees.Where(fee => fee.Firm == firm)],
        }
        : null;

    public static Contract? Of(string providerId, PlanningData data) => Of(new FirmId(providerId), data);

    public RateCard AsCard() => new(Terms, Zones, Rates, Fees);

    /// <summary>Whether it says the same. Only the order of the zones has a meaning.</summary>
    public bool IsSameAs(Contract other) =>
        Terms.Equals(other.Terms) && Zones.SequenceEqual(other.Zones) && Rates.ToHashSet().SetEquals(other.Rates) && Fees.SequenceEqual(other.Fees);

    /// <summary>The same firm with no price at all, which takes no order.</summary>
    public Contract WithoutPrices() =>
        new(Carrier is { } carrier ? carrier with { BaseFee = 0, UnitPrice = null, PricePerUnitKm = 0 } : Terms, [], []);

    /// <summary>The tables with this contract in place of the firm's rows. A known firm keeps its name and contact; another is added.</summary>
    public PlanningData ApplyTo(PlanningData data) => data with
    {
        Providers = Provider is { } provider ? Put(data.Providers, provider) : data.Providers,
        Carriers = Carrier is { } carrier ? Put(data.Carriers, carrier) : data.Carriers,
        Zones = [.. data.Zones.Where(z => z.Firm != Firm), .. Zones],
        Rates = [.. data.Rates.Where(r => r.Firm != Firm), .. Rates],
        Fees = [.. data.Fees.Where(fee => fee.Firm != Firm), .. Fees],
    };

    private static IFirm WithoutContact(IFirm firm) => firm.WithContact(new(firm.Name));

    private static List<T> Put<T>(IReadOnlyList<T> firms, T terms)
        where T : IFirm => firms.Any(firm => firm.Id == terms.Id)
        ? [.. firms.Select(firm => firm.Id == terms.Id ? (T)terms.WithContact(firm.Contact) : firm)]
        : [.. firms, terms];
}
