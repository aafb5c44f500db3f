using System.Net;
using DssDr.Domain;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Shell;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Tests.Features.Accounts;

public sealed class GuardTests : AccountTest
{
    [Fact]
    public async Task The_fifth_wrong_password_locks_for_15_minutes_even_when_sent_at_once()
    {
        var pat = await AddAsync();
        var signIns = App.Get<SignIns>();
        Task GuessAsync(int times) => Task.WhenAll(Enumerable.Range(0, times)
            .Select(i => Assert.ThrowsAsync<RefusalException>(() => Task.Run(() => signIns.CheckAsync("pat", $"guess {i}")))));

        await GuessAsync(4);
        await signIns.CheckAsync("pat", Password);
        await GuessAsync(5);

        var locked = await Assert.ThrowsAsync<RefusalException>(() => signIns.CheckAsync("pat", Password));
        Assert.Equal((await Assert.ThrowsAsync<RefusalException>(() => signIns.CheckAsync("nobody", Password))).Message, locked.Message);
        Assert.Single(await HistoryAsync("locked"));
        await using var db = await App.Get<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        var stored = await db.Set<Person>().SingleAsync(p => p.Id == pat.Id);
        Assert.InRange((stored.LockoutEnd!.Value - DateTimeOffset.UtcNow).TotalMinutes, 10, 15);

        stored.LockoutEnd -= TimeSpan.FromMinutes(15);
        await db.SaveChangesAsync();
        await signIns.CheckAsync("pat", Password);

        await GuessAsync(5);
        await People.UnlockAsync(pat.Id);
        Assert.Equal(pat.Id, (await signIns.CheckAsync("pat", Password)).Id);
    }

    [Fact]
    public async Task The_31st_attempt_in_a_minute_from_one_address_must_wait()
    {
        await AddAsync();
        using var eager = new Visitor(App, "192.0.2.7");
        using var other = new Visitor(App, "192.0.2.8");
        var form = await eager.HiddenFieldsAsync("sign-in");
        for (var i = 0; i < 30; i++)
        {
            Assert.Equal(HttpStatusCode.OK, (await eager.PostAsync("sign-in", [.. form, ("user", $"user{i}")])).StatusCode);
        }

        var refused = await eager.SignInAsync("pat", Password);

        Assert.Equal((HttpStatusCode.TooManyRequests, 60), (refused.StatusCode, refused.Headers.RetryAfter?.Delta?.TotalSeconds));
        Assert.Contains("Too many attempts", await refused.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.Redirect, (await other.SignInAsync("pat", Password)).StatusCode);
    }

    [Fact]
    public async Task A_form_without_this_browsers_token_is_refused()
    {
        await AddAsync();
        using var visitor = new Visitor(App);
        using var other = new Visitor(App);
        await visitor.HiddenFieldsAsync("sign-in");

        foreach (var hidden in new[] { [("_handler", "sign-in")], await other.HiddenFieldsAsync("sign-in") })
        {
            Assert.Equal(HttpStatusCode.BadRequest, (await visitor.PostAsync("sign-in", [.. hidden, ("user", "pat"), ("password", Password)])).StatusCode);
        }

        Assert.False(await visitor.IsSignedInAsync());
    }

    [Fact]
    public async Task Under_https_and_a_prefix_cookies_are_secure_and_a_sign_in_returns_only_to_this_app()
    {
        App.Settings["DssDr:Proxy:PathBase"] = "/transport";
        await AddAsync();
        using var visitor = new Visitor(App, site: "https://plan.example/transport/");
        var page = await visitor.Http.GetAsync("sign-in");
        Assert.Contains("<base href=\"/transport/\"", await page.Content.ReadAsStringAsync());
        Assert.Equal("/transport/sign-in?returnUrl=%2Ftransport%2Fhistory%3Fwho%3Dpat", await visitor.SentOnAsync("history?who=pat"));

        var answer = await visitor.SignInAsync("pat", Password, "?returnUrl=%2Ftransport%2Fhistory%3Fwho%3Dpat");

        Assert.Equal("/transport/history?who=pat", answer.Headers.Location?.OriginalString);
        Assert.Matches("^dssdr.session=[^;]+; path=/transport; secure; samesite=lax; httponly$", answer.Headers.GetValues("Set-Cookie").Single());
        Assert.Matches("^dssdr.form=[^;]+; path=/transport; secure; samesite=strict; httponly$", page.Headers.GetValues("Set-Cookie").Single());
        Assert.True(answer.Headers.Contains("Strict-Transport-Security"));
        foreach (var foreign in new[] { "https://other.example/transport/", "//other.example/transport/", "/\\other.example", "/\t/other.example", "javascript:alert(1)", "/mail/", "/transport/../mail", "/transport/\r\nx", "~/transport/" })
        {
            Assert.Equal("/transport/", (await visitor.SignInAsync("pat", Password, $"?returnUrl={Uri.EscapeDataString(foreign)}")).Headers.Location?.OriginalString);
        }
    }

