using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.Approval;

/// <summary>Says in sentences how a date's data differs from what it was.</summary>
internal static class DayChanges
{
    public static List<string> Between(Day before, Day after) => [.. BesidesRoads(before, after), .. InRoads(before, after)];

    public static List<string> BesidesRoads(Day before, Day after)
    {
        var (was, now, places) = (before.Data.Contracted(), after.Data.Contracted(), SharedPlaces(before, after));
        return
        [
            .. Rows(PlanningTables.Orders, was.Orders, now.Orders, o =>
                ": " + T($"{Format.Load(o.Load)} units from {o.DepotId} to {o.StoreId}")),
            .. was.Fleets.Concat(now.Fleets).Select(f => (Provider: f.ProviderId, Truck: f.VehicleTypeId)).Distinct()
                .Select(f => (f.Provider, f.Truck, Was: before.Available(f.Provider, f.Truck), Now: after.Available(f.Provider, f.Truck)))
                .Where(f => f.Was != f.Now).Select(f => f.Now == 1
                    ? T($"{Format.Firm(after, f.Provider)} has 1 {f.Truck} truck instead of {f.Was}.")
                    : T($"{Format.Firm(after, f.Provider)} has {Format.Number(f.Now)} {f.Truck} trucks instead of {f.Was}.")),
            .. TruckCosts(before, after),
            .. Rows(PlanningTables.Providers, was.Providers, now.Providers),
            .. now.Firms.IntersectBy(was.Firms.Select(firm => firm.Firm), firm => firm.Firm)
                .SelectMany(firm => Zones(firm.Firm, before, after).Concat(Rates(firm, was, now)).Concat(Fees(firm.Firm, was, now))),
            .. Rows(PlanningTables.Carriers, was.Carriers, now.Carriers),
            .. Rows(PlanningTables.VehicleTypes, was.VehicleTypes, now.VehicleTypes),
            .. Rows(PlanningTables.Depots, was.Depots, now.Depots),
            .. Rows(PlanningTables.Stores, was.Stores.Where(s => places.Contains(s.Id)), now.Stores.Where(s => places.Contains(s.Id))),
            .. Windows(was, now, places),
        ];
    }

    public static List<string> InRoads(Day before, Day after) => [.. Roads(before.Data, after.Data, SharedPlaces(before, after))];

    /// <summary>Stores and roads come and go with the orders, which say so already.</summary>
    private static HashSet<string> SharedPlaces(Day before, Day after) => [.. before.Stores.Keys.Intersect(after.Stores.Keys), .. before.Depots.Keys.Intersect(after.Depots.Keys)];

    /// <summary>For a table whose first column tells a day's rows apart.</summary>
    private static IEnumerable<string> Rows<TRow>(PlanningTable<TRow> table, IEnumerable<TRow> before, IEnumerable<TRow> after,
        Func<TRow, string>? detail = null)
        where TRow : class
    {
        var (id, terms) = (table.Fields[0], Array.FindAll(table.Fields, field => !field.IsKey && !field.IsDescriptive));
        var left = before.ToDictionary(id.Typed);
        foreach (var row in after)
        {
            if (!left.Remove(id.Typed(row), out var old))
            {
                yield return T($"{id.Label} {id.Typed(row)} was added{detail?.Invoke(row)}.");
            }
            else if (!old.Equals(row) && Array.FindAll(terms, term => term.Differs(old, row)) is [_, ..] changed)
            {
                var changes = changed.Select(term => T($"{term.InSentence} from {Text(term, old)} to {Text(term, row)}|change"));
                yield return $"{id.Label} {id.Typed(row)}: {string.Join("; ", changes)}.";
            }
        }

        foreach (var (key, row) in left)
        {
            yield return T($"{id.Label} {key} was removed{detail?.Invoke(row)}.");
        }
    }

    private static IEnumerable<string> TruckCosts(Day before, Day after)
    {
        var costs = Array.FindAll(PlanningTables.Fleets.Fields, field => field.Type == CellType.Money);
        foreach (var fleet in after.Data.Fleets)
        {
            if (before.Fleet(fleet.ProviderId, fleet.VehicleTypeId) is { } old
                && Array.FindAll(costs, cost => cost.Differs(old, fleet)) is [_, ..] changed)
            {
                var changes = changed.Select(cost => T($"{cost.InSentence} from {Text(cost, old)} to {Text(cost, fleet)}|change"));
                yield return T($"The {fleet.VehicleTypeId} trucks of {Format.Firm(after, fleet.ProviderId)}: "
                    + $"{string.Join("; ", changes)}.");
            }
        }
    }

    private static IEnumerable<string> Windows(PlanningData was, PlanningData now, HashSet<string> places)
    {
        var (before, after) = (was.Windows.ToLookup(w => w.PlaceId, WindowReader.Times), now.Windows.ToLookup(w => w.PlaceId, WindowReader.Times));
        var changed = places.Order(StringComparer.Ordinal).Select(id => (Id: id, Was: Hours(before[id]), Now: Hours(after[id])))
            .Where(place => place.Was != place.Now).ToList();
        if (changed.Count > 0)
        {
            yield return T($"The hours of {Format.Count(changed.Count, "place")} changed: "
                + $"{Some(changed, c => T($"{c.Id} from {c.Was} to {c.Now}|change"))}.");
        }

        static string Hours(IEnumerable<string> windows) => string.Join(", ", windows.DefaultIfEmpty(T("always open")));
    }

