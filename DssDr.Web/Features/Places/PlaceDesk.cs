using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Roads;

using static System.FormattableString;

namespace DssDr.Web.Features.Places;

/// <summary>All depots and stores, and what is doubtful about where they are.</summary>
/// <param name="Unplaced">Stores without a place, each with the reason.</param>
/// <param name="Approximate">Stores at the centre of their postal code or town.</param>
/// <param name="Snapped">What the routing server's answers say about a place.</param>
internal sealed record PlaceSurvey(IReadOnlyList<IPlace> Places, IReadOnlyList<PlaceWarning> Unplaced, IReadOnlySet<string> Approximate, IReadOnlyList<PlaceWarning> Snapped);

/// <summary>What planners do with places: look them over, move a pin, and have roads fetched from the server that an admin has set.</summary>
internal sealed class PlaceDesk(DataStore store, RoadWork work, Access access, History history)
{
    public const Role Keepers = Role.Planner | Role.Admin;

    public Task<FetchProgress> CoverageAsync() => store.ReadAsync(FetchedRoadStore.Coverage);

    public Task<PlaceSurvey> SurveyAsync() => store.ReadAsync(db =>
    {
        var (centres, stores) = (new PostalCentres(db), StoredTables.Stores.Read(db));
        List<IPlace> places = [.. StoredTables.Depots.Read(db), .. stores], located = places.FindAll(place => place.Location != default);
        var answers = FetchedRoadStore.Read(db, located.Select(place => place.Location), onlyClosed: true);
        return new PlaceSurvey(
            places,
            [.. stores.Where(s => s.Location == default).Select(s => new PlaceWarning(s.Id, $"{s.Id} ({s.Name}): {WhyUnplaced(s, centres)}"))],
            stores.Where(centres.IsApproximate).Select(s => s.Id).ToHashSet(),
            answers.Snaps.Count + answers.Legs.Count == 0 ? [] : new RoadTable(located, answers).Warnings());
    });

    /// <summary>The rows of the distance table that begin or end at the place. They do not follow its pin.</summary>
    public Task<List<Road>> UploadedAsync(string placeId) => store.ReadAsync(db => StoredTables.Roads.Read(db, "FromId = $0 OR ToId = $0", placeId));

    /// <exception cref="ConflictException">The place is gone, or the point is not on the globe.</exception>
    [Changes(Keepers)]
    public async Task MoveAsync(string placeId, GeoPoint to, bool discardsUploaded = false)
    {
        access.Demand(Keepers);
        var at = Math.Abs(to.Latitude) <= 90 && Math.Abs(to.Longitude) <= 180
            ? new GeoPoint(Math.Round(to.Latitude, 6), Math.Round(to.Longitude, 6))
            : throw new ConflictException(T("That point is not on the globe."));
        var revision = store.Revision;
        var data = await store.LoadAsync(orders: false, roads: false);
        var place = data.Stores.Concat<IPlace>(data.Depots).FirstOrDefault(p => p.Id == placeId)
            ?? throw new ConflictException(T($"{placeId} has been deleted in the meantime."));
        var uploaded = await UploadedAsync(placeId);
        var subject = place is Store ? P($"Stores: {placeId}") : P($"Depots: {placeId}");
        var action = uploaded.Count == 0 ? P($"Moved the pin")
            : discardsUploaded ? P($"Moved the pin and discarded {Phrase.Count(uploaded.Count, "uploaded distance")}")
            : P($"Moved the pin and kept {Phrase.Count(uploaded.Count, "uploaded distance")}");
        await store.SaveAsync(new DataChange
        {
            Remove = new() { Roads = discardsUploaded ? uploaded : [] },
            Put = place is Store moved ? new PlanningData { Stores = [moved with { Location = at }] } : new PlanningData { Depots = [(Depot)place with { Location = at }] },
            BasedOnRevision = revision,
            ReliesOn = Reliance.Rows,
            History = [history.Entry("Data", subject, action, Words(place.Location), Words(at))],
        });
    }

    [Changes(Keepers)]
    public void Fetch()
    {
        access.Demand(Keepers);
        work.Ask();
    }

    [Changes(Keepers)]
    public void StopFetching()
    {
        access.Demand(Keepers);
        work.Stop();
    }

    private static Phrase Words(GeoPoint point) =>
        point == default ? P($"no place") : Phrase.AsIs(Invariant($"{point.Latitude:0.######}, {point.Longitude:0.######}"));

    private static string WhyUnplaced(Store store, PostalCentres centres) => centres.CentresOf(store) is { Count: > 1 } several
        ? T($"the postal code {store.PostalCode} exists in {several.Select(centre => centre.Country):all}. Give the store its country.")
        : centres.CountryOf(store) is { } country ? T($"the postal code {store.PostalCode} is not known in {country}.")
        : T($"the postal code {store.PostalCode} is not known.");
}
