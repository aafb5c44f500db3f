namespace DssDr.Web.Features.Network;

internal static class NetworkSetup
{
    /// <summary>The services behind the data pages.</summary>
    public static IServiceCollection AddNetwork(this IServiceCollection services) => services.AddSingleton<TableEditor>();
}
