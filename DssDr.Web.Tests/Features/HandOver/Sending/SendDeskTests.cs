using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Features.HandOver.Sending;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Operations;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Features.HandOver.Sending;

public sealed class SendDeskTests : SendingTest
{
    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await UseServerAsync();
    }

    [Fact]
    public async Task Two_presses_mail_everyone_once_and_only_with_their_own_work()
    {
        var counts = await Task.WhenAll(Desk.SendAsync(Date, 1), As<SendDesk>(Role.Planner, "Piet").SendAsync(Date, 1));

        Assert.Equal([0, 8], counts.Order());
        Assert.Equal(("P1 P2 CC D1 A B C E", "W"), (await WithAsync(Standing.Waiting), await WithAsync(Standing.NoAddress)));
        Assert.Equal(8, (await HistoryAsync()).Count(entry => entry.Area == PostDesk.Area));
        Assert.Equal(TourState.NotOffered, (await TourAsync("a")).State);

        var mails = await PostAsync();

        Assert.All((await Get<ApprovalStore>().AgreementsAsync(Date)).All, work => Assert.Equal(TourState.Offered, work.State));
        Assert.Equal(0, await Desk.SendAsync(Date, 1));
        Assert.Contains((await TourAsync("a")).Reference, mails["P1"].Text);
        Assert.DoesNotContain((await TourAsync("a")).Reference, mails["P2"].Text);
        Assert.Contains(Format.Sign, mails["P1"].Text);
        Assert.EndsWith("Kind regards\nNordkauf Bcc: <b>\n0123\n", mails["P1"].Text, StringComparison.Ordinal);
        Assert.All(mails.Values, mail => Assert.DoesNotContain('\n', mail.Subject));
        Assert.All(
            mails.Values.Where(mail => mail.RecipientId is not ("P1" or "P2" or "CC")),
            mail => Assert.Equal((false, null), (mail.Text.Contains(Format.Sign, StringComparison.Ordinal), mail.ReplyBy)));
        Assert.NotNull((await DispatchAsync("P1")).ReplyBy);
        Assert.NotEmpty(await Get<Outbox>().AttachmentsAsync(mails["A"].Id));
    }

    [Fact]
    public async Task A_revision_goes_only_to_those_whose_work_changed_even_if_they_have_none_left()
    {
        await SendAsync();
        var (pair, single, gone) = (await RecordAsync("a", TourState.Accepted), await TourAsync("c"), await TourAsync("e"));
        await ReviseAsync(cancelled: "b");
        var version = await ReviseAsync(cancelled: "e");

        await RefusedAsync("approved in the meantime", () => Desk.SendAsync(Date, 1));
        var mails = await SendAsync(version);

        Assert.Equal(["P1", "P2", "D1", "B", "E"], mails.Keys.Where(id => id != "A"));
        Assert.Contains($"Changed:\n- Tour {pair.Reference}", mails["P1"].Text);
        Assert.DoesNotContain(single.Reference, mails["P1"].Text);
        Assert.Contains($"Withdrawn:\n- Tour {gone.Reference}\n\nNothing else is planned", mails["P2"].Text);
        Assert.Contains("Withdrawn:\n- Delivery of b", mails["B"].Text);
        Assert.Null(mails["P2"].ReplyBy);
        Assert.Equal(TourState.Accepted, (await TourAsync("a")).State);
        Assert.Empty((await Get<ApprovalStore>().AgreementsAsync(Date)).Notices);
        Assert.Equal("", await WithAsync(Standing.ToSend));
    }

    [Fact]
    public async Task A_refusal_mails_nobody_until_the_re_plan_takes_the_tour_off_the_firms_papers()
    {
        await SendAsync();
        await RecordAsync("a", TourState.Accepted);
        await RecordAsync("e", TourState.Accepted);
        await RecordAsync("c", TourState.Refused);

        Assert.Equal((0, "D1 C"), (await Desk.SendAsync(Date, 1), await WithAsync(Standing.Held)));

        var mails = await SendAsync(await ReviseAsync());

        Assert.Equal(["P1", "P2", "D1", "C"], mails.Keys);
        Assert.Contains($"New:\n- Tour {(await TourAsync("c")).Reference}", mails["P2"].Text);
        Assert.Equal((TourState.Offered, TourState.Accepted), ((await TourAsync("c")).State, (await TourAsync("e")).State));
    }

    [Fact]
    public async Task A_lifted_refusal_is_offered_by_a_new_mail_and_not_by_the_old_one()
    {
        var first = await SendAsync();
        await RecordAsync("c", TourState.Refused);
        await RecordAsync("c", TourState.NotOffered);
        await Get<IMailSent>().SentAsync(first["P1"]);

        Assert.Equal(TourState.NotOffered, (await TourAsync("c")).State);
        Assert.Equal(["P1"], (await SendAsync()).Keys);
        Assert.Equal(TourState.Offered, (await TourAsync("c")).State);
    }

    [Fact]
    public async Task A_firm_that_was_offered_a_tour_by_phone_hears_of_its_withdrawal()
    {
        var offered = await RecordAsync("e", TourState.Offered);

        var mails = await SendAsync(await ReviseAsync(cancelled: "e"));

        Assert.Contains($"Withdrawn:\n- Tour {offered.Reference}", mails["P2"].Text);
        Assert.DoesNotContain("E", mails.Keys);
        Assert.Equal("", await WithAsync(Standing.ToSend));
    }

    [Theory]
    [InlineData(nameof(MailState.Waiting))]
    [InlineData(nameof(MailState.Failed))]
    public async Task A_mail_that_has_not_gone_gives_way_to_one_that_tells_all(string state)
    {
        await SendAsync();
        var (pair, single) = (await TourAsync("a"), await TourAsync("c"));
        await Desk.SendAsync(Date, await ReviseAsync(cancelled: "b"));
        var stuck = await PostAsync(Enum.Parse<MailState>(state));

        await Desk.SendAsync(Date, await ReviseAsync(cancelled: "c"));

        var firm = await DispatchAsync("P1");
        Assert.Equal([MailState.Sent, MailState.Superseded, MailState.Waiting], firm.Mails.Select(mail => mail.State));
        Assert.Contains($"Withdrawn:\n- Tour {single.Reference}\n\nChanged:\n- Tour {pair.Reference}", firm.Pending!.Text);
        Assert.Equal(stuck["B"].Id, (await DispatchAsync("B")).Pending!.Id);
    }

    [Fact]
    public async Task What_a_mail_told_that_left_as_it_was_superseded_is_withdrawn_by_another()
    {
        await Desk.SendAsync(Date, 1);
        var (leaving, tour) = ((await DispatchAsync("P1")).Pending!, await TourAsync("c"));
        var version = await ReviseAsync(cancelled: "c");
        await Desk.SendAsync(Date, version);

        await Get<PostBook>().SentAsync(leaving.Id, []);
        await PostAsync();

        Assert.Contains($"Withdrawn:\n- Tour {tour.Reference}", Assert.Single(await SendAsync(version)).Value.Text);
        Assert.Equal(0, await Desk.SendAsync(Date, version));
    }

    [Fact]
    public async Task Late_or_repeated_word_of_a_mail_overwrites_no_answer_and_no_revision()
    {
        await Desk.SendAsync(Date, 1);
        var mails = await PostAsync(followsUp: false);
        Assert.Equal(0, await Desk.SendAsync(Date, 1));
        await RecordAsync("a", TourState.Accepted);
        await RecordAsync("e", TourState.Accepted);
        await ReviseAsync(cancelled: "b");
        await ReviseAsync(cancelled: "e");

        foreach (var mail in mails.Values.Concat(mails.Values))
        {
            await Get<IMailSent>().SentAsync(mail);
        }

        Assert.Equal((TourState.Accepted, TourState.Offered), ((await TourAsync("a")).State, (await TourAsync("c")).State));
        Assert.Equal([News.Changed, News.Withdrawn],
            (await Get<ApprovalStore>().AgreementsAsync(Date)).Notices.Select(n => n.News).Order());
        Assert.Single(await HistoryAsync(), entry => entry.Action == "Offered to P1 by mail");
    }

    [Fact]
    public async Task A_fault_leaves_no_mail_and_no_history()
    {
        var path = Get<DataDirectory>().DatabasePath;
        Databases.Run(path,
            "CREATE TRIGGER Fault BEFORE INSERT ON OutgoingMails WHEN NEW.RecipientId = 'E' BEGIN SELECT RAISE(ABORT, 'x'); END");
        var before = Databases.Rows(path);

        await Assert.ThrowsAsync<DbUpdateException>(() => Desk.SendAsync(Date, 1));

        Assert.Equal(before, Databases.Rows(path));
    }

    [Fact]
    public async Task A_reminder_names_the_unanswered_work_once_and_keeps_the_deadline()
    {
        var firm = (await DispatchAsync("P1")).Recipient;
        await RefusedAsync("Send those first", () => Desk.RemindAsync(Date, firm));
        var first = (await SendAsync())["P1"];
        var answered = await RecordAsync("a", TourState.Accepted);

        await Task.WhenAll(Desk.RemindAsync(Date, firm), Desk.RemindAsync(Date, firm));
        var reminder = Assert.Single(await WaitingAsync());
        await PostAsync();

        Assert.Null(await Desk.RemindAsync(Date, firm));
        Assert.Contains((await TourAsync("c")).Reference, reminder.Text);
        Assert.DoesNotContain(answered.Reference, reminder.Text);
        Assert.Equal((first.ReplyBy, Standing.Sent), (reminder.ReplyBy, (await DispatchAsync("P1")).Standing));
        await RecordAsync("c", TourState.Accepted);
        await RefusedAsync("nothing left to answer", () => Desk.RemindAsync(Date, firm));
    }

    [Fact]
    public async Task A_corrected_address_makes_a_failed_mail_due_and_a_sent_one_goes_again_on_purpose()
    {
        await Desk.SendAsync(Date, 1);
        await PostAsync(MailState.Failed);
        Assert.Equal(0, await Desk.SendAsync(Date, 1));

        var store = ThreeTours.Data.Stores.Single(s => s.Id == "A");
        await SeedAsync(new PlanningData { Stores = [store with { Email = "right@example.com" }] });

        Assert.Equal("right@example.com", Assert.Single(await SendAsync()).Value.To);
        var (seen, without) = (await DispatchAsync("A"), await DispatchAsync("W"));
        Assert.Contains("once more", (await Desk.SendOneAsync(Date, 1, seen))!.Text);
        Assert.Null(await Desk.SendOneAsync(Date, 1, seen));
        await RefusedAsync("has no e-mail address", () => Desk.SendOneAsync(Date, 1, without));
    }

    [Fact]
    public async Task The_deadline_is_never_later_than_the_first_loading()
    {
        var approved = (await Get<HandOverStore>().OpenAsync(Date))!;
        var firm = await DispatchAsync("P2");
        var loading = Date.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc)
            .AddSeconds((await TourAsync("e")).Figures.Departure!.Value.Seconds)
            .AddHours(-1);

        Assert.Equal(loading.AddHours(-3), At(loading.AddHours(-5)).ReplyBy);
        Assert.Equal(loading, At(loading.AddHours(-1)).ReplyBy);
        Assert.Contains("each tour at once.", At(loading.AddHours(1)).Text);

        Letter At(DateTime now) => Letter.Of(approved, firm, TimeSpan.FromHours(2), new HourAhead(now));
    }

    private sealed class HourAhead(DateTime now) : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone { get; } = TimeZoneInfo.CreateCustomTimeZone("+1", TimeSpan.FromHours(1), "+1", "+1");

        public override DateTimeOffset GetUtcNow() => now;
    }
}
