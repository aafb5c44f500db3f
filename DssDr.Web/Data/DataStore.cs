using System.Text;
using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Data.Places;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Data;

/// <summary>The one door to the planning tables. Rows come back ordered by key, and zones in the order in which they were added.</summary>
internal sealed class DataStore(DataDirectory directory, IDbContextFactory<AppDbContext> contexts)
{
    private const int ManyRows = 100_000;

    private readonly Lock _writing = new();
    private readonly SmallTables _small = new();
    private readonly Memo<long, IReadOnlyList<Order>> _orders = new(kept: 1), _traced = new(kept: 1);
    private readonly Memo<long, IReadOnlyList<OrderDate>> _orderDates = new(kept: 1);
    private readonly ChangeLog _log = new();
    private Counted? _counted;
    private long _ordersRevision;
    private long _roadsRevision;

    /// <summary>Raised after each stored change, on any thread: a page handles it with <c>InvokeAsync</c>.</summary>
    public event Action? Changed;

    /// <summary>Counts the changes since the app started. Read it before loading, to learn later whether what was loaded still holds.</summary>
    public long Revision => _log.Revision;

    /// <summary>Counts the changes that may have altered the distances between unmoved places.</summary>
    public long RoadsRevision => Interlocked.Read(ref _roadsRevision);

    /// <summary>
    /// The tables as they were imported or edited: the base tariffs and the uploaded distances. Orders and roads can run to hundreds of
    /// thousands of rows; leave out what is not needed.
    /// </summary>
    public Task<PlanningData> LoadAsync(bool orders = true, bool roads = true) => ReadAsync(db => _small.Share(db) with
    {
        Orders = orders ? StoredTables.Orders.Read(db) : [],
        Roads = roads ? StoredTables.Roads.Read(db) : [],
    });

    /// <summary>Every order. All readers share one list until an order changes.</summary>
    public Task<IReadOnlyList<Order>> LoadOrdersAsync() =>
        _orders.GetAsync(Interlocked.Read(ref _ordersRevision), () => ReadAsync<IReadOnlyList<Order>>(db => StoredTables.Orders.Read(db)));

    /// <summary>Both dates are included.</summary>
    public Task<IReadOnlyList<Order>> LoadOrdersAsync(DateOnly from, DateOnly to) =>
        ReadAsync<IReadOnlyList<Order>>(db => StoredTables.Orders.Read(db, "DeliveryDate BETWEEN $0 AND $1", from, to));

    /// <summary>Those that have a remark or a latest date. Both dates are included.</summary>
    public Task<IReadOnlyList<Order>> LoadDescribedOrdersAsync(DateOnly from, DateOnly to) =>
        ReadAsync<IReadOnlyList<Order>>(db => StoredTables.Orders.Read(
            db, "DeliveryDate BETWEEN $0 AND $1 AND coalesce(Remark, LatestDate) IS NOT NULL", from, to));

    /// <summary>The orders of all dates that were moved, split or planned again.</summary>
    public Task<IReadOnlyList<Order>> LoadTracedOrdersAsync() => _traced.GetAsync(
        Interlocked.Read(ref _ordersRevision),
        () => ReadAsync<IReadOnlyList<Order>>(db => StoredTables.Orders.Read(db, "OrderedFor IS NOT NULL OR PartOf IS NOT NULL OR Attempt > 0")));

    /// <summary>The day with the tariffs in force on its date.</summary>
    public Task<Day> LoadDayAsync(DateOnly date, bool roads = true) => ReadAsync(db => DayIn(db, _small.Share(db), date, roads));

    /// <summary>The day exactly as it would be loaded after the move. It only reads, and so waits for no import.</summary>
    public Task<Day> LoadDayAsync(DateOnly date, Postponement move) => ReadAsync(db => DayIn(db, _small.Share(db), date, roads: true, move));

    /// <summary>The day exactly as it would be loaded after the change. Nothing is stored.</summary>
    public Task<Day> PreviewDayAsync(DateOnly date, DataChange change) => Task.Run(() =>
    {
        using var db = Open();
        using var neverCommitted = db.BeginTransaction();
        Apply(db, change);
        return DayIn(db, SmallTables.Read(db), date, roads: true);
    });

