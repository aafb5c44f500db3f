namespace DssDr.Web.Roads;

/// <summary>Where an outside server is, and how patient to be with it. There is no default address: an admin sets one.</summary>
internal record ServerSettings(Uri Address)
{
    /// <summary>Null: as fast as the server answers.</summary>
    public int? RequestsPerMinute { get; init; }

    /// <summary>For one attempt, from connecting to the last byte.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(60);

    public int Retries { get; init; } = 5;

    /// <summary>It doubles with each retry. The default waits add up to 62 s, which outlasts a per-minute quota.</summary>
    public TimeSpan FirstBackOff { get; init; } = TimeSpan.FromSeconds(2);
}

internal enum RoadService
{
    Osrm,
    OpenRouteService,
}

internal static class RoadServiceNames
{
    public static string Name(this RoadService service) => service == RoadService.Osrm ? "OSRM" : "openrouteservice";
}

internal sealed record RoadServerSettings(RoadService Service, Uri Address) : ServerSettings(Address)
{
    /// <summary>For the hosted openrouteservice.</summary>
    public string? ApiKey { get; init; }

    /// <summary>The most sources × destinations in one request. Null: the service's default. A refusal lowers it by itself.</summary>
    public int? MaxCells { get; init; }

    /// <summary>Leaves the key out, so that it reaches no log.</summary>
    public override string ToString() => $"{Service} at {Address.Authority}";
}
