using DssDr.Domain;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Approval;

/// <summary>
/// A day whose stores lie in four directions, so that only A and B can share a truck. Each stop costs 50. The cheapest plan costs 1,010:
/// P1 (20 a unit, two trucks) takes a and b for 16 × 20 + 100 = 420, and c for 12 × 20 + 50 = 290;
/// P2 (25 a unit) takes e for 8 × 25 + 50 = 250; and the carrier CC (100 a unit) ships the half unit w for 50.
/// Store R, just beyond C, has no order.
/// </summary>
internal static class ThreeTours
{
    public static readonly DateOnly Date = DayBuilder.Date;

    public static PlanningData Data => new DayBuilder()
        .Store("A").Store("B", north: 1.1).Store("C", north: -1).Store("R", north: -1.1).Store("E", zone: 2, north: 0, east: 1.5).Store("W", north: 0, east: -1.5)
        .Order("a", "A", units: 10).Order("b", "B", units: 6).Order("c", "C", units: 12).Order("e", "E", units: 8).Order("w", "W", units: 0.5m)
        .Provider("P1", stopFee: 50, largeTrucks: 2).Rate("P1", 20).Rate("P1", 20, fromUnits: 15).Rate("P1", 20, zone: 2)
        .Provider("P2", stopFee: 50).Rate("P2", 25).Rate("P2", 25, zone: 2)
        .Carrier("CC", perUnit: 100)
        .Road("D1", "A", km: 100).Road("A", "B", km: 20).Road("D1", "B", km: 110).Road("D1", "C", km: 100).Road("D1", "E", km: 150).Road("D1", "W", km: 200)
        .Road("D1", "R", km: 110).Road("C", "R", km: 10)
        .Data;
}
