using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;

namespace DssDr.Web.Features.Solving;

/// <param name="TimeLimitSeconds">Null: until the plan is proven cheapest, or someone stops it.</param>
internal sealed record SolveRequest(SolveMethod Method = SolveMethod.Exact, int? TimeLimitSeconds = 120)
{
    /// <summary>Null: those of the date's newest version.</summary>
    public IReadOnlyList<Wish>? Wishes { get; init; }

    /// <summary>Why it cannot make a version, or null. A baseline knows no locks or wishes.</summary>
    public Phrase? Obstacle => Method == SolveMethod.Exact ? null
        : P($"A baseline is a comparison and makes no version. Open it under Details on the day's page.");

    public string Author { get; init; } = "";

    /// <summary>The author's account, where it was a person.</summary>
    public string? AuthorId { get; init; }
}
