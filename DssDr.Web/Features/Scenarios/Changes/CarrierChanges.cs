using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Scenarios.Changes;

internal sealed record AddCarrier(Carrier Carrier) : Change
{
    internal override string Words =>
        $"Add the carrier {Carrier.Id}: {Format.Price(Carrier.BaseFee)} + units × "
        + $"({Format.Price(Carrier.PricePerUnit)} + {Format.Price(Carrier.PricePerUnitKm)} × km)"
        + (Carrier.MaxLoad is { } most ? $", up to {Format.Load(most)} units" : "");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        Snapshot.DemandNew("carrier", Carrier.Id, snapshot.Network.Carriers.Select(c => c.Id));
        PlanningTables.Carriers.Demand(Carrier);
        RefusalException.Unless(Carrier.BaseFee + Carrier.PricePerUnit + Carrier.PricePerUnitKm > 0, "Give the carrier a price.");
        return snapshot.Map(data => data with { Carriers = [.. data.Carriers, Carrier] });
    }
}

/// <summary>As release 0.1 stored a <see cref="DropFirm"/> for a carrier.</summary>
internal sealed record DropCarrier(string Id) : Change
{
    internal override string Words => Current.Words;

    internal override Change Current => new DropFirm(Id) { IsCarrier = true };

    internal override Snapshot Apply(Snapshot snapshot) => Current.Apply(snapshot);
}

/// <summary>As release 0.1 stored a <see cref="RateChange"/> for one carrier, or for all (null).</summary>
internal sealed record CarrierPriceChange(string? CarrierId, decimal Percent) : Change
{
    internal override string Words => $"Prices of {CarrierId ?? "all carriers"} {Format.Signed(Percent)} %";

    internal override Change Current => new RateChange(CarrierId, Percent) { IsCarrier = true };

    internal override Snapshot Apply(Snapshot snapshot) => Current.Apply(snapshot);
}
