using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Data.Places;

/// <summary>A point that a routing server was asked about.</summary>
/// <param name="HasSnap">Whether the server has said how far the next road is; a null <paramref name="SnapMetres"/> then means none.</param>
internal sealed record FetchedPoint(long Id, double Latitude, double Longitude, bool HasSnap, double? SnapMetres);

/// <summary>The server's answer for two <see cref="FetchedPoint"/>s, before the truck factor.</summary>
internal sealed record FetchedPair(long FromId, long ToId, double? Metres, double? Seconds);

internal sealed class FetchedRowsConfiguration : IEntityTypeConfiguration<FetchedPoint>, IEntityTypeConfiguration<FetchedPair>
{
    public void Configure(EntityTypeBuilder<FetchedPoint> builder) => builder.ToTable("FetchedPoints").HasIndex(p => new { p.Latitude, p.Longitude }).IsUnique();

    public void Configure(EntityTypeBuilder<FetchedPair> builder) => builder.ToTable("FetchedPairs").HasKey(p => new { p.FromId, p.ToId });
}
