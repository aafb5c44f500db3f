using System.Net.Security;
using System.Security.Cryptography;
using MailKit.Security;
using Microsoft.AspNetCore.DataProtection;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>The only maker of connections to the mail server, and the only reader of its secret.</summary>
internal sealed class MailServers(IDataProtectionProvider protection, MailTokens tokens, PostTimes times)
{
    private readonly IDataProtector _secrets = protection.CreateProtector("Mail server secret");

    /// <summary>Null: the machine's own authorities decide.</summary>
    public RemoteCertificateValidationCallback? CertificateCheck { get; set; }

    public string Protect(string secret) => _secrets.Protect(secret);

    /// <summary>Connected and signed in.</summary>
    /// <exception cref="MailException">Names the cause.</exception>
    public async Task<MailLine> OpenAsync(MailSettings settings, CancellationToken cancellation)
    {
        var secret = settings.SignIn == MailSignIn.None ? null : SecretOf(settings);
        var token = settings.SignIn == MailSignIn.OAuth ? await tokens.FetchAsync(settings, secret!, cancellation) : null;
        var line = new MailLine(settings)
        {
            Timeout = (int)times.Timeout.TotalMilliseconds,
            ServerCertificateValidationCallback = CertificateCheck,
        };
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(times.Timeout);
        try
        {
            await ConnectAsync(line, patience.Token);
            if (secret is not null)
            {
                await SignInAsync(line, secret, token, patience.Token);
            }

            return line;
        }
        catch (Exception fault)
        {
            line.Dispose();
            if (!cancellation.IsCancellationRequested && MailException.Of(fault, line.Server, secret, token) is { } known)
            {
                throw known;
            }

            throw;
        }
    }

    private static async Task ConnectAsync(MailLine line, CancellationToken cancellation)
    {
        var security = line.Settings.Security switch
        {
            MailSecurity.None => SecureSocketOptions.None,
            MailSecurity.TlsOnConnect => SecureSocketOptions.SslOnConnect,
            _ => SecureSocketOptions.StartTls,
        };
        try
        {
            await line.ConnectAsync(line.Settings.Host!, line.Settings.Port, security, cancellation);
        }
        catch (NotSupportedException)
        {
            throw new MailException(P($"{line.Server} does not offer STARTTLS, so nothing was sent to it."), isFinal: true);
        }
    }

    private static async Task SignInAsync(MailLine line, string secret, string? token, CancellationToken cancellation)
    {
        var user = line.Settings.UserName!;
        try
        {
            await (token is null
                ? line.AuthenticateAsync(user, secret, cancellation)
                : line.AuthenticateAsync(new SaslMechanismOAuth2(user, token), cancellation));
        }
        catch (NotSupportedException)
        {
            throw new MailException(
                token is null
                    ? P($"{line.Server} offers no sign-in by password on this connection.")
                    : P($"{line.Server} offers no sign-in by OAuth on this connection."),
                isFinal: true);
        }
    }

    private string SecretOf(MailSettings settings)
    {
        try
        {
            return _secrets.Unprotect(settings.ProtectedSecret ?? "");
        }
        catch (CryptographicException)
        {
            throw new MailException(
                P($"The mail server's password or secret cannot be read on this installation. "
                    + $"An admin enters it again under Settings, Mail."),
                isFinal: true);
        }
    }
}
