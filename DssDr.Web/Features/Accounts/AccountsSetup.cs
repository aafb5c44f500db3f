namespace DssDr.Web.Features.Accounts;

internal static class AccountsSetup
{
    public static IServiceCollection AddAccounts(this IServiceCollection services) => services;

    public static WebApplication MapAccounts(this WebApplication app) => app;
}
