using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places.Towns;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import;

/// <summary>Reads files and holds them against the stored tables. It stores nothing.</summary>
internal sealed class ImportPreviewer(DataStore store, Access access, TimeProvider clock)
{
    public async Task<ImportPreview> PreviewAsync(IReadOnlyList<SourceFile> files, ImportOptions options, IReadOnlyList<ColumnMapping> remembered)
    {
        var revision = store.Revision;
        var known = await store.LoadAsync(orders: false, roads: false);
        var how = new ReadOptions
        {
            Known = known,
            Answers = options.Answers,
            Table = options.Table,
            Mappings = [.. remembered, .. options.Mappings],
            StoresMayLackPlaces = true,
            TakesExports = !options.ReplacesRows,
            SomeoneAnswers = options.Asks,
            RefusesBadDescriptions = options.ReplacesRows,
            SplitsOrders = options.SplitsOrders,
            Today = clock.Today(),
            StoredRoads = () => store.LoadAsync(orders: false, roads: true).GetAwaiter().GetResult().Roads,
            StoredOrders = options.ReplacesRows ? null : (from, to) => AsSentAsync(from, to).GetAwaiter().GetResult(),
        };
        var reading = await Task.Run(() => FileLots.Read(files, options.Lots, how));
        var isWhole = PlanningTables.Needed.Except([PlanningTables.Orders]).All(table => reading.Has(table.Name));
        var removal = options.Removal ?? (isWhole ? Removal.Everything : Removal.Covered);
        var preview = new ImportPreview(files, options, reading) { Known = known, Removal = removal };
        if (!reading.Log.IsSound)
        {
            return preview;
        }

        preview = await Task.Run(async () => await CompareAsync(preview with { Reading = await PlaceAsync(reading) }));
        foreach (var table in preview.Changes.Where(table => table.ChangesAnything).Select(table => table.Subject).Distinct())
        {
            if (ImportRoles.Of(table) is var roles && !access.Has(roles))
            {
                reading.Log.Fault("", P($"Changing the {TableWords.FileName(table)} needs the role {roles.AnyOf()}. "
                    + $"Leave that table out, or ask an admin for the role."));
            }
        }

        if (preview.Changes.Any(table => table.Table is "providers" or "zones" or "rates" or "carriers" or "fees"))
        {
            var put = preview.Change.Put;
            var terms = put with
            {
                Providers = [.. put.Providers.Where(firm => !known.Providers.Any(old => PlanningTables.Providers.PlanAlike(old, firm)))],
                Carriers = [.. put.Carriers.Where(firm => !known.Carriers.Any(old => PlanningTables.Carriers.PlanAlike(old, firm)))],
            };
            foreach (var notice in (await store.LoadTariffsAsync()).NoticesFor(terms, preview.Change.Remove))
            {
                reading.Log.Warn("", notice);
            }
        }

        var reliance = removal == Removal.Nothing ? Reliance.Rows : Reliance.Tables;
        return preview with { Change = preview.Change with { BasedOnRevision = revision, ReliesOn = reliance } };
    }

    private async Task<IReadOnlyList<Order>> AsSentAsync(DateOnly from, DateOnly to) =>
        [.. await store.LoadOrdersAsync(from, to), .. new TracedOrders(await store.LoadTracedOrdersAsync()).AsSent];

    private async Task<ImportPreview> CompareAsync(ImportPreview preview)
    {
        var reading = preview.Reading;
        List<DateOnly> dates = [.. reading.Data.Orders.Select(order => order.DeliveryDate).Distinct().Order()];
        var traced = new TracedOrders(dates.Count == 0 ? [] : await store.LoadTracedOrdersAsync());
        var elsewhere = reading.Data.Orders.Select(traced.At).OfType<Order>().Select(order => order.Origin.Date)
            .Concat(traced.All.Where(order => dates.Contains(order.Origin.Date)).Select(order => order.DeliveryDate));
        var stored = await StoredAsync(preview, [.. dates.Union(elsewhere)]);
        var sent = SentOrders.Of(reading.Data.Orders, stored.Orders, traced, reading.Log);
        var questions = new ImportQuestions(reading, preview.Options);
        var scope = await AskAboutOrdersAsync(questions, new(preview.Removal, preview.Removal), reading, sent, stored.Orders);
        sent.PointOutKept(traced, scope, dates, reading.Log);
        var placed = reading with { Data = reading.Data with { Orders = sent.Orders } };
        var splits = ImportSplits.Of(placed.Data, stored);
        (placed, scope) = ImportSplits.Apply(preview.Options.SplitsOrders ? splits : [], placed, stored, scope);
        (preview, sent) = (preview with { Oversize = splits.Count }, sent with { Orders = placed.Data.Orders });
        var comparison = new ImportComparison(stored, reading, sent, scope);
        var (change, tables, rows) = comparison.Compare();
        if (questions.AboutOtherTables(scope, tables) is var narrower && narrower != scope)
        {
            comparison = new(stored, reading, sent, narrower);
            (change, tables, rows) = comparison.Compare();
        }

        if (Few(comparison.PlacesWithOldRoads()) is { IsEmpty: false } moved)
        {
            reading.Log.Warn("",
                P($"These have moved, but keep the distances that were uploaded for their old place: {moved}. Import new ones."));
        }

        await PointOutClosedAsync(reading, sent, stored, change);
        return preview with { Change = change, Changes = tables, Rows = rows, Dates = dates, Unasked = questions.Unasked };
    }

