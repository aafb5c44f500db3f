using DssDr.Web.Files.Tables;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Import;

/// <summary>A <see cref="ColumnMapping"/> that holds for all later imports.</summary>
/// <param name="Key">The title as <see cref="Names.Key"/> folds it.</param>
internal sealed record SavedMapping(string Table, string Key, string Title, string Column)
{
    public ColumnMapping AsMapping() => new(Table, Title, Column);

    internal sealed class Configuration : IEntityTypeConfiguration<SavedMapping>
    {
        public void Configure(EntityTypeBuilder<SavedMapping> builder) => builder.ToTable("ColumnMappings").HasKey(m => new { m.Table, m.Key });
    }
}
