using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Days;

/// <summary>The sums over all days, whichever page of them is shown. Each day counts with its newest plan.</summary>
internal sealed class DayTotals(IReadOnlyList<DayRow> rows)
{
    public IReadOnlyList<DayRow> Rows => rows;

    public List<PlanVersion> Plans { get; } = [.. rows.Select(row => row.Plan).OfType<PlanVersion>()];

    public Load Load => rows.Total(row => row.Orders.Load);

    public Money Cost => Plans.Total(plan => plan.Cost);

    public string Work => Format.Count(Plans.Sum(plan => plan.Tours), "tour")
        + (Plans.Sum(plan => plan.Shipments) is > 0 and var shipments ? $", {Format.Count(shipments, "shipment")}" : "");

    /// <summary>What the cost leaves out, and on which days. Null where it leaves out nothing.</summary>
    public string? Gaps => rows.Where(row => row.FallsShort).Select(row => Format.Date(row.Date)).ToList() is [_, ..] dates
        ? T($"{new Shortfall(Plans.Sum(plan => plan.Unplanned), Plans.Sum(plan => plan.Unpriced)).Words}, on {Format.Some(dates)}.")
        : null;

    public Money? Saving => Compared.Count > 0 ? Compared.Total(row => row.Saving!.Value) : null;

    public string SavingNote => Compared.Count > 0 && Compared.Count < Plans.Count
        ? T($"against simulated manual planning, on {Format.Number(Compared.Count)} of {Format.Number(Plans.Count)} days")
        : T("against simulated manual planning");

    private List<DayRow> Compared { get; } = [.. rows.Where(row => row.Saving is not null)];
}
