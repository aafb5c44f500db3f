using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Results;

namespace DssDr.Web.Features.Scenarios.Sweeps;

/// <param name="IsToday">Whether the data already has this value.</param>
/// <param name="Days">In the order of the result's dates.</param>
internal sealed record SweepPoint(decimal Value, bool IsToday, Outcome Total, IReadOnlyList<Outcome> Days);

/// <summary>The days as they are, and with each provider's own value raised by <paramref name="Amount"/>.</summary>
internal sealed record StepFromToday(decimal Amount, Outcome Today, Outcome Raised);

/// <param name="Points">Lowest value first.</param>
internal sealed record SweepResult(Sweep Sweep, IReadOnlyList<SweepPoint> Points)
{
    /// <summary>Solved where the curve cannot tell it, as when the providers' values differ.</summary>
    public StepFromToday? FromToday { get; init; }

    /// <summary>Today's value, else the first.</summary>
    internal SweepPoint Anchor => Points.FirstOrDefault(p => p.IsToday) ?? Points[0];

    /// <summary>What the points are measured against.</summary>
    internal string AnchorName => TodayOffCurve is null ? Sweep.Write(Anchor.Value) : T("today");

    /// <summary>The orders not carried, in words. Null where every point carries all.</summary>
    internal string? Warning
    {
        get
        {
            if (Points.Where(p => p.Total.Unplanned > 0).ToList() is not [_, ..] lacking)
            {
                return null;
            }

            var orders = Format.Count(lacking.Max(p => p.Total.Unplanned), "order");
            var values = Format.List(lacking.Select(p => Sweep.Write(p.Value)));
            return (lacking.DistinctBy(p => p.Total.Unplanned).Count() > 1, lacking.Count > 2) switch
            {
                (false, false) => T($"{orders} not carried at {values}"),
                (false, true) => T($"{orders} not carried at {lacking.Count} values"),
                (true, false) => T($"Up to {orders} not carried at {values}"),
                (true, true) => T($"Up to {orders} not carried at {lacking.Count} values"),
            };
        }
    }

    private Outcome? TodayOffCurve => Anchor.IsToday ? null : FromToday?.Today;

    /// <summary>Null where the point leaves more orders behind.</summary>
    internal Saving? SavingAt(SweepPoint point)
    {
        var against = TodayOffCurve ?? Anchor.Total;
        return ReferenceEquals(against, point.Total) ? Saving.None
            : new LeftBehind(against.Unplanned, point.Total.Unplanned).Allowing(Saving.Between(against, point.Total));
    }

    /// <summary>Null unless the point's cost is for more orders than that which it is measured against.</summary>
    internal string? GainAt(SweepPoint point) => (TodayOffCurve ?? Anchor.Total).Unplanned - point.Total.Unplanned is > 0 and var more
        ? T($"Carries {Format.Count(more, "more order")}")
        : null;

    /// <summary>Only points that carry as much as any can share a curve of costs.</summary>
    internal bool CarriesMost(SweepPoint point) => point.Total.Unplanned == Points.Min(p => p.Total.Unplanned);
}
