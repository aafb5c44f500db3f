using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>What a truck at cost is billed by.</summary>
public sealed record TruckCosts(decimal PerTour, decimal PerKm, decimal PerHour)
{
    internal Phrase Words => P($"{PerTour:price} a tour, {PerKm:price} a km and {PerHour:price} an hour");

    internal static TruckCosts Of(Fleet? fleet) => new(fleet?.CostPerTour?.Amount ?? 0, fleet?.CostPerKm ?? 0, fleet?.CostPerHour ?? 0);

    internal void Check()
    {
        PlanningTables.Fleets.Field("cost_per_tour").Demand(PerTour);
        PlanningTables.Fleets.Field("cost_per_km").Demand(PerKm);
        PlanningTables.Fleets.Field("cost_per_hour").Demand(PerHour);
        RefusalException.Unless(PerTour + PerKm + PerHour > 0,
            P($"Give a cost per tour, km or hour, or the trucks would run for nothing."));
    }

    internal TruckCosts Times(decimal factor) => new(PerTour * factor, PerKm * factor, PerHour * factor);

    /// <summary>A fleet that has these costs stays the same row, so its solved days are found again.</summary>
    internal Fleet On(Fleet fleet) => this == Of(fleet) ? fleet
        : fleet with { CostPerTour = Money.FromAmount(PerTour), CostPerKm = PerKm, CostPerHour = PerHour };
}

/// <summary>A provider's trucks of one type are billed at these costs, whatever they were billed by before.</summary>
internal sealed record TruckCostChange(string ProviderId, string VehicleTypeId, TruckCosts Costs) : Change
{
    internal override Phrase Words => P($"{ProviderId}'s {VehicleTypeId} trucks cost {Costs.Words}");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        snapshot.Demand(new Firms(ProviderId));
        Snapshot.Demand(Thing.TruckType, VehicleTypeId, snapshot.Network.VehicleTypes.Select(v => v.Id));
        RefusalException.Unless(snapshot.Fleets(ProviderId, VehicleTypeId).Any(),
            P($"{ProviderId} has no {VehicleTypeId} trucks. Add some with a change of fleet before this one."));
        Costs.Check();
        return snapshot.Map(data => data with
        {
            Fleets = [.. data.Fleets.Select(f => (f.ProviderId, f.VehicleTypeId) == (ProviderId, VehicleTypeId) ? Costs.On(f) : f)],
        });
    }
}

/// <summary>A new provider of trucks at cost. They return to their depot, keep the drivers' breaks and have no detour limit.</summary>
internal sealed record AddOwnFleet(string Id, string VehicleTypeId, int Trucks, TruckCosts Costs) : Change
{
    public int TourMinutes { get; init; }

    public int? MaxStops { get; init; }

    internal override Phrase Words => MaxStops is { } most
        ? P($"Add the own fleet {Id}: {Vehicles} at {Costs.Words}, for up to {Minutes} and {Phrase.Count(most, "stop")}")
        : P($"Add the own fleet {Id}: {Vehicles} at {Costs.Words}, for up to {Minutes}");

    private Phrase Vehicles => Trucks == 1 ? P($"{Trucks:number} {VehicleTypeId} truck") : P($"{Trucks:number} {VehicleTypeId} trucks");

    private Phrase Minutes => Phrase.Count(TourMinutes, "minute");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        Snapshot.DemandNew(Thing.Fleet, Id, snapshot.Network.Providers.Select(p => p.Id));
        Snapshot.Demand(Thing.TruckType, VehicleTypeId, snapshot.Network.VehicleTypes.Select(v => v.Id));
        RefusalException.UnlessBetween(Trucks, 1, PlanningTables.Fleets.Field("available").Bounds.Most, P($"The number of trucks"));
        TermRule.Of(Term.Duration, ofCarrier: false).Demand(TourMinutes);
        TermRule.Of(Term.Stops, ofCarrier: false).Demand(MaxStops);
        Costs.Check();
        var own = new Provider(Id, Id, default, 0, Duration.FromMinutes(TourMinutes))
        {
            DetourLimit = null,
            MaxStops = MaxStops,
            DriverBreaks = true,
            Returns = true,
        };
        return snapshot.Map(data => data with
        {
            Providers = [.. data.Providers, own],
            Fleets = [.. data.Fleets, Costs.On(new Fleet(Id, VehicleTypeId, Trucks))],
        });
    }
}
