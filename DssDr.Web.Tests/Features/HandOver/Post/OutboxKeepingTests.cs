using DssDr.Web.Data;
using DssDr.Web.Features.Days.Removing;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Operations;
using DssDr.Web.Tests.Operations;
using DssDr.Web.Tests.Support;
using Microsoft.Data.Sqlite;
using static DssDr.Web.Tests.Features.HandOver.Post.TestMails;

namespace DssDr.Web.Tests.Features.HandOver.Post;

/// <summary>The outbox through crashes, restores and the passing of time.</summary>
public sealed class OutboxKeepingTests
{
    [Fact]
    public async Task A_server_that_is_killed_while_it_sends_loses_no_mail_and_repeats_only_the_one_in_flight()
    {
        using var directory = new TempDirectory();
        using var server = await TestMailServer.StartAsync();
        var mails = Enumerable.Range(0, 8).Select(number => To($"firm{number}")).ToArray();
        await using (var before = WithoutPostman(directory))
        {
            await server.UseInAsync(before);
            await before.PostAsync(mails);
        }

        server.AnswerMail = _ => server.Offered.Count == 4 ? null : 250;
        using (var process = ServerProcess.Serve(directory.Path))
        {
            await TestMailServer.UntilAsync(() => Task.FromResult(server.Offered.Count == 4));
            process.Kill();
        }

        await using var after = QuickApp(directory: directory);
        Assert.All(await after.SettledAsync(), mail => Assert.Equal(MailState.Sent, mail.State));
        Assert.Equal(mails[..4].Concat(mails[3..]).Select(mail => mail.MessageId), server.Offered.Select(mail => mail.MessageId));
        Assert.Equal(8, (await after.MailHistoryAsync()).Count);
    }

    [Fact]
    public async Task A_restored_backup_sends_no_mail_unasked_and_old_papers_and_removed_days_leave_nothing()
    {
        using var directory = new TempDirectory();
        using var elsewhere = new TempDirectory();
        using var server = await TestMailServer.StartAsync();
        var backup = Path.Combine(elsewhere.Path, "backup.db");
        DataDirectory data;
        await using (var before = WithoutPostman(directory))
        {
            var old = To("old", at: DateTime.UtcNow.AddDays(-9));
            old.State = MailState.Sent;
            await server.UseInAsync(before);
            await before.PostAsync(old, To("waiting"));
            Backups.Take(data = before.Get<DataDirectory>(), backup, overwrite: false);
        }

        using (var pooled = new SqliteConnection(data.ConnectionString))
        {
            SqliteConnection.ClearPool(pooled);
        }

        Backups.Restore(data, backup, DateTimeOffset.UtcNow);
        await using var app = QuickApp(directory: directory);
        await app.PostAsync(To("stale", at: DateTime.UtcNow.AddHours(-25)), To("new"));
        var mails = await app.SettledAsync();

        Assert.Equal(["new"], server.Offered.Select(mail => mail.Subject));
        Assert.Contains("a backup that has been restored", mails[1].Fault, StringComparison.Ordinal);
        Assert.StartsWith("It could not be sent within a day", mails[2].Fault, StringComparison.Ordinal);
        await TestMailServer.UntilAsync(async () => (await app.AllAsync<MailAttachment>()).Count == 3);
        Assert.Empty(await app.Get<Outbox>().AttachmentsAsync(mails[0].Id));

        List<DateOnly> dates = [.. mails.Select(mail => mail.DeliveryDate)];
        await app.Store.SaveAsync(new DataChange { Alongside = db => DayRecords.Of(db, dates).Delete(db, dates) });
        Assert.Empty(await app.AllAsync<OutgoingMail>());
        Assert.Empty(await app.AllAsync<MailAttachment>());
    }

    private static TestApp WithoutPostman(TempDirectory directory) => new(
        services => services.Remove(services.Single(s => !s.IsKeyedService && s.ImplementationType == typeof(Postman))),
        directory);
}
