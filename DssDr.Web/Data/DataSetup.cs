using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Data;

internal static class DataSetup
{
    /// <summary>Call it before adding a feature that reads the database at start.</summary>
    public static IServiceCollection AddData(this IServiceCollection services)
    {
        services.AddSingleton<DataDirectory>();
        services.AddDbContextFactory<AppDbContext>((provider, options) => options.UseSqlite(provider.GetRequiredService<DataDirectory>().ConnectionString));
        services.AddHostedService<DatabaseStartup>();
        services.AddSingleton<DataStore>();
        services.AddHealthChecks().AddCheck<DatabaseHealth>("database");
        return services;
    }
}
