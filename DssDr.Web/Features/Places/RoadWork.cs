using System.Threading.Channels;
using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Roads;

namespace DssDr.Web.Features.Places;

/// <param name="Doing">Null: nothing is running.</param>
/// <param name="Setback">Why the last run ended early.</param>
internal sealed record RoadWorkState(Phrase? Doing = null, FetchProgress Progress = default, Phrase? Setback = null);

/// <summary>
/// Places waiting stores and fetches missing roads in the background: when asked, and by itself when places have changed. It keeps no
/// list of open work, because what is missing can be read from the database. So every run resumes, also after a restart.
/// </summary>
internal sealed partial class RoadWork(DataStore store, OutsideServers servers, FetchedRoadStore fetched, Geocoding geocoding, IServiceScopeFactory scopes, ILogger<RoadWork> log)
    : BackgroundService
{
    private readonly Channel<bool> _wakes = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
    private readonly SemaphoreSlim _running = new(1);
    private readonly Lock _stopping = new();
    private CancellationTokenSource? _run;
    private int _isAsked, _holders;

    // What the last run was for. A failed or stopped run is not repeated until that changes or someone asks.
    private HashSet<object> _tried = [];

    /// <summary>Raised on any thread.</summary>
    public event Action? Changed;

    public RoadWorkState State { get; private set; } = new();

    public void Ask()
    {
        Volatile.Write(ref _isAsked, 1);
        Wake();
    }

    public void Stop()
    {
        lock (_stopping)
        {
            _run?.Cancel();
        }
    }

    /// <summary>Makes a change while nothing is being fetched, so that no answer of the old server lands after it.</summary>
    public async Task HoldAsync(Func<Task> change)
    {
        Interlocked.Increment(ref _holders);
        Stop();
        await _running.WaitAsync();
        try
        {
            await change();
        }
        finally
        {
            _tried = [];
            Interlocked.Decrement(ref _holders);
            Show(new());
            _running.Release();
            Wake();
        }
    }

    public override void Dispose()
    {
        base.Dispose();
        _running.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        store.Changed += Wake;
        Wake();
        await foreach (var _ in _wakes.Reader.ReadAllAsync(stoppingToken))
        {
            await _running.WaitAsync(stoppingToken);
            using var run = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
            Track(run);
            try
            {
                await (Volatile.Read(ref _holders) > 0 ? Task.CompletedTask : RunIfDueAsync(run.Token));
            }
            catch (OperationCanceledException) when (run.IsCancellationRequested)
            {
                Show(new(Setback: P($"Stopped. What was fetched is kept.")));
            }
            catch (Exception fault)
            {
                LogFault(fault);
                Show(new(Setback: P($"Fetching ran into a fault. What was fetched is kept; the server's log has the details.")));
            }
            finally
            {
                Track(null);
                _running.Release();
            }
        }
    }

    private void Wake() => _wakes.Writer.TryWrite(true);

    private void Track(CancellationTokenSource? run)
    {
        lock (_stopping)
        {
            _run = run;
        }
    }

    private void Show(RoadWorkState state)
    {
        State = state;
        Changed?.Invoke();
    }

    private async Task RunIfDueAsync(CancellationToken cancellation)
    {
        var isAsked = Interlocked.Exchange(ref _isAsked, 0) == 1;
        var setup = await servers.LoadSetupAsync();
        if ((setup.Address ?? setup.GeocoderAddress) is null || !(isAsked || (setup.FetchesByItself && !_tried.IsSupersetOf(Needs(await PlacesAsync())))))
        {
            return;
        }

        await using var scope = scopes.ActAs(Actor.Background("Road fetching", Role.None));
        var history = scope.ServiceProvider.GetRequiredService<History>();
        _tried = Needs(await PlacesAsync());
        Phrase?[] setbacks = [await SetbackOfAsync(() => PlaceAsync(setup, history, cancellation)),
            await SetbackOfAsync(() => FetchAsync(setup, isAsked, history, cancellation))];
        Show(new(Setback: setbacks.Any(setback => setback is not null) ? P($"{setbacks.OfType<Phrase>():space}") : null));
    }

    private async Task PlaceAsync(RoadSetup setup, History history, CancellationToken cancellation)
    {
        if (servers.Geocoder(setup, someoneWaits: false) is { } geocoder)
        {
            try
            {
                await geocoding.RunAsync(geocoder, history, new Reports(this, P($"Placing postal codes")), cancellation);
            }
            finally
            {
                // Stores that it has placed are no news.
                _tried.UnionWith((await PlacesAsync()).Where(place => place.Location != default).Select(place => (object)place.Location));
            }
        }
    }

    private async Task FetchAsync(RoadSetup setup, bool isAsked, History history, CancellationToken cancellation)
    {
        if (servers.Router(setup, someoneWaits: false) is not { } router)
        {
            return;
        }

        var reports = new Reports(this, P($"Fetching pairs of places"));
        try
        {
            var fetcher = new RoadFetcher(router, fetched) { AsksAgainForNoRoad = isAsked };
            await fetcher.FetchAsync((await PlacesAsync()).Where(place => place.Location != default), reports, cancellation);
        }
        finally
        {
            if (reports.Last.Done > 0)
            {
                var action = P($"Fetched from {setup.Service.Name()} at {setup.Address}");
                var entry = history.Entry(RoadSettings.Area, P($"Fetched roads"), action, to: Phrase.Count(reports.Last.Done, "pair"));
                await store.SaveAsync(new DataChange { History = [entry] });
            }
        }
    }

    private static async Task<Phrase?> SetbackOfAsync(Func<Task> step)
    {
        try
        {
            await step();
            return null;
        }
        catch (RoadServerException fault)
        {
            return fault.Words;
        }
    }

    private static HashSet<object> Needs(List<IPlace> places) =>
        [.. places.Select(place => place.Location == default ? (place.PostalCode, (place as Store)?.Country) : (object)place.Location)];

    private async Task<List<IPlace>> PlacesAsync() => await store.ReadAsync<List<IPlace>>(db => [.. StoredTables.Depots.Read(db), .. StoredTables.Stores.Read(db)]);

    [LoggerMessage(LogLevel.Error, "Fetching roads failed")]
    private partial void LogFault(Exception fault);

    /// <summary>Reports at once and in order, which <see cref="Progress{T}"/> does not.</summary>
    private sealed class Reports(RoadWork work, Phrase doing) : IProgress<FetchProgress>
    {
        public FetchProgress Last { get; private set; }

        public void Report(FetchProgress value) => work.Show(new(doing, Last = value));
    }
}
