using DssDr.Domain;
using DssDr.Domain.Plans;
using static System.FormattableString;

namespace DssDr.Web.Components;

/// <summary>The colours of providers and tours, shared by the map and the lists. They are of middle lightness, to show in light and dark mode.</summary>
internal static class PlanColours
{
    private static readonly string[] First = ["#2f6fed", "#e8710a", "#0f9d76", "#c93f9c", "#8a5cf6", "#b08d00", "#0a9bc0", "#8d6e63"];

    /// <summary>Hauliers without a contract share the colour after the last provider's.</summary>
    public static string OfProvider(Day day, string providerId) =>
        Nth(day.Data.Providers.Where(day.Data.HasContract).TakeWhile(p => p.Id != providerId).Count());

    public static string OfTour(Day day, PricedPlan plan, int index, bool byTour) => byTour ? Nth(index) : OfProvider(day, plan.Tours[index].Tour.ProviderId);

    /// <summary>Past the chosen ones, hues a golden angle apart, which keeps neighbours in a list unlike.</summary>
    public static string Nth(int n) => n < First.Length ? First[n] : Invariant($"hsl({n * 137.508 % 360:0} 68% {40 + (n % 3 * 7)}%)");
}
