namespace DssDr.Web.Features.HandOver.Answers;

internal static class AnswersSetup
{
    public static IServiceCollection AddAnswers(this IServiceCollection services) =>
        services.AddScoped<AnswerDesk>().AddScoped<LinkDesk>().AddSingleton<AnswerLinks>();
}
