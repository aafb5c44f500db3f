using System.Net.Sockets;
using DssDr.Domain;
using DssDr.Domain.Wording;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>Why a mail did not leave, in words for a planner.</summary>
/// <param name="isFinal">Trying again would not help.</param>
internal sealed class MailException(Phrase cause, bool isFinal) : RefusalException(cause)
{
    private const int MostQuoted = 400;

    public bool IsFinal => isFinal;

    /// <summary>Null where the fault is not the server's or the line's.</summary>
    /// <param name="secrets">They are taken out of the server's words.</param>
    public static MailException? Of(Exception fault, string server, params string?[] secrets) => fault switch
    {
        MailException known => known,
        SmtpCommandException answer =>
            new(P($"{server} answered {(int)answer.StatusCode}: {Quote(answer.Message, secrets)}"), IsLasting(answer)),
        AuthenticationException => new(
            P($"{server} refused the sign-in: {Quote(fault.Message, secrets)}"),
            fault.InnerException is SmtpCommandException inner ? IsLasting(inner) : !fault.Message.StartsWith('4')),
        ServiceNotAuthenticatedException => new(P($"{server} wants a sign-in: {Quote(fault.Message, secrets)}"), true),
        SslHandshakeException { ServerCertificate: not null } => new(
            P($"The certificate of {server} is not trusted here. It must be valid for this name, "
                + $"from an authority that this machine trusts."),
            false),
        SslHandshakeException =>
            new(P($"{server} did not begin TLS. Port 587 usually takes STARTTLS, and port 465 TLS on connect."), false),
        TimeoutException or OperationCanceledException or SocketException { SocketErrorCode: SocketError.TimedOut } =>
            new(P($"{server} did not answer in time."), false),
        SocketException { SocketErrorCode: SocketError.ConnectionRefused } => new(P($"{server} refused the connection."), false),
        SocketException => new(P($"{server} cannot be reached: {fault.Message}"), false),
        IOException { InnerException: TimeoutException or OperationCanceledException } => Of(fault.InnerException, server),
        IOException or ProtocolException or ServiceNotConnectedException =>
            new(P($"The connection to {server} broke off: {Quote(fault.Message, secrets)}"), false),
        _ => null,
    };

    /// <summary>Another server's words, on one line of bounded length.</summary>
    public static string Quote(string words, params string?[] secrets)
    {
        var line = MailWriter.OneLine(secrets.Where(secret => !string.IsNullOrEmpty(secret))
            .Aggregate(words, (text, secret) => text.Replace(secret!, "***", StringComparison.Ordinal)));
        return line.Length > MostQuoted ? $"{line[..MostQuoted]}…" : line;
    }

    private static bool IsLasting(SmtpCommandException answer) => (int)answer.StatusCode >= 500;
}
