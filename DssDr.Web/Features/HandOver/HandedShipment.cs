using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.HandOver;

/// <summary>A shipment of a date's approved plan, for reports. A revision replaces the date's rows.</summary>
internal sealed record HandedShipment(DateOnly DeliveryDate, string OrderId, string CarrierId, long LoadHundredths, long Metres, long CostCents)
{
    internal sealed class Table : IEntityTypeConfiguration<HandedShipment>
    {
        public void Configure(EntityTypeBuilder<HandedShipment> builder) => builder.ToTable("HandedShipments").HasKey(s => new { s.DeliveryDate, s.OrderId });
    }
}
