using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places.Towns;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Files.Planning.Exports;

namespace DssDr.Web.Features.Start;

/// <param name="Key">Names its kind.</param>
/// <param name="Address">Where it is set.</param>
internal sealed record Assumption(string Key, string Text, string Remedy, string Address);

/// <summary>
/// What a guided start has assumed, and still holds for a day. It is read from the data, and the history tells whether to show it.
/// </summary>
internal sealed class AssumptionList(DataStore store, Access access, History history)
{
    private static readonly Phrase Dismissed = P($"Dismissed the list of assumptions");

    public async Task<List<Assumption>> LoadAsync(DateOnly date)
    {
        var subject = StartDesk.Subject;
        var last = await store.ReadAsync((_, db) => db.Set<HistoryEntry>()
            .Where(entry => entry.Area == Importer.Area && entry.Subject == subject)
            .OrderByDescending(entry => entry.Id).Select(entry => entry.Action).FirstOrDefault());
        return last is null || last == Dismissed ? [] : [.. Of(await store.LoadDayAsync(date))];
    }

    /// <summary>For everyone, and for all days.</summary>
    [Changes(Role.Planner)]
    public async Task DismissAsync()
    {
        access.Demand(Role.Planner);
        await store.SaveAsync(new DataChange { History = [history.Entry(Importer.Area, StartDesk.Subject, Dismissed)] });
    }

    private IEnumerable<Assumption> Of(Day day)
    {
        var stores = day.Orders.Values.Select(order => day.Stores[order.StoreId]).DistinctBy(each => each.Id).ToList();
        if (stores.Count == 0)
        {
            yield break;
        }

        if (day.Orders.Values.Any(order => day.Leg(day.Depots[order.DepotId], day.Stores[order.StoreId]) is { IsEstimate: true }))
        {
            yield return access.Has(Role.Admin)
                ? new("distances", Estimated(), T("Connect a routing server"), "settings/roads")
                : new("distances", Estimated(), T("Import distances"), "import");
        }

        var byTown = stores.Count(TownPlacer.IsByTown) + day.Depots.Values.Count(depot => Gazetteer.Holds(depot.Location));
        if (byTown > 0)
        {
            yield return new("places", T($"Depots and stores that lie in the middle of their town: {byTown:#,0}."), T("Check the map"),
                "data/map");
        }

        if (stores.TrueForAll(each => each.Service == ExportRows.UsualUnloading))
        {
            yield return new(
                "times", T($"Unloading takes {ExportRows.UsualUnloading.Minutes:0} minutes at every store."), T("Set the times"),
                "data/stores");
        }

        if (!day.Data.Windows.Any(window => day.Stores.ContainsKey(window.PlaceId)))
        {
            yield return new("hours", T("Stores take deliveries at any hour."), T("Set receiving hours"), "data/hours");
        }

        if (day.Data.Providers.Any(firm =>
            firm is { MaxStops: StartDraft.UsualStops, DetourLimit: StartDraft.UsualDetour, StopFee.Cents: 0 }))
        {
            yield return new(
                "limits",
                T($"A tour may have {StartDraft.UsualStops} stops and {StartDraft.UsualDetour} % detour, and stops cost nothing."),
                T("Set the contract's terms"), "data/providers");
        }

        static string Estimated() => T($"Distances are estimated from the straight line, at {Leg.KmPerHour} km/h.");
    }
}
