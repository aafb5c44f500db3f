using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.HandOver;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Reports;

/// <summary>What the estimate of CO₂ assumes. Litres are for 100 km. The table has one row, or none while the defaults hold.</summary>
internal sealed record EmissionFactors
{
    private const decimal Most = 1000;

    public int Id { get; init; } = 1;

    public decimal KgPerLitre { get; init; } = 2.64m;

    /// <summary>What an empty truck burns, by truck type. See <see cref="EmptyLitresOf"/>.</summary>
    public Dictionary<string, decimal> EmptyLitres { get; init; } = [];

    /// <summary>What each load unit on board adds.</summary>
    public decimal LitresPerUnit { get; init; } = 0.3m;

    /// <summary>A shipped load unit's share of a carrier's network, on the direct distance.</summary>
    public decimal ShipmentLitresPerUnit { get; init; } = 2m;

    public Phrase Words => P($"{KgPerLitre:0.###} kg of CO₂ a litre. Litres for 100 km: {Consumption:comma}.");

    private Phrase[] Consumption =>
    [
        .. EmptyLitres.OrderBy(t => t.Key, StringComparer.Ordinal).Select(t => P($"{t.Value:0.###} for an empty {t.Key} truck")),
        P($"{LitresPerUnit:0.###} for each load unit on board"),
        P($"{ShipmentLitresPerUnit:0.###} for each load unit shipped"),
    ];

    /// <summary>A type without a figure of its own gets one from its size: 22 litres at 34 units.</summary>
    public decimal EmptyLitresOf(string vehicleTypeId, Load capacity) => EmptyLitres.TryGetValue(vehicleTypeId, out var litres) ? litres : Math.Round(12 + (0.3m * capacity.Units));

    public decimal KgOf(HandedTour tour) =>
        KgPerLitre * ((EmptyLitresOf(tour.Tour.VehicleTypeId, tour.Figures.Capacity) * tour.Figures.Driven.Km) + (LitresPerUnit * tour.Figures.UnitKm)) / 100;

    public decimal KgOf(HandedShipment shipment) => KgPerLitre * ShipmentLitresPerUnit * new Load(shipment.LoadHundredths).Units * new Distance(shipment.Metres).Km / 100;

    /// <summary>Whether each stored figure is still as it was shown. What is shown also has the truck types' defaults.</summary>
    public bool IsAsIn(EmissionFactors shown) =>
        this with { EmptyLitres = shown.EmptyLitres } == shown && EmptyLitres.All(shown.EmptyLitres.Contains);

    /// <summary>The newer factors, with those that were changed here since <paramref name="seen"/>.</summary>
    public EmissionFactors Over(EmissionFactors seen, EmissionFactors newer)
    {
        decimal Keep(Func<EmissionFactors, decimal> factor) => factor(factor(this) == factor(seen) ? newer : this);
        return new()
        {
            KgPerLitre = Keep(f => f.KgPerLitre),
            LitresPerUnit = Keep(f => f.LitresPerUnit),
            ShipmentLitresPerUnit = Keep(f => f.ShipmentLitresPerUnit),
            EmptyLitres = EmptyLitres.Where(truck => !seen.EmptyLitres.Contains(truck)).UnionBy(newer.EmptyLitres, truck => truck.Key).ToDictionary(),
        };
    }

    public EmissionFactors Checked() => EmptyLitres.Values.Concat([KgPerLitre, LitresPerUnit, ShipmentLitresPerUnit]).All(factor => factor is >= 0 and <= Most)
        ? this
        : throw new RefusalException(T("Each factor must be between 0 and 1,000. Nothing was changed."));

    internal sealed class Table : IEntityTypeConfiguration<EmissionFactors>
    {
        public void Configure(EntityTypeBuilder<EmissionFactors> builder)
        {
            builder.ToTable("EmissionFactors").Property(f => f.Id).ValueGeneratedNever();
            builder.Property(f => f.EmptyLitres).HasConversion(
                litres => JsonSerializer.Serialize(litres, JsonSerializerOptions.Default),
                json => JsonSerializer.Deserialize<Dictionary<string, decimal>>(json, JsonSerializerOptions.Default)!,
                new ValueComparer<Dictionary<string, decimal>>(favorStructuralComparisons: false));
        }
    }
}
