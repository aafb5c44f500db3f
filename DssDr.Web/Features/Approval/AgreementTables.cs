using DssDr.Domain.Agreements;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Approval;

/// <summary>The tables of reviews and agreements.</summary>
internal sealed class AgreementTables : IEntityTypeConfiguration<PlanReview>, IEntityTypeConfiguration<HandedTour>, IEntityTypeConfiguration<HandedShipment>
{
    public static DayReviews Reviews(AppDbContext db, DateOnly date) => new(date, db.Set<PlanReview>().Where(r => r.DeliveryDate == date));

    /// <summary>The approved plan's work in its order, then what revisions withdrew.</summary>
    public static DayAgreements Agreements(AppDbContext db, DateOnly date) => new(
        [.. db.Set<HandedTour>().Where(t => t.DeliveryDate == date).OrderBy(t => t.WithdrawnInRevision).ThenBy(t => t.Number)],
        HandedConsignments.Read(db, date));

    public void Configure(EntityTypeBuilder<PlanReview> builder)
    {
        builder.ToTable("PlanReviews").HasKey(r => new { r.DeliveryDate, r.Version });
        builder.Property(r => r.State).HasConversion<string>();

        // Rows are saved in the order of their keys, so the earlier plan gives way before its revision is approved.
        builder.HasIndex(r => r.DeliveryDate).IsUnique().HasFilter("State = 'Approved'");
        builder.Property(r => r.Released).HasJsonConversion();
        builder.OwnsMany(r => r.Exceptions, owned => owned.ToJson());
    }

    public void Configure(EntityTypeBuilder<HandedTour> builder)
    {
        builder.ToTable("HandedTours").HasKey(t => t.Reference);
        builder.HasIndex(t => t.DeliveryDate);
        builder.Property(t => t.State).HasConversion<string>();
        builder.Property(t => t.StateBeforeLoss).HasConversion<string>();
        builder.Property(t => t.Tour).HasJsonConversion();
        builder.Property(t => t.Figures).HasJsonConversion();
    }

    public void Configure(EntityTypeBuilder<HandedShipment> builder)
    {
        builder.ToTable("HandedShipments").HasKey(s => new { s.DeliveryDate, s.OrderId, s.IssuedInRevision });
        builder.Property(s => s.State).HasConversion<string>().HasDefaultValue(TourState.NotOffered);
    }
}