    [Fact]
    public async Task A_sign_in_survives_a_restart()
    {
        using var directory = new TempDirectory();
        var cookies = new CookieContainer();
        await using (var first = new TestApp(QuickHash, directory))
        {
            await AddAsync(first, "pat", Role.Planner);
            using var before = new Visitor(first, cookies: cookies);
            await before.SignInAsync("pat", Password);
        }

        await using var second = new TestApp(QuickHash, directory);
        using var after = new Visitor(second, cookies: cookies);
        using var elsewhere = new Visitor(App, cookies: cookies);

        Assert.True(await after.IsSignedInAsync());
        Assert.NotEmpty(second.Get<SealingKeys>().GetAllElements());
        Assert.False(await elsewhere.IsSignedInAsync());
        Assert.Empty(second.Console.ToString());
    }

    [Fact]
    public async Task A_sign_in_is_renewed_by_use_and_ends_after_72_hours_without()
    {
        await AddAsync();
        var clock = new ShiftedClock();
        App.Get<IOptionsMonitor<CookieAuthenticationOptions>>().Get(IdentityConstants.ApplicationScheme).TimeProvider = clock;
        using var visitor = await SignedInAsync();

        foreach (var (hours, holds) in new[] { (71, true), (71, true), (73, false) })
        {
            clock.Hours += hours;
            Assert.Equal(holds, await visitor.IsSignedInAsync());
        }
    }

    [Fact]
    public async Task Signing_out_ends_that_session_alone()
    {
        var pat = await AddAsync();
        var (desk, tablet) = (pat.ToPrincipal(), pat.ToPrincipal());

        await App.Get<SignIns>().SignOutAsync(desk);

        Assert.Null(await App.Get<Sessions>().RenewAsync(desk));
        Assert.NotNull(await App.Get<Sessions>().RenewAsync(tablet));
    }

    [Fact]
    public async Task Every_answer_forbids_foreign_scripts_and_frames_and_another_site_gets_no_live_connection()
    {
        using var client = await App.ClientAsync(Role.Viewer);
        foreach (var address in new[] { "", "password", "no/such/page", "settings/people", "app.css" })
        {
            var policy = (await client.GetAsync(address)).Headers.GetValues("Content-Security-Policy").Single();
            Assert.Matches("^default-src 'self'; script-src 'self' 'nonce-[0-9A-F]{32}'; .*frame-ancestors 'none'$", policy);
        }

        client.DefaultRequestHeaders.Add("Sec-WebSocket-Version", "13");
        client.DefaultRequestHeaders.Add("Origin", "https://other.example");
        Assert.Equal(HttpStatusCode.Forbidden, (await client.GetAsync("_blazor")).StatusCode);
    }

    [Theory]
    [InlineData("https://{s}.tiles.example/{z}/{x}/{y}.png", "https://*.tiles.example")]
    [InlineData("http://maps.example:8080/t/{z}/{x}/{y}?key=secret", "http://maps.example:8080")]
    [InlineData("https://a.example; script-src */{z}", "")]
    [InlineData("", "")]
    public void The_policy_admits_the_maps_tile_server(string url, string source) => Assert.Equal(source, BrowserGuards.TileSource(url));

    private sealed class ShiftedClock : TimeProvider
    {
        public int Hours { get; set; }

        public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddHours(Hours);
    }
}
