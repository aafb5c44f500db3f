using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server.Circuits;

namespace DssDr.Web.Features.Accounts;

/// <summary>Tells a live connection's <see cref="Access"/> who opened it.</summary>
internal sealed class CircuitAccess(AuthenticationStateProvider state, Access access) : CircuitHandler
{
    public override async Task OnConnectionUpAsync(Circuit circuit, CancellationToken cancellationToken) =>
        access.ActAs(Actor.From((await state.GetAuthenticationStateAsync()).User));
}
