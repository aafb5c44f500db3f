using DssDr.Web.Features.Solving;

namespace DssDr.Web.Features.Approval;

internal static class ApprovalSetup
{
    public static IServiceCollection AddApproval(this IServiceCollection services) => services
        .AddSingleton<ApprovalStore>().AddSingleton<IAgreedWishes>(all => all.GetRequiredService<ApprovalStore>())
        .AddSingleton<MovedWork>().AddSingleton<ReviewCases>().AddScoped<ApprovalDesk>();
}
