using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Tariffs.Zones;

/// <summary>Changes to a contract's zone ranges.</summary>
internal static class ZoneEdits
{
    /// <summary>How many of the <see cref="Fields"/> every contract has.</summary>
    public const int Usual = 4;

    public static IReadOnlyList<Field> Fields { get; } =
        [.. "country postal_from postal_to zone label depot up_to_km".Split(' ').Select(PlanningTables.Zones.Field)];

    /// <param name="old">The range to replace; null adds one.</param>
    /// <param name="texts">What is typed for each of <see cref="Fields"/>.</param>
    public static (Contract, Phrase) Put(Contract contract, ZoneRange? old, IReadOnlyList<string> texts, PlanningData network)
    {
        RefusalException.Unless(old is null || contract.Zones.Contains(old),
            T("Someone has just changed or removed this range. Nothing was changed."));
        var known = (contract with { Rates = [] }).ApplyTo(network) with { Zones = network.Zones };
        var range = ContractRow.Read(PlanningTables.Zones, new ZoneRange("", "", "", 0).For(contract.Firm), old, Fields.Zip(texts), known, Fault);
        RefusalException.Unless(
            !contract.Zones.Any(other => other != old && PlanningTables.Zones.HaveSameKey(range, other)),
                T($"The range {range.Span()} exists already."));

        // A name belongs to the zone: typing one renames it, and a range that moves takes the name of its new zone.
        var label = range.Label != old?.Label ? range.Label : contract.Zones.FirstOrDefault(z => z.Zone == range.Zone && z.Label is not null)?.Label;
        var zones = old is null ? contract.Zones.Append(range) : contract.Zones.Select(other => other == old ? range : other);
        return (contract with { Zones = [.. zones.Select(other => other.Zone == range.Zone ? other with { Label = label } : other)] },
            old is null ? P($"Added the range {range.Span()}") : P($"Changed the range {range.Span()}"));
    }

    public static (Contract, Phrase) Remove(Contract contract, ZoneRange range) =>
        (contract with { Zones = [.. contract.Zones.Where(other => other != range)] }, P($"Removed the range {range.Span()}"));

    private static string? Fault(ZoneRange range) => range switch
    {
        { UpTo: null, PostalFrom: "" } => T("Give the postal codes, or else a distance."),
        { UpTo: null } or { PostalFrom: "", PostalTo: "", Country: null } => null,
        _ => T("Give either postal codes with their country, or a distance."),
    };
}
