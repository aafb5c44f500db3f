using DssDr.Domain.Plans;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>Fills the app with the synthetic demo week, repeated week after week up to the present.</summary>
internal static class StoredYear
{
    public const int Week = 5;

    /// <returns>The dates, earliest first.</returns>
    public static async Task<List<DateOnly>> AddOrdersAsync(TestApp app, int days)
    {
        var today = DateOnly.FromDateTime(DateTime.UtcNow);
        var first = today.AddDays((int)DayOfWeek.Monday - (int)today.DayOfWeek - (7 * ((days / Week) - 2)));
        var week = SyntheticNetwork.DemoWeek(first);
        var dates = Enumerable.Range(0, days).Select(i => first.AddDays((i / Week * 7) + (i % Week))).ToList();
        await app.SeedAsync(week with
        {
            Orders = [.. dates.SelectMany(date => week.Orders.Where(order => order.DeliveryDate.DayOfWeek == date.DayOfWeek)
                .Select(order => order with { DeliveryDate = date, LatestDate = null }))],
            Fleets =
            [
                .. week.Fleets.Where(fleet => fleet.Date is null),
                .. dates.SelectMany(date => week.Fleets.Where(fleet => fleet.Date?.DayOfWeek == date.DayOfWeek).Select(fleet => fleet with { Date = date })),
            ],
        });
        return dates;
    }

    /// <summary>Solves the first week, and stores its plans for the same weekdays of the others.</summary>
    public static async Task AddPlansAsync(TestApp app, List<DateOnly> dates)
    {
        var plans = app.Get<PlanStore>();
        Dictionary<DayOfWeek, PlanReport> solved = [];
        foreach (var date in dates.Take(Week))
        {
            solved[date.DayOfWeek] = (await plans.OpenAsync(date, await SolveAsync(app, date, seconds: 3)))!;
        }

        await Parallel.ForEachAsync(dates.Skip(Week), async (date, _) =>
        {
            var (day, like) = (await app.Store.LoadDayAsync(date), solved[date.DayOfWeek]);
            var result = like.Result with { Plan = Evaluator.Evaluate(day, like.Result.Plan.Plan) };
            await plans.SaveAsync(like with { Day = day, Result = result }, new VersionNote("Petra", P($"Solved"), null));
        });
    }

    public static async Task ApproveAsync(TestApp app, IEnumerable<DateOnly> dates)
    {
        var (planner, approver) = (app.As<ApprovalDesk>(Role.Planner, "Petra"), app.As<ApprovalDesk>(Role.Approver, "Arno"));
        foreach (var date in dates)
        {
            await planner.SubmitAsync(date, 1);
            await approver.ApproveAsync(date, 1);
        }
    }

    /// <summary>Through the queue, as the Solve button does.</summary>
    /// <returns>The plan's version.</returns>
    public static async Task<int> SolveAsync(TestApp app, DateOnly date, int seconds = 30)
    {
        var queue = app.Get<SolveQueue>();
        var id = await queue.EnqueueAsync(date, new SolveRequest(TimeLimitSeconds: seconds) { Author = "Petra" });
        while (queue.Find(date) is not null)
        {
            await Task.Delay(10);
        }

        var job = await queue.JobAsync(id);
        return job?.PlanVersion ?? throw new InvalidOperationException($"The solve of {date:O} failed. {job?.Failure}");
    }
}
