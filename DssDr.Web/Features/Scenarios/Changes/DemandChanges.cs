using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Planning.Postal;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>Loads up or down by a percentage: at all stores, or at those of a region or a list.</summary>
internal sealed record DemandChange(decimal Percent) : Change
{
    public string? Region { get; init; }

    public IReadOnlyList<string> StoreIds { get; init; } = [];

    internal override Phrase Words => P($"Demand {Percent:signed} % at {Places(StoreIds, Region)}");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        foreach (var id in StoreIds)
        {
            snapshot.DemandStore(id);
        }

        var factor = Factor(Percent);
        var chosen = snapshot.Network.Stores.Where(s => (Region is null || s.Region == Region) && (StoreIds.Count == 0 || StoreIds.Contains(s.Id))).Select(s => s.Id).ToHashSet();
        return factor == 1 ? snapshot : snapshot.Map(data =>
            data.Without(o => chosen.Contains(o.StoreId)).Adding(data.Scaled(data.Orders.Where(o => chosen.Contains(o.StoreId)), factor)));
    }
}

/// <summary>
/// A new store that orders like another, on the same days, and shares its service time, hours, trucks, country and the fees that name it.
/// Its distances are estimates.
/// </summary>
/// <param name="Percent">Its volume as a share of the other's.</param>
internal sealed record OpenStore(string Id, string PostalCode, GeoPoint Location, string LikeId, decimal Percent) : Change
{
    internal override Phrase Words => P($"Open the store {Id} in {PostalCode}, with {Percent:number} % of {LikeId}'s orders");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        Snapshot.DemandNew(Thing.Store, Id, [.. snapshot.Network.Stores.Select(s => s.Id), .. snapshot.Network.Depots.Select(d => d.Id)]);
        RefusalException.Unless(PostalCode.Trim().Length > 0, P($"Give the store's postal code: it decides the zone."));
        RefusalException.Unless(Location != default, P($"Give the store's latitude and longitude in degrees."));
        snapshot.DemandStore(LikeId);
        RefusalException.UnlessBetween(Percent, 1, 600, P($"The volume"));
        var like = snapshot.Network.Stores.First(s => s.Id == LikeId);
        PlanningTables.Stores.Field("latitude").Demand((decimal)Location.Latitude);
        PlanningTables.Stores.Field("longitude").Demand((decimal)Location.Longitude);
        var typed = like with { Id = Id, Name = Id, PostalCode = PostalCode.Trim(), Location = Location };
        var settled = TypedRow.Settle(PlanningTables.Stores, typed, before: null, snapshot.Network);
        RefusalException.For(settled.Fault);
        var store = (Store)PlanningTables.Stores.Fields.Where(field => field.IsDescriptive).Aggregate(settled.Row, (row, field) => field.Set(row, null));
        return snapshot.Map(data => (data with
        {
            Stores = [.. data.Stores, store],
            Fees = [.. data.Fees, .. FeesOf(store, data)],
            Windows = [.. data.Windows, .. data.Windows.Where(row => row.PlaceId == LikeId).Select(row => row with { PlaceId = Id })],
        }).Adding(data.Scaled(data.Orders.Where(o => o.StoreId == LikeId), Percent / 100).Select(o => o with { StoreId = Id })));
    }

    private IEnumerable<Fee> FeesOf(Store opened, PlanningData data) => data.Fees.Where(fee => fee.StoreId == LikeId && !fee.Holds(opened))
        .Select(fee => fee with { StoreId = Id, PostalFrom = null, PostalTo = null, Country = null });
}

/// <summary>A store's orders lapse, or go to its successor, which keeps its own hours and fees.</summary>
internal sealed record CloseStore(string Id, string? SuccessorId = null) : Change
{
    internal override Phrase Words => SuccessorId is null
        ? P($"Close the store {Id}")
        : P($"Close the store {Id}; {SuccessorId} takes over its orders");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        snapshot.DemandStore(Id);
        snapshot.DemandStore(SuccessorId);
        RefusalException.Unless(Id != SuccessorId, P($"A store cannot take over from itself."));
        return snapshot.Map(data => (data with
        {
            Stores = [.. data.Stores.Where(s => s.Id != Id)],
            Windows = [.. data.Windows.Where(row => row.PlaceId != Id)],
            Fees =
            [
                .. data.Fees.Where(fee => fee.StoreId != Id || fee.PostalTo is not null)
                    .Select(fee => fee.StoreId == Id ? fee with { StoreId = null } : fee),
            ],
            Orders = [.. data.Orders.Select(o => o.StoreId == Id ? o with { StoreId = SuccessorId ?? Id } : o)],
        }).Without(o => o.StoreId == Id));
    }
}
