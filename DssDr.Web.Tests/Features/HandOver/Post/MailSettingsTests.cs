using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Tests.Support;
using static DssDr.Web.Tests.Features.HandOver.Post.TestMails;

namespace DssDr.Web.Tests.Features.HandOver.Post;

public sealed class MailSettingsTests
{
    private const string Password = "pass word ü";

    [Fact]
    public async Task The_test_names_what_is_wrong_with_TLS_or_the_password_and_sends_where_nothing_is()
    {
        await using var app = QuickApp();
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var made = new CertificateRequest("CN=mail.example.com", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        using var certificate = X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
        using var startTls = await TestMailServer.StartAsync(certificate, password: Password);
        using var onConnect = await TestMailServer.StartAsync(certificate, tlsOnConnect: true, Password);
        using var plain = await TestMailServer.StartAsync(password: Password);
        async Task SaysAsync(string words, TestMailServer server, MailSecurity security, string? password = Password)
        {
            var form = new MailSettingsForm(server.Settings)
            {
                Security = security,
                SignIn = password is null ? MailSignIn.None : MailSignIn.Password,
                NewSecret = password ?? "",
            };
            Assert.Contains(words, (await app.As<MailSettingsDesk>(Role.Admin).TestAsync(form)).Text, StringComparison.Ordinal);
        }

        await SaysAsync("is not trusted here", startTls, MailSecurity.StartTls);
        await SaysAsync("does not offer STARTTLS", plain, MailSecurity.StartTls);
        await SaysAsync("did not begin TLS", plain, MailSecurity.TlsOnConnect);
        await SaysAsync("wants a sign-in", plain, MailSecurity.None, password: null);
        app.Get<MailServers>().CertificateCheck = (_, shown, _, _) => certificate.Equals(shown);
        await SaysAsync("refused the sign-in", startTls, MailSecurity.StartTls, "wrong");
        await SaysAsync("It works", startTls, MailSecurity.StartTls);
        await SaysAsync("It works", onConnect, MailSecurity.TlsOnConnect);

        Assert.Empty(plain.Offered);
        Assert.All([startTls, onConnect],
            server => Assert.Equal((true, TestMailServer.Sender), (server.WasSecure, server.Reached.Single())));
        Assert.Empty(await app.AllAsync<MailSettings>());
    }

    [Fact]
    public async Task OAuth_signs_in_with_a_fetched_token_and_its_secret_is_kept_sealed()
    {
        await using var app = QuickApp();
        await using var microsoft = await StandInMicrosoft.StartAsync();
        var desk = app.As<MailSettingsDesk>(Role.Admin);
        var form = new MailSettingsForm(new())
        {
            Host = "127.0.0.1",
            Port = $"{microsoft.Port}",
            Security = MailSecurity.None,
            SignIn = MailSignIn.OAuth,
            TokenAddress = microsoft.TokenAddress,
            ClientId = StandInMicrosoft.ClientId,
            NewSecret = "expired",
            SenderAddress = StandInMicrosoft.Mailbox,
        };

        Assert.Equal("The token address answered 401: Invalid secret ***", (await desk.TestAsync(form)).Text);
        (form.NewSecret, form.UserName) = (StandInMicrosoft.Secret, "other@example.com");
        Assert.Contains("5.7.3 Authentication unsuccessful", (await desk.TestAsync(form)).Text, StringComparison.Ordinal);
        Assert.True(await desk.SaveAsync(form));
        await Assert.ThrowsAsync<ConflictException>(() => desk.SaveAsync(form));
        await app.PostAsync(To("A"), To("B"));
        var mails = await app.SettledAsync();
        Assert.All(mails, mail => Assert.Equal((MailState.Failed, 1), (mail.State, mail.Attempts)));

        Assert.True(await desk.SaveAsync(new(await app.Get<Outbox>().SettingsAsync()) { UserName = "" }));
        await app.As<PostDesk>(Role.Planner).RetryAsync(mails[0].Id);
        Assert.Equal((MailState.Sent, 1), ((await app.SettledAsync())[0].State, microsoft.Mails));
        var history = await app.MailHistoryAsync();
        Assert.Equal("Changed the settings and set a new secret", history[0].Action);
        Assert.Contains(history, entry => entry.Before == "User other@example.com" && entry.After == "User planning@example.com");
        var stored = JsonSerializer.Serialize(new object[] { history, mails, await app.Get<Outbox>().SettingsAsync() });
        Assert.DoesNotContain("s3cret", stored, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Waiting_mails_fail_when_the_server_is_removed()
    {
        await using var app = new TestApp();
        using var server = await TestMailServer.StartAsync();
        server.AnswerMail = _ => 451;
        await server.UseInAsync(app);
        await app.PostAsync(To("A"));

        Assert.True(await app.As<MailSettingsDesk>(Role.Admin).SaveAsync(new(server.Settings) { Host = "" }));

        Assert.Equal("The mail server was removed from the settings.", Assert.Single(await app.SettledAsync()).Fault);
    }

    [Theory]
    [InlineData("Host", "other.example.com", "NewSecret")]
    [InlineData("Port", "2525", "NewSecret")]
    [InlineData("TokenAddress", "https://other.example.com/token", "NewSecret")]
    [InlineData("TokenAddress", "http://login.example.com/token", "TokenAddress")]
    [InlineData("Security", MailSecurity.None, "Security")]
    [InlineData("Host", "smtp://mail.example.com:25", "Host")]
    [InlineData("Port", "99999999999999", "Port")]
    [InlineData("SenderAddress", "", "SenderAddress")]
    [InlineData("SenderAddress", "a@example.com, b@example.com", "SenderAddress")]
    [InlineData("SenderName", "A\r\nBcc: b@example.com", "SenderName")]
    [InlineData("ReplyHours", "0", "ReplyHours")]
    [InlineData("AnswersByLink", true, "PublicAddress")]
    [InlineData("PublicAddress", "https://tours.example.com/?a", "PublicAddress")]
    public void A_bad_entry_is_marked_and_a_stored_secret_goes_nowhere_else(string entry, object typed, string marked)
    {
        var stored = new MailSettings
        {
            Host = "mail.example.com",
            SignIn = MailSignIn.OAuth,
            UserName = "a@example.com",
            ProtectedSecret = "sealed",
            TokenAddress = "https://login.example.com/token",
            ClientId = "client",
            Scope = "scope",
            SenderAddress = "a@example.com",
        };
        var form = new MailSettingsForm(stored);
        Assert.Equal(stored, form.Read(secret => secret));

        typeof(MailSettingsForm).GetProperty(entry)!.SetValue(form, typed);

        Assert.Null(form.Read(secret => secret));
        Assert.Contains(marked, form.Faults.Keys);
    }

    [Fact]
    public void Over_a_colleagues_settings_the_form_keeps_what_was_typed_but_no_secret_for_another_server()
    {
        var stored = new MailSettings { Host = "mail.example.com" };
        var form = new MailSettingsForm(stored) { SenderName = "Planning", NewSecret = Password };

        var moved = form.Over(stored with { Host = "other.example.com" });

        Assert.Equal(("other.example.com", "Planning", ""), (moved.Host, moved.SenderName, moved.NewSecret));
        Assert.Equal(Password, form.Over(stored with { LinkDays = 3 }).NewSecret);
    }
}
