using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Features.HandOver.Post;

internal static class PostSetup
{
    /// <summary>Who acts as a mail leaves.</summary>
    public static readonly Actor Actor = Actor.Background("Outbox", Role.Planner);

    public static IServiceCollection AddPost(this IServiceCollection services)
    {
        services.AddSingleton<PostTimes>().AddSingleton<Outbox>().AddSingleton<MailWriter>();
        services.AddSingleton<MailTokens>().AddSingleton<MailServers>().AddSingleton<PostBook>().AddHostedService<Postman>();
        return services.AddScoped<PostDesk>().AddScoped<MailSettingsDesk>();
    }
}
