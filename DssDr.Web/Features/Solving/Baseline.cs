using DssDr.Domain.Wording;
using DssDr.Optimization;

namespace DssDr.Web.Features.Solving;

/// <summary>Another method to set a plan against. It knows no locks, wishes or answers, so its plan is never a version.</summary>
/// <param name="Key">Names it in an address.</param>
internal sealed record Baseline(SolveMethod Method, string Key, Phrase Name, Phrase Explanation)
{
    public static IReadOnlyList<Baseline> All { get; } =
    [
        new(SolveMethod.Sequential, "manual", P($"Simulated manual planning"), P($"Fills trucks region by region.")),
        new(SolveMethod.Exhaustive, "exhaustive", P($"Exhaustive search"),
            P($"Lists every possible tour first. A cross-check for small days.")),
    ];
}
