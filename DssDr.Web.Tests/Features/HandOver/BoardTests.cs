using System.Collections.Concurrent;
using Bunit;
using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Answers;
using DssDr.Web.Features.HandOver.Pages;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Tests.Features.HandOver.Sending;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.HandOver;

public sealed class BoardTests : SendingTest
{
    private readonly JumpingClock _clock = new();

    public BoardTests() => Services.AddSingleton<TimeProvider>(_clock);

    [Fact]
    public async Task Answers_become_overdue_on_the_open_page_and_a_reminder_takes_one_press()
    {
        await UseServerAsync();
        await SendAsync();
        await RecordAsync("e", TourState.Accepted);
        var page = Open();
        Shows(page, "board-figures", "next due");
        Assert.Empty(page.FindAll("[data-testid=overdue]"));

        _clock.Jump(TimeSpan.FromHours(2));

        Shows(page, "overdue", "3 overdue");
        Shows(page, "tour-state", "Overdue");
        Assert.Null(Button(page, "Remind Forwarder P2 (P2)"));
        await PressAsync(page, "Remind Forwarder P1 (P1)");
        Shows(page, "mail-status", "a reminder to P1@example.com");
        Assert.True((await PostAsync())["P1"].IsReminder);
        Shows(page, "mail-status", "reminded");
        await RecordAsync("c", TourState.Refused);
        Shows(page, "overdue", "2 overdue");
        Assert.Equal("Re-plan now", Assert.Single(page.FindAll(".mud-button-filled")).TextContent.Trim());
    }

    [Fact]
    public async Task The_page_says_nothing_of_mails_until_there_are_some_and_then_names_what_did_not_go()
    {
        await UseServerAsync();
        var page = Open();
        Shows(page, "stores", "5 stores");
        Assert.DoesNotContain("address", page.Markup, StringComparison.Ordinal);
        Assert.Equal("Send", Assert.Single(page.FindAll(".mud-button-filled")).TextContent.Trim());

        await Desk.SendAsync(Date, 1);
        await PostAsync(MailState.Failed);

        Shows(page, "failed-mails", "8 mails did not go");
        Shows(page, "stores", "No address Store W (W)");
        await PressAsync(page, "Try all again");
        Shows(page, "board-figures", "8 on the way");
    }

    [Fact]
    public async Task A_firms_live_link_is_revoked_from_its_menu()
    {
        await UseServerAsync();
        await SendAsync();
        var now = DateTime.UtcNow;
        await Get<Outbox>().ChangeAsync(async db => await db.AddAsync(new AnswerLink
        {
            Hash = "0",
            DeliveryDate = Date,
            FirmId = "P1",
            IsCarrier = false,
            CreatedAt = now,
            ExpiresAt = now.AddDays(1),
        }));
        var page = Open();

        await PressAsync(page, "Papers for Forwarder P1 (P1)");
        page.WaitForElement("a[href$='workbook?provider=P1']");
        await PressAsync(page, "More for Forwarder P1 (P1)");
        await ChooseAsync("Revoke the link");
        await PressAsync(Dialogs, "Revoke");

        page.WaitForState(() => !page.FindComponent<FirmCard>().Instance.Line.HasLiveLink);
        Assert.Empty(await Get<AnswerLinks>().LiveAsync(Date));
    }

    [Fact]
    public async Task Only_work_that_the_mail_named_and_that_is_still_open_is_overdue()
    {
        var (named, byPhone) = (await RecordAsync("a", TourState.Offered), await RecordAsync("c", TourState.Offered));
        var due = new DateTime(2027, 1, 10, 14, 0, 0, DateTimeKind.Utc);
        var deadline = new ReplyDeadline(due, [new(named.Reference, Phrase.Empty, "", Phrase.Empty)]);

        Assert.Equal((false, true), (deadline.IsOverdue(named, due.AddSeconds(-1)), deadline.IsOverdue(named, due)));
        Assert.False(deadline.IsOverdue(byPhone, due));
        await ReviseAsync(cancelled: "b");
        Assert.False(deadline.IsOverdue(await TourAsync("a"), due));
    }

    private IRenderedComponent<HandOverPage> Open()
    {
        SignInAs(Role.Planner, "Paula");
        return Render<HandOverPage>(p => p.Add(h => h.DateText, DateText));
    }

    /// <summary>The real clock, but for jumps, which ring the timers that fall due.</summary>
    private sealed class JumpingClock : TimeProvider
    {
        private readonly ConcurrentQueue<Alarm> _alarms = [];
        private TimeSpan _ahead;

        public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + _ahead;

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            var alarm = new Alarm(base.CreateTimer(callback, state, dueTime, period));
            _alarms.Enqueue(alarm);
            return alarm;
        }

        public void Jump(TimeSpan span)
        {
            _ahead += span;
            foreach (var alarm in _alarms.Where(alarm => alarm.Wait >= TimeSpan.Zero && alarm.Wait <= span))
            {
                alarm.Change(TimeSpan.Zero, Timeout.InfiniteTimeSpan);
            }
        }
    }

    private sealed class Alarm(ITimer timer) : ITimer
    {
        /// <summary>As it was last changed.</summary>
        public TimeSpan? Wait { get; private set; }

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            Wait = dueTime;
            return timer.Change(dueTime, period);
        }

        public void Dispose() => timer.Dispose();

        public ValueTask DisposeAsync() => timer.DisposeAsync();
    }
}
