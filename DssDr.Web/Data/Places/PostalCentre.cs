using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Data.Places;

/// <summary>The middle of a postal code's area, from a GeoNames file or a geocoder. <see cref="PostalCentres"/> reads and writes it.</summary>
/// <param name="Code">In capitals, without spaces and hyphens.</param>
internal sealed record PostalCentre(string Code, string Country, double Latitude, double Longitude)
{
    internal sealed class Configuration : IEntityTypeConfiguration<PostalCentre>
    {
        public void Configure(EntityTypeBuilder<PostalCentre> builder) => builder.ToTable("PostalCentres").HasKey(c => new { c.Code, c.Country });
    }
}
