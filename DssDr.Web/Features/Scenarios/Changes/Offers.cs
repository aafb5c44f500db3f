using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>A draft of the tariff editor, as it stands when the scenario runs, in force on every date.</summary>
internal sealed record DraftTariff(int VersionId, Phrase Name) : Change
{
    internal override Phrase Words => P($"Tariff {Name}");

    internal static DraftTariff Of(TariffVersion version) =>
        new(version.Id, version.Firm.IsCarrier ? P($"{version.Name} (carrier {version.Firm})") : P($"{version.Name} ({version.Firm})"));

    internal override Snapshot Apply(Snapshot snapshot)
    {
        var version = snapshot.Tariffs.Find(VersionId)
            ?? throw new RefusalException(VersionId == 0 ? P($"Choose a draft.") : P($"This draft has been deleted."));
        return snapshot.Map((date, data) => snapshot.Tariffs.Trying(version.Contract, date, data));
    }
}

/// <summary>
/// Terms, zones, rates, fees and fleets from a file. What it leaves out stays: a firm's zones go only if it lists new ones, the rates
/// of a depot and zone only if it lists new ones for them, and a fee only if it lists one of that name.
/// </summary>
internal sealed record UploadedOffer(Phrase FileName, PlanningData Rows) : Change
{
    internal static UploadedOffer None { get; } = new(Phrase.Empty, new PlanningData());

    internal override Phrase Words => FileName.IsEmpty ? P($"An uploaded offer") : P($"Offer {FileName} ({Offering})");

    private List<FirmId> Offering =>
    [
        .. Rows.Providers.Select(p => new FirmId(p.Id)).Union(Rows.Zones.Select(z => z.Firm)).Union(Rows.Rates.Select(r => r.Firm))
            .Union(Rows.Fleets.Select(f => new FirmId(f.ProviderId))).Union(Rows.Fees.Select(f => f.Firm))
            .Union(Rows.Firms.Select(firm => firm.Firm)),
    ];

    internal override Snapshot Apply(Snapshot snapshot)
    {
        RefusalException.Unless(Offering.Count > 0, P($"Choose a file with rates, zones, fees, terms or fleets."));
        foreach (var firm in Offering.Except(Rows.Firms.Select(terms => terms.Firm)))
        {
            snapshot.Demand(Firms.Of(firm));
        }

        foreach (var id in Rows.Rates.Select(r => r.DepotId).Concat(Rows.Zones.Select(z => z.DepotId)).Distinct())
        {
            Snapshot.Demand(Thing.Depot, id, snapshot.Network.Depots.Select(d => d.Id));
        }

        return snapshot.Map((date, data) =>
            Offering.Aggregate(WithTrucks(snapshot, date, data), (tables, firm) => WithContract(snapshot.Tariffs, date, tables, firm)));
    }

    /// <summary>What became of the formula of a carrier that gets its first rates, or null.</summary>
    internal static string? FormulaNotice(PlanningData before, PlanningData after) =>
        before.Carriers.FirstOrDefault(c =>
            c.HasFormula && !before.CardOf(c).HasRates && after.CardOf(c).HasRates) is not { } carrier ? null
        : after.Carriers.Single(c => c.Id == carrier.Id).HasFormula
            ? T($"{carrier.Id} bills these rates on top of its base fee and prices per unit. If it should not, "
                + $"leave those empty in the file.")
        : T($"These rates take the place of {carrier.Id}'s base fee and prices per unit.");

    private static List<T> Merge<T, TKey>(IEnumerable<T> old, IEnumerable<T> offered, Func<T, TKey> key) =>
        [.. old.Where(row => !offered.Any(o => Equals(key(o), key(row)))), .. offered];

    /// <summary>Rates for all trucks replace those for single types too, which would otherwise win over them.</summary>
    private static List<Rate> Merge(IEnumerable<Rate> old, IReadOnlyList<Rate> offered)
    {
        var columns = offered.Select(r => (r.DepotId, r.Zone, r.VehicleTypeId)).ToHashSet();
        return [.. old.Where(r => !columns.Overlaps([(r.DepotId, r.Zone, r.VehicleTypeId), (r.DepotId, r.Zone, null)])), .. offered];
    }

    private PlanningData WithTrucks(Snapshot snapshot, DateOnly date, PlanningData data)
    {
        var fleets = Snapshot.OnDate(date, new PlanningData { Fleets = Rows.Fleets }).Fleets;
        var trucks = data.VehicleTypes.UnionBy(Rows.VehicleTypes, v => v.Id).ToList();
        foreach (var id in fleets.Select(f => f.VehicleTypeId).Union(Rows.Rates.Select(r => r.VehicleTypeId)))
        {
            Snapshot.Demand(Thing.TruckType, id, trucks.Select(v => v.Id));
        }

        return data with { VehicleTypes = trucks, Fleets = Merge(data.Fleets, fleets.Select(Costed).Select(Limited), Key) };

        static (string, string) Key(Fleet fleet) => (fleet.ProviderId, fleet.VehicleTypeId);
        Fleet Limited(Fleet offered) =>
            Rows.Fleets.Any(row => row.Date == date && Key(row) == Key(offered)) ? offered : snapshot.Limited(date, offered);
        Fleet Costed(Fleet offered) =>
            !offered.IsAtCost && data.Fleets.FirstOrDefault(f => Key(f) == Key(offered)) is { } old ? offered.WithCostsOf(old) : offered;
    }

    private PlanningData WithContract(TariffBook tariffs, DateOnly date, PlanningData data, FirmId firm)
    {
        var terms = Rows.Firms.FirstOrDefault(one => one.Firm == firm);
        var old = Contract.Of(firm, data) ?? new Contract(terms!, [], []);
        var zones = Rows.Zones.Where(z => z.Firm == firm).ToList();
        var rates = Rows.Rates.Where(r => r.Firm == firm).ToList();
        var isRemeasured = terms is not null && terms.Card.Measure != old.Terms.Card.Measure && old.Rates.Count > 0;
        RefusalException.Unless(!isRemeasured || rates.Count > 0,
            P($"The offer has {firm} bill {terms?.Card.Unit}, but its rates are in {old.Terms.Card.Unit}. "
                + $"Add the new rates to the file."));
        var kept = old.Rates.Count == 0 && rates.Count > 0 ? old.WithoutPrices().Terms : old.Terms;
        var offered = new Contract(terms ?? kept, zones.Count > 0 ? zones : old.Zones, isRemeasured ? rates : Merge(old.Rates, rates))
        {
            Fees = Merge(old.Fees, Rows.Fees.Where(fee => fee.Firm == firm), fee => fee.Name),
        };

        // An offered carrier goes to the end of the list, as in release 0.1, whose results would otherwise look out of date.
        return terms is null ? offered.ApplyTo(data)
            : tariffs.Trying(offered, date,
                terms is Carrier carrier ? data with { Carriers = Merge(data.Carriers, [carrier], c => c.Id) } : data);
    }
}
