using DssDr.Domain.Agreements.Billing;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.HandOver.Outcomes;

/// <summary>The tables of extras and of orders that were not delivered.</summary>
internal sealed class OutcomeTables : IEntityTypeConfiguration<Extra>, IEntityTypeConfiguration<Undelivered>
{
    public static List<Extra> Extras(AppDbContext db, DateOnly date) =>
        [.. db.Set<Extra>().AsNoTracking().Where(extra => extra.DeliveryDate == date).OrderBy(extra => extra.Id)];

    public static List<Undelivered> Undelivered(AppDbContext db, DateOnly date) =>
        [.. db.Set<Undelivered>().AsNoTracking().Where(order => order.DeliveryDate == date).OrderBy(order => order.OrderId)];

    public void Configure(EntityTypeBuilder<Extra> builder)
    {
        builder.ToTable("Extras").HasIndex(extra => extra.DeliveryDate);
        builder.Property(extra => extra.Kind).HasConversion<string>();
    }

    public void Configure(EntityTypeBuilder<Undelivered> builder) =>
        builder.ToTable("UndeliveredOrders").HasKey(order => new { order.DeliveryDate, order.OrderId });
}
