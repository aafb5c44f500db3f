using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Web.Data;
using DssDr.Web.Features.Import.Undo;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import;

/// <summary>Which stored rows go.</summary>
/// <param name="OfOrders">For the orders of the files' dates.</param>
/// <param name="OfOthers">For all other tables.</param>
internal sealed record ImportScope(Removal OfOrders, Removal OfOthers)
{
    /// <summary>Whether the orders of the depots that the files do not name for a date stay.</summary>
    public bool SparesOtherDepots { get; init; }

    /// <summary>Stored orders that the files hold under another date.</summary>
    public IReadOnlyList<Order> Redated { get; init; } = [];
}

/// <summary>Works out what the files add to, change in and remove from the stored tables.</summary>
/// <param name="stored">With the orders of at least the files' dates, and all orders and roads where the files hold places or distances.</param>
internal sealed class ImportComparison(PlanningData stored, Reading reading, SentOrders sent, ImportScope scope)
{
    /// <summary>A place with a new postal code this far from where it was is another place, to which the old distances do not lead.</summary>
    private const double MovedMetres = 1000;

    private readonly PlanningData _read = reading.Data;

    public (DataChange Change, IReadOnlyList<TableChange> Tables, ImportedRows Rows) Compare()
    {
        var dates = _read.Orders.Select(o => o.DeliveryDate).ToHashSet();
        var depotDays = _read.Orders.Select(o => (o.DeliveryDate, o.DepotId)).ToHashSet();
        var redated = scope.Redated.ToHashSet();
        bool Goes(Order o) => redated.Contains(o) || sent.Known.Contains(o) || (scope.OfOrders != Removal.Nothing && !o.IsMovedIn
            && (scope.SparesOtherDepots ? depotDays.Contains((o.DeliveryDate, o.DepotId)) : dates.Contains(o.DeliveryDate)));
        List<Order> touched =
        [
            .. stored.Orders.Where(o => dates.Contains(o.DeliveryDate)), .. redated.Union(sent.Known).Where(o => !dates.Contains(o.DeliveryDate)),
        ];
        var orders = new TableComparison<Order>(PlanningTables.Orders, o => Dated(o.Id, o.DeliveryDate))
            .Compare(touched, sent.Orders, o => (o.DeliveryDate, o.Id), Goes);

        // What the remaining rows still name stays.
        var supplied = stored.Orders.Where(o => !Goes(o)).Concat(sent.Orders).SelectMany(o => new[] { o.StoreId, o.DepotId })
            .Concat(_read.Roads.Select(r => r.From)).Concat(_read.Roads.Select(r => r.To)).Concat(_read.Rates.Select(r => r.DepotId))
            .Concat(_read.Zones.Select(z => z.DepotId)).Concat(_read.Fees.Select(f => f.StoreId))
            .Concat(_read.Windows.Select(w => w.PlaceId)).ToHashSet();
        var depots = new TableComparison<Depot>(PlanningTables.Depots, d => d.Id)
            .Compare(stored.Depots, _read.Depots, d => d.Id, d => Replaces("depots") && !supplied.Contains(d.Id));
        var stores = new TableComparison<Store>(PlanningTables.Stores, s => s.Id)
            .Compare(stored.Stores, _read.Stores, s => s.Id, s => Replaces("stores") && !supplied.Contains(s.Id), PlaceReader.AreEqual);

        var remaining = _read.Stores.UnionBy(stored.Stores.Except(stores.Removed), s => s.Id);
        var admitted = remaining.SelectMany(s => s.VehicleTypes).Concat(_read.Fleets.Select(f => f.VehicleTypeId))
            .Concat(_read.Rates.Select(r => r.VehicleTypeId)).ToHashSet();
        var types = new TableComparison<VehicleType>(PlanningTables.VehicleTypes, v => v.Id)
            .Compare(stored.VehicleTypes, _read.VehicleTypes, v => v.Id, v => Replaces("vehicle_types") && !admitted.Contains(v.Id));

        var named = _read.Fleets.Select(f => new FirmId(f.ProviderId)).Concat(_read.Zones.Select(z => z.Firm)).Concat(_read.Rates.Select(r => r.Firm))
            .Concat(_read.Fees.Select(f => f.Firm)).ToHashSet();
        var providers = new TableComparison<Provider>(PlanningTables.Providers, p => p.Id)
            .Compare(stored.Providers, _read.Providers, p => p.Id, p => Replaces("providers") && !named.Contains(new(p.Id)));
        var carriers = new TableComparison<Carrier>(PlanningTables.Carriers, c => c.Id)
            .Compare(stored.Carriers, _read.Carriers, c => c.Id, c => Replaces("carriers") && !named.Contains(new(c.Id, IsCarrier: true)));

        var gone = new Leaving(new()
        {
            Depots = depots.Removed,
            Stores = stores.Removed,
            VehicleTypes = types.Removed,
            Providers = providers.Removed,
            Carriers = carriers.Removed,
        });
        var (fleets, zones, rates, fees, roads) = (Fleets(gone), Zones(gone), Rates(gone), Fees(gone), Roads(gone));
        var windows = Windows(gone);
        var shipper = new TableComparison<Contact>(PlanningTables.Shipper, s => s.Name)
            .Compare(stored.Shipper, _read.Shipper, _ => 0, _ => Replaces("shipper"));

        // Of equally narrow ranges the first wins, so new zones are stored in the files' order.
        IReadOnlyList<ZoneRange> reordered = zones.Put.Count > 0 ? _read.Zones : [];
        var change = new DataChange
        {
            Put = new()
            {
                Depots = depots.Put,
                Stores = stores.Put,
                Orders = orders.Put,
                VehicleTypes = types.Put,
                Providers = providers.Put,
                Fleets = fleets.Put,
                Zones = reordered,
                Rates = rates.Put,
                Carriers = carriers.Put,
                Fees = fees.Put,
                Windows = windows.Put,
                Roads = roads.Put,
                Shipper = shipper.Put,
            },
            Remove = new()
            {
                Depots = depots.Removed,
                Stores = stores.Removed,
                Orders = orders.Removed,
                VehicleTypes = types.Removed,
                Providers = providers.Removed,
                Fleets = fleets.Removed,
                Zones = [.. zones.Removed, .. reordered],
                Rates = rates.Removed,
                Carriers = carriers.Removed,
                Fees = fees.Removed,
                Windows = windows.Before,
                Roads = roads.Removed,
                Shipper = shipper.Removed,
            },
        };
        TableChange[] tables =
        [
            orders.Summary(), stores.Summary(), depots.Summary(), types.Summary(), providers.Summary(), fleets.Summary(), zones.Summary(),
            rates.Summary(), carriers.Summary(), fees.Summary(), windows.Summary(), roads.Summary(), shipper.Summary(),
        ];
        var before = new PlanningData
        {
            Depots = depots.Before,
            Stores = stores.Before,
            Orders = orders.Before,
            VehicleTypes = types.Before,
            Providers = providers.Before,
            Fleets = fleets.Before,
            Zones = zones.Before,
            Rates = rates.Before,
            Carriers = carriers.Before,
            Fees = fees.Before,
            Windows = windows.Before,
            Roads = roads.Before,
            Shipper = shipper.Before,
        };
        var rows = new ImportedRows(before, change.Put with { Zones = zones.Put }, change.Remove.Zones.Count > 0 ? stored.Zones : []);
        return (change, Array.FindAll(tables, table => reading.Has(table.Table) || table.ChangesAnything), rows);
    }

