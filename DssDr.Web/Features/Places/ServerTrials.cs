using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Roads;

namespace DssDr.Web.Features.Places;

internal sealed record TestOutcome(bool Works, string Text);

/// <summary>The settings page's test buttons: a small request or two to the address as it is typed. Nothing is stored.</summary>
internal sealed class ServerTrials(DataStore store, OutsideServers servers, Access access)
{
    private static readonly Depot[] Samples = [new("Cologne", "", "50667", new(50.9384, 6.9599), default), new("Düsseldorf", "", "40213", new(51.2254, 6.7763), default)];

    [Changes(Role.Admin)]
    public Task<TestOutcome> TestRouterAsync(RoadSetupForm form)
    {
        access.Demand(Role.Admin);
        return RunAsync(form, async setup =>
        {
            if (servers.Router(setup, someoneWaits: true) is not { } router)
            {
                return new(false, T("Enter the server's address first."));
            }

            var data = await store.LoadAsync(orders: false, roads: false);
            IPlace[] places = data.Depots.Take(1).Concat<IPlace>(data.Stores).Where(p => p.Location != default).DistinctBy(p => p.Location).Take(2).ToArray() is [_, _] own ? own : Samples;
            var table = new RoadTable(places, await router.TableAsync([places[0].Location], [places[1].Location], CancellationToken.None));
            var (start, end) = (places[0].Id, places[1].Id);
            var limit = setup.Service == RoadService.OpenRouteService ? await RouteLimitAsync(router, places[0], data.Stores) : null;
            return table.Rows([], setup.TruckFactor) is [{ Distance: { } distance } road]
                ? new(limit is null,
                    T($"It works: from {start} to {end} it is {Format.Km(distance)} and {Format.Hours(road.Duration)} by truck.{limit}"))
                : new(false, T($"The server answers, but has no usable road from {start} to {end}. Does its map cover them? "
                    + $"{string.Join(' ', table.Warnings().Select(warning => warning.Message))}"));
        });
    }

    [Changes(Role.Admin)]
    public Task<TestOutcome> TestGeocoderAsync(RoadSetupForm form)
    {
        access.Demand(Role.Admin);
        return RunAsync(form, async setup =>
        {
            if (servers.Geocoder(setup, someoneWaits: true) is not { } geocoder)
            {
                return new(false, T("Enter the geocoder's address first."));
            }

            var (code, country) = (await store.LoadAsync(orders: false, roads: false)).Stores is [var first, ..] ? (first.PostalCode, first.Country ?? setup.HomeCountry) : (Samples[0].PostalCode, "DE");
            return await geocoder.LocateAsync(code, country, CancellationToken.None) is [var place, ..]
                ? new(true, T($"It works: {code} is {place.Name}, at {place.Location.Latitude:0.000}, {place.Location.Longitude:0.000}."))
                : new(false, T($"The geocoder answers, but does not know the postal code {code}."));
        });
    }

    /// <summary>A self-hosted openrouteservice draws no route of over 100 km unless it is told to. Its tables have no such limit.</summary>
    private static async Task<string?> RouteLimitAsync(IRoadServer router, IPlace start, IEnumerable<Store> stores)
    {
        if (stores.Where(place => place.Location != default).MaxBy(place => place.Location.MetresTo(start.Location)) is not { } farthest)
        {
            return null;
        }

        try
        {
            await router.ShapeAsync([start.Location, farthest.Location], CancellationToken.None);
            return null;
        }
        catch (RoadServerException fault)
        {
            return fault.Fault != RoadFault.TooBig ? null
                : T($" But the way to {farthest.Id} is beyond its limit for a route, so maps will draw such legs as straight lines. "
                    + $"Distances and prices are not affected. Raise maximum_distance in the server's configuration, which is 100 km by default.");
        }
    }

    private async Task<TestOutcome> RunAsync(RoadSetupForm form, Func<RoadSetup, Task<TestOutcome>> test)
    {
        try
        {
            return form.Read(servers.Protect) is { } setup ? await test(setup) : new(false, T("Mend the marked entries first."));
        }
        catch (RoadServerException fault)
        {
            return new(false, fault.Message);
        }
    }
}
