namespace DssDr.Web.Features.Import;

internal static class ImportSetup
{
    public static IServiceCollection AddImport(this IServiceCollection services) => services;

    public static IEndpointRouteBuilder MapImport(this IEndpointRouteBuilder routes) => routes;
}
