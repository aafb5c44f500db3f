using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Data.Contracts;

/// <summary>A provider's diesel surcharge from a date until its next one. It replaces the surcharge in the terms of any version.</summary>
internal sealed record DieselSurcharge(string ProviderId, DateOnly ValidFrom, decimal Percent)
{
    internal sealed class Configuration : IEntityTypeConfiguration<DieselSurcharge>
    {
        public void Configure(EntityTypeBuilder<DieselSurcharge> builder) => builder.ToTable("DieselSurcharges").HasKey(d => new { d.ProviderId, d.ValidFrom });
    }
}
