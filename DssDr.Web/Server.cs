using DssDr.Web.Api;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Days;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Answers;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Features.HandOver.Sending;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Places;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Solving;
using DssDr.Web.Features.Start;
using DssDr.Web.Features.Tariffs;
using DssDr.Web.Operations;
using DssDr.Web.Shell;

namespace DssDr.Web;

/// <summary>The web app. It stands apart from the entry point, so that a command which serves nothing loads no web or database assembly.</summary>
internal static class Server
{
    public static async Task<int> RunAsync(string[] args)
    {
        try
        {
            await ServeAsync(Build(args));
            return 0;
        }
        catch (Exception fault) when (StartFault.Explain(fault) is { } why && StartFault.OwnsProcess)
        {
            await Console.Error.WriteLineAsync($"error: {why}");
            return StartFault.ExitCode;
        }
    }

    private static async Task ServeAsync(WebApplication app)
    {
        var lifetime = app.Lifetime;
        await using (app)
        {
            try
            {
                await app.StartAsync();
                await app.WaitForShutdownAsync();
            }
            catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
            {
                // It was told to stop while it started, which is no fault.
            }
            finally
            {
                // After a failed start, this tells the workers that did start to end quietly.
                lifetime.StopApplication();
            }
        }
    }

    public static WebApplication Build(string[] args)
    {
        // Settings and assets lie beside the program, wherever it is started from.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = ServerFlags.Translate(args), ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseStaticWebAssets();
        builder.AddOperations();
        builder.Services.AddData();
        builder.Services.AddShell();
        builder.Services.AddAccounts();
        builder.Services.AddImport();
        builder.Services.AddNetwork();
        builder.Services.AddDays();
        builder.Services.AddPlans();
        builder.Services.AddSolving();
        builder.Services.AddEditing();
        builder.Services.AddApproval();
        builder.Services.AddHandOver();
        builder.Services.AddPost();
        builder.Services.AddReports();
        builder.Services.AddTariffs();
        builder.Services.AddPlaces();
        builder.Services.AddScenarios();
        builder.Services.AddStart();
        builder.Services.AddApi();

        var app = builder.Build();
        app.MapShell();
        app.MapImport();
        app.MapPlans();
        app.MapAccounts();
        app.MapEditing();
        app.MapHandOver();
        AnswerRoutes.Map(app);
        app.MapSending();
        app.MapReports();
        app.MapTariffs();
        app.MapPlaces();
        app.MapScenarios();
        app.MapApi();
        return app;
    }
}
