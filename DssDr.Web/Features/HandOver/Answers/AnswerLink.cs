using DssDr.Domain.Tariffs;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>A firm's way to its work of one date. Only a hash of its secret is kept. Times are UTC.</summary>
internal sealed class AnswerLink
{
    public int Id { get; init; }

    public required string Hash { get; init; }

    public required DateOnly DeliveryDate { get; init; }

    public required string FirmId { get; init; }

    /// <summary>A provider and a carrier may share an identifier.</summary>
    public required bool IsCarrier { get; init; }

    public required DateTime CreatedAt { get; init; }

    public required DateTime ExpiresAt { get; init; }

    public DateTime? RevokedAt { get; set; }

    public FirmId Firm => new(FirmId, IsCarrier);

    internal sealed class Table : IEntityTypeConfiguration<AnswerLink>
    {
        public void Configure(EntityTypeBuilder<AnswerLink> builder) =>
            builder.ToTable("AnswerLinks").HasIndex(link => link.Hash).IsUnique();
    }
}
