using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Features.Solving;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Api;

/// <summary>The real solver, held back until it is stopped or let go, so that a test can act during a solve.</summary>
internal sealed class HeldSolver
{
    private readonly TaskCompletionSource _started = new(TaskCreationOptions.RunContinuationsAsynchronously), _free = new();

    public Task Started => _started.Task.WaitAsync(TimeSpan.FromMinutes(2));

    public void LetGo() => _free.TrySetResult();

    public void Register(IServiceCollection services) => services.AddSingleton<SolveDay>((day, options, progress, stop) =>
    {
        progress?.Report(new SolveProgress(SolveStep.PriceTours, default, 1, 1, Money.FromAmount(900), 0, null));
        _started.TrySetResult();
        Task.WaitAny([_free.Task, Task.Delay(options?.Method == SolveMethod.Exact ? Timeout.Infinite : 0, stop)], CancellationToken.None);
        return Solver.Solve(day, options, null, stop);
    });
}
