using DssDr.Domain.Tariffs;
using DssDr.Optimization;

namespace DssDr.Web.Files;

/// <summary>What the plan files and the command line say about a plan.</summary>
internal static class PlanWording
{
    public static string Kilometres =>
        T("A tour's length counts from its last depot, as its price and detour do. Driven counts from its first, with any way back.");

    /// <summary>What the cost leaves out comes first.</summary>
    public static string Proof(SolveResult result, bool byHand = false) =>
        result.Plan.Shortfall.Words is { } shortfall ? $"{shortfall}; {Claim(result, byHand)}" : Claim(result, byHand);

    public static string Method(SolveMethod method, bool byHand = false) => method switch
    {
        _ when byHand => "by_hand",
        SolveMethod.Exact => "exact",
        SolveMethod.Exhaustive => "exhaustive",
        _ => "sequential",
    };

    /// <summary>What a tour's billed quantity counts, as the tables name it.</summary>
    public static string? Measure(TourPrice? price) => ByCard(price)?.Measure switch
    {
        null => null,
        CardMeasure.Kg => "kg",
        CardMeasure.LoadingMetres => "loading_metres",
        _ => "units",
    };

    /// <summary>For a spreadsheet: the name from the provider's sheet, or else the number.</summary>
    public static object? Zone(TourPrice? price) => price?.ZoneLabel ?? (object?)ByCard(price)?.Zone;

    /// <summary>Null for a truck at cost and an agreed price, which have no zone and no billed quantity.</summary>
    public static TourPrice? ByCard(TourPrice? price) => price is { IsByCard: true } ? price : null;

    public static IReadOnlyList<string> Notes(SolveResult result) =>
        result.Plan.EstimatedLegs is > 0 and var legs
            ? [.. result.NoteWords, T($"Legs estimated from the straight line, for want of a row in the distance table: {legs}.")]
            : [.. result.NoteWords];

    private static string Claim(SolveResult result, bool byHand) =>
        !result.Plan.IsValid ? T("breaks a rule")
        : byHand ? T("made or changed by hand")
        : result.Method == SolveMethod.Sequential ? T("a simulation of manual planning")
        : result.IsOptimal ? result.Plan.Shortfall.Any ? T("no plan carries more, or as many for less") : T("proven cheapest")
        : result.GapPercent is { } gap ? T($"at most {gap:0.00} % above the cheapest")
        : T("best found, with no proven bound");
}
