using DssDr.Domain.Wording;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Import.Undo;

/// <summary>An import that can still be taken back: the last one of a table by a person, an API key or the watched folder.</summary>
/// <param name="At">In UTC.</param>
/// <param name="Tables">The names of the tables that it changed, separated by spaces.</param>
/// <param name="Summary">What it did, in words.</param>
internal sealed record PastImport(DateTime At, string By, Phrase Source, string Tables, Phrase Summary)
{
    public int Id { get; init; }

    /// <summary>The packed <see cref="ImportedRows"/>. Lists leave them out.</summary>
    public byte[] Rows { get; init; } = [];

    public string[] TableNames() => Tables.Split(' ');

    internal sealed class Configuration : IEntityTypeConfiguration<PastImport>
    {
        public void Configure(EntityTypeBuilder<PastImport> builder) => builder.ToTable("PastImports");
    }
}