    /// <summary>The moved places whose uploaded distances stay and are not in the files.</summary>
    public IEnumerable<string> PlacesWithOldRoads() => scope.OfOthers != Removal.Nothing || MovedPlaces() is not { Count: > 0 } moved ? []
        : stored.Roads.Where(r => moved.Contains(r.From) || moved.Contains(r.To))
            .ExceptBy(_read.Roads.Select(r => (r.From, r.To)), r => (r.From, r.To)).SelectMany(r => new[] { r.From, r.To }).Intersect(moved);

    private HashSet<string> MovedPlaces()
    {
        var before = stored.Depots.Concat<IPlace>(stored.Stores).ToDictionary(place => place.Id);
        return [.. _read.Depots.Concat<IPlace>(_read.Stores)
            .Where(place => before.GetValueOrDefault(place.Id) is { } old
                && old.PostalCode != place.PostalCode && old.Location.MetresTo(place.Location) > MovedMetres)
            .Select(place => place.Id)];
    }

    private bool Replaces(string table) => scope.OfOthers == Removal.Everything && reading.Has(table);

    /// <summary>Files that know nothing of carriers' cards leave them alone.</summary>
    private bool Replaces(string table, FirmId firm, bool namesCarriers) =>
        Replaces(table) && (!firm.IsCarrier || namesCarriers || reading.Has("carriers"));

    private bool Covers(bool isInFiles) => isInFiles && scope.OfOthers != Removal.Nothing;

    /// <summary>The trucks set for one date outlive a list of everyday fleets.</summary>
    private TableComparison<Fleet> Fleets(Leaving gone)
    {
        var covered = _read.Fleets.Select(f => (f.ProviderId, f.Date)).ToHashSet();
        return new TableComparison<Fleet>(PlanningTables.Fleets,
            f => ContractReader.Name(f)).Compare(
            stored.Fleets, _read.Fleets, f => (f.ProviderId, f.VehicleTypeId, f.Date),
            f => gone.Takes(f) || (Replaces("fleets") && f.Date is null) || Covers(covered.Contains((f.ProviderId, f.Date))));
    }

