using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>The orders that nothing carries on the two sides of a comparison. They cost nothing, so they come before any figure.</summary>
internal sealed record LeftBehind(int Before, int After)
{
    public static string NoSaving => T("Carrying less is no saving");

    public bool Grows => After > Before;

    /// <summary>Null where both sides carry everything.</summary>
    public string? Words => Before == After || Before == 0 ? Of(After)
        : T($"{Of(After) ?? T("All orders carried")}, against {Format.Number(Before)} left before");

    public static string? Of(int orders) => orders == 0 ? null : T($"{Format.Count(orders, "order")} not carried");

    /// <summary>The figure, unless it comes from leaving more orders behind.</summary>
    public T? Allowing<T>(T figure) => Grows ? default : figure;
}
