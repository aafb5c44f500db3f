using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Places;
using Microsoft.EntityFrameworkCore;
using MimeKit;
using static System.FormattableString;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>What only an admin may do: choose the mail server, and try it.</summary>
internal sealed class MailSettingsDesk(Access access, History history, Outbox outbox, PostBook book, MailServers servers)
{
    public static string Name(MailSecurity security) =>
        security switch { MailSecurity.StartTls => "STARTTLS", MailSecurity.TlsOnConnect => "TLS on connect", _ => "No TLS" };

    public static string Name(MailSignIn signIn) =>
        signIn switch { MailSignIn.Password => "Password", MailSignIn.OAuth => "OAuth (Microsoft 365)", _ => "No sign-in" };

    /// <summary>What the newer settings say where they differ.</summary>
    public static string News(MailSettings seen, MailSettings newer) =>
        string.Join("; ", Describe(newer).Except(Describe(seen)).DefaultIfEmpty("a new secret"));

    /// <summary>False where nothing was stored; the form then says why.</summary>
    /// <exception cref="ConflictException">Someone else has changed the settings since the form was opened.</exception>
    [Changes(Role.Admin)]
    public async Task<bool> SaveAsync(MailSettingsForm form)
    {
        access.Demand(Role.Admin);
        if (form.Read(servers.Protect) is not { } settings)
        {
            return false;
        }

        await outbox.ChangeAsync(async db =>
        {
            var stored = await db.Set<MailSettings>().AsNoTracking().SingleOrDefaultAsync();
            if ((stored ?? new()) != form.Stored)
            {
                throw new ConflictException("Someone has changed these settings in the meantime. Nothing was changed.");
            }

            if (settings != form.Stored)
            {
                db.Entry(settings).State = stored is null ? EntityState.Added : EntityState.Modified;
                var (before, after) = (Describe(form.Stored), Describe(settings));
                var hasNewSecret = settings.ProtectedSecret is not null && settings.ProtectedSecret != form.Stored.ProtectedSecret;
                history.Add(db, PostDesk.Area, "Settings",
                    hasNewSecret ? "Changed the settings and set a new secret" : "Changed the settings",
                    string.Join("; ", before.Except(after)), string.Join("; ", after.Except(before)));
                await book.ReviewAsync(db, settings);
            }
        });
        return true;
    }

    /// <summary>Sends a short mail to the sender's own address, with the settings as they are typed. Nothing is stored.</summary>
    [Changes(Role.Admin)]
    public async Task<TestOutcome> TestAsync(MailSettingsForm form)
    {
        access.Demand(Role.Admin);
        var settings = form.Read(servers.Protect);
        if (settings is not { HasServer: true })
        {
            return new(false, settings is null ? "Mend the marked entries first." : "Enter the server first.");
        }

        var sender = new MailboxAddress(settings.SenderName ?? "", settings.SenderAddress!);
        using var message = new MimeMessage(
            [sender], [sender], "Test from DSS-DR", new TextPart { Text = "DSS-DR can send mail through this server." });
        try
        {
            using var line = await servers.OpenAsync(settings, CancellationToken.None);
            await line.DeliverAsync(message, waitsForAll: true, CancellationToken.None);
            await line.CloseAsync();
            return new(true, $"It works: the server has taken a test mail to {settings.SenderAddress}.");
        }
        catch (MailException fault)
        {
            return new(false, fault.Message);
        }
    }

    private static string[] Describe(MailSettings s) =>
    [
        $"Server {s.Host ?? "none"}", Invariant($"Port {s.Port}"), Name(s.Security), Name(s.SignIn), $"User {s.UserName ?? "none"}",
        $"Token address {s.TokenAddress ?? "none"}", $"Client ID {s.ClientId ?? "none"}", $"Scope {s.Scope ?? "none"}",
        $"Sender's name {s.SenderName ?? "none"}", $"Sender's address {s.SenderAddress ?? "none"}",
        Invariant($"Hours to answer {s.ReplyWithin.TotalHours:0.##}"), $"Answers by link {(s.AnswersByLink ? "on" : "off")}",
        $"Public address {s.PublicAddress ?? "none"}", Invariant($"Days a link works {s.LinkDays}"),
    ];
}
