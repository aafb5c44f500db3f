using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using DssDr.Domain;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using MimeKit;
using static DssDr.Web.Tests.Features.HandOver.Post.TestMails;

namespace DssDr.Web.Tests.Features.HandOver.Post;

public sealed class PostmanTests
{
    [Fact]
    public async Task A_4xx_is_repeated_in_order_and_a_5xx_fails_at_once_and_neither_holds_up_others()
    {
        await using var app = QuickApp();
        using var server = await TestMailServer.StartAsync();
        server.AnswerMail = mail => mail.Subject switch { "busy 1" => 451, "bad" => 554, _ => 250 };
        await server.UseInAsync(app);
        var superseded = To("old");
        superseded.State = MailState.Superseded;

        await app.PostAsync(To("busy", "busy 1"), To("busy", "busy 2"), To("bad"), superseded, To("odd", to: "no address"), To("good"));

        var mails = await app.MailsWhenAsync(all => all[0].Attempts >= 2 && all[5].State == MailState.Sent);
        Assert.Equal(["good"], server.Received.Select(mail => mail.Subject));
        Assert.EndsWith("answered 451: Try later", mails[0].Fault, StringComparison.Ordinal);
        Assert.Equal((MailState.Waiting, 0), (mails[1].State, mails[1].Attempts));
        Assert.Equal((MailState.Failed, 1), (mails[2].State, mails[2].Attempts));
        Assert.EndsWith("answered 554: Not wanted here", mails[2].Fault, StringComparison.Ordinal);
        Assert.Equal((MailState.Failed, "no address is no e-mail address."), (mails[4].State, mails[4].Fault?.English));

        server.AnswerMail = _ => 250;
        await app.SettledAsync();
        var desk = app.As<PostDesk>(Role.Planner);
        await Task.WhenAll(desk.RetryAsync(mails[2].Id), desk.RetryAsync(mails[2].Id));
        await Assert.ThrowsAsync<RefusalException>(() => desk.RetryAsync(superseded.Id));
        mails = await app.SettledAsync();

        Assert.Equal(["good", "busy 1", "busy 2", "bad"], server.Received.Select(mail => mail.Subject));
        Assert.Equal([mails[0].MessageId],
            server.Offered.Where(mail => mail.Subject == "busy 1").Select(mail => mail.MessageId).Distinct());
        Assert.Null(mails[0].Fault);
        Assert.Equal(
            [
                "Could not send \"bad\" to bad@example.com", "Asked to try the mail to bad@example.com again",
                "Sent \"bad\" to bad@example.com",
            ],
            (await app.MailHistoryAsync()).Where(entry => entry.Subject == "2027-01-11 bad").Select(entry => entry.Action.English));
    }

    [Fact]
    public async Task A_server_that_refuses_connections_and_then_stalls_loses_no_mail()
    {
        var times = new PostTimes { FirstWait = TimeSpan.FromMilliseconds(20), Timeout = TimeSpan.FromSeconds(1) };
        await using var app = QuickApp(services => services.AddSingleton(times));
        using var server = await TestMailServer.StartAsync();
        using var deaf = new Socket(SocketType.Stream, ProtocolType.Tcp);
        deaf.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        await server.UseInAsync(app, settings => settings with { Port = ((IPEndPoint)deaf.LocalEndPoint!).Port });

        await app.PostAsync(To("first"), To("second"));
        await app.MailsWhenAsync(all => all.TrueForAll(mail => Says(mail, "refused the connection.")));
        deaf.Listen();
        await app.MailsWhenAsync(all => all.TrueForAll(mail => Says(mail, "did not answer in time.")));
        server.AnswerMail = _ => server.Offered.Count == 1 ? null : 250;
        await server.UseInAsync(app);
        var mails = await app.SettledAsync();

        Assert.All(mails, mail => Assert.Equal(MailState.Sent, mail.State));
        Assert.Equal(mails.Select(mail => mail.MessageId).Order(), server.Received.Select(mail => mail.MessageId).Distinct().Order());
        Assert.Contains(server.Offered.Skip(1), repeat => repeat.MessageId == server.Offered[0].MessageId);

        static bool Says(OutgoingMail mail, string words) => mail.Fault?.English.EndsWith(words, StringComparison.Ordinal) == true;
    }

    [Fact]
    public void Waits_double_up_to_16_minutes() => Assert.Equal(
        [15, 30, 60, 120, 240, 480, 960, 960],
        Enumerable.Range(1, 8).Select(attempts => (int)new PostTimes().WaitAfter(attempts).TotalSeconds));

