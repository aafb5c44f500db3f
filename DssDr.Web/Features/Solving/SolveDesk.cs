namespace DssDr.Web.Features.Solving;

/// <summary>Where a person starts and stops solves.</summary>
internal sealed class SolveDesk(SolveQueue queue)
{
    /// <inheritdoc cref="SolveQueue.EnqueueAsync"/>
    public Task<int> StartAsync(DateOnly date, SolveRequest request) => queue.EnqueueAsync(date, request);

    /// <inheritdoc cref="SolveQueue.StopAsync"/>
    public Task StopAsync(DateOnly date) => queue.StopAsync(date);
}
