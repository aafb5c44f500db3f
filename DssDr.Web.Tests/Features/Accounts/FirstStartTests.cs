using System.Net;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Accounts;

public sealed class FirstStartTests : AccountTest
{
    [Fact]
    public async Task On_this_machine_the_first_visit_leads_to_creating_the_one_admin()
    {
        using var visitor = new Visitor(App);
        using var second = new Visitor(App);
        Assert.Equal("/sign-in", await visitor.SentOnAsync(""));
        Assert.Equal("/first-start", await visitor.SentOnAsync("sign-in"));
        var openForm = await second.HiddenFieldsAsync("first-start");

        await visitor.SubmitAsync("first-start", Form("admin"));
        await second.PostAsync("first-start", [.. openForm, .. Form("other", App.Get<FirstStart>().Token)]);

        Assert.True(await visitor.IsSignedInAsync());
        Assert.False(await second.IsSignedInAsync());
        Assert.Equal(Role.Any, Assert.Single(await People.ListAsync()).Roles);
        Assert.Equal("/sign-in", await second.SentOnAsync("first-start"));
    }

    [Fact]
    public async Task From_elsewhere_or_through_a_proxy_it_takes_the_token_from_the_console()
    {
        (string From, string Site, string? Header, string? Value)[] strangers =
        [
            ("192.0.2.7", "http://localhost/", null, null),
            ("192.0.2.7", "http://localhost/", "X-Forwarded-For", "127.0.0.1"),
            ("127.0.0.1", "http://plan.example/", null, null),
            ("127.0.0.1", "http://localhost/", "X-Forwarded-For", "192.0.2.7"),
            ("127.0.0.1", "http://localhost/", "X-Forwarded-For", "127.0.0.1"),
            ("127.0.0.1", "http://localhost/", "X-Real-IP", "192.0.2.7"),
            ("127.0.0.1", "http://localhost/", "Forwarded", "for=192.0.2.7"),
        ];
        foreach (var (from, site, header, value) in strangers)
        {
            using var stranger = new Visitor(App, from, site);
            stranger.Http.DefaultRequestHeaders.Add(header ?? "X-Test", value);
            Assert.Contains("not the token", await Visitor.RefusalAsync(await stranger.SubmitAsync("first-start", Form("admin", "a-guess"))));
        }

        using var remote = new Visitor(App, "192.0.2.7", "http://plan.example/");
        Assert.DoesNotContain(App.Get<FirstStart>().Token, await remote.Http.GetStringAsync("first-start"));
        await remote.SubmitAsync("first-start", Form("admin", App.Console.ToString().Trim().Split(' ')[^1]));
        Assert.True(await remote.IsSignedInAsync());
    }

    [Fact]
    public async Task A_proxy_that_adds_no_header_is_told_by_its_protocol_or_by_the_setting()
    {
        using var visitor = new Visitor(App);
        Assert.DoesNotContain("One-time token", await visitor.Http.GetStringAsync("first-start"));

        using var proxied = new Visitor(App) { Http = { DefaultRequestVersion = HttpVersion.Version10 } };
        Assert.Contains("One-time token", await proxied.Http.GetStringAsync("first-start"));

        await using var strict = new TestApp { Settings = { ["DssDr:SignIn:FirstStartNeedsToken"] = "true" } };
        using var local = new Visitor(strict);
        Assert.Contains("not the token", await Visitor.RefusalAsync(await local.SubmitAsync("first-start", Form("admin"))));
    }

    [Fact]
    public async Task A_weak_or_mistyped_password_creates_nobody()
    {
        using var visitor = new Visitor(App);
        foreach (var (chosen, again, why) in new[] { ("eleven char", null, "at least 12"), (new string('a', 20), null, "different"), (Password + new string('x', 180), null, "at most 200"), (Password, "other", "differ") })
        {
            Assert.Contains(why, await Visitor.RefusalAsync(await visitor.SubmitAsync("first-start", ("name", "A"), ("user", "a"), ("chosen", chosen), ("again", again ?? chosen))));
        }

        Assert.Empty(await People.ListAsync());
    }

    private static (string, string)[] Form(string user, string token = "") => [("token", token), ("name", user), ("user", user), ("chosen", Password), ("again", Password)];
}
