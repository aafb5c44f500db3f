using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Operations;

/// <summary>Before all else, makes a request look as the browser sent it: its address, scheme, host and path prefix.</summary>
internal sealed class ProxyFilter(IOptions<ProxyOptions> options) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        var forwarded = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.All };
        foreach (var network in options.Value.TrustedNetworks)
        {
            forwarded.KnownIPNetworks.Add(network!.Value);
        }

        app.UseForwardedHeaders(forwarded);
        app.UsePathBase(options.Value.PathBase);
        next(app);
    };
}
