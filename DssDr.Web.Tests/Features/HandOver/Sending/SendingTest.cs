using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.HandOver.Sending;
using DssDr.Web.Tests.Features.Approval;

namespace DssDr.Web.Tests.Features.HandOver.Sending;

/// <summary><see cref="ThreeTours"/>, approved, where all but store W have an address. No postman runs.</summary>
public abstract class SendingTest : ApprovalTest
{
    private protected SendDesk Desk => As<SendDesk>(Role.Planner, "Paula");

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        var data = ThreeTours.Data;
        await SeedAsync(new PlanningData
        {
            Shipper = [new("Nordkauf\r\nBcc: <b>", Phone: "0123")],
            Providers = [.. data.Providers.Select(firm => firm with { Email = $"{firm.Id}@example.com" })],
            Carriers = [.. data.Carriers.Select(firm => firm with { Email = $"{firm.Id}@example.com" })],
            Depots = [.. data.Depots.Select(depot => depot with { Email = $"{depot.Id}@example.com" })],
            Stores = [.. data.Stores.Where(store => store.Id != "W").Select(store => store with { Email = $"{store.Id}@example.com" })],
        });
        await ApproveAsync();
    }

    protected Task UseServerAsync() => Get<Outbox>().ChangeAsync(async db => await db.AddAsync(new MailSettings { Host = "127.0.0.1" }));

    protected async Task<int> ReviseAsync(string? cancelled = null)
    {
        var replanner = As<Replanner>(Role.Planner, "Paula");
        Incident incident = cancelled is null ? new AsRecorded() : new CancelledOrder(cancelled);
        var version = await replanner.TakeAsync(await replanner.ProposeAsync(Date, incident, 50));
        await Approver.ApproveAsync(Date, version);
        return version;
    }

    private protected async Task<List<Dispatch>> DispatchesAsync() =>
        await Get<Dispatches>().OfAsync((await Get<HandOverStore>().OpenAsync(Date))!);

    private protected async Task<Dispatch> DispatchAsync(string id) => (await DispatchesAsync()).Single(each => each.Recipient.Id == id);

    private protected async Task<string> WithAsync(Standing standing) =>
        string.Join(' ', (await DispatchesAsync()).Where(each => each.Standing == standing).Select(each => each.Recipient.Id));

    private protected async Task<List<OutgoingMail>> WaitingAsync() =>
        (await Get<Outbox>().MailsAsync(Date)).FindAll(mail => mail.State == MailState.Waiting);

    /// <summary>Ends the waiting mails as the postman would.</summary>
    private protected async Task<Dictionary<string, OutgoingMail>> PostAsync(MailState end = MailState.Sent, bool followsUp = true)
    {
        var mails = await WaitingAsync();
        mails.ForEach(mail => (mail.State, mail.SentAt) = (end, end == MailState.Sent ? DateTime.UtcNow : null));
        await Get<Outbox>().ChangeAsync(db =>
        {
            db.UpdateRange(mails);
            return Task.CompletedTask;
        });
        foreach (var mail in mails.Where(_ => end == MailState.Sent && followsUp))
        {
            await Get<IMailSent>().SentAsync(mail);
        }

        return mails.ToDictionary(mail => mail.RecipientId);
    }

    private protected async Task<Dictionary<string, OutgoingMail>> SendAsync(int version = 1)
    {
        await Desk.SendAsync(Date, version);
        return await PostAsync();
    }
}
