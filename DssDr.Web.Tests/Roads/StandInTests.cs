using DssDr.Domain.Network;
using DssDr.Web.Roads;

namespace DssDr.Web.Tests.Roads;

/// <summary>Gives each test its own stand-in server and an empty store.</summary>
public abstract class StandInTests : IAsyncLifetime
{
    private protected StandInServer Server { get; private set; } = null!;

    private protected MemoryStore Store { get; } = new();

    /// <summary>Whether the service is OSRM; else it is openrouteservice.</summary>
    public static TheoryData<bool> BothServices => [true, false];

    public async Task InitializeAsync() => Server = await StandInServer.StartAsync();

    public async Task DisposeAsync() => await Server.DisposeAsync();

    /// <summary>P0, P1 and so on, each 13 km north-east of the last.</summary>
    private protected static List<Depot> Places(int count) =>
        [.. Enumerable.Range(0, count).Select(i => new Depot($"P{i}", $"Place {i}", "", new GeoPoint((500 + i) / 10.0, (70 + i) / 10.0), default))];

    private protected RoadServerSettings Settings(bool osrm) => Server.Settings(osrm ? RoadService.Osrm : RoadService.OpenRouteService);

    private protected IRoadServer Connect(RoadServerSettings settings, TimeProvider? clock = null) => IRoadServer.For(settings, Server.Http, clock ?? TimeProvider.System);

    private protected async Task<RoadTable> FetchAsync(RoadServerSettings settings, IReadOnlyList<IPlace> places, IProgress<FetchProgress>? progress = null) =>
        new(places, await new RoadFetcher(Connect(settings), Store).FetchAsync(places, progress, CancellationToken.None));

    private protected sealed class MemoryStore : IFetchedRoadStore
    {
        private FetchedRoads _kept = new([], []);

        public Task<FetchedRoads> LoadAsync(IReadOnlyList<GeoPoint> points, CancellationToken cancellation) => Task.FromResult(_kept);

        public Task SaveAsync(FetchedRoads block, CancellationToken cancellation) =>
            Task.FromResult(_kept = new([.. _kept.Snaps, .. block.Snaps], [.. _kept.Legs, .. block.Legs]));
    }

    /// <summary>Time stands still. Waits are noted and end at once; a time-out, whose timer starts out unset, ends when told to.</summary>
    private protected sealed class HastyClock : TimeProvider
    {
        private Action? _timeOut;

        public List<double> WaitedSeconds { get; } = [];

        public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch;

        public void TimeOut() => _timeOut!();

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            if (dueTime == Timeout.InfiniteTimeSpan)
            {
                _timeOut = () => callback(state);
                return System.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, period);
            }

            WaitedSeconds.Add(dueTime.TotalSeconds);
            return System.CreateTimer(callback, state, TimeSpan.Zero, period);
        }
    }
}
