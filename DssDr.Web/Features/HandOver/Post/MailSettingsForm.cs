using System.Net;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using static System.FormattableString;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>The settings as they are typed, and what is wrong with them. The stored secret never reaches the page.</summary>
internal sealed class MailSettingsForm(MailSettings stored)
{
    private const int LongestText = 500;

    public MailSettings Stored => stored;

    public string Host { get; set; } = stored.Host ?? "";

    public string Port { get; set; } = Invariant($"{stored.Port}");

    public MailSecurity Security { get; set; } = stored.Security;

    public MailSignIn SignIn { get; set; } = stored.SignIn;

    public string UserName { get; set; } = stored.UserName ?? "";

    /// <summary>Empty: keep the stored one.</summary>
    public string NewSecret { get; set; } = "";

    public string TokenAddress { get; set; } = stored.TokenAddress ?? "";

    public string ClientId { get; set; } = stored.ClientId ?? "";

    public string Scope { get; set; } = stored.Scope ?? MailTokens.Microsoft365Scope;

    public string SenderName { get; set; } = stored.SenderName ?? "";

    public string SenderAddress { get; set; } = stored.SenderAddress ?? "";

    public string ReplyHours { get; set; } = Format.Typed((decimal)stored.ReplyWithin.TotalHours);

    public bool AnswersByLink { get; set; } = stored.AnswersByLink;

    public string PublicAddress { get; set; } = stored.PublicAddress ?? "";

    public string LinkDays { get; set; } = Invariant($"{stored.LinkDays}");

    /// <summary>By the name of the property.</summary>
    public Dictionary<string, string> Faults { get; } = [];

    /// <summary>A secret goes only where, and only in the way, that it was entered for.</summary>
    public bool KeepsSecret => stored.ProtectedSecret is not null && Destination == new MailSettingsForm(stored).Destination;

    private (string, string, MailSecurity, MailSignIn, string) Destination =>
        (Host.Trim(), Port.Trim(), Security, SignIn, SignIn == MailSignIn.OAuth ? TokenAddress.Trim() : "");

    /// <summary>A usual port follows the choice.</summary>
    public void Choose(MailSecurity security)
    {
        Port = Port.Trim() == UsualPort(Security) ? UsualPort(security) : Port;
        Security = security;
    }

    /// <summary>The form on a colleague's newer settings, with all that was typed here.</summary>
    public MailSettingsForm Over(MailSettings newer)
    {
        var (before, form) = (new MailSettingsForm(stored), new MailSettingsForm(newer));
        var entries = typeof(MailSettingsForm).GetProperties().Where(p => p.CanWrite);
        foreach (var entry in entries.Where(p => !Equals(p.GetValue(this), p.GetValue(before))))
        {
            entry.SetValue(form, entry.GetValue(this));
        }

        // A secret that was typed for one server must not go to the colleague's.
        form.NewSecret = form.Destination == Destination ? NewSecret : "";
        return form;
    }

    /// <summary>Null where something has a fault.</summary>
    public MailSettings? Read(Func<string, string> protect)
    {
        Faults.Clear();
        var host = Line(nameof(Host), Host);
        Check(nameof(Host), host is null || Uri.CheckHostName(host) != UriHostNameType.Unknown,
            T("Enter the name alone, such as smtp.example.com."));
        var sender = Line(nameof(SenderAddress), SenderAddress, needed: host is not null);
        Check(nameof(SenderAddress), sender is null || MailWriter.Mailbox(sender)?.Address == sender,
            T("Enter one address, such as planning@example.com."));
        var publicAddress = WebAddress(nameof(PublicAddress), PublicAddress, needed: AnswersByLink);
        var settings = new MailSettings
        {
            Host = host,
            Port = (int)Number(nameof(Port), Port, new(1, 65_535, Decimals: 0)),
            Security = Security,
            SenderName = Line(nameof(SenderName), SenderName),
            SenderAddress = sender,
            ReplyWithin = TimeSpan.FromSeconds((long)(3600 * Number(nameof(ReplyHours), ReplyHours, new(0.25m, 168, Decimals: 2)))),
            AnswersByLink = AnswersByLink,
            PublicAddress = publicAddress is null ? null : $"{publicAddress.TrimEnd('/')}/",
            LinkDays = (int)Number(nameof(LinkDays), LinkDays, new(1, 60, Decimals: 0)),
        };
        settings = host is null || SignIn == MailSignIn.None ? settings : WithSignIn(settings, protect);
        return Faults.Count == 0 ? settings : null;
    }

    private static string UsualPort(MailSecurity security) =>
        security switch { MailSecurity.StartTls => "587", MailSecurity.TlsOnConnect => "465", _ => "25" };

    private static bool IsThisMachine(string host) =>
        host == "localhost" || (IPAddress.TryParse(host, out var ip) && IPAddress.IsLoopback(ip));

    private MailSettings WithSignIn(MailSettings settings, Func<string, string> protect)
    {
        Check(nameof(Security), Security != MailSecurity.None || IsThisMachine(settings.Host!),
            T("A sign-in needs TLS, or others could read it on its way."));
        Check(nameof(NewSecret), NewSecret.Length > 0 || KeepsSecret,
            stored.ProtectedSecret is null
                ? T("This is needed.")
                : T("Enter it again: the stored one goes only to the server that it was entered for."));
        Check(nameof(NewSecret), IsLine(NewSecret), T($"Enter one line of up to {LongestText} characters."));
        var isOAuth = SignIn == MailSignIn.OAuth;
        return settings with
        {
            SignIn = SignIn,
            UserName = Line(nameof(UserName), UserName) ?? settings.SenderAddress,
            ProtectedSecret = NewSecret.Length > 0 ? protect(NewSecret) : stored.ProtectedSecret,
            TokenAddress = isOAuth ? WebAddress(nameof(TokenAddress), TokenAddress, needed: true) : null,
            ClientId = isOAuth ? Line(nameof(ClientId), ClientId, needed: true) : null,
            Scope = isOAuth ? Line(nameof(Scope), Scope, needed: true) : null,
        };
    }

    private static bool IsLine(string text) => text.Length <= LongestText && !text.Any(char.IsControl);

    private void Check(string name, bool holds, string? fault)
    {
        if (!holds)
        {
            Faults.TryAdd(name, fault!);
        }
    }

    private string? Line(string name, string typed, bool needed = false)
    {
        var text = typed.Trim();
        Check(name, text.Length > 0 || !needed, T("This is needed."));
        Check(name, IsLine(text), T($"Enter one line of up to {LongestText} characters."));
        return text.Length > 0 ? text : null;
    }

    private decimal Number(string name, string typed, Bounds bounds)
    {
        var (value, fault) = Line(name, typed, needed: true) is { } text ? bounds.Read(text) : default;
        Check(name, fault is null, fault);
        return fault is null ? value ?? 0 : 0;
    }

    private string? WebAddress(string name, string typed, bool needed)
    {
        if (Line(name, typed, needed) is not { } text)
        {
            return null;
        }

        var isSafe = Uri.TryCreate(text, UriKind.Absolute, out var address)
            && address is { Scheme: "https" } or { Scheme: "http", IsLoopback: true };
        Check(name, isSafe, T("Enter an address that starts with https://."));
        Check(name, address is { UserInfo: "", Query: "", Fragment: "" } && !text.Contains(' ', StringComparison.Ordinal),
            T("Enter the address alone, with no space, no password and nothing from a ? or # on."));
        return text;
    }
}
