using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Roads;
using DssDr.Web.Roads.Places;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Places;

/// <summary>What only an admin may do: choose the servers that the app calls, and keep its postal codes and fetched roads.</summary>
internal sealed class RoadSettings(
    DataStore store, OutsideServers servers, RoadWork work, Access access, History history, IOptions<PlacesOptions> options)
{
    public const string Area = "Roads";

    public Task<List<(string Country, int Codes)>> CountPostalCodesAsync() => store.ReadAsync(db => new PostalCentres(db).Countries());

    /// <summary>Of the stores' countries, the one with the fewest known codes. Null where no store's country is known.</summary>
    public Task<string?> NeediestCountryAsync() => store.ReadAsync(db =>
    {
        var centres = new PostalCentres(db);
        var known = centres.Countries().ToDictionary();
        return StoredTables.Stores.Read(db).Select(centres.CountryOf).OfType<string>().CountBy(country => country)
            .OrderBy(each => known.GetValueOrDefault(each.Key)).ThenByDescending(each => each.Value)
            .Select(each => each.Key).FirstOrDefault() ?? RoadSetup.HomeCountryIn(db);
    });

    /// <summary>What the newer settings say where they differ.</summary>
    public static string News(RoadSetup seen, RoadSetup newer) =>
        string.Join("; ", Describe(newer).Except(Describe(seen)).DefaultIfEmpty(P($"a new key")));

    /// <summary>False where nothing was stored; the form then says why.</summary>
    /// <exception cref="ConflictException">Someone else has changed the settings since the form was opened.</exception>
    [Changes(Role.Admin)]
    public async Task<bool> SaveAsync(RoadSetupForm form)
    {
        access.Demand(Role.Admin);
        if (form.Read(servers.Protect) is not { } setup)
        {
            return false;
        }

        var changed = Describe(form.Stored).Zip(Describe(setup)).Where(pair => pair.First != pair.Second).ToList();
        var action = setup.ProtectedKey is not null && setup.ProtectedKey != form.Stored.ProtectedKey
            ? P($"Changed the settings and set a new key")
            : P($"Changed the settings");
        Phrase from = $"{changed.Select(pair => pair.First):semicolon}", to = $"{changed.Select(pair => pair.Second):semicolon}";
        await work.HoldAsync(() => store.SaveAsync(new DataChange
        {
            History = [history.Entry(Area, P($"Servers"), action, from, to)],
            Alongside = db =>
            {
                var stored = db.Set<RoadSetup>().SingleOrDefault() ?? db.Add(new RoadSetup()).Entity;
                db.Entry(stored).CurrentValues.SetValues(stored == form.Stored ? setup
                    : throw new ConflictException(T("Someone has changed these settings in the meantime. Nothing was changed.")));
                db.SaveChanges();

                // One service's times are a car's and the other's a truck's, so they must not mix under one factor.
                if (setup.Service != form.Stored.Service)
                {
                    Forget(db);
                }

                // A home country can settle codes that several countries have.
                PostalCentres.In(db).Add([]);
            },
        }));
        return true;
    }

    /// <summary>For a new map on the server.</summary>
    [Changes(Role.Admin)]
    public Task ForgetRoadsAsync()
    {
        access.Demand(Role.Admin);
        var entry = history.Entry(Area, P($"Fetched roads"), P($"Discarded them all"));
        return work.HoldAsync(() => store.SaveAsync(new DataChange { History = [entry], Alongside = Forget }));
    }

    /// <summary>Says what was added.</summary>
    /// <param name="file">Must be seekable.</param>
    /// <exception cref="InvalidDataException">It is no GeoNames postal code file.</exception>
    [Changes(Role.Admin)]
    public async Task<string> AddPostalCodesAsync(string name, Stream file)
    {
        access.Demand(Role.Admin);
        return await AddAsync(await Task.Run(() => GeoNamesFile.Read(file)), $"Uploaded {name}");
    }

    /// <summary>Fetches one country's file from GeoNames, and says what was added. Only the country's two letters are sent.</summary>
    /// <exception cref="RefusalException">Nothing was stored; the message says why.</exception>
    [Changes(Role.Admin)]
    public async Task<string> FetchPostalCodesAsync(string country)
    {
        access.Demand(Role.Admin);
        country = country.Trim().ToUpperInvariant();
        RefusalException.Unless(country is [>= 'A' and <= 'Z', >= 'A' and <= 'Z'], T("Enter the country's two letters, such as DE."));
        var source = options.Value.PostalCodes ?? throw new RefusalException(T("This installation fetches no postal codes."));
        try
        {
            return await AddAsync(await servers.PostalCodes(source).FetchAsync(country), $"Fetched {country} from {source.Authority}");
        }
        catch (RoadServerException fault)
        {
            throw new RefusalException(T($"{fault.Words} Nothing was changed."));
        }
    }

    private async Task<string> AddAsync(GeoNamesFile file, Phrase action)
    {
        var (places, outcome) = (file.Places.ToList(), Phrase.Empty);
        await store.SaveAsync(new DataChange
        {
            Alongside = db =>
            {
                var placed = PostalCentres.In(db).Add(places);
                outcome = $"{Phrase.Count(places.Count, "postal code")} read, and {Phrase.Count(placed, "waiting store")} placed";
                history.Add(db, Area, P($"Postal codes"), action, to: outcome);
            },
        });
        return $"{outcome}.";
    }

    private static void Forget(AppDbContext db)
    {
        db.Set<FetchedPair>().ExecuteDelete();
        db.Set<FetchedPoint>().ExecuteDelete();
    }

    private static Phrase[] Describe(RoadSetup setup) =>
    [
        P($"Service {setup.Service.Name()}|roads"),
        P($"Address {setup.Address as object ?? P($"none|setting")}"),
        setup.ProtectedKey is null ? P($"Key none") : P($"Key set"),
        P($"Cells a request {setup.MaxCells as object ?? P($"default")}"),
        P($"Requests a minute {setup.RequestsPerMinute as object ?? P($"default")}"),
        P($"Truck factor {(double)setup.TruckFactor:0.##}"),
        setup.FetchesByItself ? P($"Fetches by itself yes") : P($"Fetches by itself no"),
        P($"Geocoder {setup.GeocoderAddress as object ?? P($"none|setting")}"),
        P($"Home country {setup.HomeCountry as object ?? P($"none|setting")}"),
    ];
}
