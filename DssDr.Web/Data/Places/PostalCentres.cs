using DssDr.Domain.Network;
using DssDr.Web.Data.Places.Towns;
using DssDr.Web.Roads.Places;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using static DssDr.Web.Roads.Places.PostalAreas;

namespace DssDr.Web.Data.Places;

/// <summary>
/// Places stores by their postal codes, or else by their towns. A store at 0/0 has no place yet. A store is approximate for as long as
/// it lies exactly at the centre of its postal code or town, so the mark needs no upkeep: it goes when the pin is moved.
/// </summary>
internal sealed class PostalCentres(SqliteConnection db)
{
    /// <summary>About a metre. Rounded centres survive an export and an import unchanged.</summary>
    private const int Decimals = 5;

    private readonly string? _homeCountry = RoadSetup.HomeCountryIn(db);

    /// <summary>Works in the context's open transaction.</summary>
    public static PostalCentres In(AppDbContext context) => new((SqliteConnection)context.Database.GetDbConnection());

    /// <summary>The codes that no list has, of stores that wait for a place or have only their town's.</summary>
    public List<(string Code, string? Country)> Unknown() =>
        [.. StoredTables.Stores.Read(db)
            .Where(store => (store.Location == default || TownPlacer.IsByTown(store)) && CentresOf(store).Count == 0)
            .Select(store => (store.PostalCode, CountryOf(store))).Distinct()];

    /// <summary>The country in which the store's code is looked up. Null: any.</summary>
    public string? CountryOf(Store store) => string.IsNullOrWhiteSpace(store.Country) ? _homeCountry : store.Country.Trim().ToUpperInvariant();

    /// <summary>One centre for each country that has the store's code. Several mean that the store needs a country.</summary>
    public List<PostalCentre> CentresOf(Store store)
    {
        var country = CountryOf(store);
        return Find(store.PostalCode, centre => country is null || centre.Country == country);
    }

    public bool IsApproximate(Store store) =>
        Find(store.PostalCode, centre => PointOf(centre) == store.Location).Count > 0 || TownPlacer.IsByTown(store);

    /// <summary>
    /// Stores as they are to be saved. One without coordinates keeps the pin that it has, so that an import does not undo a drag,
    /// unless its address has changed. An approximate one follows a change of its address.
    /// </summary>
    public IReadOnlyList<Store> Place(IReadOnlyList<Store> stores, IEnumerable<Store> removed)
    {
        var stored = StoredTables.Stores.Read(db).ExceptBy(removed.Select(store => store.Id), store => store.Id).ToDictionary(store => store.Id);
        List<Store> placed = [.. stores.Select(store => Place(store, stored.GetValueOrDefault(store.Id)))];
        var towns = TownPlacer.FindAll(placed.FindAll(store => store.Location != default || store.Town is not null), stored.Values);
        return placed.ConvertAll(store => towns.GetValueOrDefault(store.Id)?.Town is { } town ? InTown(store, town) : store);
    }

    /// <summary>Adds or moves centres. Waiting and approximate stores follow. Returns how many stores have a place now that had none.</summary>
    public int Add(IEnumerable<(string Code, PostalPlace Place)> places)
    {
        var loose = StoredTables.Stores.Read(db).Where(store => store.Location == default || IsApproximate(store)).ToList();
        db.ExecuteEach(
            "INSERT OR REPLACE INTO PostalCentres (Code, Country, Latitude, Longitude) VALUES ($0, $1, $2, $3)",
            places.Select(p => new object?[] { Plain(p.Code), p.Place.Country, Math.Round(p.Place.Location.Latitude, Decimals), Math.Round(p.Place.Location.Longitude, Decimals) }));
        List<Store> placed = [.. loose.Select(store => store with { Location = CentreOf(store) ?? store.Location })];
        StoredTables.Stores.Apply(db, new DataChange { Put = new() { Stores = placed } });
        return loose.Count(store => store.Location == default) - placed.Count(store => store.Location == default);
    }

    public List<(string Country, int Codes)> Countries() =>
        db.Query("SELECT Country, count(*) FROM PostalCentres GROUP BY Country ORDER BY Country", r => (r.Text(), r.Int()));

    private static GeoPoint PointOf(PostalCentre centre) => new(centre.Latitude, centre.Longitude);

    private Store Place(Store store, Store? before)
    {
        var sameAddress = before is not null && Plain(before.PostalCode) == Plain(store.PostalCode)
            && (before.Country is null || store.Country is null || before.Country == store.Country);
        if (store.Location == default && sameAddress && before!.Location != default)
        {
            var country = store.Country ?? (TownPlacer.IsByTown(before) ? before.Country : null);
            return store with { Location = before.Location, Country = country };
        }

        var needsPlace = store.Location == default || (!sameAddress && before?.Location == store.Location && IsApproximate(before));
        return needsPlace ? store with { Location = CentreOf(store) ?? default } : store;
    }

    /// <summary>The town may settle the country, in which the code then has a centre.</summary>
    private Store InTown(Store store, KnownTown town)
    {
        var placed = TownPlacer.Put(store, town);
        return placed with { Location = CentreOf(placed) ?? placed.Location };
    }

    private GeoPoint? CentreOf(Store store) => CentresOf(store) is [var only] ? PointOf(only) : null;

    private List<PostalCentre> Find(string postalCode, Func<PostalCentre, bool> fits) =>
        PostalAreas.Find(postalCode, (code, only) => Listed(code).Where(centre => (only ?? centre.Country) == centre.Country && fits(centre)));

    private List<PostalCentre> Listed(string code) =>
        db.Query("SELECT Code, Country, Latitude, Longitude FROM PostalCentres WHERE Code = $0 ORDER BY Country", r => new PostalCentre(r.Text(), r.Text(), r.Double(), r.Double()), code);
}
