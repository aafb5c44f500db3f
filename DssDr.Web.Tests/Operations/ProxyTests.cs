using System.Net;
using DssDr.Web.Operations;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Tests.Operations;

public sealed class ProxyTests
{
    private const string Direct = "http://inner:5000|/transport|/days";
    private const string Forwarded = "https://plan.example.com|/transport|/days for 203.0.113.9";

    [Theory]
    [InlineData("127.0.0.1", "", Forwarded)]
    [InlineData("192.0.2.7", "", $"{Direct} for 192.0.2.7")]
    [InlineData("192.0.2.7", "192.0.2.7", Forwarded)]
    [InlineData("::ffff:198.51.100.4", "192.0.2.7, 198.51.100.0/24", Forwarded)]
    [InlineData("192.0.2.8", "192.0.2.7", $"{Direct} for 192.0.2.8")]
    public async Task Forwarded_headers_count_only_from_a_trusted_proxy(string sender, string trusted, string expected)
    {
        await using var services = new ServiceCollection().AddLogging().BuildServiceProvider();
        var pipeline = new ApplicationBuilder(services);
        var seen = "";
        new ProxyFilter(Options.Create(new ProxyOptions { PathBase = "/transport/", Trusted = trusted })).Configure(app => app.Run(c =>
        {
            seen = $"{c.Request.Scheme}://{c.Request.Host}|{c.Request.PathBase}|{c.Request.Path} for {c.Connection.RemoteIpAddress}";
            return Task.CompletedTask;
        }))(pipeline);

        await pipeline.Build()(new DefaultHttpContext
        {
            Connection = { RemoteIpAddress = IPAddress.Parse(sender) },
            Request =
            {
                Scheme = "http",
                Host = new("inner:5000"),
                Path = "/transport/days",
                Headers = { ["X-Forwarded-For"] = "203.0.113.9", ["X-Forwarded-Proto"] = "https", ["X-Forwarded-Host"] = "plan.example.com" },
            },
        });

        Assert.Equal(expected, seen);
    }
}
