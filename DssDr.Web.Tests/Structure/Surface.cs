using System.CommandLine;
using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Web.Cli;
using DssDr.Web.Operations;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;

namespace DssDr.Web.Tests.Structure;

/// <summary>All that others may rely on, a line each.</summary>
internal static class Surface
{
    public static string SnapshotPath => Checkout.PathOf("DssDr.Web.Tests/Structure/surface.txt");

    public static async Task<List<string>> DescribeAsync()
    {
        await using var app = new TestApp();
        return
        [
            .. Section("Public types, but for Razor components, which must be public", PublicTypes()),
            .. Section("Commands and flags", Commands("dssdr", CommandLine.Build(TextWriter.Null, TextWriter.Null, new CommandClock(TimeProvider.System)))),
            .. Section("Flags of the server", ServerFlags.All.Select(flag => $"{flag.Flag} sets {flag.Setting}")),
            .. Section("Settings", KnownSettings.All.Keys),
            .. Section("Routes, and who may use them", Routes(app.Get<EndpointDataSource>())),
        ];
    }

    private static IEnumerable<string> Section(string title, IEnumerable<string> lines) => [$"# {title}", .. lines.Distinct().Order(StringComparer.Ordinal)];

    private static IEnumerable<string> PublicTypes() =>
        new[] { typeof(Day), typeof(Solver), typeof(Server) }.SelectMany(member => member.Assembly.GetExportedTypes())
            .Where(type => !type.IsAssignableTo(typeof(IComponent)) && type.Name != "_Imports").Select(type => type.FullName!);

    private static IEnumerable<string> Commands(string name, Command command) =>
    [
        string.Join(' ', [name, .. command.Arguments.Select(argument => argument.Name), .. command.Options.Select(option => option.Name).Order(StringComparer.Ordinal)]),
        .. command.Subcommands.SelectMany(inner => Commands($"{name} {inner.Name}", inner)),
    ];

    private static IEnumerable<string> Routes(EndpointDataSource source) =>
        from endpoint in source.Endpoints.OfType<RouteEndpoint>()
        let path = $"/{endpoint.RoutePattern.RawText!.TrimStart('/')}"
        where endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is null && !path.StartsWith("/_", StringComparison.Ordinal) && !path.Contains("**path:file", StringComparison.Ordinal)
        let methods = endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["*"]
        let rule = endpoint.Metadata.GetMetadata<IAllowAnonymous>() is not null ? "anyone" : endpoint.Metadata.GetMetadata<IAuthorizeData>()?.Roles ?? "signed in"
        select $"{path} {string.Join(',', methods)}: {rule}";
}
