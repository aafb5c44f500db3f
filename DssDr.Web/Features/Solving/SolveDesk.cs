using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Features.Solving;

/// <summary>Where a person starts and stops solves.</summary>
internal sealed class SolveDesk(Access access, History history, SolveQueue queue)
{
    /// <inheritdoc cref="SolveQueue.EnqueueAsync"/>
    [Changes(Role.Planner)]
    public async Task<int> StartAsync(DateOnly date, SolveRequest request)
    {
        var actor = access.Demand(Role.Planner);
        RefusalException.For(request.Obstacle);
        return await queue.EnqueueAsync(
            date,
            request with { Author = actor.Name, AuthorId = actor.Id },
            db => history.Add(db, "Plans", Format.IsoDate(date), P($"Started a solve (exact)")));
    }

    /// <inheritdoc cref="SolveQueue.StopAsync"/>
    [Changes(Role.Planner)]
    public async Task StopAsync(DateOnly date)
    {
        access.Demand(Role.Planner);
        if (queue.Find(date) is not null)
        {
            await queue.StopAsync(date);
            await history.WriteAsync("Plans", Format.IsoDate(date), P($"Stopped the solve"));
        }
    }
}
