using System.Threading.Channels;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>Reads the stored mails and the settings, and stores changes to them. Its callers check roles.</summary>
internal sealed class Outbox(IDbContextFactory<AppDbContext> contexts)
{
    private readonly Channel<bool> _bell =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    /// <summary>A mail or a setting has changed. Raised on any thread.</summary>
    public event Action? Changed;

    /// <summary>Holds something once <see cref="Wake"/> was called.</summary>
    public ChannelReader<bool> Bell => _bell.Reader;

    public Task<MailSettings> SettingsAsync() =>
        ReadAsync(async db => await db.Set<MailSettings>().SingleOrDefaultAsync() ?? new());

    /// <summary>Oldest first, without attachments.</summary>
    public Task<List<OutgoingMail>> MailsAsync(DateOnly date) =>
        ReadAsync(db => db.Set<OutgoingMail>().Where(mail => mail.DeliveryDate == date).OrderBy(mail => mail.Id).ToListAsync());

    public Task<List<MailAttachment>> AttachmentsAsync(long mailId) =>
        ReadAsync(db => db.Set<MailAttachment>().Where(file => file.MailId == mailId).OrderBy(file => file.Id).ToListAsync());

    /// <summary>Tells the postman and the open pages that mails or settings were stored.</summary>
    public void Wake()
    {
        _bell.Writer.TryWrite(true);
        Changed?.Invoke();
    }

    public async Task<T> ReadAsync<T>(Func<AppDbContext, Task<T>> read)
    {
        await using var db = await contexts.CreateDbContextAsync();
        db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        return await read(db);
    }

    /// <summary>What <paramref name="change"/> reads stays true until it is stored. If it throws, nothing is.</summary>
    public Task ChangeAsync(Func<AppDbContext, Task> change) => Task.Run(async () =>
    {
        await using (var db = await contexts.CreateDbContextAsync())
        {
            await using var transaction = await db.Database.BeginTransactionAsync();
            await change(db);
            await db.SaveChangesAsync();
            await transaction.CommitAsync();
        }

        Wake();
    });
}
