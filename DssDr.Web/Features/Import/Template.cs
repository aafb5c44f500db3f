using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Web.Features.Import;

/// <summary>A few invented rows for each table, which together make a day that can be planned.</summary>
internal static class Template
{
    private static readonly DateOnly Date = new(2027, 1, 11);

    public static PlanningData Data { get; } = new()
    {
        Shipper = [new("Example retailer", "Musterring 2", "34123", "Kassel", "+49 30 23125 000", "transport@example.com", "de")],
        Depots =
        [
            new("D1", "Central warehouse", "34123", new(51.29, 9.53), Duration.FromMinutes(15))
            {
                Street = "Musterring 1", Town = "Kassel", Phone = "+49 30 23125 001", Email = "warehouse@example.com", Language = "de",
            },
        ],
        Stores =
        [
            new("S1", "Erfurt", "99084", new(50.98, 11.03), Duration.FromMinutes(45))
            {
                Country = "DE", Region = "East", Street = "Musterstraße 12", Town = "Erfurt", Phone = "+49 30 23125 002",
                Email = "erfurt@example.com", Language = "de", DeliveryNote = "Ramp at the back", CostCentre = "4101",
            },
            new("S2", "Jena", "07743", new(50.93, 11.59), Duration.FromMinutes(60)) { VehicleTypes = ["small"], Country = "DE", Region = "East" },
        ],
        Orders =
        [
            new("A1", Date, "S1", "D1", Load.FromUnits(6)) { Weight = Weight.FromKg(2400), Remark = "Do not stack" },
            new("A2", Date, "S2", "D1", Load.FromUnits(3.5m)),
        ],
        VehicleTypes = [new("small", Load.FromUnits(17)) { MaxWeight = Weight.FromKg(9000) }, new("large", Load.FromUnits(34))],
        Providers =
        [
            new("LSP1", "Example forwarder", Money.FromAmount(60), 20, Duration.FromMinutes(480))
            {
                Street = "Beispielweg 7", PostalCode = "36251", Town = "Bad Hersfeld", Phone = "+49 30 23125 003",
                Email = "dispatch@example.com, office@example.com", Language = "de",
            },
        ],
        Fleets = [new("LSP1", "small", 2), new("LSP1", "large", 5)],
        Zones = [new("LSP1", "99000", "99999", 1), new("LSP1", "07000", "07999", 2), ByWeight.Zone],
        Rates = [new("LSP1", "D1", 1, 5, 62), new("LSP1", "D1", 1, 10, 41.5m),
            new("LSP1", "D1", 2, 5, 68), new("LSP1", "D1", 2, 10, 45), .. ByWeight.Rates],
        Carriers = [new("CC1", "Example groupage", 15, 48, 0.1m) { Email = "groupage@example.com" }, ByWeight.Carrier],
        Fees = [new("", "Tail lift") { CarrierId = ByWeight.Id, StoreId = "S2", Amount = Money.FromAmount(25) }],
        Windows =
        [
            new("S1") { Opens = new(6, 0), Closes = new(14, 0) },
            new("S1") { Weekday = DayOfWeek.Sunday },
            new("S2") { Date = Date, Opens = new(9, 30), Closes = new(11, 0) },
        ],
        Roads =
        [
            new("D1", "S1", Distance.FromKm(138), Duration.FromMinutes(118)),
            new("D1", "S2", Distance.FromKm(176), Duration.FromMinutes(146)),
            new("S1", "S2", Distance.FromKm(51), Duration.FromMinutes(48)),
        ],
    };

    /// <summary>A groupage table: flat up to 300 kg, then by the kilogram up to a tonne.</summary>
    private static class ByWeight
    {
        public const string Id = "CC2";

        public static Carrier Carrier =>
            new(Id, "Example by weight", 0, 0, 0) { UnitPrice = null, Measure = CardMeasure.Kg, KgPerUnit = 300, JoinsOrders = true };

        public static ZoneRange Zone => new("", "00000", "99999", 1) { CarrierId = Id, Label = "R1" };

        public static Rate[] Rates =>
        [
            new("", "D1", 1, 1, null) { CarrierId = Id, PricePerTour = Money.FromAmount(110) },
            new("", "D1", 1, 301, 0.37m) { CarrierId = Id, To = 1000 },
        ];
    }
}