    [Fact]
    public async Task A_refused_address_keeps_the_mail_from_no_other_and_is_named()
    {
        await using var app = QuickApp();
        using var server = await TestMailServer.StartAsync();
        var asked = 0;
        server.AnswerAddress = to => to.Split('@')[0] switch { "gone" => 550, "full" => 452, "grey" when asked++ == 0 => 450, _ => 250 };
        await server.UseInAsync(app);

        await app.PostAsync(
            To("A", to: "gone@example.com, a@example.com"), To("B", to: "b@example.com; grey@example.com"),
            To("C", to: "full@example.com, c@example.com"), To("D", to: "gone@example.com"));
        var mails = await app.SettledAsync();

        Assert.Equal(["a", "b", "c", "grey"], server.Reached.Select(to => to.Split('@')[0]).Order());
        Assert.Equal([MailState.Sent, MailState.Sent, MailState.Sent, MailState.Failed], mails.Select(mail => mail.State));
        Assert.Equal([1, 2, 4, 1], mails.Select(mail => mail.Attempts));
        Assert.Contains("refused gone@example.com with 550: Not wanted here", mails[0].Fault, StringComparison.Ordinal);
        Assert.Null(mails[1].Fault);
        Assert.Contains("refused full@example.com with 452", mails[2].Fault, StringComparison.Ordinal);

        await app.PostAsync(To("D", "a later one"));
        var refusal = await Assert.ThrowsAsync<RefusalException>(() => app.As<PostDesk>(Role.Planner).RetryAsync(mails[3].Id));
        Assert.StartsWith("A later mail", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Names_stay_text_and_what_happens_as_a_mail_leaves_is_heeded()
    {
        const string Name = "Łódź <b>Süd</b>\r\nBcc: other@example.com\r\n.\r\nQUIT";
        var hooks = new Hooks();
        await using var app = QuickApp(services => services.AddSingleton<IMailLinks>(hooks).AddSingleton<IMailSent>(hooks));
        using var server = await TestMailServer.StartAsync();
        await server.UseInAsync(app, settings => settings with { SenderName = Name });
        hooks.OnIssue = mail => mail.RecipientId != "late" ? Task.CompletedTask
            : app.Get<Outbox>().ChangeAsync(async db => (await db.FindAsync<OutgoingMail>(mail.Id))!.State = MailState.Superseded);

        await app.PostAsync(To("late", wantsLink: true), To("firm", Name, wantsLink: true));
        var mails = await app.SettledAsync();

        var (sent, line) = (Assert.Single(server.Offered), Name.Replace("\r\n", " ", StringComparison.Ordinal));
        Assert.Equal(["firm@example.com"], server.Reached);
        Assert.Equal((line, line, null), (sent.Subject, sent.From.Mailboxes.Single().Name, sent.HtmlBody));
        Assert.DoesNotContain(sent.Headers, header => header.Field is "Bcc" or "X-Unsent");
        Assert.Contains(Name, sent.TextBody!.ReplaceLineEndings("\r\n"), StringComparison.Ordinal);
        Assert.Contains(Hooks.Link, sent.TextBody, StringComparison.Ordinal);
        Assert.DoesNotContain(Hooks.Link, mails[1].Text, StringComparison.Ordinal);
        using var content = new MemoryStream();
        var file = Assert.IsType<MimePart>(Assert.Single(sent.Attachments));
        await file.Content!.DecodeToAsync(content);
        Assert.Equal($"{line.Replace('/', '-')}.pdf", file.FileName);
        Assert.Equal([0, 10, 13, 46, 255], content.ToArray());
        Assert.Equal([mails[1].Id, mails[1].Id], hooks.Heard);

        using var draft = await app.Get<MailWriter>().WriteAsync(mails[1], asDraft: true);
        Assert.Equal(("1", 0, 1), (draft.Headers["X-Unsent"], draft.From.Count, draft.Attachments.Count()));
    }

    /// <summary>Fails the first time that it hears of a sent mail.</summary>
    private sealed class Hooks : IMailLinks, IMailSent
    {
        public const string Link = "https://tours.example.com/answer/123";

        public Func<OutgoingMail, Task> OnIssue { get; set; } = _ => Task.CompletedTask;

        public ConcurrentQueue<long> Heard { get; } = [];

        public async Task<string?> IssueAsync(OutgoingMail mail)
        {
            await OnIssue(mail);
            return Link;
        }

        public Task SentAsync(OutgoingMail mail)
        {
            Heard.Enqueue(mail.Id);
            return Heard.Count == 1 ? throw new InvalidOperationException("Not now, as the test wants it.") : Task.CompletedTask;
        }
    }
}
