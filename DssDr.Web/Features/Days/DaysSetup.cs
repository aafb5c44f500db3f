using DssDr.Web.Features.Days.Holding;
using DssDr.Web.Features.Days.Removing;
using DssDr.Web.Features.Demo;

namespace DssDr.Web.Features.Days;

internal static class DaysSetup
{
    public static IServiceCollection AddDays(this IServiceCollection services) =>
        services.AddSingleton<DayList>().AddSingleton<DemoFinder>().AddScoped<DayRemoval>().AddScoped<DemoRemoval>()
            .AddScoped<HoldSearch>().AddScoped<HoldDesk>();
}
