using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Web.Features.Editing;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Editing;

/// <summary>
/// Two stores to the north, one to the east and one to the south. LSP1 (40 a unit) has one truck and LSP2 (50 a unit) has two; a stop
/// costs 10, and a shipment 100 a unit. Neither has rates for the south. The optimum is 20 × 40 + 20 = 820 to the north,
/// 12 × 50 + 10 = 610 to the east and 100 to the south: 1,530.
/// </summary>
internal static class TwoTours
{
    public static PlanningData Data { get; } = new DayBuilder()
        .Store("N1", north: 0.8).Store("N2", north: 1).Store("E", north: 0, east: 1.5).Store("S", zone: 2, north: -1)
        .Road("D1", "N1", 80).Road("D1", "N2", 100).Road("N1", "N2", 20).Road("D1", "E", 100).Road("N1", "E", 130).Road("N2", "E", 140)
        .Order("A", "N1", 8).Order("B", "N2", 10).Order("C", "N2", 2).Order("D", "E", 12).Order("F", "S", 1)
        .Provider("LSP1", stopFee: 10, largeTrucks: 1).Rate("LSP1", perUnit: 40)
        .Provider("LSP2", stopFee: 10, largeTrucks: 2).Rate("LSP2", perUnit: 50)
        .Carrier("CC1", perUnit: 100).Data;

    public static Day Day { get; } = new(DayBuilder.Date, Data);

    public static Tour North { get; } = new("LSP1", "large", ["D1"], ["N1", "N2"], ["A", "B", "C"]);

    public static Tour East { get; } = new("LSP2", "large", ["D1"], ["E"], ["D"]);

    public static Plan Plan { get; } = new([North, East], [new Shipment("F", "CC1")], []);

    public static PlanEditor Editor => Editors.For(Day, Evaluator.Evaluate(Day, Plan));
}
