using System.Runtime.CompilerServices;
using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Optimization;

namespace DssDr.Web.Features.Editing;

/// <summary>Joins the domain's editor to the engine's search for sequences, whose tables are built once for a day, when first needed.</summary>
internal static class Editors
{
    private static readonly ConditionalWeakTable<Day, TourFinder> Finders = [];

    public static PlanEditor For(Day day, PricedPlan plan) => new(day, plan, Find);

    private static Tour? Find(Day day, IReadOnlyList<string> orders, string providerId, string vehicleTypeId) =>
        Finders.GetValue(day, d => new TourFinder(d)).Best(orders, providerId, vehicleTypeId);
}
