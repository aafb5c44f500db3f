using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Tokens;

namespace DssDr.Web.Tests.Features.Accounts;

public sealed class CompanySignInTests : IAsyncLifetime, IDisposable
{
    private const string Refused = "/transport/sign-in?company=refused", Failed = "/transport/sign-in?company=failed";

    private readonly IdentityProviderStandIn _provider = new();
    private readonly TestApp _app;
    private readonly Visitor _visitor;

    public CompanySignInTests()
    {
        _app = new TestApp(services => services.Configure<OpenIdConnectOptions>(OpenIdConnectDefaults.AuthenticationScheme, oidc => oidc.BackchannelHttpHandler = _provider))
        {
            Settings =
            {
                ["DssDr:Proxy:PathBase"] = "/transport",
                ["DssDr:OpenIdConnect:Authority"] = IdentityProviderStandIn.Issuer,
                ["DssDr:OpenIdConnect:ClientId"] = IdentityProviderStandIn.Client,
                ["DssDr:OpenIdConnect:ClientSecret"] = IdentityProviderStandIn.Secret,
                ["DssDr:OpenIdConnect:Roles:Planner:0"] = "dispatch",
                ["DssDr:OpenIdConnect:Roles:Planner:1"] = "leads",
                ["DssDr:OpenIdConnect:Roles:approver:0"] = "leads",
            },
        };
        _visitor = new Visitor(_app, site: "https://plan.example/transport/");
    }

    private People People => _app.As<People>(Role.Admin, "Root");

    public Task InitializeAsync() => _app.SignInAsync(Role.Admin, "Root");

    public async Task DisposeAsync() => await _app.DisposeAsync();

    public void Dispose()
    {
        _visitor.Dispose();
        _provider.Dispose();
    }

    [Fact]
    public async Task Groups_become_roles_at_each_sign_in_and_a_name_takes_over_no_account()
    {
        Assert.Contains("Sign in with your company account", await _visitor.Http.GetStringAsync("sign-in"));

        Assert.Equal("/transport/history", await SignInAsync("root", ["leads", "canteen"]));
        Assert.True(await _visitor.IsSignedInAsync());
        Assert.Equal(Role.Planner | Role.Approver, (await ExternalAsync()).Roles);

        await SignInAsync("root", ["dispatch"]);
        Assert.Equal(Role.Planner, (await ExternalAsync()).Roles);

        Assert.Equal(Refused, await SignInAsync("root", ["canteen"]));
        Assert.Equal("/transport/sign-in", await _visitor.SentOnAsync(""));
        Assert.Equal(Role.Admin, (await People.ListAsync()).Single(p => p.ExternalId is null).Roles);
    }

    [Fact]
    public async Task Nobody_gets_in_with_a_bad_token_without_a_group_or_when_disabled()
    {
        Action<SecurityTokenDescriptor>[] spoilers =
        [
            token => token.Audience = "another-app",
            token => token.Issuer = "https://other.example",
            token => token.Claims["nonce"] = "replayed",
            token => (token.NotBefore, token.Expires) = (DateTime.UtcNow.AddHours(-2), DateTime.UtcNow.AddHours(-1)),
        ];
        foreach (var spoil in spoilers)
        {
            Assert.Equal(Failed, await SignInAsync("pat", ["leads"], spoil));
        }

        Assert.Equal(Refused, await SignInAsync("pat", ["canteen"]));
        Assert.Single(await People.ListAsync());

        await SignInAsync("pat", ["leads"]);
        await People.SetDisabledAsync((await ExternalAsync()).Id, true);
        Assert.Equal(Refused, await SignInAsync("pat", ["leads"]));
        Assert.False(await _visitor.IsSignedInAsync());
    }

    [Fact]
    public async Task A_provider_that_is_down_gives_a_message()
    {
        _provider.IsDown = true;

        Assert.Equal(Failed, await _visitor.SentOnAsync("sign-in/company"));
        Assert.Contains("did not work", await Visitor.RefusalAsync(await _visitor.Http.GetAsync(Failed)));
    }

    private async Task<Person> ExternalAsync() => (await People.ListAsync()).Single(p => p.ExternalId is not null);

    private async Task<string?> SignInAsync(string subject, string[] groups, Action<SecurityTokenDescriptor>? spoil = null) =>
        await _visitor.SentOnAsync(_provider.Grant((await _visitor.SentOnAsync("sign-in/company?returnUrl=/transport/history"))!, subject, groups, spoil));
}
