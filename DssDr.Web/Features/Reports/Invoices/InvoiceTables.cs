using DssDr.Domain.Agreements.Billing;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Reports.Invoices;

internal sealed class InvoiceTables : IEntityTypeConfiguration<Invoice>, IEntityTypeConfiguration<Tolerance>
{
    public void Configure(EntityTypeBuilder<Invoice> builder)
    {
        builder.ToTable("Invoices").HasIndex(i => i.FileHash).IsUnique();
        builder.OwnsMany(i => i.Lines, lines =>
        {
            lines.ToTable("InvoiceLines").HasKey("InvoiceId", nameof(InvoiceLine.Row));
            lines.Property(line => line.Row).ValueGeneratedNever();
            lines.Property(line => line.Decision!).HasJsonConversion().IsRequired(false);
            lines.HasIndex(line => line.Reference);
        });
    }

    public void Configure(EntityTypeBuilder<Tolerance> builder) =>
        builder.ToTable("InvoiceTolerance").Property(tolerance => tolerance.Id).ValueGeneratedNever();
}
