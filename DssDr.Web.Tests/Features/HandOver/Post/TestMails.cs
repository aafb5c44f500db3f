using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.HandOver.Post;

internal static class TestMails
{
    public static readonly DateOnly Date = new(2027, 1, 11);

    /// <summary>An app whose postman tries again within moments.</summary>
    public static TestApp QuickApp(Action<IServiceCollection>? more = null, TempDirectory? directory = null) => new(
        services =>
        {
            services.AddSingleton(new PostTimes { FirstWait = TimeSpan.FromMilliseconds(20) });
            more?.Invoke(services);
        },
        directory);

    public static OutgoingMail To(
        string id, string? subject = null, string? to = null, DateTime? at = null, bool wantsLink = false) => new()
        {
            DeliveryDate = at is { } then ? DateOnly.FromDateTime(then) : Date,
            Kind = RecipientKind.Depot,
            RecipientId = id,
            To = to ?? $"{id}@example.com",
            Subject = subject ?? id,
            Text = $"Good day, {subject ?? id}",
            WantsLink = wantsLink,
            CreatedAt = at ?? DateTime.UtcNow,
            CreatedBy = "Planner",
            Attachments = [new($"{subject ?? id}.pdf", "application/pdf", [0, 10, 13, 46, 255])],
        };

    public static Task PostAsync(this TestApp app, params OutgoingMail[] mails) =>
        app.Get<Outbox>().ChangeAsync(db => db.AddRangeAsync(mails));

    public static Task<List<T>> AllAsync<T>(this TestApp app)
        where T : class => app.Get<Outbox>().ReadAsync(db => db.Set<T>().ToListAsync());

    public static async Task<List<HistoryEntry>> MailHistoryAsync(this TestApp app) =>
        (await app.AllAsync<HistoryEntry>()).FindAll(entry => entry.Area == PostDesk.Area);

    /// <summary>The mails, once the condition holds for them.</summary>
    public static async Task<List<OutgoingMail>> MailsWhenAsync(this TestApp app, Func<List<OutgoingMail>, bool> holds)
    {
        List<OutgoingMail> mails = [];
        await TestMailServer.UntilAsync(async () => holds(mails = [.. (await app.AllAsync<OutgoingMail>()).OrderBy(mail => mail.Id)]));
        return mails;
    }

    public static Task<List<OutgoingMail>> SettledAsync(this TestApp app) =>
        app.MailsWhenAsync(mails => mails.TrueForAll(mail => mail is { State: not MailState.Waiting, AwaitsFollowUp: false }));
}
