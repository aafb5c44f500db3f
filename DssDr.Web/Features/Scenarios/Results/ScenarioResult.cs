using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.HoursCost;
using DssDr.Web.Features.Scenarios.Past;
using DssDr.Web.Features.Scenarios.Sweeps;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>How often a year a scenario's effect comes round.</summary>
internal enum Rhythm
{
    Daily,
    Weekly,
    Once,
}

/// <summary>What a finished run found, with what it was asked. It has one of the five findings.</summary>
/// <param name="Print">See <see cref="Inputs.Print"/>.</param>
/// <param name="Lines">The changes in words, as they were run.</param>
/// <param name="BaselineName">Null for the live data.</param>
internal sealed record ScenarioResult(string Print, IReadOnlyList<Phrase> Lines, string? BaselineName, IReadOnlyList<DateOnly> Dates,
    int DaysWithOrders, Rhythm Rhythm)
{
    /// <summary>UTC.</summary>
    public DateTime FinishedAt { get; init; }

    public Comparison? Comparison { get; init; }

    public SweepResult? Sweep { get; init; }

    public DaySearchResult? Search { get; init; }

    public HoursResult? Hours { get; init; }

    public PastResult? Past { get; init; }

    /// <summary>Of a comparison with moved weekdays: what its other changes save without them. Null where that is not known.</summary>
    public Money? EverydaySaving { get; init; }

    /// <summary>Which changes were replaced by later ones.</summary>
    public IReadOnlyList<Phrase> Notices { get; init; } = [];

    /// <summary>The standing rules that bound its solves, the baseline's too.</summary>
    public IReadOnlyList<StandingRule> Rules { get; init; } = [];

    /// <summary>The one figure that sums it up, where there is one.</summary>
    internal Saving? Saving => Total?.Fair;

    internal Comparison? Compared => Comparison ?? Search?.Together ?? Hours?.Together;

    internal DayComparison? Total => Compared?.Total();

    /// <summary>The orders not carried, in words. Null where there are none.</summary>
    internal string? Warning => Sweep?.Warning ?? Total?.LeftBehind.Words;
}
