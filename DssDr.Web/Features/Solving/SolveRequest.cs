using DssDr.Domain.Wishes;
using DssDr.Optimization;

namespace DssDr.Web.Features.Solving;

/// <param name="TimeLimitSeconds">Null: until the plan is proven cheapest, or someone stops it.</param>
internal sealed record SolveRequest(SolveMethod Method = SolveMethod.Exact, int? TimeLimitSeconds = 120)
{
    /// <summary>Null: those of the date's newest version. Only the exact method takes wishes.</summary>
    public IReadOnlyList<Wish>? Wishes { get; init; }

    public string Author { get; init; } = "";

    /// <summary>The author's account, where it was a person.</summary>
    public string? AuthorId { get; init; }
}
