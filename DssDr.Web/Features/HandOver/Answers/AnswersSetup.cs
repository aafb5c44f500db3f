using DssDr.Web.Features.HandOver.Post;

namespace DssDr.Web.Features.HandOver.Answers;

internal static class AnswersSetup
{
    public static IServiceCollection AddAnswers(this IServiceCollection services) => services
        .AddScoped<AnswerDesk>().AddScoped<LinkDesk>().AddSingleton<AnswerLinks>().AddSingleton<IMailLinks, AnswerLinks>()
        .AddSingleton<LinkLimits>().AddScoped<AnswerRoutes>().AddSingleton<IHttpContextFactory, LinkConcealer>();
}
