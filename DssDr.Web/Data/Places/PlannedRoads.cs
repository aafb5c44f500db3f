using System.Text.Json;
using DssDr.Domain.Network;
using DssDr.Web.Roads;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Data.Places;

/// <summary>The distance rows that a day is planned on: the uploaded ones, then the fetched ones.</summary>
internal static class PlannedRoads
{
    public static List<Road> Among(SqliteConnection db, IReadOnlyList<IPlace> places)
    {
        const string Ids = "(SELECT value FROM json_each($0))";
        var rows = StoredTables.Roads.Read(db, $"FromId IN {Ids} AND +ToId IN {Ids}", JsonSerializer.Serialize(places.Select(place => place.Id)));
        List<IPlace> located = [.. places.Where(place => place.Location != default)];
        if (FetchedRoadStore.Read(db, located.Select(place => place.Location)) is { Legs.Count: > 0 } fetched)
        {
            rows = new RoadTable(located, fetched).Rows(rows, RoadSetup.TruckFactorIn(db));
        }

        return located.Count == places.Count ? rows : [.. rows, .. Closed(places, rows)];
    }

    /// <summary>An estimate from 0/0 would be nonsense, so a place without coordinates has no road but those that were uploaded.</summary>
    private static IEnumerable<Road> Closed(IReadOnlyList<IPlace> places, List<Road> rows)
    {
        var given = rows.Select(road => (road.From, road.To)).ToHashSet();
        foreach (var (from, to) in places.Where(place => place.Location == default).SelectMany(from => places.Select(to => (from.Id, to.Id))))
        {
            if (from != to && !given.Contains((to, from)) && given.Add((from, to)))
            {
                yield return new Road(from, to, null, default);
            }
        }
    }
}
