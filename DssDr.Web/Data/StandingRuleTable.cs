using DssDr.Domain.Wishes;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Data;

internal sealed class StandingRuleTable : IEntityTypeConfiguration<StandingRule>
{
    public void Configure(EntityTypeBuilder<StandingRule> builder)
    {
        builder.ToTable("StandingRules");
        builder.Property(rule => rule.Kind).HasConversion<string>();
        builder.Property(rule => rule.StoreIds).HasJsonConversion();
        builder.Property(rule => rule.Weekdays).HasJsonConversion();
    }
}
