using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Features.Days;

/// <summary>A delivery date as the home page shows it.</summary>
/// <param name="Plan">The newest version.</param>
/// <param name="Failure">Why the last solve failed, if it did.</param>
internal sealed record DayRow(OrderDate Orders, PlanVersion? Plan, ActiveSolve? Solve, Phrase? Failure)
{
    public DateOnly Date => Orders.Date;

    public bool IsOutOfDate { get; init; }

    /// <summary>Null for a date that was never submitted.</summary>
    public DayStanding? Approval { get; init; }

    /// <summary>Versions before the newest that are in review, returned or approved.</summary>
    public IReadOnlyList<PlanVersion> Earlier { get; init; } = [];

    /// <summary>A day that is in review or approved is re-planned with care, on its own page.</summary>
    public bool NeedsSolving => Solve is null && Orders.Orders > 0 && (Plan is null || (IsOutOfDate && Approval is null));

    public Badge State => this switch
    {
        { Solve.Trouble: not null } => new(T("Waiting to be saved"), "bad"),
        { Solve.IsRunning: true } => new(T("Solving"), "info busy"),
        { Solve: not null } => new(T("In the queue"), "info"),
        { Failure: not null } => new(T("Solve failed"), "bad"),
        { Plan: null } => new(T("Not planned")),
        { IsOutOfDate: true } => new(T("Data changed since"), "warn"),
        _ => Standing.Of(Plan).Badge,
    };

    public bool FallsShort => Plan?.Shortfall.Any == true;

    /// <summary>What the plan's cost leaves out, where <see cref="State"/> tells of something else.</summary>
    public string? UnsaidShortfall =>
        FallsShort && (Solve is not null || Failure is not null || IsOutOfDate) ? $"{Plan!.Shortfall.Words}" : null;

    /// <summary>Against simulated manual planning. Leaving work out saves nothing.</summary>
    public Money? Saving => FallsShort ? null : Plan?.ManualCost - Plan?.Cost;
}

/// <summary>Brings together each date's orders, plan and solve.</summary>
internal sealed class DayList(DataStore data, PlanStore plans, SolveQueue queue, ApprovalStore approvals)
{
    /// <summary>Every date with orders or a plan, earliest first. <see cref="CheckAsync"/> finds which are out of date.</summary>
    public async Task<List<DayRow>> LoadAsync()
    {
        var orders = (await data.LoadOrderDatesAsync()).ToDictionary(d => d.Date);

        // Solves before plans: one that ends in between then shows as still running, never as not planned.
        var solves = orders.Keys.ToDictionary(date => date, queue.Find);
        var newest = (await plans.NewestAsync()).ToDictionary(p => p.Date);
        var failures = await queue.FailuresAsync();
        return
        [
            .. orders.Keys.Union(newest.Keys).Order().Select(date => new DayRow(
                orders.GetValueOrDefault(date) ?? new OrderDate(date, 0, 0, default), newest.GetValueOrDefault(date), solves.GetValueOrDefault(date), failures.GetValueOrDefault(date))),
        ];
    }

    /// <summary>This reads each planned day whole, so it is for the rows in view and not for a year.</summary>
    public async Task<List<DayRow>> CheckAsync(List<DayRow> rows)
    {
        List<DayRow> result = [];
        var standings = await approvals.StandingsAsync(rows.ConvertAll(row => row.Date));
        foreach (var row in rows)
        {
            var standing = standings.GetValueOrDefault(row.Date);
            var earlier = standing?.Versions.Where(version => version != row.Plan?.Version).ToList() ?? [];
            result.Add(row with
            {
                IsOutOfDate = row.Plan is not null && await plans.IsOutOfDateAsync(row.Plan),
                Approval = standing,
                Earlier = earlier.Count == 0 ? [] : (await plans.VersionsAsync(row.Date)).FindAll(plan => earlier.Contains(plan.Version)),
            });
        }

        return result;
    }
}
