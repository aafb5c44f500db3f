using System.Globalization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Papers;
using MimeKit;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>Makes the message of a stored mail. Its body is plain text, so no name can become markup.</summary>
internal sealed class MailWriter(Outbox outbox, IServiceScopeFactory scopes, TimeProvider clock)
{
    /// <summary>Null where the text is not exactly one address with a domain.</summary>
    public static MailboxAddress? Mailbox(string address) =>
        !address.Any(char.IsControl) && MailboxAddress.TryParse(address, out var mailbox) && mailbox.Domain.Length > 0 ? mailbox : null;

    /// <summary>For a header: line breaks and other control characters become spaces.</summary>
    public static string OneLine(string text) =>
        string.Join(' ', string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c))
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <param name="asDraft">For a mail program to open ready to send, from its user's own account.</param>
    public async Task<MimeMessage> WriteAsync(OutgoingMail mail, bool asDraft)
    {
        var message = new MimeMessage { Subject = OneLine(mail.Subject), MessageId = mail.MessageId, Date = clock.GetUtcNow() };
        message.To.AddRange(mail.Addresses.Select(Mailbox).OfType<MailboxAddress>());
        if (asDraft)
        {
            message.Headers.RemoveAll(HeaderId.From);
            message.Headers.Add("X-Unsent", "1");
        }
        else if (await outbox.SettingsAsync() is { SenderAddress: { } sender } settings)
        {
            message.From.Add(new MailboxAddress(OneLine(settings.SenderName ?? ""), sender));
        }

        var body = new BodyBuilder { TextBody = mail.Text };
        if (await LinkAsync(mail) is { } link)
        {
            var reader = RecipientLanguage.CultureOf(mail.Language) ?? CultureInfo.InvariantCulture;
            body.TextBody = $"{mail.Text.TrimEnd()}\n\n{In(reader, () => T("Accept or decline here:"))}\n{link}\n";
        }

        foreach (var file in mail.Attachments.Count > 0 ? mail.Attachments : await outbox.AttachmentsAsync(mail.Id))
        {
            // MimeKit would take all before a slash for a folder, and drop it.
            var name = OneLine(file.Name).Replace('/', '-').Replace('\\', '-');
            body.Attachments.Add(name, file.Content, ContentType.Parse(file.ContentType));
        }

        message.Body = body.ToMessageBody();
        message.Prepare(EncodingConstraint.SevenBit);
        return message;
    }

    private async Task<string?> LinkAsync(OutgoingMail mail)
    {
        await using var scope = scopes.ActAs(PostSetup.Actor);
        return mail.WantsLink && scope.ServiceProvider.GetService<IMailLinks>() is { } links ? await links.IssueAsync(mail) : null;
    }
}
