using DssDr.Web.Roads;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Data.Places;

/// <summary>The admin's choice of outside servers: one row, or none while nothing has been set.</summary>
internal sealed record RoadSetup
{
    public int Id { get; init; } = 1;

    public RoadService Service { get; init; }

    /// <summary>Null: no routing server is called. What was fetched before stays in use.</summary>
    public string? Address { get; init; }

    /// <summary>The API key, encrypted with the app's data protection keys.</summary>
    public string? ProtectedKey { get; init; }

    public int? MaxCells { get; init; }

    public int? RequestsPerMinute { get; init; }

    /// <summary>Fetched driving times are multiplied by it.</summary>
    public decimal TruckFactor { get; init; } = DefaultFactor(RoadService.Osrm);

    /// <summary>Whether new and moved places are fetched without being asked for.</summary>
    public bool FetchesByItself { get; init; } = true;

    /// <summary>Null: no geocoder is called.</summary>
    public string? GeocoderAddress { get; init; }

    /// <summary>Where the postal code of a store without a country is looked up.</summary>
    public string? HomeCountry { get; init; }

    /// <summary>OSRM ships only a car profile; openrouteservice is asked for trucks.</summary>
    public static decimal DefaultFactor(RoadService service) => service == RoadService.Osrm ? 1.25m : 1;

    public static decimal TruckFactorIn(SqliteConnection db) => db.Query("SELECT TruckFactor FROM RoadSetup", r => r.Decimal()).FirstOrDefault(1);

    public static string? HomeCountryIn(SqliteConnection db) => db.Query("SELECT HomeCountry FROM RoadSetup", r => r.HasValue() ? r.Text() : null).FirstOrDefault();

    /// <summary>Leaves the key out, so that it reaches no log.</summary>
    public override string ToString() => $"{Service.Name()} at {Address ?? "no address"}";

    internal sealed class Configuration : IEntityTypeConfiguration<RoadSetup>
    {
        public void Configure(EntityTypeBuilder<RoadSetup> builder)
        {
            builder.ToTable("RoadSetup").Property(s => s.Id).ValueGeneratedNever();
            builder.Property(s => s.Service).HasConversion<string>();
        }
    }
}
