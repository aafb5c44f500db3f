using DssDr.Domain.Units;
using DssDr.Domain.Wording;

using static System.FormattableString;

namespace DssDr.Web.Components;

/// <summary>Where pages are, so that a feature can link to one that it may not use.</summary>
internal static class Addresses
{
    public const string RateSheet = "tariffs/sheet";

    public const string Rules = "data/rules";

    public static bool IsForApi(this HttpRequest request) => request.Path.StartsWithSegments("/api");

    public static string Day(DateOnly date) => $"days/{Format.IsoDate(date)}";

    public static string Plan(DateOnly date, int version) => Invariant($"{Day(date)}?version={version}");

    public static string Review(DateOnly date, int version) => Invariant($"{Day(date)}/review/{version}");

    public static string HandOver(DateOnly date) => $"{Day(date)}/hand-over";

    /// <summary>Re-plans at once, and asks for a price for the refused or lost work with this key.</summary>
    public static string Cover(DateOnly date, string work) => $"{ReplanNow(date)}&cover={Uri.EscapeDataString(work)}";

    public static string Send(DateOnly date) => $"{Day(date)}/send";

    public static string Replan(DateOnly date) => $"{Day(date)}/re-plan";

    /// <summary>Starts at once, on what is recorded.</summary>
    public static string ReplanNow(DateOnly date) => $"{Replan(date)}?now=true";

    /// <summary>Starts at once, with an order split into these loads.</summary>
    public static string ReplanSplit(DateOnly date, string order, IEnumerable<Load> loads) =>
        $"{ReplanNow(date)}&split={Uri.EscapeDataString(order)}&parts={string.Join(',', loads.Select(load => Invariant($"{load.Hundredths}")))}";
}
