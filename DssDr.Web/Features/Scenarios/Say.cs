using System.Globalization;
using DssDr.Web.Components;
using static System.FormattableString;

namespace DssDr.Web.Features.Scenarios;

/// <summary>The small pieces of the sentences that describe changes and results.</summary>
internal static class Say
{
    public static string Number(decimal value) => value.ToString("#,0.####;−#,0.####", CultureInfo.CurrentCulture);

    /// <summary>A price with its cents, and any further decimals that it has.</summary>
    public static string Price(decimal euros) => Format.Euros(euros, Enumerable.Range(2, 4).FirstOrDefault(decimals => Math.Round(euros, decimals) == euros, 6));

    /// <summary>"+5", "−2.5".</summary>
    public static string Signed(decimal value) => value > 0 ? $"+{Number(value)}" : Number(value);

    /// <summary>"Mon 11 Jan".</summary>
    public static string Day(DateOnly date) => date.ToString("ddd d MMM", CultureInfo.CurrentCulture);

    public static string Dates(IReadOnlyList<DateOnly> dates) => dates.Count switch
    {
        0 => "No days",
        1 => Format.Date(dates[0]),
        _ => $"{Format.Count(dates.Count, "day")}, {Format.Date(dates.Min())} to {Format.Date(dates.Max())}",
    };

    /// <summary>"A, B and C"; a long list is cut short.</summary>
    public static string List<T>(IReadOnlyList<T> items, int most = 5) => items.Count switch
    {
        < 2 => string.Concat(items),
        _ when items.Count > most => Invariant($"{string.Join(", ", items.Take(most - 1))} and {items.Count - most + 1} more"),
        _ => $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}",
    };
}
