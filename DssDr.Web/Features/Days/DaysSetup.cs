namespace DssDr.Web.Features.Days;

internal static class DaysSetup
{
    public static IServiceCollection AddDays(this IServiceCollection services) => services.AddSingleton<DayList>();
}
