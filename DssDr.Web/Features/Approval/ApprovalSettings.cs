using DssDr.Domain;
using DssDr.Domain.Units;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Approval;

/// <summary>The company's rules for approving and re-planning. The table has one row, or none while the defaults hold.</summary>
internal sealed record ApprovalSettings
{
    public const decimal MostWorth = 1_000_000;

    public int Id { get; init; } = 1;

    public bool ForbidOwnApproval { get; init; }

    /// <summary>A re-plan changes an offered tour only where that saves more than this.</summary>
    public Money OfferWorth { get; init; } = Money.FromAmount(50);

    /// <summary>A planner may release a revision that changes the cost by less than this. Zero: every revision needs an approver.</summary>
    public Money ReleaseBelow { get; init; }

    public static Money CheckedWorth(decimal amount) =>
        amount is >= 0 and <= MostWorth ? Money.FromAmount(amount)
            : throw new RefusalException(T("The saving that changes an offered tour must be between 0 and 1,000,000."));

    internal sealed class Table : IEntityTypeConfiguration<ApprovalSettings>
    {
        public void Configure(EntityTypeBuilder<ApprovalSettings> builder)
        {
            builder.ToTable("ApprovalSettings").Property(s => s.Id).ValueGeneratedNever();
            builder.Property(s => s.OfferWorth).HasConversion(money => money.Cents, cents => new Money(cents)).HasColumnName("OfferWorthCents");
            builder.Property(s => s.ReleaseBelow).HasConversion(money => money.Cents, cents => new Money(cents))
                .HasColumnName("ReleaseBelowCents");
        }
    }
}
