using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.HandOver.Papers;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.HandOver.Post;

internal enum MailState
{
    Waiting,
    Sent,
    Failed,

    /// <summary>Handed to a planner as a file, to send from their own mail program.</summary>
    Draft,

    /// <summary>A later mail took its place before it left.</summary>
    Superseded,
}

/// <summary>A mail in the outbox, with all that it says. Times are UTC.</summary>
internal sealed class OutgoingMail
{
    public long Id { get; init; }

    public required DateOnly DeliveryDate { get; init; }

    public required RecipientKind Kind { get; init; }

    public required string RecipientId { get; init; }

    public int Revision { get; init; }

    public bool IsReminder { get; init; }

    /// <summary>One address or several, between commas or semicolons.</summary>
    public required string To { get; set; }

    /// <summary>Without angle brackets. A repeat keeps it, so that the receiving server can drop the copy.</summary>
    public string MessageId { get; init; } = $"{Guid.NewGuid():N}@dssdr.invalid";

    public required string Subject { get; init; }

    /// <summary>Plain text, without the link to answer by, which is never stored.</summary>
    public required string Text { get; init; }

    /// <summary>That of the text, for the line that the link gets as the mail leaves. Null: English.</summary>
    public string? Language { get; init; }

    public IReadOnlyList<ToldItem> Told { get; init; } = [];

    public bool WantsLink { get; init; }

    public DateTime? ReplyBy { get; set; }

    public required DateTime CreatedAt { get; init; }

    public required string CreatedBy { get; init; }

    public MailState State { get; set; }

    public int Attempts { get; set; }

    /// <summary>Null: at once.</summary>
    public DateTime? NextAttemptAt { get; set; }

    /// <summary>When a planner last asked for it again.</summary>
    public DateTime? RetriedAt { get; set; }

    public DateTime? SentAt { get; set; }

    /// <summary>Why it waits or failed. Of a sent mail: the addresses that the server refused.</summary>
    public Phrase? Fault { get; set; }

    /// <summary>It is sent, and <see cref="IMailSent"/> has yet to hear of that.</summary>
    public bool AwaitsFollowUp { get; set; }

    /// <summary>Stored with a new mail, and not read with it.</summary>
    public List<MailAttachment> Attachments { get; init; } = [];

    public string[] Addresses => To.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    internal sealed class Table : IEntityTypeConfiguration<OutgoingMail>
    {
        public void Configure(EntityTypeBuilder<OutgoingMail> builder)
        {
            builder.ToTable("OutgoingMails").HasIndex(mail => mail.DeliveryDate);
            builder.HasIndex(mail => mail.State);
            builder.Property(mail => mail.Kind).HasConversion<string>();
            builder.Property(mail => mail.State).HasConversion<string>();
            builder.Property(mail => mail.Told).HasJsonConversion()
                .Metadata.SetValueComparer(new ValueComparer<IReadOnlyList<ToldItem>>(favorStructuralComparisons: false));
            builder.HasMany(mail => mail.Attachments).WithOne().HasForeignKey(file => file.MailId).OnDelete(DeleteBehavior.Cascade);
        }
    }
}
