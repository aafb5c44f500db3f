using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Accounts;

/// <summary>The whole app, with a password hash that is quick.</summary>
public abstract class AccountTest : IAsyncLifetime
{
    protected const string Password = "four plain words here";

    private protected TestApp App { get; } = new(QuickHash);

    private protected People People => App.As<People>(Role.Admin, "Root");

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await App.DisposeAsync();

    internal static void QuickHash(IServiceCollection services) => services.Configure<PasswordHasherOptions>(hasher => hasher.IterationCount = 10);

    /// <summary>An account whose owner has chosen <see cref="Password"/>, beside the admin Root.</summary>
    internal static async Task<Person> AddAsync(TestApp app, string user, Role roles)
    {
        await app.SignInAsync(Role.Admin, "Root");
        var people = app.As<People>(Role.Admin, "Root");
        var temporary = await people.AddAsync(user, user, roles);
        return await app.Get<SignIns>().ChangePasswordAsync((await people.ListAsync()).Single(p => p.UserName == user).Id, temporary, Password);
    }

    private protected Task<Person> AddAsync(string user = "pat", Role roles = Role.Planner) => AddAsync(App, user, roles);

    private protected async Task<Visitor> SignedInAsync(string user = "pat", string password = Password)
    {
        var visitor = new Visitor(App);
        Assert.Equal("", await Visitor.RefusalAsync(await visitor.SignInAsync(user, password)));
        return visitor;
    }

    private protected async Task<List<HistoryEntry>> HistoryAsync(string text = "") => (await App.As<HistorySearch>(Role.Admin).FindAsync(new(Text: text))).Entries;
}
