using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.HandOver.Post;

internal enum MailSecurity
{
    StartTls,
    TlsOnConnect,
    None,
}

internal enum MailSignIn
{
    None,
    Password,
    OAuth,
}

/// <summary>The one row of an admin's choices about mail.</summary>
internal sealed record MailSettings
{
    public int Id { get; init; } = 1;

    /// <summary>Null: no server, so mails are drafts.</summary>
    public string? Host { get; init; }

    public int Port { get; init; } = 587;

    public MailSecurity Security { get; init; }

    public MailSignIn SignIn { get; init; }

    public string? UserName { get; init; }

    /// <summary>The password or the client secret, sealed.</summary>
    public string? ProtectedSecret { get; init; }

    public string? TokenAddress { get; init; }

    public string? ClientId { get; init; }

    public string? Scope { get; init; }

    public string? SenderName { get; init; }

    public string? SenderAddress { get; init; }

    /// <summary>How long a firm has to answer.</summary>
    public TimeSpan ReplyWithin { get; init; } = TimeSpan.FromHours(2);

    public bool AnswersByLink { get; init; }

    /// <summary>Where firms reach the app, with a closing slash.</summary>
    public string? PublicAddress { get; init; }

    /// <summary>How many days a link works.</summary>
    public int LinkDays { get; init; } = 7;

    public bool HasServer => Host is not null;

    internal sealed class Table : IEntityTypeConfiguration<MailSettings>
    {
        public void Configure(EntityTypeBuilder<MailSettings> builder)
        {
            builder.ToTable("MailSettings").Property(s => s.Id).ValueGeneratedNever();
            builder.Property(s => s.Security).HasConversion<string>();
            builder.Property(s => s.SignIn).HasConversion<string>();
        }
    }
}
