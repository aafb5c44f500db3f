namespace DssDr.Web.Features.Editing;

internal static class EditingSetup
{
    public static IServiceCollection AddEditing(this IServiceCollection services) => services.AddScoped<PlanDesk>();

    public static WebApplication MapEditing(this WebApplication app) => app;
}
