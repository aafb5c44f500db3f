using DssDr.Web.Features.HandOver.Answers;
using DssDr.Web.Features.HandOver.Outcomes;
using DssDr.Web.Features.HandOver.Postponing;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.HandOver.Sending;
using DssDr.Web.Features.Network;

namespace DssDr.Web.Features.HandOver;

internal static class HandOverSetup
{
    public static IServiceCollection AddHandOver(this IServiceCollection services) =>
        services.AddAnswers().AddSending().AddSingleton<HandOverStore>().AddScoped<HandOverDesk>().AddScoped<OutcomeDesk>().AddScoped<Replanner>()
            .AddScoped<IncidentDesk>()
            .AddScoped<PostponeDesk>().AddScoped<IOrderPostponer, OrderPostponer>();
}
