using System.Xml.Linq;
using DssDr.Web.Data;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Accounts;

/// <summary>Keeps the keys that seal cookies and stored secrets in the database, so that they outlast a restart and travel with a backup.</summary>
internal sealed class SealingKeys(IDbContextFactory<AppDbContext> contexts) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var db = contexts.CreateDbContext();
        return db.Set<SealingKey>().Select(key => key.Xml).ToList().ConvertAll(XElement.Parse);
    }

    public void StoreElement(XElement element, string friendlyName)
    {
        using var db = contexts.CreateDbContext();
        db.Add(new SealingKey { Xml = element.ToString(SaveOptions.DisableFormatting) });
        db.SaveChanges();
    }
}

internal sealed class SealingKey
{
    public int Id { get; init; }

    public required string Xml { get; init; }

    internal sealed class Table : IEntityTypeConfiguration<SealingKey>
    {
        public void Configure(EntityTypeBuilder<SealingKey> builder) => builder.ToTable("SealingKeys");
    }
}