    /// <summary>All tables but orders and roads, with the tariffs in force on the date.</summary>
    public Task<PlanningData> LoadInForceAsync(DateOnly date) => ReadAsync(db => InForce(db, _small.Share(db), date));

    /// <summary>The rows that a day with these depots and stores is planned on.</summary>
    public Task<IReadOnlyList<Road>> LoadRoadsAsync(IReadOnlyList<IPlace> places) => ReadAsync<IReadOnlyList<Road>>(db => PlannedRoads.Among(db, places));

    /// <summary>The stores as saving would place them. One that is still at 0/0 afterwards has no known place.</summary>
    public Task<IReadOnlyList<Store>> PlaceAsync(IReadOnlyList<Store> stores) => ReadAsync(db => new PostalCentres(db).Place(stores, []));

    public Task<TariffBook> LoadTariffsAsync() => ReadAsync((_, context) => StoredTariffs.Read(context));

    /// <summary>The dates that have orders, earliest first.</summary>
    public Task<IReadOnlyList<OrderDate>> LoadOrderDatesAsync() =>
        _orderDates.GetAsync(Interlocked.Read(ref _ordersRevision), CountOrdersAsync);

    /// <summary>The orders and the uploaded distances that name one of these depots or stores.</summary>
    public Task<PlanningData> LoadNamingAsync(IEnumerable<string> places, bool orders = true) => ReadAsync(db =>
    {
        const string Ids = "(SELECT value FROM json_each($0))";
        var ids = JsonSerializer.Serialize(places);
        return new PlanningData
        {
            Orders = orders ? StoredTables.Orders.Read(db, $"StoreId IN {Ids} OR DepotId IN {Ids}", ids) : [],
            Roads = StoredTables.Roads.Read(db, $"FromId IN {Ids} OR ToId IN {Ids}", ids),
        };
    });

    public Task<int> CountRoadsAsync() => ReadAsync(db => db.Query("SELECT count(*) FROM Roads", r => r.Int())[0]);

    /// <summary>Whether none of the planning tables has a row.</summary>
    public Task<bool> IsEmptyAsync() => ReadAsync(db => StoredTables.All.All(table => table.IsEmpty(db)));

    /// <exception cref="ConflictException">The change is out of date, or would leave a day that cannot be planned.</exception>
    public async Task SaveAsync(DataChange change)
    {
        await Task.Run(() => Save(change));
        Changed?.Invoke();
    }

    /// <summary>SQLite has no asynchronous calls, so reads leave the page's thread. One transaction makes all tables agree.</summary>
    public Task<T> ReadAsync<T>(Func<SqliteConnection, T> read) => Task.Run(() =>
    {
        using var db = Open();
        using var transaction = db.BeginTransaction(deferred: true);
        return read(db);
    });

    /// <summary>The same, with a context that reads in that transaction.</summary>
    public Task<T> ReadAsync<T>(Func<SqliteConnection, AppDbContext, T> read) => ReadAsync(db =>
    {
        using var context = ContextOn(db);
        return read(db, context);
    });

    private static void Apply(SqliteConnection db, DataChange change)
    {
        if (change.Put.Stores.Count > 0)
        {
            change = change with { Put = change.Put with { Stores = new PostalCentres(db).Place(change.Put.Stores, change.Remove.Stores) } };
        }

        foreach (var table in StoredTables.All)
        {
            table.Apply(db, change);
        }

        References.Demand(db, change);
    }

    private PlanningData InForce(SqliteConnection db, PlanningData tables, DateOnly date)
    {
        using var context = ContextOn(db);
        return StoredTariffs.Read(context, date).On(date, tables);
    }

