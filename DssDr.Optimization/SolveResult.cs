using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Optimization;

/// <summary>A valid plan, priced by the evaluator, and what is proven about it.</summary>
/// <param name="LowerBound">Proven over all tours: no plan that carries as many orders costs less. Null where nothing is proven.</param>
public sealed record SolveResult(SolveMethod Method, PricedPlan Plan, Money? LowerBound, SolveStatistics Statistics)
{
    /// <summary>Plain sentences for the planner, in English, such as why there is no bound.</summary>
    public IReadOnlyList<string> Notes
    {
        get => [.. NoteWords.Select(note => note.English)];
        init => NoteWords = [.. value.Select(Phrase.AsIs)];
    }

    internal IReadOnlyList<Phrase> NoteWords { get; init; } = [];

    /// <summary>Whether it is proven that no plan carries more orders, and none that carries as many is a cent cheaper.</summary>
    public bool IsOptimal => LowerBound == Plan.Cost;

    /// <summary>The plan costs at most this much more than the cheapest; rounded up to two decimals.</summary>
    public decimal? GapPercent => IsOptimal ? 0
        : LowerBound is { Cents: > 0 } bound ? Math.Ceiling((Plan.Cost - bound).Cents * 10_000m / bound.Cents) / 100 : null;
}

/// <param name="Nodes">Branches that the search for the proof examined.</param>
public sealed record SolveStatistics(TimeSpan BuildTours, TimeSpan PriceTours, TimeSpan Choose, long Routes, long ToursPriced, long Nodes)
{
    public TimeSpan Elapsed => BuildTours + PriceTours + Choose;
}
