using DssDr.Domain.Network;

namespace DssDr.Web.Features.Places;

/// <summary>A place on a <see cref="PinMap"/>.</summary>
/// <param name="Look">A class beside "pin" in tables.css.</param>
public sealed record Pin(string Id, string Label, double Lat, double Lng, string Look)
{
    public string? Colour { get; init; }

    public string? Text { get; init; }

    public bool Draggable { get; init; }

    internal static Pin At(IPlace place, string look, string note) => new(place.Id, $"{place.Id} {place.Name}\n{note}", place.Location.Latitude, place.Location.Longitude, look);
}
