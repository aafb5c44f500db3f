using DssDr.Domain.Network;
using DssDr.Domain.Wording;

namespace DssDr.Web.Roads;

/// <summary>Pairs of points; <paramref name="Total"/> counts only those that were missing at the start.</summary>
internal readonly record struct FetchProgress(int Done, int Total);

/// <summary>Fetches the pairs that the store lacks, block by block. Each block is saved at once, so calling again resumes.</summary>
internal sealed class RoadFetcher(IRoadServer server, IFetchedRoadStore store)
{
    private int _maxCells = Math.Max(1, server.MaxCells);

    /// <summary>Whether pairs that are stored as having no road count as missing.</summary>
    public bool AsksAgainForNoRoad { get; init; }

    /// <exception cref="RoadServerException">The server failed for good, or gave no table for some pairs. All else is kept.</exception>
    public async Task<FetchedRoads> FetchAsync(IEnumerable<IPlace> places, IProgress<FetchProgress>? progress, CancellationToken cancellation)
    {
        GeoPoint[] points = [.. places.Select(place => place.Location).Distinct()];
        var missing = new MissingPairs(points);
        var stored = await store.LoadAsync(points, cancellation);
        missing.Settle(AsksAgainForNoRoad ? stored with { Legs = [.. stored.Legs.Where(leg => leg.Metres is not null)] } : stored);
        var (total, unanswered, refusal) = (missing.Count, 0, Phrase.Empty);
        progress?.Report(new FetchProgress(0, total));
        while (missing.Count > 0)
        {
            foreach (var block in missing.Blocks(_maxCells))
            {
                FetchedRoads? answers;
                try
                {
                    answers = await AskAsync(block, mayRepeat: true, cancellation);
                }
                catch (RoadServerException e) when (e.Fault == RoadFault.NoRoute)
                {
                    // It says nothing of any one pair, so nothing is stored and the next fetch asks again.
                    missing.Pass(block);
                    (unanswered, refusal) = (unanswered + block.Cells, e.Words);
                    continue;
                }

                if (answers is null)
                {
                    break;
                }

                // A block that has been paid for is kept even where Stop has just been pressed.
                await store.SaveAsync(answers, CancellationToken.None);
                var blocksAreStale = missing.Settle(answers);
                progress?.Report(new FetchProgress(total - missing.Count - unanswered, total));
                if (blocksAreStale)
                {
                    break;
                }
            }
        }

        return unanswered == 0 ? await store.LoadAsync(points, cancellation) : throw new RoadServerException(
            RoadFault.NoRoute, $"{Phrase.Count(unanswered, "pair")} got no answer, and are estimated until you fetch again. {refusal}");
    }

    /// <summary>Null where the block was too big, and the limit has been lowered.</summary>
    private async Task<FetchedRoads?> AskAsync(Block block, bool mayRepeat, CancellationToken cancellation)
    {
        try
        {
            return await server.TableAsync(block.Sources, block.Destinations, cancellation);
        }
        catch (RoadServerException e) when (e.Fault == RoadFault.TooBig && block.Cells > 1)
        {
            _maxCells = block.Cells / 2;
            return null;
        }
        catch (RoadServerException e) when (e.Fault == RoadFault.NoRoute && mayRepeat)
        {
            return await AskAsync(block, mayRepeat: false, cancellation);
        }
        catch (RoadServerException e) when (e.Fault == RoadFault.Unmatched)
        {
            var unmatched = await UnmatchedAsync([.. block.Sources.Union(block.Destinations)], cancellation);
            if (unmatched.Count == 0)
            {
                throw;
            }

            return new FetchedRoads([.. unmatched.Select(point => new Snap(point, null))], []);
        }
    }

    /// <summary>Halves the points until the culprits stand alone. The servers name them only in free text that differs by version.</summary>
    private async Task<List<GeoPoint>> UnmatchedAsync(GeoPoint[] points, CancellationToken cancellation)
    {
        try
        {
            await server.TableAsync([points[0]], points, cancellation);
            return [];
        }
        catch (RoadServerException e) when (e.Fault == RoadFault.NoRoute)
        {
            return [];
        }
        catch (RoadServerException e) when (e.Fault == RoadFault.Unmatched && points.Length == 1)
        {
            return [points[0]];
        }
        catch (RoadServerException e) when (e.Fault is RoadFault.Unmatched or RoadFault.TooBig && points.Length > 1)
        {
            var half = points.Length / 2;
            return [.. await UnmatchedAsync(points[..half], cancellation), .. await UnmatchedAsync(points[half..], cancellation)];
        }
    }
}
