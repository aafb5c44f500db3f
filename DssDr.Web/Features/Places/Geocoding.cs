using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Roads;
using DssDr.Web.Roads.Places;

namespace DssDr.Web.Features.Places;

/// <summary>Asks the geocoder for the postal codes of stores that have no place. Only the code and its country are sent.</summary>
internal sealed class Geocoding(DataStore store)
{
    /// <summary>Each save makes open pages load again, so codes are saved in batches.</summary>
    private const int Batch = 25;

    /// <exception cref="RoadServerException">The geocoder failed for good. What came before is kept.</exception>
    public async Task RunAsync(NominatimGeocoder geocoder, History history, IProgress<FetchProgress> progress, CancellationToken cancellation)
    {
        var wanted = await store.ReadAsync(db => new PostalCentres(db).Unknown());
        foreach (var (number, batch) in wanted.Chunk(Batch).Index())
        {
            List<(string Code, PostalPlace Place)> found = [];
            try
            {
                foreach (var (i, (code, country)) in batch.Index())
                {
                    progress.Report(new FetchProgress((number * Batch) + i, wanted.Count));
                    var places = await geocoder.LocateAsync(code, country, cancellation);
                    found.AddRange(places.Select(place => (code, place.Country.Length > 0 ? place : place with { Country = country ?? "" })));
                }
            }
            finally
            {
                await SaveAsync(found, history);
            }
        }
    }

    private Task SaveAsync(List<(string Code, PostalPlace Place)> found, History history) => found.Count == 0 ? Task.CompletedTask : store.SaveAsync(new DataChange
    {
        Alongside = db => history.Add(db, RoadSettings.Area, P($"Postal codes"), P($"Asked the geocoder"),
            to: P($"{Phrase.Count(PostalCentres.In(db).Add(found), "store")} placed")),
    });
}
