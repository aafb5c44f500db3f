using DssDr.Domain.Network;

namespace DssDr.Web.Roads;

/// <summary>How far a server moved a point to put it on a road. Null: it found no road.</summary>
internal readonly record struct Snap(GeoPoint Point, double? Metres)
{
    /// <summary>Beyond this, the planner is told.</summary>
    public const double FarMetres = 500;

    /// <summary>Beyond this, the server's figures are those of another place, as with swapped coordinates, and are not used.</summary>
    public const double ElsewhereMetres = 5000;

    public bool IsUsable => Metres <= ElsewhereMetres;
}

/// <summary>One cell as the server gave it, before any truck factor. Null: it found no route.</summary>
internal readonly record struct FetchedLeg(GeoPoint From, GeoPoint To, double? Metres, double? Seconds);

/// <summary>A server's answers. They are keyed by coordinates, so a moved place is simply one that has no answers yet.</summary>
internal sealed record FetchedRoads(IReadOnlyList<Snap> Snaps, IReadOnlyList<FetchedLeg> Legs);

/// <summary>Keeps one server's answers. Empty it when the server or its map changes.</summary>
internal interface IFetchedRoadStore
{
    /// <summary>At least the snaps of these points and the legs between them.</summary>
    Task<FetchedRoads> LoadAsync(IReadOnlyList<GeoPoint> points, CancellationToken cancellation);

    /// <summary>Adds one block, all or nothing. It replaces earlier answers for the same point or pair.</summary>
    Task SaveAsync(FetchedRoads block, CancellationToken cancellation);
}
