using DssDr.Domain.Wording;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace DssDr.Web.Data;

/// <summary>
/// A feature adds a table with an <see cref="IEntityTypeConfiguration{TEntity}"/> of its own and reaches it through
/// <see cref="DbContext.Set{TEntity}()"/>. The planning tables are reached through <see cref="DataStore"/> alone.
/// </summary>
internal sealed class AppDbContext(DbContextOptions<AppDbContext> options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        foreach (var table in StoredTables.All)
        {
            table.Describe(modelBuilder);
        }

        modelBuilder.ApplyConfigurationsFromAssembly(typeof(AppDbContext).Assembly);
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<Phrase>().HaveConversion<PhraseColumn>();

    private sealed class PhraseColumn() : ValueConverter<Phrase, string>(phrase => StoredPhrase.Encode(phrase), text => StoredPhrase.Decode(text));
}
