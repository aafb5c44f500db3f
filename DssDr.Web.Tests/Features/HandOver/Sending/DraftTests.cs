using System.IO.Compression;
using Bunit;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Sending;
using DssDr.Web.Tests.Features.Approval;
using MimeKit;

namespace DssDr.Web.Tests.Features.HandOver.Sending;

public sealed class DraftTests : SendingTest
{
    private DraftDesk Drafts => As<DraftDesk>(Role.Planner, "Paula");

    [Fact]
    public async Task With_no_server_each_mail_is_a_draft_that_counts_once_it_is_marked_as_sent()
    {
        await SeedAsync(new PlanningData { Depots = ThreeTours.Data.Depots });
        var page = Render<SendPage>(p => p.Add(x => x.DateText, DateText));

        await PressAsync(page, "Write 8 drafts");
        Shows(page, "drafts", "8 drafts to send");

        await using var zip = new ZipArchive(new MemoryStream((await Drafts.DownloadAsync(Date))!.Content));
        var messages = zip.Entries.ToDictionary(entry => entry.Name.Split('-')[1], entry => MimeMessage.Load(entry.Open()));
        Assert.Equal(["P1", "P2", "CC", "D1", "A", "B", "C", "E"], messages.Keys);
        Assert.All(messages.Values, message => Assert.Equal(("1", true), (message.Headers["X-Unsent"], message.Attachments.Any())));
        Assert.Equal(("P1@example.com", 0, 0), (messages["P1"].To.ToString(), messages["P1"].Bcc.Count, messages["D1"].To.Count));
        Assert.Equal(TourState.NotOffered, (await TourAsync("a")).State);

        await PressAsync(page, "Mark 8 as sent");
        Shows(page, "standing", "Sent");

        Assert.Equal(TourState.Offered, (await TourAsync("a")).State);
        Assert.Null(await Drafts.DownloadAsync(Date));
        var single = await Desk.SendOneAsync(Date, 1, await DispatchAsync("W"));
        Assert.EndsWith(".eml", (await Drafts.DownloadAsync(Date, single!.Id))!.Name, StringComparison.Ordinal);

        await SeedAsync(new PlanningData { Stores = [ThreeTours.Data.Stores.Single(s => s.Id == "W") with { Email = "w@example.com" }] });

        Assert.Equal((1, "w@example.com"), (await Desk.SendAsync(Date, 1), (await DispatchAsync("W")).Pending!.To));
    }

    [Fact]
    public async Task A_draft_that_may_have_gone_is_taken_back_by_the_next_and_cannot_be_downloaded()
    {
        await Desk.SendAsync(Date, 1);
        var (old, tour) = ((await DispatchAsync("P2")).Pending!, await TourAsync("e"));
        var version = await ReviseAsync(cancelled: "e");

        Assert.Null(await Drafts.DownloadAsync(Date, old.Id));
        await Desk.SendAsync(Date, version);

        Assert.Contains($"Withdrawn:\n- Tour {tour.Reference}", (await DispatchAsync("P2")).Pending!.Text);
        Assert.Single((await DispatchAsync("P1")).Mails);
        await RefusedAsync("A later mail has taken the place", () => Desk.MarkSentAsync(Date, [old.Id]));
    }

    [Fact]
    public async Task A_viewer_reads_the_mails_and_can_send_none()
    {
        SignInAs(Role.Viewer);
        var page = Render<SendPage>(p => p.Add(x => x.DateText, DateText));

        await PressAsync(page, $"Read: {(await DispatchAsync("P2")).Recipient.Title}");

        Shows(page, "letter", (await TourAsync("e")).Reference);
        Assert.Empty(page.FindAll("[data-testid=send-all], [data-testid=letter] button, [data-recipient=A]"));
    }
}