    /// <summary>The files' orders, and the coming stored ones of the places whose hours change, against the hours as they will be.</summary>
    private async Task PointOutClosedAsync(Reading reading, SentOrders sent, PlanningData stored, DataChange change)
    {
        var places = change.Put.Windows.Concat(change.Remove.Windows).Select(window => window.PlaceId).ToHashSet();
        var coming = places.Count == 0 ? [] : await store.LoadOrdersAsync(clock.Today(), DateOnly.MaxValue);
        var touched = coming.Where(order => places.Contains(order.StoreId) || places.Contains(order.DepotId)).Except(change.Remove.Orders);
        var orders = sent.Orders.UnionBy(touched, SentOrders.Key);
        foreach (var warning in ClosedOrders.Warnings(orders, stored.Windows.Except(change.Remove.Windows).Concat(change.Put.Windows)))
        {
            reading.Log.Warn("", warning);
        }
    }

    private async Task<ImportScope> AskAboutOrdersAsync(
        ImportQuestions questions, ImportScope scope, Reading reading, SentOrders orders, IReadOnlyList<Order> stored)
    {
        static (DateOnly, string) Key(Order order) => SentOrders.Key(order);
        var sent = reading.Data.Orders;
        if (sent.Count == 0)
        {
            return scope;
        }

        var dates = sent.Select(order => order.DeliveryDate).ToHashSet();
        List<Order> ofDates = [.. stored.Where(order => dates.Contains(order.DeliveryDate))];
        scope = questions.AboutDays(
            scope, ofDates, [.. ofDates.Where(order => !order.IsMovedIn).Except(orders.Known).ExceptBy(sent.Select(Key), Key)]);

        // A program learns of the other date from the reply, and so asks for the move when the orders are on both.
        var fresh = reading.Log.Given(ImportQuestions.DateTopic) == ImportQuestions.Move ? orders.Fresh
            : orders.Fresh.ExceptBy(ofDates.Select(Key), Key);
        var twins = await store.ReadAsync(db => StoredOrders.OnOtherDates(db, fresh));
        var goAnyway = scope is { OfOrders: not Removal.Nothing, SparesOtherDepots: false };
        var staying = twins.Where(twin => twin.Attempt == 0 && (twin.IsMovedIn || !(goAnyway && dates.Contains(twin.DeliveryDate))));
        return questions.AboutDates(scope, [.. staying.Except(orders.Known).ExceptBy(sent.Select(Key), Key)]);
    }

    /// <summary>The two long tables are loaded only where the files can touch them.</summary>
    private async Task<PlanningData> StoredAsync(ImportPreview preview, List<DateOnly> dates)
    {
        var hasPlaces = preview.Reading.Has("stores") || preview.Reading.Has("depots");
        var needsAllOrders = hasPlaces && preview.Removal == Removal.Everything;
        var stored = hasPlaces || preview.Reading.Has("distances") ? await store.LoadAsync(needsAllOrders, roads: true) : preview.Known;
        return needsAllOrders || dates.Count == 0 ? stored : stored with { Orders = await store.ReadAsync(db => StoredOrders.On(db, dates)) };
    }

    private async Task<Reading> PlaceAsync(Reading reading)
    {
        var open = reading.Data.Stores.Where(s => s.Location == default).Select(s => s.Id).ToList();
        if (open.Count == 0)
        {
            return reading;
        }

        var stores = await store.PlaceAsync(reading.Data.Stores);
        var lost = stores.Where(s => s.Location == default).Select(s => s.Id).ToList();
        var byTown = stores.IntersectBy(open, s => s.Id).Where(TownPlacer.IsByTown).Select(s => s.Id).ToList();
        if (byTown.Count > 0)
        {
            reading.Log.Warn("", P($"Placed in the middle of their town, which is approximate: {Few(byTown)}. "
                + $"Their pins can be moved on the map under Data."));
        }

        if (open.Except(lost).Except(byTown).ToList() is [_, ..] byCode)
        {
            reading.Log.Warn("", P($"Placed in the middle of their postal code's area, which is approximate: {Few(byCode)}. "
                + $"Their pins can be moved on the map under Data."));
        }

        if (lost.Count > 0)
        {
            reading.Log.Warn("", P($"No coordinates, and no known place for their postal code: {Few(lost)}. "
                + $"Their orders stay unplanned until they are placed on the map under Data, "
                + $"or an admin adds a postal code file or a geocoder."));
        }

        return reading with { Data = reading.Data with { Stores = stores } };
    }
}
