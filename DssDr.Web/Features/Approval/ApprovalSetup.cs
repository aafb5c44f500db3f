namespace DssDr.Web.Features.Approval;

internal static class ApprovalSetup
{
    public static IServiceCollection AddApproval(this IServiceCollection services) => services;

    public static WebApplication MapApproval(this WebApplication app) => app;
}
