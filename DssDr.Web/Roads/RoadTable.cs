using DssDr.Domain.Network;
using DssDr.Domain.Units;

namespace DssDr.Web.Roads;

internal sealed record PlaceWarning(string PlaceId, string Message);

/// <summary>Turns a server's answers into rows of the distance table. An answer that cannot be right gives no row, and so the estimate.</summary>
internal sealed class RoadTable
{
    /// <summary>Between points this near, OSRM sometimes gives no route or a negative one although there is a road.</summary>
    private const double NextDoorMetres = 1000;

    private readonly IReadOnlyList<IPlace> _places;
    private readonly Dictionary<GeoPoint, Snap> _snaps = [];
    private readonly Dictionary<(GeoPoint, GeoPoint), FetchedLeg> _legs = [];

    public RoadTable(IReadOnlyList<IPlace> places, FetchedRoads fetched)
    {
        _places = places;
        foreach (var snap in fetched.Snaps)
        {
            _snaps[snap.Point] = snap;
        }

        foreach (var leg in fetched.Legs)
        {
            _legs[(leg.From, leg.To)] = leg;
        }
    }

    /// <summary>The uploaded rows, and fetched ones for the other pairs. An uploaded row also stands for its reverse.</summary>
    public List<Road> Rows(IReadOnlyList<Road> uploaded, decimal truckFactor)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(truckFactor);
        var given = uploaded.SelectMany(road => new[] { (road.From, road.To), (road.To, road.From) }).ToHashSet();
        return [.. uploaded, .. _places.SelectMany(from => _places.Where(to => !given.Contains((from.Id, to.Id))).Select(to => Row(from, to, truckFactor))).OfType<Road>()];
    }

    /// <summary>Places whose coordinates deserve a look.</summary>
    public List<PlaceWarning> Warnings() =>
        [.. _places.Select(place => Doubt(place) is { } doubt ? new PlaceWarning(place.Id, doubt) : null).OfType<PlaceWarning>()];

    private string? Doubt(IPlace place)
    {
        var (snap, name) = (SnapOf(place), $"{place.Id} ({place.Name})");
        var cutOff = _places.Count(other => Row(place, other, 1) is { Distance: null } || Row(other, place, 1) is { Distance: null });
        return snap.Metres switch
        {
            null => T($"{name} has no road near it on the server's map, so its distances are estimates. Check its coordinates."),
            > Snap.ElsewhereMetres => T($"{name} is {snap.Metres / 1000:#,0.0} km from the nearest road on the server's map, "
                + $"so its distances are estimates. Are latitude and longitude swapped?"),
            _ when cutOff * 2 >= _places.Count => T($"{name} has no road to or from {cutOff} of the {_places.Count - 1} other places."),
            > Snap.FarMetres => T($"{name} is {snap.Metres / 1000:0.0} km from the nearest road; its distances count from there."),
            _ => null,
        };
    }

    private Snap SnapOf(IPlace place) => _snaps.GetValueOrDefault(place.Location, new Snap(place.Location, 0));

    private Road? Row(IPlace from, IPlace to, decimal truckFactor)
    {
        Snap start = SnapOf(from), end = SnapOf(to);
        if (from.Id == to.Id || !start.IsUsable || !end.IsUsable || !_legs.TryGetValue((from.Location, to.Location), out var leg))
        {
            return null;
        }

        if (from.Location == to.Location)
        {
            return new Road(from.Id, to.Id, new Distance(0), default);
        }

        var straight = from.Location.MetresTo(to.Location);
        if (leg is not { Metres: { } metres, Seconds: { } seconds })
        {
            return straight <= NextDoorMetres ? null : new Road(from.Id, to.Id, null, default);
        }

        // No road is shorter than the straight line between its ends; the margin is for the servers' other earth models.
        var shortest = Math.Max(0, ((straight - start.Metres.GetValueOrDefault() - end.Metres.GetValueOrDefault()) * 0.98) - 10);
        return metres < shortest || seconds < 0 || Math.Max(metres, seconds) >= int.MaxValue
            ? null
            : new Road(from.Id, to.Id, Distance.FromKm((decimal)metres / 1000), Duration.FromMinutes((decimal)seconds * truckFactor / 60));
    }
}
