using System.ComponentModel;
using System.Text.Json.Serialization;
using DssDr.Domain.Editing;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Api;

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record NewSolve(
    [property: Description("Such as 2027-01-11.")] string DeliveryDate,
    [property: Description("1 to 86400. When it runs out, the best plan so far is stored.")] int TimeLimitSeconds = 120,
    [property: Description("Solve even where the last solve had the same data and time limit.")] bool Again = false);

internal sealed record Progress(SolveStep Step, double Seconds, decimal? BestCost, decimal? LowerBound);

/// <param name="Progress">While it runs.</param>
/// <param name="PlanVersion">Once it is done.</param>
/// <param name="WaitingToSave">Why it cannot be stored yet, such as a full disk. It is tried again until it can.</param>
internal sealed record Solve(
    int Id, DateOnly DeliveryDate, JobState State, string StartedBy, DateTime QueuedAt, DateTime? FinishedAt, Progress? Progress,
    int? PlanVersion, string? Failure, string? WaitingToSave);

/// <summary>Starts, follows and stops solves.</summary>
internal static class SolveEndpoints
{
    private const int LongestSolveSeconds = 86_400, LongestWaitSeconds = 50;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(200);

    public static void MapSolves(this RouteGroupBuilder solves)
    {
        solves.MapGet("", ListAsync).Allow(Role.Any).WithName("list_solves").WithSummary("List the solves, newest first");
        solves.MapPost("", StartAsync).Allow(Role.Planner).WithName("start_solve").WithSummary("Solve a date, or get the solve that already does or did");
        solves.MapGet("/{id:int}", FollowAsync).Allow(Role.Any).WithName("follow_solve").WithSummary("A solve's state and progress");
        solves.MapPost("/{id:int}/stop", StopAsync).Allow(Role.Planner).WithName("stop_solve").WithSummary("End a running solve with its best plan so far, or withdraw a waiting one");
    }

    private static async Task<Paged<Solve>> ListAsync([AsParameters] Paging paging, AppDbContext db, SolveQueue queue)
    {
        var jobs = db.Set<SolveJob>().AsNoTracking();
        return paging.Of((await jobs.OrderByDescending(job => job.Id).Skip(paging.Skipped()).Take(paging.page_size).ToListAsync()).Select(job => Show(job, queue)), await jobs.CountAsync());
    }

    private static async Task<Accepted<Solve>> StartAsync(
        NewSolve body, HttpRequest request, AppDbContext db, DataStore data, PlanStore plans, SolveQueue queue, SolveDesk desk, IAgreedWishes agreed)
    {
        var date = ApiException.Date("delivery_date", body.DeliveryDate);
        if (body.TimeLimitSeconds is < 1 or > LongestSolveSeconds)
        {
            throw ApiException.Field("time_limit_seconds", $"Give 1 to {LongestSolveSeconds}.");
        }

        if ((await data.LoadOrdersAsync(date, date)).Count == 0)
        {
            throw ApiException.Field("delivery_date", $"There are no orders for {Format.IsoDate(date)}.", StatusCodes.Status422UnprocessableEntity);
        }

        var id = queue.Find(date)?.JobId
            ?? (body.Again ? null : await FindSameAsync(date, body.TimeLimitSeconds, db, plans, agreed))
            ?? await desk.StartAsync(date, new SolveRequest(SolveMethod.Exact, body.TimeLimitSeconds));
        return TypedResults.Accepted($"{request.PathBase}{ApiSetup.Root}/solves/{id}", Show(await JobAsync(id, queue), queue));
    }

    /// <summary>The date's last solve, if it asked the same of the data and the standing rules as they are now.</summary>
    private static async Task<int?> FindSameAsync(DateOnly date, int seconds, AppDbContext db, PlanStore plans, IAgreedWishes agreed) =>
        await db.Set<SolveJob>().AsNoTracking().Where(job => job.DeliveryDate == date).OrderByDescending(job => job.Id).FirstOrDefaultAsync() is { State: JobState.Done, Method: SolveMethod.Exact } last
        && last.TimeLimitSeconds == seconds
        && (await plans.VersionsAsync(date)).Find(plan => plan.Version == last.PlanVersion) is { } made && !await plans.IsOutOfDateAsync(made)
        && await plans.OpenAsync(date, made.Version) is { } report
        && (await agreed.WishesAsync(report.Day, report.Wishes)).Rules().Select(rule => (rule.Id, rule.Revision))
            .SequenceEqual(report.Rules.Select(rule => (rule.Id, rule.Revision)))
            ? last.Id
            : null;

    private static async Task<Solve> FollowAsync(
        int id, SolveQueue queue, TimeProvider clock, IHostApplicationLifetime server, HttpContext http, [Description("Hold the answer up to this many seconds, at most 50, until the solve has ended.")] int wait = 0)
    {
        var began = wait is >= 0 and <= LongestWaitSeconds ? clock.GetTimestamp() : throw ApiException.Field(nameof(wait), $"Give 0 to {LongestWaitSeconds} seconds.");
        while (queue.Active.Any(solve => solve.JobId == id) && clock.GetElapsedTime(began).TotalSeconds < wait && !server.ApplicationStopping.IsCancellationRequested)
        {
            await Task.Delay(Poll, clock, http.RequestAborted);
        }

        return Show(await JobAsync(id, queue), queue);
    }

    /// <summary>A late repeat must not stop the date's next solve.</summary>
    private static async Task<Solve> StopAsync(int id, SolveQueue queue, SolveDesk desk)
    {
        if (queue.Active.FirstOrDefault(solve => solve.JobId == id) is { Stopped.IsCancellationRequested: false } active)
        {
            await desk.StopAsync(active.Date);
        }

        return Show(await JobAsync(id, queue), queue);
    }

    private static async Task<SolveJob> JobAsync(int id, SolveQueue queue) => await queue.JobAsync(id) ?? throw ApiException.Missing($"There is no solve {id}.");

    private static Solve Show(SolveJob job, SolveQueue queue) => new(
        job.Id,
        job.DeliveryDate,
        job.State,
        job.Author,
        job.QueuedAt.AsUtc(),
        job.FinishedAt?.AsUtc(),
        job.State == JobState.Running && queue.Find(job.DeliveryDate) is { Trace: [.., var now] } active && active.JobId == job.Id
            ? new Progress(now.Step, Math.Round(active.Elapsed.TotalSeconds, 1), now.BestCost?.Amount, now.LowerBound?.Amount)
            : null,
        job.PlanVersion,
        job.Failure,
        queue.Active.FirstOrDefault(solve => solve.JobId == job.Id)?.Trouble);
}
