using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Scenarios.Changes;

internal sealed record AddCarrier(Carrier Carrier) : Change
{
    internal override Phrase Words => Carrier.MaxLoad is { } most
        ? P($"Add the carrier {Carrier.Id}: {Formula}, up to {most} units")
        : P($"Add the carrier {Carrier.Id}: {Formula}");

    private Phrase Formula => P($"{Carrier.BaseFee:price} + units × ({Carrier.PricePerUnit:price} + {Carrier.PricePerUnitKm:price} × km)");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        Snapshot.DemandNew(Thing.Carrier, Carrier.Id, snapshot.Network.Carriers.Select(c => c.Id));
        PlanningTables.Carriers.Demand(Carrier);
        RefusalException.Unless(Carrier.BaseFee + Carrier.PricePerUnit + Carrier.PricePerUnitKm > 0, P($"Give the carrier a price."));
        return snapshot.Map(data => data with { Carriers = [.. data.Carriers, Carrier] });
    }
}

/// <summary>As release 0.1 stored a <see cref="DropFirm"/> for a carrier.</summary>
internal sealed record DropCarrier(string Id) : Change
{
    internal override Phrase Words => Current.Words;

    internal override Change Current => new DropFirm(Id) { IsCarrier = true };

    internal override Snapshot Apply(Snapshot snapshot) => Current.Apply(snapshot);
}

/// <summary>As release 0.1 stored a <see cref="RateChange"/> for one carrier, or for all (null).</summary>
internal sealed record CarrierPriceChange(string? CarrierId, decimal Percent) : Change
{
    internal override Phrase Words => CarrierId is null
        ? P($"Prices of all carriers {Percent:signed} %")
        : P($"Prices of {CarrierId} {Percent:signed} %");

    internal override Change Current => new RateChange(CarrierId, Percent) { IsCarrier = true };

    internal override Snapshot Apply(Snapshot snapshot) => Current.Apply(snapshot);
}
