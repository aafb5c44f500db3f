using System.Net;
using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Cli;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Accounts;

public sealed class PeopleTests : AccountTest
{
    [Fact]
    public async Task A_new_person_can_do_nothing_before_choosing_a_password()
    {
        await App.SignInAsync(Role.Admin, "Root");
        var temporary = await People.AddAsync("pat", "Pat", Role.Planner);
        using var visitor = await SignedInAsync("PAT", temporary);

        Assert.Equal("/password?returnUrl=%2Fhistory", await visitor.SentOnAsync("history"));
        Assert.Equal(HttpStatusCode.Forbidden, (await visitor.Http.PostAsync("_blazor/negotiate", null)).StatusCode);
        Assert.Contains("other than", await Visitor.RefusalAsync(await visitor.SubmitAsync("password", ("current", temporary), ("chosen", temporary), ("again", temporary))));
        Assert.Contains("wrong", await Visitor.RefusalAsync(await visitor.SubmitAsync("password", ("current", "guess"), ("chosen", Password), ("again", Password))));

        await visitor.SubmitAsync("password", ("current", temporary), ("chosen", Password), ("again", Password));
        Assert.True(await visitor.IsSignedInAsync());
        Assert.Contains("wrong", await Visitor.RefusalAsync(await visitor.SignInAsync("pat", temporary)));
    }

    [Fact]
    public async Task Disabling_or_a_reset_ends_the_sessions_for_good()
    {
        var pat = await AddAsync();
        using var first = await SignedInAsync();

        await People.SetDisabledAsync(pat.Id, true);
        Assert.False(await first.IsSignedInAsync());
        Assert.Contains("wrong", await Visitor.RefusalAsync(await first.SignInAsync("pat", Password)));

        await People.SetDisabledAsync(pat.Id, false);
        Assert.False(await first.IsSignedInAsync());

        using var second = await SignedInAsync();
        await People.ResetPasswordAsync(pat.Id);
        Assert.Equal("/sign-in", await second.SentOnAsync(""));
    }

    [Fact]
    public async Task New_roles_count_at_the_next_request_and_only_admins_read_of_it()
    {
        var pat = await AddAsync();
        using var visitor = await SignedInAsync();
        Assert.Equal(HttpStatusCode.Forbidden, (await visitor.Http.GetAsync("settings/people")).StatusCode);

        await People.UpdateAsync(pat, "pat", Role.Planner | Role.Admin);

        Assert.Equal(HttpStatusCode.OK, (await visitor.Http.GetAsync("settings/people")).StatusCode);
        var entry = Assert.Single(await HistoryAsync("changed roles"));
        Assert.Equal(("Root", "pat", "planner", "admin, planner"), (entry.ActorName, entry.Subject, entry.Before, entry.After));
        Assert.Empty((await App.As<HistorySearch>(Role.Planner).FindAsync(new())).Entries);
        Assert.Contains("meanwhile", (await Assert.ThrowsAsync<RefusalException>(() => People.UpdateAsync(pat, "pat", Role.Viewer))).Message);
    }

    [Fact]
    public async Task A_refused_change_stores_nothing()
    {
        await AddAsync();
        var root = (await People.ListAsync()).Single(p => p.Name == "Root");
        var before = (await HistoryAsync()).Count;
        (Func<Task> Change, string Why)[] refused =
        [
            (() => People.SetDisabledAsync(root.Id, true), "only admin"),
            (() => People.UpdateAsync(root, "Root", Role.Viewer), "only admin"),
            (() => People.AddAsync(" PAT ", "Other", Role.Viewer), "already has"),
            (() => People.AddAsync("x", "X", Role.None), "one role"),
            (() => People.AddAsync(" ", "X", Role.Viewer), "Enter a user name"),
            (() => People.AddAsync("x", new string('x', 101), Role.Viewer), "at most 100"),
        ];

        foreach (var (change, why) in refused)
        {
            Assert.Contains(why, (await Assert.ThrowsAsync<RefusalException>(change)).Message);
        }

        Assert.Equal([(Role.Planner, false), (Role.Admin, false)], (await People.ListAsync()).Select(p => (p.Roles, p.Disabled)));
        Assert.Equal(before, (await HistoryAsync()).Count);
    }

    [Fact]
    public async Task The_history_is_searched_as_text_and_paged()
    {
        var history = App.As<History>(Role.Planner, "Pat");
        for (var i = 0; i < 51; i++)
        {
            await history.WriteAsync("Plans", Phrase.AsIs($"v{i}"), Phrase.AsIs(i == 7 ? "Raised by 5%" : "Raised by 50"));
        }

        var search = App.As<HistorySearch>(Role.Viewer);
        var today = DateOnly.FromDateTime(DateTime.Now);
        Assert.Equal("v7", Assert.Single((await search.FindAsync(new(Text: "5% raised"))).Entries).Subject);
        Assert.Equal("v0", Assert.Single((await search.FindAsync(new("Plans", "Pat"), page: 2)).Entries).Subject);
        Assert.Equal(51, (await search.FindAsync(new(Day: today))).Total + (await search.FindAsync(new(Day: today.AddDays(-1)))).Total);
        Assert.Equal(0, (await search.FindAsync(new(Who: "Root"))).Total);
    }

    [Fact]
    public async Task The_command_lets_a_locked_out_admin_back_in_while_the_server_runs()
    {
        var admin = await AddAsync("boss", Role.Admin);
        await People.SetDisabledAsync(admin.Id, true);
        using var output = new StringWriter();
        Task<int> Run(params string[] args) => CommandLine.RunAsync(["reset-admin", .. args, "--data", App.Get<DataDirectory>().FullPath], output, output, CommandClock.ForThisProcess());

        Assert.Equal(2, await Run("bos"));
        Assert.Contains("boss", output.ToString());
        foreach (var args in new[] { ["boss"], new[] { "spare", "--create" } })
        {
            Assert.Equal(0, await Run(args));
            var temporary = output.ToString().Trim().Split(' ')[^1];
            using var visitor = await SignedInAsync(args[0], temporary);
            await visitor.SubmitAsync("password", ("current", temporary), ("chosen", Password), ("again", Password));
            Assert.Equal(HttpStatusCode.OK, (await visitor.Http.GetAsync("settings/people")).StatusCode);
        }

        Assert.Equal(["Command line", "Command line"], (await HistoryAsync("reset as an admin")).Select(entry => entry.ActorName));
    }
}
