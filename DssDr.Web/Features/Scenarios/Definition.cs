using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.HoursCost;
using DssDr.Web.Features.Scenarios.Past;
using DssDr.Web.Features.Scenarios.Sweeps;

namespace DssDr.Web.Features.Scenarios;

/// <summary>
/// What a scenario asks. Alone, its changes are compared with the baseline. With a <see cref="Sweep"/>, a <see cref="Search"/> or
/// <see cref="Hours"/>, they are the state from which that starts.
/// </summary>
internal sealed record Definition
{
    internal const int MostDates = 366, MostChanges = 200;

    public IReadOnlyList<DateOnly> Dates { get; init; } = [];

    public IReadOnlyList<Change> Changes { get; init; } = [];

    /// <summary>Another scenario, whose changes make the baseline. Null: the live data.</summary>
    public int? BaselineId { get; init; }

    public Sweep? Sweep { get; init; }

    public DaySearch? Search { get; init; }

    public HoursQuestion? Hours { get; init; }

    /// <summary>Where set, its orders are planned in place of the live ones, and compared with what was paid.</summary>
    public PastFile? Past { get; init; }

    /// <summary>The time limit of each solve.</summary>
    public int SecondsPerDay { get; init; } = 120;

    public int DaysPerYear { get; init; } = 250;

    public int WeeksPerYear { get; init; } = 50;

    internal bool IsComparison => Sweep is null && Search is null && Hours is null && Past is null;

    internal string Kind => Sweep is not null ? T("Sweep") : Search is not null ? T("Delivery days")
        : Hours is not null ? T("Cost of hours") : Past is not null ? T("Comparison with the past") : T("Scenario");

    internal IEnumerable<Phrase> Lines =>
        Changes.Select(change => change.Words).Concat(new[] { Sweep?.Words, Search?.Words, Hours?.Words, Past?.Words }.OfType<Phrase>());

    /// <summary>The checks that need no data.</summary>
    internal void Check()
    {
        RefusalException.UnlessBetween(Dates.Count, 1, MostDates, P($"The number of days"));
        RefusalException.UnlessBetween(Changes.Count, 0, MostChanges, P($"The number of changes"));
        RefusalException.UnlessBetween(SecondsPerDay, 1, 3600, P($"The time limit in seconds"));
        RefusalException.UnlessBetween(DaysPerYear, 1, 366, P($"Delivery days a year"));
        RefusalException.UnlessBetween(WeeksPerYear, 1, 53, P($"Weeks a year"));
    }
}
