using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Editing.Checking;
using DssDr.Web.Features.Editing.Splitting;
using DssDr.Web.Features.Editing.Wishing;
using DssDr.Web.Features.Network;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.Editing;

internal static class EditingSetup
{
    public static IServiceCollection AddEditing(this IServiceCollection services) =>
        services.AddScoped<PlanDesk>().AddScoped<SplitDesk>()
        .AddScoped<IOrderSplitter, OrderSplitter>().AddScoped<RuleDesk>();

    public static WebApplication MapEditing(this WebApplication app)
    {
        app.MapGet("/days/{date}/check/template.xlsx", TemplateAsync).Allow(Role.Any);
        return app;
    }

    private static async Task<IResult> TemplateAsync(string date, DataStore data)
    {
        if (Format.ParseIsoDate(date) is not { } day)
        {
            return Results.NotFound();
        }

        using var file = new MemoryStream();
        WorkbookWriter.Write(file, [HandPlanFile.Template(await data.LoadDayAsync(day))]);
        return Results.File(file.ToArray(), WorkbookWriter.ContentType, $"my-plan-{date}.xlsx");
    }
}
