using System.Text.Json.Serialization;
using DssDr.Domain;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>One line of a scenario: a pure function from one snapshot to another. The names below are stored, and never change.</summary>
[JsonDerivedType(typeof(DraftTariff), "draft")]
[JsonDerivedType(typeof(UploadedOffer), "offer")]
[JsonDerivedType(typeof(RateChange), "rates")]
[JsonDerivedType(typeof(TermChange), "term")]
[JsonDerivedType(typeof(FeeChange), "fee")]
[JsonDerivedType(typeof(FleetChange), "fleet")]
[JsonDerivedType(typeof(TruckCostChange), "truck-costs")]
[JsonDerivedType(typeof(AddOwnFleet), "add-own-fleet")]
[JsonDerivedType(typeof(WindowChange), "hours")]
[JsonDerivedType(typeof(AddFirm), "add-provider")]
[JsonDerivedType(typeof(DropFirm), "drop-provider")]
[JsonDerivedType(typeof(AddCarrier), "add-carrier")]
[JsonDerivedType(typeof(DropCarrier), "drop-carrier")]
[JsonDerivedType(typeof(CarrierPriceChange), "carrier-prices")]
[JsonDerivedType(typeof(DemandChange), "demand")]
[JsonDerivedType(typeof(OpenStore), "open-store")]
[JsonDerivedType(typeof(CloseStore), "close-store")]
[JsonDerivedType(typeof(MoveStoreDay), "move-store")]
[JsonDerivedType(typeof(MoveDate), "move-date")]
public abstract record Change
{
    /// <summary>The change in a negotiator's words.</summary>
    internal abstract Phrase Words { get; }

    /// <summary>The same change, of a kind that has a form.</summary>
    internal virtual Change Current => this;

    /// <exception cref="RefusalException">It names what the data does not have, or a figure is out of range.</exception>
    internal abstract Snapshot Apply(Snapshot snapshot);

    /// <summary>Further dates that must be in the snapshot when these are.</summary>
    internal virtual IEnumerable<DateOnly> Reaches(IReadOnlyCollection<DateOnly> dates) => [];

    /// <summary>"S1 and S2", "all stores in North".</summary>
    private protected static Phrase Places(IReadOnlyList<string> ids, string? region = null, bool areDepots = false)
    {
        var places = ids.Count > 0 ? P($"{ids}") : areDepots ? P($"all depots|for") : P($"all stores|for");
        return region is null ? places : P($"{places} in {region}|region");
    }

    private protected static decimal Factor(decimal percent)
    {
        RefusalException.UnlessBetween(percent, -99, 500, P($"The percentage"));
        return 1 + (percent / 100);
    }
}
