using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Scenarios.Past;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Running;
using DssDr.Web.Files.Output;

using static System.FormattableString;
using Http = Microsoft.AspNetCore.Http.Results;

namespace DssDr.Web.Features.Scenarios;

internal static class ScenariosSetup
{
    public static IServiceCollection AddScenarios(this IServiceCollection services)
    {
        services.AddOptions<ScenarioOptions>().BindConfiguration(ScenarioOptions.Section)
            .Validate(o => o.DaysAtOnce is >= 1 and <= 4, $"{ScenarioOptions.Section}:DaysAtOnce must be between 1 and 4.")
            .ValidateOnStart();
        return services.AddSingleton<SnapshotLoader>().AddSingleton<ScenarioStore>().AddSingleton<Freshness>().AddScoped<ScenarioDesk>()
            .AddSingleton<PastLoader>()
            .AddSingleton<ScenarioRuns>().AddSingleton<SolutionStore>().AddHostedService(provider => provider.GetRequiredService<ScenarioRuns>());
    }

    public static WebApplication MapScenarios(this WebApplication app)
    {
        app.MapGet("/scenarios/{id:int}/result.xlsx", async (int id, ScenarioStore store, Freshness freshness) =>
        {
            if (await store.FindAsync(id) is not { Result: { } result } scenario)
            {
                return Http.NotFound();
            }

            using var file = new MemoryStream();
            new ScenarioWorkbook(scenario, result, await freshness.IsOutOfDateAsync(scenario)).Write(file);
            return Http.File(file.ToArray(), WorkbookWriter.ContentType, Invariant($"scenario-{id}.xlsx"));
        }).Allow(Role.Any).ExcludeFromDescription();
        return app;
    }

    public static string Address(int id) => Invariant($"scenarios/{id}");
}