    private Day DayIn(SqliteConnection db, PlanningData tables, DateOnly date, bool roads, Postponement? move = null)
    {
        var data = InForce(db, tables, date) with { Orders = StoredTables.Orders.Read(db, "DeliveryDate = $0", date) };
        if (move is not null)
        {
            // SQLite lists keys by their bytes.
            var orders = move.ApplyTo(data).Orders.Where(order => order.DeliveryDate == date);
            data = data with { Orders = [.. orders.OrderBy(o => Convert.ToHexString(Encoding.UTF8.GetBytes(o.Id)), StringComparer.Ordinal)] };
        }

        var supplied = data.Orders.Select(order => order.StoreId).ToHashSet();
        return new Day(date, data with { Roads = roads ? PlannedRoads.Among(db, [.. data.Depots, .. data.Stores.Where(store => supplied.Contains(store.Id))]) : [] });
    }

    /// <summary>A context that works in the connection's open transaction.</summary>
    private AppDbContext ContextOn(SqliteConnection db)
    {
        // A new command is the only way to ask a connection for its transaction.
        using var command = db.CreateCommand();
        var context = contexts.CreateDbContext();
        context.Database.SetDbConnection(db);
        context.Database.UseTransaction(command.Transaction);
        return context;
    }

    private void Save(DataChange change)
    {
        var footprint = ChangeLog.EntryFor(change);
        lock (_writing)
        {
            if (_log.HasOvertaken(change))
            {
                throw new ConflictException(
                    T("Someone has changed the data in the meantime. Nothing was changed; please look at it again."));
            }

            using var db = change.Put.Roads.Count + change.Put.Orders.Count > ManyRows ? OpenForManyRows() : Open();
            using var transaction = db.BeginTransaction();
            Apply(db, change);
            using var context = ContextOn(db);
            change.Alongside?.Invoke(context);
            context.AddRange(change.History);
            context.SaveChanges();
            _small.Commit(transaction);
            Count(change, footprint);
        }
    }

    private void Count(DataChange change, Footprint footprint)
    {
        // Fetched roads lie in other tables, so only a plain change of orders, stores, fleets or windows is known to leave all roads alone.
        PlanningData[] rows = [change.Put, change.Remove];
        if (change.Alongside is not null || rows.Any(some => some.Roads.Count > 0)
            || rows.All(some => some is { Orders: [], Stores: [], Fleets: [], Windows: [] }))
        {
            Interlocked.Increment(ref _roadsRevision);
        }

        if (footprint.OrderDates.Any())
        {
            Interlocked.Exchange(ref _ordersRevision, Revision + 1);
        }

        _log.Add(footprint);
    }

    /// <summary>Counts again only the dates that have changed since the last count.</summary>
    private async Task<IReadOnlyList<OrderDate>> CountOrdersAsync()
    {
        // The last change is in the database by now, but perhaps not yet in the log.
        var (last, ordersRevision) = (_counted, Interlocked.Read(ref _ordersRevision));
        var revision = Revision;
        var changed = last is null || revision < ordersRevision ? null
            : _log.Since(last.Revision)?.SelectMany(change => change.OrderDates).ToHashSet();
        var counted = await ReadAsync(db => OrderDate.Count(db, changed));
        var unchanged = changed is null ? [] : last!.Dates.Where(day => !changed.Contains(day.Date));
        IReadOnlyList<OrderDate> all = [.. unchanged.Concat(counted).OrderBy(day => day.Date)];
        _counted = new(revision, all);
        return all;
    }

    /// <summary>
    /// With SQLite's usual 2 MB of cache, a long import keeps reading its own pages back from a log that grows ever slower to
    /// search. This connection may cache 400 MB, and is not pooled, so that it gives them back.
    /// </summary>
    private SqliteConnection OpenForManyRows()
    {
        var connection = new SqliteConnection(new SqliteConnectionStringBuilder(directory.ConnectionString) { Pooling = false }.ToString());
        connection.Open();
        connection.Query("PRAGMA cache_size = -400000", row => row.Int());
        return connection;
    }

    private SqliteConnection Open()
    {
        var connection = new SqliteConnection(directory.ConnectionString);
        connection.Open();
        return connection;
    }

    private sealed record Counted(long Revision, IReadOnlyList<OrderDate> Dates);
}
