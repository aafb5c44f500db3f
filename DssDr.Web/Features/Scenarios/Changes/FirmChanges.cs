using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>A provider's trucks of one type on each date: <paramref name="Trucks"/> within the date's limit, or that many more or fewer.</summary>
internal sealed record FleetChange(string ProviderId, string VehicleTypeId, int Trucks, bool IsRelative) : Change
{
    internal override Phrase Words => IsRelative
        ? P($"{ProviderId}'s {VehicleTypeId} trucks: {Trucks:signed} a day")
        : P($"{ProviderId}'s {VehicleTypeId} trucks: {Trucks:number} a day");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        snapshot.Demand(new Firms(ProviderId));
        Snapshot.Demand(Thing.TruckType, VehicleTypeId, snapshot.Network.VehicleTypes.Select(v => v.Id));
        var range = PlanningTables.Fleets.Field("available").Bounds;
        RefusalException.UnlessBetween(Trucks, IsRelative ? -range.Most : range.Least, range.Most, P($"The number of trucks"));
        var added = new Fleet(ProviderId, VehicleTypeId, Trucks);
        if (HasNoRates(snapshot) && snapshot.Fleets(ProviderId, VehicleTypeId).FirstOrDefault(f => f.IsAtCost) is { } otherDays)
        {
            added = added.WithCostsOf(otherDays);
        }

        return snapshot.Map((date, data) => data with
        {
            Fleets = data.Fleets.Any(IsChosen) ? [.. data.Fleets.Select(f => IsChosen(f) ? Changed(date, f) : f)]
                : Trucks > 0 ? [.. data.Fleets, added] : data.Fleets,
        });

        Fleet Changed(DateOnly date, Fleet fleet) => IsRelative
            ? fleet with { Available = Math.Max(0, fleet.Available + Trucks) }
            : snapshot.Limited(date, fleet with { Available = Trucks });
    }

    /// <summary>Null unless the trucks have neither rates nor costs.</summary>
    internal string? WithoutPrice(Snapshot after) => HasNoRates(after) && after.Fleets(ProviderId, VehicleTypeId).Any(f => !f.IsAtCost)
        ? T($"{ProviderId} has no rates, and no costs for {VehicleTypeId} trucks. "
            + $"They get tours only once a later change gives them a price.")
        : null;

    /// <summary>Null unless a dated limit holds the number down.</summary>
    internal string? HeldDown(Snapshot after) => !IsRelative
        && after.Limits.Where(limit => IsChosen(limit) && limit.Available < Trucks).Select(limit => limit.Date!.Value).ToList() is [_, ..] dates
        ? T($"{ProviderId} keeps its own, lower limit on {Format.List(dates.Select(Format.ShortDate))}. To go beyond that, "
            + $"add trucks instead.")
        : null;

    private bool HasNoRates(Snapshot snapshot) => !snapshot.Tables.Values.SelectMany(new Firms(ProviderId).WithRatesIn).Any();

    private bool IsChosen(Fleet fleet) => fleet.ProviderId == ProviderId && fleet.VehicleTypeId == VehicleTypeId;
}

/// <summary>A new firm with another's terms, zones, fees and fleet, and its rates and trucks' costs changed by a percentage.</summary>
internal sealed record AddFirm(string Id, string LikeId, decimal RatePercent) : Change
{
    public bool IsCarrier { get; init; }

    internal Firms Like => new(LikeId, IsCarrier);

    internal override Phrase Words => (IsCarrier, RatePercent) switch
    {
        (false, 0) => P($"Add the provider {Id}, like {LikeId}"),
        (true, 0) => P($"Add the carrier {Id}, like {LikeId}"),
        (false, _) => P($"Add the provider {Id}, like {LikeId} with rates {RatePercent:signed} %"),
        (true, _) => P($"Add the carrier {Id}, like {LikeId} with rates {RatePercent:signed} %"),
    };

    internal override Snapshot Apply(Snapshot snapshot)
    {
        Snapshot.DemandNew(Like.Thing, Id, new Firms(null, IsCarrier).In(snapshot.Network).Select(firm => firm.Id));
        snapshot.Demand(Like);
        var (added, factor) = (new FirmId(Id, IsCarrier), Factor(RatePercent));
        return snapshot.Map(data =>
        {
            var like = Like.In(data).Single();
            var rates = data.Rates.Where(r => r.Firm == like.Firm).Select(r => RateChange.Scale(r, like.Card, factor).For(added));
            var fleets = data.Fleets.Where(f => Like.Covers(new(f.ProviderId)))
                .Select(f => TruckCosts.Of(f).Times(factor).On(f) with { ProviderId = Id });
            return data with
            {
                Providers = like is Provider provider ? [.. data.Providers, provider with { Id = Id, Name = Id }] : data.Providers,
                Carriers = like is Carrier carrier
                    ? [.. data.Carriers, RateChange.Scale(carrier, factor) with { Id = Id, Name = Id }]
                    : data.Carriers,
                Zones = [.. data.Zones, .. data.Zones.Where(z => z.Firm == like.Firm).Select(z => z.For(added))],
                Rates = [.. data.Rates, .. rates],
                Fees = [.. data.Fees, .. data.Fees.Where(f => f.Firm == like.Firm).Select(f => f.For(added))],
                Fleets = [.. data.Fleets, .. fleets],
            };
        });
    }
}

internal sealed record DropFirm(string Id) : Change
{
    public bool IsCarrier { get; init; }

    internal Firms Firm => new(Id, IsCarrier);

    internal override Phrase Words => IsCarrier ? P($"Drop the carrier {Id}") : P($"Drop the provider {Id}");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        snapshot.Demand(Firm);
        return snapshot.Map(data => data with
        {
            Providers = Others(data.Providers, p => new(p.Id)),
            Carriers = Others(data.Carriers, c => new(c.Id, IsCarrier: true)),
            Fleets = Others(data.Fleets, f => new(f.ProviderId)),
            Zones = Others(data.Zones, z => z.Firm),
            Rates = Others(data.Rates, r => r.Firm),
            Fees = Others(data.Fees, f => f.Firm),
        });
    }

    private List<T> Others<T>(IEnumerable<T> rows, Func<T, FirmId> owner) => [.. rows.Where(row => !Firm.Covers(owner(row)))];
}
