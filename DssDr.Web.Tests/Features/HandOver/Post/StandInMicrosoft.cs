using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace DssDr.Web.Tests.Features.HandOver.Post;

/// <summary>A token address, and a mail server that knows only XOAUTH2, which SmtpServer lacks, both on loopback.</summary>
internal sealed class StandInMicrosoft : IAsyncDisposable
{
    public const string ClientId = "the-client", Secret = "s3cret&=+~", Mailbox = "planning@example.com";
    private const string Token = "the-token";

    private readonly TcpListener _smtp = new(IPAddress.Loopback, 0);
    private readonly WebApplication _web;

    private StandInMicrosoft()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _web = builder.Build();
        _web.Run(GrantAsync);
    }

    public int Port => ((IPEndPoint)_smtp.LocalEndpoint).Port;

    public string TokenAddress => $"{_web.Urls.Single()}/tenant/oauth2/v2.0/token";

    public int Mails { get; private set; }

    public static async Task<StandInMicrosoft> StartAsync()
    {
        var server = new StandInMicrosoft();
        await server._web.StartAsync();
        server._smtp.Start();
        _ = server.AcceptAsync();
        return server;
    }

    public ValueTask DisposeAsync()
    {
        _smtp.Dispose();
        return _web.DisposeAsync();
    }

    private static async Task GrantAsync(HttpContext http)
    {
        var form = await http.Request.ReadFormAsync();
        var isRight = form["grant_type"] == "client_credentials" && form["client_id"] == ClientId && form["client_secret"] == Secret
            && form["scope"] == "https://outlook.office365.com/.default";
        http.Response.StatusCode = isRight ? 200 : 401;
        await http.Response.WriteAsync(
            isRight ? $$"""{"access_token":"{{Token}}"}""" : $$"""{"error_description":"Invalid secret {{form["client_secret"]}}"}""");
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = TalkAsync(await _smtp.AcceptTcpClientAsync());
        }
    }

    private async Task TalkAsync(TcpClient client)
    {
        using var reader = new StreamReader(client.GetStream());
        await using var writer = new StreamWriter(client.GetStream()) { AutoFlush = true, NewLine = "\r\n" };
        var signIn =
            $"AUTH XOAUTH2 {Convert.ToBase64String(Encoding.ASCII.GetBytes($"user={Mailbox}\u0001auth=Bearer {Token}\u0001\u0001"))}";
        var (isSignedIn, isInMail) = (false, false);
        await writer.WriteLineAsync("220 mail.example.com");
        while (await reader.ReadLineAsync() is { } line)
        {
            if (isInMail && line != ".")
            {
                continue;
            }

            Mails += isInMail ? 1 : 0;
            (isSignedIn, isInMail) = (isSignedIn || line == signIn, line == "DATA");
            await writer.WriteLineAsync(line.Split(' ')[0] switch
            {
                "EHLO" => "250-mail.example.com\r\n250 AUTH XOAUTH2",
                "AUTH" => isSignedIn ? "235 Welcome" : "535 5.7.3 Authentication unsuccessful",
                "QUIT" => "221 Bye",
                _ => !isSignedIn ? "530 Sign in first" : isInMail ? "354 Go on" : "250 OK",
            });
        }
    }
}