    private TableComparison<ZoneRange> Zones(Leaving gone)
    {
        var covered = _read.Zones.Select(z => (z.Firm, z.DepotId)).ToHashSet();
        var namesCarriers = covered.Any(some => some.Firm.IsCarrier);
        return new TableComparison<ZoneRange>(
            PlanningTables.Zones, z =>
                $"{z.Firm}, {(z.UpTo is { } most ? T($"up to {Figure(most.Km)} km") : $"{z.PostalFrom}–{z.PostalTo}")}").Compare(
            stored.Zones, _read.Zones, z => (z.Firm, z.Country, z.PostalFrom, z.PostalTo, z.DepotId, z.UpTo),
            z => gone.Takes(z) || Replaces("zones", z.Firm, namesCarriers) || Covers(covered.Contains((z.Firm, z.DepotId))));
    }

    /// <summary>Rates in a firm's old measure cannot stay beside those in its new one.</summary>
    private TableComparison<Rate> Rates(Leaving gone)
    {
        var covered = _read.Rates.Select(r => (r.Firm, r.DepotId)).ToHashSet();
        var (was, now) = (stored.Firms.ToDictionary(firm => firm.Firm, firm => firm.Card),
            _read.Firms.ToDictionary(firm => firm.Firm, firm => firm.Card));
        var remeasured = covered.Select(some => some.Firm).Where(firm => TermsOf(firm).Measure != was.GetValueOrDefault(firm).Measure).ToHashSet();
        var namesCarriers = covered.Any(some => some.Firm.IsCarrier);
        return new TableComparison<Rate>(PlanningTables.Rates, r => T($"{r.Firm}, from {TermsOf(r.Firm).Words(r.From)}|load")).Compare(
            stored.Rates, _read.Rates, r => (r.Firm, r.DepotId, r.Zone, r.From, r.VehicleTypeId),
            r => gone.Takes(r) || remeasured.Contains(r.Firm) || Replaces("rates", r.Firm, namesCarriers)
                || Covers(covered.Contains((r.Firm, r.DepotId))));

        CardTerms TermsOf(FirmId firm) => now.GetValueOrDefault(firm, was.GetValueOrDefault(firm));
    }

    private TableComparison<Fee> Fees(Leaving gone)
    {
        var covered = _read.Fees.Select(f => f.Firm).ToHashSet();
        return new TableComparison<Fee>(PlanningTables.Fees, f => $"{f.Firm}, {f.StoreId ?? $"{f.PostalFrom}–{f.PostalTo}"}").Compare(
            stored.Fees, _read.Fees, f => (f.Firm, f.Name, f.StoreId, f.PostalFrom, f.PostalTo, f.Country),
            f => gone.Takes(f) || Replaces("fees") || Covers(covered.Contains(f.Firm)));
    }

    /// <summary>
    /// A place's weekly hours are replaced as one, and so are its hours of a date; neither touches the other. Even where nothing is to
    /// be removed, new hours for a day take the place of that day's old ones, which would otherwise stay open beside them.
    /// </summary>
    private TableComparison<Window> Windows(Leaving gone)
    {
        var days = _read.Windows.Select(w => (w.PlaceId, w.Date, w.Weekday)).ToHashSet();
        var covered = _read.Windows.Select(w => (w.PlaceId, w.Date)).ToHashSet();
        var dates = _read.Windows.Select(w => w.Date).DefaultIfEmpty().ToHashSet();

        // The windows of a day that differ are paired in their order, so that new hours show as a change.
        var alike = stored.Windows.Intersect(_read.Windows).ToHashSet();
        var ranks = new[] { stored.Windows, _read.Windows }
            .SelectMany(rows => rows.Except(alike).GroupBy(w => (w.PlaceId, w.Date, w.Weekday)))
            .SelectMany(day => day.OrderBy(w => w.Opens).Index()).ToDictionary(ranked => ranked.Item, ranked => ranked.Index);
        return new TableComparison<Window>(PlanningTables.Windows, WindowReader.Name).Compare(
            stored.Windows, _read.Windows, w => alike.Contains(w) ? (w, -1) : (w with { Opens = null, Closes = null }, ranks[w]),
            w => gone.Takes(w) || (w.Date is null && reading.WholeWeeks.Contains(w.PlaceId))
                || days.Contains((w.PlaceId, w.Date, w.Weekday)) || Covers(covered.Contains((w.PlaceId, w.Date)))
                || (Replaces("windows") && dates.Contains(w.Date)));
    }

    private TableComparison<Road> Roads(Leaving gone)
    {
        var moved = MovedPlaces();
        var replacesAll = Replaces("distances");
        return new TableComparison<Road>(PlanningTables.Distances, r => $"{r.From} → {r.To}").Compare(
            stored.Roads, _read.Roads, r => (r.From, r.To), r =>
                replacesAll || gone.Takes(r) || Covers(moved.Contains(r.From) || moved.Contains(r.To)));
    }
}
