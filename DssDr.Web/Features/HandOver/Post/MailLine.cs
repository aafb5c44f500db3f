using DssDr.Domain.Wording;
using MailKit.Net.Smtp;
using MimeKit;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>A connection to the mail server, on which one refused address does not keep a mail from the others.</summary>
internal sealed class MailLine(MailSettings settings) : SmtpClient
{
    private readonly List<(Phrase Words, bool IsFinal)> _refused = [];
    private bool _waitsForAll;

    public MailSettings Settings => settings;

    public string Server => $"{settings.Host}:{settings.Port}";

    /// <summary>After a fault the line is of no further use.</summary>
    /// <param name="waitsForAll">An address that is refused only for now holds the mail back.</param>
    /// <returns>A sentence for each address that was refused.</returns>
    /// <exception cref="MailException">The server did not confirm the mail.</exception>
    public async Task<List<Phrase>> DeliverAsync(MimeMessage message, bool waitsForAll, CancellationToken cancellation)
    {
        _refused.Clear();
        _waitsForAll = waitsForAll;
        try
        {
            await SendAsync(message, cancellation);
            return _refused.ConvertAll(refusal => refusal.Words);
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested && MailException.Of(fault, Server) is { } known)
        {
            throw known;
        }
    }

    /// <summary>Takes leave without waiting long. What was sent stays sent, whatever the server makes of it.</summary>
    public async Task CloseAsync()
    {
        using var soon = new CancellationTokenSource(TimeSpan.FromSeconds(2));
        try
        {
            await DisconnectAsync(quit: true, soon.Token);
        }
        catch (Exception fault) when (MailException.Of(fault, Server) is not null)
        {
            // The line is closed either way.
        }
    }

    protected override void OnRecipientNotAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response)
    {
        var code = (int)response.StatusCode;
        _refused.Add((P($"{Server} refused {mailbox.Address} with {code}: {MailException.Quote(response.Response)}"), code >= 500));
        if (code < 500 && _waitsForAll)
        {
            throw Refusal();
        }
    }

    protected override void OnNoRecipientsAccepted(MimeMessage message) => throw Refusal();

    private MailException Refusal() =>
        new(P($"{_refused.Select(refusal => refusal.Words):space}"), _refused.TrueForAll(refusal => refusal.IsFinal));
}