    private static IEnumerable<string> Zones(FirmId firm, Day before, Day after)
    {
        if (before.Data.Zones.Where(z => z.Firm == firm).SequenceEqual(after.Data.Zones.Where(z => z.Firm == firm)))
        {
            yield break;
        }

        var moved = after.Data.Stores.SelectMany(store =>
            after.Data.Depots.Select(depot => (store.Id, Was: In(before, depot, store), Now: In(after, depot, store))))
            .Where(s => s.Was != s.Now).DistinctBy(s => s.Id).ToList();
        yield return moved.Count == 0
            ? T($"The zones of {Format.Firm(after, firm)} changed, though for no store of this day.")
            : T($"The zones of {Format.Firm(after, firm)} changed for {Format.Count(moved.Count, "store")}: "
                + $"{Some(moved, s => T($"{s.Id} from zone {s.Was} to {s.Now}"))}.");

        string In(Day day, Depot depot, Store store) =>
            day.Card(firm) is var card && after.ZoneOf(card, depot, store) is { } zone ? card.ZoneName(zone) : T("none|value");
    }

    private static IEnumerable<string> Rates(IFirm firm, PlanningData was, PlanningData now)
    {
        var changed = Differing(
            [.. was.Rates.Where(r => r.Firm == firm.Firm)], [.. now.Rates.Where(r => r.Firm == firm.Firm)], r => (r.DepotId, r.Zone, r.From, r.VehicleTypeId));
        if (changed.Count > 0)
        {
            var cells = Some(changed, c => c.Key.VehicleTypeId is { } truck
                ? T($"{c.Key.DepotId} to zone {c.Key.Zone} at {firm.Card.Words(c.Key.From)} on {truck} trucks "
                    + $"from {Price(c.Was)} to {Price(c.Now)}")
                : T($"{c.Key.DepotId} to zone {c.Key.Zone} at {firm.Card.Words(c.Key.From)} from {Price(c.Was)} to {Price(c.Now)}"));
            yield return T($"{Format.Count(changed.Count, "rate")} of {Format.Firm(firm)} changed: {cells}.");
        }

        string Price(Rate? rate) =>
            rate is null ? T("none|value")
                : (rate.PricePerTour is { } flat ? T($"{Format.Money(flat)} flat") : $"{rate.PricePerUnit:0.00####}")
            + (rate.Minimum is { } least ? " " + T($"(at least {Format.Money(least)})") : "")
            + (rate.Maximum is { } most ? " " + T($"(at most {Format.Money(most)})") : "")
            + (rate.To is { } end ? " " + T($"(up to {firm.Card.Words(end)})") : "");
    }

    private static IEnumerable<string> Fees(FirmId firm, PlanningData was, PlanningData now)
    {
        var changed = Differing(
            [.. was.Fees.Where(f => f.Firm == firm)], [.. now.Fees.Where(f => f.Firm == firm)], f => (f.Name, f.StoreId, f.PostalFrom, f.PostalTo, f.Country));
        if (changed.Count > 0)
        {
            var fees = Some(changed, c =>
                T($"{c.Key.Name} at {c.Key.StoreId ?? $"{c.Key.PostalFrom}–{c.Key.PostalTo}"} from {Price(c.Was)} to {Price(c.Now)}"));
            yield return T($"{Format.Count(changed.Count, "fee")} of {Format.Firm(now, firm)} changed: {fees}.");
        }

        static string Price(Fee? fee) =>
            fee is null ? T("none|value")
                : Format.Money(fee.Amount) + (fee.PerUnit == 0 ? "" : " + " + T($"{fee.PerUnit:0.00####} a unit"));
    }

    private static IEnumerable<string> Roads(PlanningData was, PlanningData now, HashSet<string> places)
    {
        var changed = Differing([.. was.Roads.Where(Shared)], [.. now.Roads.Where(Shared)], r => (r.From, r.To));
        if (changed.Count > 0)
        {
            yield return T($"{Format.Count(changed.Count, "distance")} changed: "
                + $"{Some(changed, c => T($"{c.Key.From} to {c.Key.To} from {Drive(c.Was)} to {Drive(c.Now)}"))}.");
        }

        bool Shared(Road road) => places.Contains(road.From) && places.Contains(road.To);

        static string Drive(Road? road) => road is null ? T("no row") : road.Distance is { } distance
            ? T($"{distance.Km:#,0.0##} km in {Format.Decimal(road.Duration.Minutes)} min") : T("no road");
    }

    private static List<(TKey Key, TRow? Was, TRow? Now)> Differing<TRow, TKey>(List<TRow> before, List<TRow> after, Func<TRow, TKey> key)
        where TRow : class
        where TKey : notnull
    {
        if (before.SequenceEqual(after))
        {
            return [];
        }

        var (was, now) = (before.ToDictionary(key), after.ToDictionary(key));
        return [.. was.Keys.Union(now.Keys).Select(k => (Key: k, Was: was.GetValueOrDefault(k), Now: now.GetValueOrDefault(k))).Where(row => !Equals(row.Was, row.Now))];
    }

    private static string Some<TRow>(List<TRow> items, Func<TRow, string> words) =>
        string.Join("; ", items.Take(3).Select(words)) + (items.Count > 3 ? "; " + T($"and {Format.Number(items.Count - 3)} more") : "");

    private static string Text(Field term, object row) =>
        term.Get(row) is null && term.WhenEmpty == Field.Dash ? T("none|value") : term.Type == CellType.Load ? term.Shown(row)
            : term.WithUnit(row);
}
