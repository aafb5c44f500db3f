using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography.X509Certificates;
using DssDr.Web.Features.HandOver.Post;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.Mail;
using SmtpServer.Net;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace DssDr.Web.Tests.Support;

/// <summary>A real SMTP server on a free port of this machine, whose answers a test can script.</summary>
internal sealed class TestMailServer : IDisposable
{
    public const string Sender = "planning@example.com";

    private readonly CancellationTokenSource _stop = new();
    private readonly ConcurrentQueue<(MimeMessage Message, string[] To)> _taken = [];
    private readonly ConcurrentQueue<MimeMessage> _offered = [];

    public int Port { get; private set; }

    /// <summary>The mails that it has confirmed, in order.</summary>
    public IReadOnlyList<MimeMessage> Received => [.. _taken.Select(mail => mail.Message)];

    /// <summary>The addresses that those were delivered to.</summary>
    public IReadOnlyList<string> Reached => [.. _taken.SelectMany(mail => mail.To)];

    /// <summary>Every mail that it has read to its end, whatever it answered.</summary>
    public IReadOnlyList<MimeMessage> Offered => [.. _offered];

    /// <summary>The code that answers a mail; null for no answer at all.</summary>
    public Func<MimeMessage, int?> AnswerMail { get; set; } = _ => 250;

    /// <summary>The code that answers an address.</summary>
    public Func<string, int> AnswerAddress { get; set; } = _ => 250;

    /// <summary>Whether the last mail came over TLS.</summary>
    public bool WasSecure { get; private set; }

    public MailSettings Settings => new() { Host = "127.0.0.1", Port = Port, Security = MailSecurity.None, SenderAddress = Sender };

    /// <param name="certificate">With one, it offers STARTTLS.</param>
    /// <param name="password">With one, it demands a sign-in as <see cref="Sender"/>.</param>
    public static async Task<TestMailServer> StartAsync(
        X509Certificate2? certificate = null, bool tlsOnConnect = false, string? password = null)
    {
        var mail = new TestMailServer();
        var endpoint = new EndpointDefinitionBuilder().Endpoint(new IPEndPoint(IPAddress.Loopback, 0)).IsSecure(tlsOnConnect)
            .AuthenticationRequired(password is not null).AllowUnsecureAuthentication(certificate is null);
        var options = new SmtpServerOptionsBuilder().ServerName("mail.example.com")
            .Endpoint((certificate is null ? endpoint : endpoint.Certificate(certificate)).Build()).Build();
        var (listeners, port) =
            (new EndpointListenerFactory(), new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously));
        listeners.EndpointStarted += (_, started) => port.SetResult(((IPEndPoint)started.LocalEndPoint).Port);
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add(listeners);
        services.Add((IMessageStore)new Script(mail));
        services.Add((IMailboxFilter)new Script(mail));
        services.Add(new DelegatingUserAuthenticator((user, given) => user == Sender && given == password));
        _ = Task.Run(() => new SmtpServer.SmtpServer(options, services).StartAsync(mail._stop.Token));
        mail.Port = await port.Task.WaitAsync(TimeSpan.FromMinutes(1));
        return mail;
    }

    /// <summary>Waits for a condition. The time-out only ends a hang.</summary>
    public static async Task UntilAsync(Func<Task<bool>> holds)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        while (!await holds())
        {
            await Task.Delay(20, patience.Token);
        }
    }

    /// <summary>Makes this the app's mail server.</summary>
    public Task UseInAsync(TestApp app, Func<MailSettings, MailSettings>? change = null) => app.Get<Outbox>().ChangeAsync(async db =>
    {
        db.RemoveRange(db.Set<MailSettings>());
        await db.SaveChangesAsync();
        db.Add(change?.Invoke(Settings) ?? Settings);
    });

    /// <summary>Waits until it has confirmed at least so many mails.</summary>
    public async Task<IReadOnlyList<MimeMessage>> WaitForAsync(int count)
    {
        await UntilAsync(() => Task.FromResult(_taken.Count >= count));
        return Received;
    }

    public void Dispose() => _stop.Cancel();

    /// <summary>Stands apart, as SmtpServer disposes a store or a filter after each use.</summary>
    private sealed class Script(TestMailServer server) : IMessageStore, IMailboxFilter
    {
        public async Task<SmtpResponse> SaveAsync(
            ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken cancellationToken)
        {
            using var content = new MemoryStream(buffer.ToArray());
            var message = await MimeMessage.LoadAsync(content, cancellationToken);
            server._offered.Enqueue(message);
            server.WasSecure = context.Pipe.IsSecure;
            var code = server.AnswerMail(message);
            if (code is null)
            {
                await Task.Delay(Timeout.Infinite, cancellationToken);
            }
            else if (code == 250)
            {
                server._taken.Enqueue((message, [.. transaction.To.Select(to => to.AsAddress())]));
            }

            return Answer(code!.Value);
        }

        public Task<bool> CanAcceptFromAsync(ISessionContext context, IMailbox from, int size, CancellationToken cancellationToken) =>
            Task.FromResult(true);

        public Task<bool> CanDeliverToAsync(ISessionContext context, IMailbox to, IMailbox from, CancellationToken cancellationToken) =>
            server.AnswerAddress(to.AsAddress()) is not 250 and var code
                ? throw new SmtpResponseException(Answer(code))
                : Task.FromResult(true);

        private static SmtpResponse Answer(int code) =>
            new((SmtpReplyCode)code, code switch { 250 => "Taken", < 500 => "Try later", _ => "Not wanted here" });
    }
}
