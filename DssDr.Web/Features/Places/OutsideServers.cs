using System.Net;
using System.Security.Cryptography;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Roads;
using DssDr.Web.Roads.Places;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Places;

/// <summary>The only maker of clients for outside servers. Nothing is sent until an admin sets an address, or presses for postal codes.</summary>
internal sealed class OutsideServers(IDbContextFactory<AppDbContext> contexts, IDataProtectionProvider protection, TimeProvider clock) : IDisposable
{
    private readonly IDataProtector _keys = protection.CreateProtector("Routing server key");

    // A redirect would lead to an address that no admin has set.
    private readonly HttpClient _http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        AutomaticDecompression = DecompressionMethods.All,
        UseCookies = false,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    });

    public async Task<RoadSetup> LoadSetupAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<RoadSetup>().AsNoTracking().SingleOrDefaultAsync() ?? new();
    }

    public string Protect(string key) => _keys.Protect(key);

    /// <param name="someoneWaits">Gives up soon instead of retrying for minutes.</param>
    /// <exception cref="RoadServerException">The stored key can no longer be read.</exception>
    public IRoadServer? Router(RoadSetup setup, bool someoneWaits) => setup.Address is null ? null : IRoadServer.For(
        Patient(new RoadServerSettings(setup.Service, new Uri(setup.Address)) { ApiKey = KeyOf(setup), MaxCells = setup.MaxCells, RequestsPerMinute = setup.RequestsPerMinute }, someoneWaits),
        _http, clock);

    public NominatimGeocoder? Geocoder(RoadSetup setup, bool someoneWaits) =>
        setup.GeocoderAddress is null ? null : new(Patient(new ServerSettings(new Uri(setup.GeocoderAddress)), someoneWaits), _http, clock);

    public GeoNamesDownload PostalCodes(Uri address) => new(address, _http);

    public void Dispose() => _http.Dispose();

    private static T Patient<T>(T settings, bool someoneWaits)
        where T : ServerSettings => someoneWaits ? settings with { Retries = 0, Timeout = TimeSpan.FromSeconds(20) } : settings;

    private string? KeyOf(RoadSetup setup)
    {
        try
        {
            return setup.ProtectedKey is null ? null : _keys.Unprotect(setup.ProtectedKey);
        }
        catch (CryptographicException fault)
        {
            throw new RoadServerException(RoadFault.Refused, $"The stored key cannot be read on this installation. Enter it again.", fault);
        }
    }
}
