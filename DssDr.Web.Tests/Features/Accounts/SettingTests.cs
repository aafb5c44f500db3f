using DssDr.Web.Api;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Operations;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Tests.Features.Accounts;

public sealed class SettingTests
{
    [Theory]
    [InlineData("DssDr:SignIn:LockOutMinutes", "0", "LockOutMinutes must be between 1 and 1440")]
    [InlineData("DssDr:OpenIdConnect:Authority", "http://login.example", "Authority must be an https address")]
    [InlineData("DssDr:OpenIdConnect:Authority", "https://login.example", "ClientId is missing")]
    [InlineData("DssDr:OpenIdConnect:Roles:Boss:0", "leads", "Roles takes only admin, planner")]
    [InlineData("DssDr:WatchedFolder:Path", "no/such/folder", "Path names no folder")]
    public void A_wrong_setting_is_named_at_the_start(string key, string value, string why)
    {
        IConfiguration settings = new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build();
        var services = new ServiceCollection().AddSingleton(settings).AddAccountStore().AddApi();
        services.AddCompanySignIn();
        using var provider = services.BuildServiceProvider();

        Assert.Contains(why, StartFault.Explain(Record.Exception(provider.GetRequiredService<IStartupValidator>().Validate)));
        Assert.Empty(KnownSettings.Mistakes(settings));
    }
}
