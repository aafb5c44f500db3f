using DssDr.Optimization;

namespace DssDr.Web.Features.Solving;

internal static class SolvingSetup
{
    public static IServiceCollection AddSolving(this IServiceCollection services) =>
        services.AddSingleton<SolveDay>(Solver.Solve).AddSingleton<SolveQueue>().AddHostedService<SolveWorker>();
}
