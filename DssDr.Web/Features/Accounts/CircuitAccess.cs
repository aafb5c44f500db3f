using System.Data.Common;
using System.Security.Claims;
using System.Threading.Channels;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server.Circuits;

namespace DssDr.Web.Features.Accounts;

/// <summary>Keeps a live connection's <see cref="Access"/> true to its account: new roles count at once, and an ended session loses its page.</summary>
internal sealed class CircuitAccess(AuthenticationStateProvider state, Access access, Sessions sessions, NavigationManager navigation, TimeProvider clock) : CircuitHandler, IDisposable
{
    /// <summary>Catches what another process has changed, such as the command that resets an admin.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(30);

    private readonly Channel<bool> _due = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
    private ITimer? _timer;

    public override Task OnCircuitOpenedAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        sessions.Changed += OnChanged;
        _timer = clock.CreateTimer(_ => _due.Writer.TryWrite(true), null, Interval, Interval);
        _ = WatchAsync();
        return Task.CompletedTask;
    }

    /// <summary>The account may have changed since the request that opened the connection was checked.</summary>
    public override Task OnConnectionUpAsync(Circuit circuit, CancellationToken cancellationToken) => CheckAsync();

    public void Dispose()
    {
        sessions.Changed -= OnChanged;
        _timer?.Dispose();
        _due.Writer.TryComplete();
    }

    private void OnChanged(string personId)
    {
        if (personId == access.Current?.Id)
        {
            _due.Writer.TryWrite(true);
        }
    }

    private async Task WatchAsync()
    {
        await foreach (var _ in _due.Reader.ReadAllAsync())
        {
            try
            {
                await CheckAsync();
            }
            catch (DbException)
            {
                // The database is out of reach for the moment; the timer asks again.
            }
        }
    }

    private async Task CheckAsync()
    {
        var known = (await state.GetAuthenticationStateAsync()).User;
        var renewed = await sessions.RenewAsync(known) ?? new ClaimsPrincipal();
        var actor = Actor.From(renewed);
        access.ActAs(actor);
        if (actor != Actor.From(known))
        {
            // The new state takes the page away on the server, whether or not the browser then follows.
            ((IHostEnvironmentAuthenticationStateProvider)state).SetAuthenticationState(Task.FromResult(new AuthenticationState(renewed)));
            navigation.Refresh(forceReload: true);
        }
    }
}
