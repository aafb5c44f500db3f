using DssDr.Optimization;
using DssDr.Web.Features.Solving.Spot;

namespace DssDr.Web.Features.Solving;

internal static class SolvingSetup
{
    public static IServiceCollection AddSolving(this IServiceCollection services)
    {
        services.AddOptions<SolvingOptions>().BindConfiguration(SolvingOptions.Section)
            .Validate(o => o.MaxRunning is >= 1 and <= 64, $"{SolvingOptions.Section}:MaxRunning must be between 1 and 64.")
            .Validate(o => o.MaxWaiting is >= 0 and <= 10_000, $"{SolvingOptions.Section}:MaxWaiting must be between 0 and 10000.")
            .ValidateOnStart();
        services.AddSingleton<SolveDay>(Solver.Solve);
        return services.AddSingleton<SolveQueue>().AddSingleton<Scheduler>().AddSingleton<PlannerSolve>().AddScoped<SolveDesk>()
            .AddScoped<DealDesk>()
            .AddHostedService(provider => provider.GetRequiredService<Scheduler>())
            .AddHostedService(provider => provider.GetRequiredService<SolveQueue>());
    }
}
