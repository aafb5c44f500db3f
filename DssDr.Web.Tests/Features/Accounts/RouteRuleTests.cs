using System.Net;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.StaticAssets;

namespace DssDr.Web.Tests.Features.Accounts;

/// <summary>Asks the running app for its routes, so a new one is tested without being listed.</summary>
public sealed class RouteRuleTests
{
    private static readonly string[] Open =
        ["/answer/{**link}", "/first-start", "/health", "/openapi/{documentName}.json", "/password", "/sign-in", "/sign-in/company"];

    [Fact]
    public async Task Every_route_has_a_rule_admits_its_roles_and_refuses_each_other_role_and_nobody()
    {
        await using var app = new TestApp { Settings = { ["DssDr:SignIn:AttemptsPerMinute"] = "1000" } };
        var routes = app.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>().Where(route => route.Metadata.GetMetadata<StaticAssetDescriptor>() is null && Path(route) != "/{**path:file}")
            .ToLookup(route => route.Metadata.GetMetadata<IAllowAnonymous>() is not null);
        Assert.Equal(Open, routes[true].Select(Path).Distinct().Order(StringComparer.Ordinal));

        List<string> faults = [.. routes[false].Where(route => Rule(route) is null).Select(route => $"{Path(route)} has no rule")];
        faults.AddRange(routes[false].Where(route => Path(route).StartsWith("/settings/", StringComparison.Ordinal) && Rule(route) != Role.Admin).Select(route => $"{Path(route)} is not for admins alone"));
        foreach (var role in RoleNames.All.Append(Role.None))
        {
            using var client = await ClientAsync(app, role);
            foreach (var route in routes[false])
            {
                var isForPrograms = Path(route).StartsWith("/api/", StringComparison.Ordinal);
                var expected = role == Role.None || (isForPrograms && client.DefaultRequestHeaders.Authorization is null) ? "must sign in" : (Rule(route) & role) == Role.None ? "is refused" : "is admitted";
                foreach (var method in route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["POST"])
                {
                    using var request = new HttpRequestMessage(HttpMethod.Parse(method), Example(route.RoutePattern));
                    using var response = await client.SendAsync(request);
                    if (Outcome(response) != expected)
                    {
                        faults.Add($"{method} {Path(route)}: {role.Words()} {expected}, but got {(int)response.StatusCode}");
                    }
                }
            }
        }

        Assert.Contains("/_blazor/negotiate", routes[false].Select(Path));
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static string Path(RouteEndpoint route) => $"/{route.RoutePattern.RawText!.Trim('/')}";

    /// <summary>The framework's own routes carry the live connection, which takes any role.</summary>
    private static Role? Rule(RouteEndpoint route) =>
        route.Metadata.GetOrderedMetadata<AllowAttribute>() is [_, ..] rules ? rules.Aggregate(Role.Any, (all, rule) => all & rule.Allowed)
        : Path(route).StartsWith("/_blazor", StringComparison.Ordinal) || Path(route).StartsWith("/_framework/", StringComparison.Ordinal) ? Role.Any
        : null;

    private static string Outcome(HttpResponseMessage response) => response.StatusCode switch
    {
        HttpStatusCode.Unauthorized => "must sign in",
        HttpStatusCode.Redirect when response.Headers.Location!.OriginalString.StartsWith("/sign-in", StringComparison.Ordinal) => "must sign in",
        HttpStatusCode.Forbidden => "is refused",
        >= HttpStatusCode.TooManyRequests => "fails",
        _ => "is admitted",
    };

    private static string Example(RoutePattern pattern) => string.Join('/', pattern.PathSegments.Select(segment => string.Concat(segment.Parts.Select(part => part switch
    {
        RoutePatternLiteralPart literal => literal.Content,
        RoutePatternSeparatorPart separator => separator.Content,
        RoutePatternParameterPart parameter when parameter.Name.Contains("date", StringComparison.OrdinalIgnoreCase) => "2027-01-11",
        _ => "1",
    }))));

    /// <summary>It has the role's cookie and, where keys can have the role, its key.</summary>
    private static async Task<HttpClient> ClientAsync(TestApp app, Role role)
    {
        var client = await app.ClientAsync(role, role.ToString());
        if (ApiKeys.Roles.Any(offered => offered.Role == role))
        {
            client.DefaultRequestHeaders.Authorization = new("Bearer", await app.As<ApiKeys>(Role.Admin).CreateAsync(role.ToString(), role));
        }

        return client;
    }
}
