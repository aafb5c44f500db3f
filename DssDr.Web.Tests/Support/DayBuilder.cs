using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Web.Tests.Support;

/// <summary>
/// A tiny day with named parts. It starts with depot D1 (15 minutes' loading) and the truck type "large" (34 units).
/// A store in zone z has the postal code z0000, and every provider covers zones 1 to 8.
/// </summary>
internal sealed class DayBuilder
{
    public static readonly DateOnly Date = new(2027, 1, 11);

    public DayBuilder() => Depot("D1").Truck("large", units: 34);

    public PlanningData Data { get; private set; } = new();

    public Day Build() => new(Date, Data);

    public DayBuilder With(Func<PlanningData, PlanningData> change)
    {
        Data = change(Data);
        return this;
    }

    public DayBuilder Depot(string id, decimal loadingMinutes = 15) =>
        With(d => d with { Depots = [.. d.Depots, new Depot(id, $"Depot {id}", "00001", new GeoPoint(51, 7), Duration.FromMinutes(loadingMinutes))] });

    public DayBuilder Truck(string id, decimal units, decimal? maxKg = null) =>
        With(d => d with { VehicleTypes = [.. d.VehicleTypes, new VehicleType(id, Load.FromUnits(units)) { MaxWeight = maxKg is { } kg ? Weight.FromKg(kg) : null }] });

    /// <summary>Without roads, one degree of <paramref name="north"/> is an estimated 139 km.</summary>
    public DayBuilder Store(string id, int zone = 1, decimal serviceMinutes = 30, double north = 1, double east = 0, string[]? admits = null) =>
        With(d => d with
        {
            Stores = [.. d.Stores, new Store(id, $"Store {id}", $"{zone}0000", new GeoPoint(51 + north, 7 + east), Duration.FromMinutes(serviceMinutes)) { VehicleTypes = admits ?? [] }],
        });

    public DayBuilder Order(string id, string store, decimal units, string depot = "D1", decimal kg = 0) =>
        With(d => d with { Orders = [.. d.Orders, new Order(id, Date, store, depot, Load.FromUnits(units)) { Weight = Weight.FromKg(kg) }] });

    /// <summary>A null <paramref name="km"/> closes the road. Unless given, a kilometre takes a minute.</summary>
    public DayBuilder Road(string from, string to, decimal? km, decimal? minutes = null) =>
        With(d => d with { Roads = [.. d.Roads, new Road(from, to, km is { } k ? Distance.FromKm(k) : null, Duration.FromMinutes(minutes ?? km ?? 0))] });

    public DayBuilder Provider(string id, decimal stopFee = 63.20m, decimal detourPercent = 20, decimal minutes = 480, int largeTrucks = 9, Func<Provider, Provider>? terms = null)
    {
        var provider = new Provider(id, $"Forwarder {id}", Money.FromAmount(stopFee), detourPercent, Duration.FromMinutes(minutes));
        var zones = Enumerable.Range(1, 8).Select(z => new ZoneRange(id, $"{z}0000", $"{z}9999", z));
        return With(d => d with { Providers = [.. d.Providers, terms?.Invoke(provider) ?? provider], Zones = [.. d.Zones, .. zones] })
            .Fleet(id, "large", largeTrucks);
    }

    public DayBuilder Fleet(string provider, string truck, int available) =>
        With(d => d with { Fleets = [.. d.Fleets, new Fleet(provider, truck, available)] });

    public DayBuilder Rate(string provider, decimal? perUnit = null, int zone = 1, int fromUnits = 1, string depot = "D1", decimal? perTour = null) =>
        With(d => d with { Rates = [.. d.Rates, new Rate(provider, depot, zone, fromUnits, perUnit) { PricePerTour = perTour is { } flat ? Money.FromAmount(flat) : null }] });

    public DayBuilder Carrier(string id, decimal baseFee = 0, decimal perUnit = 500, decimal perUnitKm = 0, decimal? maxUnits = null) =>
        With(d => d with { Carriers = [.. d.Carriers, new Carrier(id, $"Groupage {id}", baseFee, perUnit, perUnitKm) { MaxLoad = maxUnits is { } most ? Load.FromUnits(most) : null }] });
}
