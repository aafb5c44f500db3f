using DssDr.Domain.Wishes;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Data;

internal sealed class StandingRuleTable : IEntityTypeConfiguration<StandingRule>
{
    public void Configure(EntityTypeBuilder<StandingRule> builder)
    {
        builder.ToTable("StandingRules");
        builder.Property(rule => rule.Kind).HasConversion<string>();
        builder.Property(rule => rule.StoreIds).HasJsonConversion().Metadata.SetValueComparer(Items<string>());
        builder.Property(rule => rule.Weekdays).HasJsonConversion().Metadata.SetValueComparer(Items<DayOfWeek>());
    }

    private static ValueComparer<IReadOnlyList<T>> Items<T>() => new((a, b) => a!.SequenceEqual(b!), list => list.Count);
}
