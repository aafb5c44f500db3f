using DssDr.Web.Features.Scenarios.Results;

namespace DssDr.Web.Features.Scenarios.Sweeps;

/// <param name="IsToday">Whether the data already has this value.</param>
/// <param name="Days">In the order of the result's dates.</param>
internal sealed record SweepPoint(decimal Value, bool IsToday, Outcome Total, IReadOnlyList<Outcome> Days);

/// <param name="Points">Lowest value first.</param>
internal sealed record SweepResult(Sweep Sweep, IReadOnlyList<SweepPoint> Points)
{
    /// <summary>What the others are measured against: today's value, else the first.</summary>
    internal SweepPoint Anchor => Points.FirstOrDefault(p => p.IsToday) ?? Points[0];

    internal Saving SavingAt(SweepPoint point) => point.Value == Anchor.Value ? Saving.None : Saving.Between(Anchor.Total, point.Total);
}
