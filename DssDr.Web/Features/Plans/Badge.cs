using DssDr.Optimization;
using DssDr.Web.Files;

namespace DssDr.Web.Features.Plans;

/// <summary>A state in a few words. <paramref name="Tone"/> is a CSS class: good, info, warn, bad or none.</summary>
internal sealed record Badge(string Text, string Tone = "")
{
    /// <summary>What is proven about a plan, in the words of the plan files.</summary>
    public static Badge Proof(SolveResult result)
    {
        var words = PlanWording.Proof(result);
        return new(char.ToUpperInvariant(words[0]) + words[1..], result.Method == SolveMethod.Sequential ? "" : result.IsOptimal ? "good" : "info");
    }

    /// <summary>The same for a list, which has only a plan's stored figures.</summary>
    public static Badge Proof(PlanVersion plan) =>
        plan.Method == SolveMethod.Sequential ? new("Simulation")
        : plan.LowerBound == plan.Cost ? new("Proven cheapest", "good")
        : new("Planned, not proven", "info");
}
