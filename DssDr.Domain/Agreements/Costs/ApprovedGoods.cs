using DssDr.Domain.Network;

namespace DssDr.Domain.Agreements.Costs;

/// <param name="Hundredths">Its load.</param>
internal sealed record ApprovedOrder(string Id, string StoreId, string DepotId, long Hundredths);

/// <summary>What costs are grouped by, and where the map shows them.</summary>
internal sealed record ApprovedStore(string Id, string Name, string PostalCode, double Latitude, double Longitude)
{
    public string? Country { get; init; }

    public string? Region { get; init; }

    public string? CostCentre { get; init; }

    /// <summary>"DE 4" for a store in Dortmund that has no region. Empty where not even that is known.</summary>
    public string RegionOrArea => Region ?? $"{Country} {PostalCode[..Math.Min(1, PostalCode.Length)]}".Trim();

    /// <summary>A booked month must not move, so only what the store lacked at approval is taken from a later table.</summary>
    public ApprovedStore CompletedBy(Store? later) =>
        later is null || (Region ?? later.Region, CostCentre ?? later.CostCentre) == (Region, CostCentre)
            ? this
            : this with { Region = Region ?? later.Region, CostCentre = CostCentre ?? later.CostCentre };
}

/// <summary>
/// The orders and stores of one approved revision, kept so that a year's costs open no plan. It is stored as JSON under these names.
/// </summary>
internal sealed record ApprovedGoods(IReadOnlyList<ApprovedOrder> Orders, IReadOnlyList<ApprovedStore> Stores)
{
    /// <summary>The orders of each consignment that has several. Null where they were not kept.</summary>
    public IReadOnlyList<IReadOnlyList<string>>? Joined { get; init; }

    /// <param name="planned">The rows of the approved plan's day, which has no cost centres.</param>
    /// <param name="listed">The stores' table at approval.</param>
    public static ApprovedGoods Of(PlanningData planned, IEnumerable<Store> listed)
    {
        var centres = listed.ToDictionary(store => store.Id, store => store.CostCentre);
        return new(
            [.. planned.Orders.Select(order => new ApprovedOrder(order.Id, order.StoreId, order.DepotId, order.Load.Hundredths))],
            [
                .. planned.Stores.Select(s => new ApprovedStore(s.Id, s.Name, s.PostalCode, s.Location.Latitude, s.Location.Longitude)
                {
                    Country = s.Country,
                    Region = s.Region,
                    CostCentre = centres.GetValueOrDefault(s.Id),
                }),
            ]);
    }
}
