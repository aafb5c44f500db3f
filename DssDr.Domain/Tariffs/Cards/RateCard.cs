using System.Collections.Concurrent;
using DssDr.Domain.Network;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using static System.FormattableString;

namespace DssDr.Domain.Tariffs;

/// <summary>A firm's zones, rates and fees with the terms that say how a load is billed. Providers and carriers have the same.</summary>
internal sealed class RateCard
{
    private readonly FirmName _owner;
    private readonly ZoneRange[] _ranges, _rings;
    private readonly Dictionary<int, string> _names = [];
    private readonly Dictionary<(string Depot, int Zone, string Truck), RateColumn> _columns = [];
    private readonly ConcurrentDictionary<(string Code, string? Country, string? Depot), ZoneRange?> _found = [];

    /// <summary>Rows of other firms are ignored.</summary>
    public RateCard(IFirm owner, IEnumerable<ZoneRange> zones, IEnumerable<Rate> rates, IEnumerable<Fee> fees)
    {
        (Firm, _owner, Terms, Scale) = (owner.Firm, owner.Named(), owner.Card, new Scale(owner.Card));
        var own = zones.Where(range => range.Firm == Firm).ToList();
        _ranges = [.. own.Where(z => z.UpTo is null).OrderBy(z => z.DepotId is null).ThenBy(z => PostalCodes.Width(z.PostalFrom, z.PostalTo))];
        _rings = [.. own.Where(z => z.UpTo is not null).OrderBy(z => z.DepotId is null).ThenBy(z => z.UpTo)];
        own.FindAll(range => range.Label is { Length: > 0 }).ForEach(range => _names.TryAdd(range.Zone, range.Label!));
        Zones = [.. own.Select(range => range.Zone).Distinct().Order()];
        ZonesDependOnDepot = own.Exists(range => range.UpTo is not null || range.DepotId is not null);
        foreach (var column in rates.Where(rate => rate.Firm == Firm).GroupBy(rate => (rate.DepotId, rate.Zone, rate.VehicleTypeId ?? "")))
        {
            _columns[column.Key] = new RateColumn(Terms, column);
        }

        Fees = [.. fees.Where(fee => fee.Firm == Firm)];
    }

    public FirmId Firm { get; }

    public CardTerms Terms { get; }

    public Scale Scale { get; }

    /// <summary>Ascending.</summary>
    public int[] Zones { get; }

    public bool ZonesDependOnDepot { get; }

    public bool HasRates => _columns.Count > 0;

    public Fee[] Fees { get; }

    /// <summary>
    /// A postal range wins: one that names the depot, then the narrowest, then the first listed. With none, it is the smallest
    /// distance that holds the store. Null: the firm does not serve it.
    /// </summary>
    /// <param name="depotId">Null: only the rows that name no depot count.</param>
    /// <param name="direct">From the depot; null where there is no road.</param>
    public int? ZoneOf(Store store, string? depotId, Distance? direct)
    {
        var range = _found.GetOrAdd((store.PostalCode, store.Country, ZonesDependOnDepot ? depotId : null), _ =>
            Array.Find(_ranges, row => row.HoldsFrom(depotId) && row.Covers(store)));
        return (range ?? Array.Find(_rings, row => row.HoldsFrom(depotId) && direct <= row.UpTo))?.Zone;
    }

    /// <summary>The name that the firm's sheet gives the zone, or its number.</summary>
    public string ZoneName(int zone) => _names.GetValueOrDefault(zone) ?? Invariant($"{zone}");

    /// <summary>The rows that name the truck's type, or else those that name none. Null where there are neither.</summary>
    public RateColumn? Column(string depotId, int zone, string? vehicleTypeId = null) =>
        _columns.GetValueOrDefault((depotId, zone, vehicleTypeId ?? "")) ?? _columns.GetValueOrDefault((depotId, zone, ""));

    public Freight? Freight(string depotId, int zone, Load load, Weight weight, string? vehicleTypeId = null) =>
        Column(depotId, zone, vehicleTypeId)?.Bill(Scale.Steps(load, weight));

    /// <summary>Why <see cref="Freight"/> is null.</summary>
    public Phrase NoFreight(string depotId, int zone, Load load, Weight weight, string? vehicleTypeId = null) =>
        Column(depotId, zone, vehicleTypeId) is { } column
            ? P($"{_owner} has no price from {depotId} to zone {ZoneName(zone)} for {column.Beyond(Scale.Steps(load, weight))}")
            : P($"{_owner} has no rates from {depotId} to zone {ZoneName(zone)}");

    public Phrase NoZone(Store store) => P($"{_owner} has no zone for {store.Id} (postal code {store.PostalCode})");

    public Fee[] FeesAt(Store store) => Fees.Length == 0 ? [] : Array.FindAll(Fees, fee => fee.Holds(store));
}
