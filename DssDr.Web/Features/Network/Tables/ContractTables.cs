using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Network.Tables;

/// <summary>Who carries, with which trucks and at what price.</summary>
internal static class ContractTables
{
    private const string Measuring = "measure kg_per_unit round_up_to toll_percent";

    public static Table TruckTypes { get; } = new Table<VehicleType>(
        PlanningTables.VehicleTypes, "truck-types", $"Truck types",
        new($"truck type", $"truck types", count => Phrase.Count(count, "truck type")),
        $"The sizes of truck that providers offer and stores admit.")
    {
        Editors = Role.Planner | Role.Admin,
        Check = (truck, _) => truck.Id.Contains(Field.Separator)
            ? T($"A truck type's name cannot contain {Field.Separator}, which separates truck types in files.") : null,
        InUse = StoresThatTick,
    };

    public static Table Providers { get; } = new Table<Provider>(
        PlanningTables.Providers, "providers", $"Providers", new($"provider", $"providers", count => Phrase.Count(count, "provider")),
        $"The forwarders that run tours, and the terms of their contracts.")
    {
        Editors = Role.Negotiator,
        ContactEditors = Role.Planner | Role.Negotiator,
        Leading = "provider name max_detour_percent max_tour_minutes stop_fee free_stops",
        Rare = $"bill_by max_driving_minutes returns {Measuring}",
    };

    public static Table Fleets { get; } = new Table<Fleet>(
        PlanningTables.Fleets, "fleets", $"Fleets", new($"fleet", $"fleets", count => Phrase.Count(count, "fleet")),
        $"How many trucks each provider offers. A row with a date replaces the everyday row on that date.")
    {
        Editors = Role.Planner | Role.Negotiator,
        Leading = "provider vehicle_type date",
        Rare = "cost_per_tour cost_per_km cost_per_hour",
        CopyLabel = $"Override for one date",
    };

    public static Table Zones { get; } = new Table<ZoneRange>(
        PlanningTables.Zones, "zones", $"Zones", new($"zone range", $"zone ranges", count => Phrase.Count(count, "zone range")),
        $"Each firm's postal code ranges, both ends included, or distances. Where ranges overlap, the narrowest wins.")
    {
        Editors = Role.Negotiator,
        Leading = "provider carrier country",
        Rare = "depot up_to_km label",
        Check = (range, _) => FirmFault(range.ProviderId, range.CarrierId)
            ?? (range.UpTo is null == (range.PostalFrom.Length == 0) ? T("Give either postal codes or a distance.") : null),
    };

    public static Table Rates { get; } = new Table<Rate>(
        PlanningTables.Rates, "rates", $"Rates", new($"rate", $"rates", count => Phrase.Count(count, "rate")),
        $"The freight from a depot to a zone. Each row holds from its load up to the next row's, or to its own end.")
    {
        Editors = Role.Negotiator,
        Leading = "provider carrier depot zone from_units to_units",
        Rare = "minimum maximum vehicle_type",
        Check = (rate, _) => FirmFault(rate.ProviderId, rate.CarrierId)
            ?? (rate.PricePerUnit.HasValue == rate.PricePerTour.HasValue ? T("Give either a price per unit or a price per tour.")
                : rate.To < rate.From ? T("The band ends before it starts.")
                : rate is { CarrierId: not null, VehicleTypeId: not null } ? T("A carrier's rates name no truck type.") : null),
    };

    public static Table Carriers { get; } = new Table<Carrier>(
        PlanningTables.Carriers, "carriers", $"Carriers", new($"carrier", $"carriers", count => Phrase.Count(count, "carrier")),
        $"Common carriers, which ship single orders or consignments by their rates, or for a base fee and a price for each unit.")
    {
        Editors = Role.Negotiator,
        ContactEditors = Role.Planner | Role.Negotiator,
        Rare = $"minimum_charge surcharge_percent bill_next_break {Measuring}",
    };

    public static Table Fees { get; } = new Table<Fee>(
        PlanningTables.Fees, "fees", $"Fees", new($"fee", $"fees", count => Phrase.Count(count, "fee")),
        $"What a firm adds for a delivery to one store or to a postal range, such as for a tail lift or an island.")
    {
        Editors = Role.Negotiator,
        Check = (fee, _) => FirmFault(fee.ProviderId, fee.CarrierId)
            ?? (fee.StoreId is null == fee.PostalFrom is null ? T("Give either a store or postal codes.") : null),
    };

    /// <summary>Whether a tariff version may stand before the table's rows.</summary>
    public static bool IsPartOfTariff(Table table) => table.Editors == Role.Negotiator;

    private static string? FirmFault(string provider, string? carrier) =>
        provider.Length == 0 == carrier is null ? T("Choose either a provider or a carrier.") : null;

    private static string? StoresThatTick(IEnumerable<VehicleType> trucks, PlanningData data)
    {
        var ids = trucks.Select(truck => truck.Id).ToHashSet();
        return data.Stores.Where(store => store.VehicleTypes.Any(ids.Contains)).ToList() is [var first, .. var others]
            ? others.Count == 0
                ? T($"{first.VehicleTypes.First(ids.Contains)} is ticked as a truck type for {first.Id}. Change that first.")
                : T($"{first.VehicleTypes.First(ids.Contains)} is ticked as a truck type for {first.Id} "
                    + $"and {Format.Count(others.Count, "other store")}. Change that first.")
            : null;
    }
}
