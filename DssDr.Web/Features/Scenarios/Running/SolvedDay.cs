using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Scenarios.Running;

/// <summary>The best plan that any scenario has found for a day's exact data. It is no plan of the planners, and none sees it.</summary>
internal sealed class SolvedDay
{
    public required string Fingerprint { get; init; }

    /// <summary>A packed <see cref="Domain.Plans.Plan"/>.</summary>
    public byte[] Plan { get; set; } = [];

    public long? LowerBoundCents { get; set; }

    /// <summary>The longest time limit that a solve has used up. Zero where each was cut short.</summary>
    public int Seconds { get; set; }

    /// <summary>UTC.</summary>
    public DateTime UsedAt { get; set; }

    internal sealed class Table : IEntityTypeConfiguration<SolvedDay>
    {
        public void Configure(EntityTypeBuilder<SolvedDay> builder) => builder.ToTable("ScenarioSolves").HasKey(s => s.Fingerprint);
    }
}
