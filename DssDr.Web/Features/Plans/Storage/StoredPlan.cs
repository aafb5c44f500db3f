using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Plans.Storage;

/// <summary>One version of a date's plan. It never changes: a solve or an edit adds the next version.</summary>
internal sealed class StoredPlan
{
    public int Id { get; init; }

    public required DateOnly DeliveryDate { get; init; }

    /// <summary>Counts from 1 within the date.</summary>
    public required int Version { get; init; }

    /// <summary>The version that this one started from.</summary>
    public int? BasedOnVersion { get; init; }

    public required DateTime CreatedAt { get; init; }

    public required string Author { get; init; }

    public string? AuthorId { get; init; }

    public required Phrase Change { get; init; }

    public VersionStep Step { get; init; }

    public required PlanOrigin Origin { get; init; }

    public required string SnapshotHash { get; init; }

    public required SolveMethod Method { get; init; }

    public required long CostCents { get; init; }

    public long? LowerBoundCents { get; init; }

    public long? BoundUnderWishesCents { get; init; }

    /// <summary>With the next two, the <see cref="PlanOptimum"/>.</summary>
    public long? OptimumCents { get; init; }

    public long? OptimumBoundCents { get; init; }

    public int OptimumUnplanned { get; init; }

    /// <summary>Null where the simulated manual plan gives no fair comparison.</summary>
    public long? ManualCostCents { get; init; }

    public required int Tours { get; init; }

    /// <summary>A consignment counts as one.</summary>
    public required int Shipments { get; init; }

    public required int Unplanned { get; init; }

    public required int Violations { get; init; }

    public required int Wishes { get; init; }

    /// <summary>A packed <see cref="PlanContent"/>. The columns above repeat what lists need of it.</summary>
    public required byte[] Content { get; init; }

    internal sealed class Table : IEntityTypeConfiguration<StoredPlan>
    {
        public void Configure(EntityTypeBuilder<StoredPlan> builder)
        {
            builder.ToTable("Plans").HasIndex(p => new { p.DeliveryDate, p.Version }).IsUnique();
            builder.Property(p => p.Method).HasConversion<string>();
            builder.Property(p => p.Step).HasConversion<string>();
            builder.Property(p => p.Origin).HasConversion<string>();
            builder.HasOne<StoredSnapshot>().WithMany().HasForeignKey(p => p.SnapshotHash).OnDelete(DeleteBehavior.Restrict);
        }
    }
}

/// <summary>A plan's decisions, how they came about, and what they were found to cost and break.</summary>
internal sealed record PlanContent(
    Plan Plan, SolveStatistics Statistics, IReadOnlyList<Phrase> Notes, IReadOnlyList<SolveProgress> Trace, Plan? Manual,
    IReadOnlyList<Wish> Wishes)
{
    /// <summary>Null in a plan of release 0.1 until it is first opened.</summary>
    public PlanRecord? Record { get; init; }

    public PlanRecord? ManualRecord { get; init; }

    /// <summary>Null where no lock or wish went or shrank.</summary>
    public IReadOnlyList<Phrase>? Notices { get; init; }

    /// <summary>Null where it was made under no standing rule.</summary>
    public IReadOnlyList<StandingRule>? Rules { get; init; }

    public RuleCost? RuleCost { get; init; }
}
