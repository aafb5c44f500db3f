using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>What a change names by a code.</summary>
internal enum Thing
{
    Provider,
    Carrier,
    Store,
    Depot,
    TruckType,
    Fleet,
}

/// <summary>Why a code is refused. Each is a whole sentence, as other languages decline the noun.</summary>
internal static class ThingFaults
{
    public static Phrase Unchosen(this Thing thing) => thing switch
    {
        Thing.Carrier => P($"Choose a carrier."),
        Thing.Store => P($"Choose a store."),
        Thing.Depot => P($"Choose a depot."),
        Thing.TruckType => P($"Choose a truck type."),
        _ => P($"Choose a provider."),
    };

    public static Phrase Unknown(this Thing thing, string? id) => thing switch
    {
        Thing.Carrier => P($"There is no carrier {id}."),
        Thing.Store => P($"There is no store {id}."),
        Thing.Depot => P($"There is no depot {id}."),
        Thing.TruckType => P($"There is no truck type {id}."),
        _ => P($"There is no provider {id}."),
    };

    public static Phrase Uncoded(this Thing thing) => thing switch
    {
        Thing.Carrier => P($"Give the carrier a code of up to 60 characters."),
        Thing.Store => P($"Give the store a code of up to 60 characters."),
        Thing.Fleet => P($"Give the fleet a code of up to 60 characters."),
        _ => P($"Give the provider a code of up to 60 characters."),
    };
}
