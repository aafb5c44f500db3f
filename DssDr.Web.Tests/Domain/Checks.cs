using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain;

internal static class Checks
{
    /// <summary>Five units for store A, 100 km and 100 minutes from D1, under a provider with the given terms and no rates yet.</summary>
    public static DayBuilder OneStore(Func<Provider, Provider>? terms = null, decimal units = 5) =>
        new DayBuilder().Provider("LSP1", terms: terms).Store("A").Order("a", "A", units).Road("D1", "A", 100);

    /// <summary>Evaluates a tour of LSP1 that, unless told otherwise, carries all of the day's orders from D1 on a large truck.</summary>
    public static PricedTour Drive(this DayBuilder day, string[] stops, string[]? depots = null, string truck = "large", string[]? orders = null) =>
        Evaluator.Evaluate(day.Build(), new Tour("LSP1", truck, depots ?? ["D1"], stops, orders ?? [.. day.Data.Orders.Select(o => o.Id)]));

    public static void BreaksOnly(this PricedTour tour, Rule rule, string message) => Assert.Equal([new Violation(rule, message)], tour.Violations);

    public static void BreaksNothing(this PricedTour tour) => Assert.Empty(tour.Violations);
}
