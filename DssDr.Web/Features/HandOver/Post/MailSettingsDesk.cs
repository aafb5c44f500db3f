using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Places;
using Microsoft.EntityFrameworkCore;
using MimeKit;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>What only an admin may do: choose the mail server, and try it.</summary>
internal sealed class MailSettingsDesk(Access access, History history, Outbox outbox, PostBook book, MailServers servers)
{
    public static Phrase Name(MailSecurity security) => security switch
    {
        MailSecurity.StartTls => Phrase.AsIs("STARTTLS"),
        MailSecurity.TlsOnConnect => P($"TLS on connect"),
        _ => P($"No TLS"),
    };

    public static Phrase Name(MailSignIn signIn) =>
        signIn switch { MailSignIn.Password => P($"Password"), MailSignIn.OAuth => P($"OAuth (Microsoft 365)"), _ => P($"No sign-in") };

    /// <summary>What the newer settings say where they differ.</summary>
    public static string News(MailSettings seen, MailSettings newer) =>
        string.Join("; ", Describe(newer).Except(Describe(seen)).DefaultIfEmpty(P($"a new secret")));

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
                throw new ConflictException(T("Someone has changed these settings in the meantime. Nothing was changed."));
            }

            if (settings != form.Stored)
            {
                db.Entry(settings).State = stored is null ? EntityState.Added : EntityState.Modified;
                var (before, after) = (Describe(form.Stored), Describe(settings));
                var hasNewSecret = settings.ProtectedSecret is not null && settings.ProtectedSecret != form.Stored.ProtectedSecret;
                history.Add(db, PostDesk.Area, P($"Settings"),
                    hasNewSecret ? P($"Changed the settings and set a new secret") : P($"Changed the settings"),
                    P($"{before.Except(after):semicolon}"), P($"{after.Except(before):semicolon}"));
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
            return new(false, settings is null ? T("Mend the marked entries first.") : T("Enter the server first."));
        }

        var sender = new MailboxAddress(settings.SenderName ?? "", settings.SenderAddress!);
        using var message = new MimeMessage(
            [sender], [sender], T("Test from DSS-DR"), new TextPart { Text = T("DSS-DR can send mail through this server.") });
        try
        {
            using var line = await servers.OpenAsync(settings, CancellationToken.None);
            await line.DeliverAsync(message, waitsForAll: true, CancellationToken.None);
            await line.CloseAsync();
            return new(true, T($"It works: the server has taken a test mail to {settings.SenderAddress}."));
        }
        catch (MailException fault)
        {
            return new(false, fault.Message);
        }
    }

    private static Phrase OrNone(string? text) => text is null ? P($"none|setting") : Phrase.AsIs(text);

    private static Phrase[] Describe(MailSettings s) =>
    [
        P($"Server {OrNone(s.Host)}"), P($"Port {s.Port}"), Name(s.Security), Name(s.SignIn), P($"User {OrNone(s.UserName)}"),
        P($"Token address {OrNone(s.TokenAddress)}"), P($"Client ID {OrNone(s.ClientId)}"), P($"Scope {OrNone(s.Scope)}"),
        P($"Sender's name {OrNone(s.SenderName)}"), P($"Sender's address {OrNone(s.SenderAddress)}"),
        P($"Hours to answer {s.ReplyWithin.TotalHours:0.##}"), s.AnswersByLink ? P($"Answers by link on") : P($"Answers by link off"),
        P($"Public address {OrNone(s.PublicAddress)}"), P($"Days a link works {s.LinkDays}"),
    ];
}
