using DssDr.Web.Cli;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Days;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Places;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Solving;
using DssDr.Web.Features.Tariffs;

return await (CommandLine.Handles(args) ? CommandLine.RunAsync(args) : ServeAsync(args));

// A method of its own, so that a command which serves nothing loads no web or database assembly.
static async Task<int> ServeAsync(string[] args)
{
    // Settings and assets lie beside the program, wherever it is started from.
    var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
    builder.WebHost.UseStaticWebAssets();
    builder.Services.AddShell();
    builder.Services.AddData();
    builder.Services.AddAccounts();
    builder.Services.AddImport();
    builder.Services.AddNetwork();
    builder.Services.AddDays();
    builder.Services.AddPlans();
    builder.Services.AddSolving();
    builder.Services.AddEditing();
    builder.Services.AddApproval();
    builder.Services.AddReports();
    builder.Services.AddTariffs();
    builder.Services.AddPlaces();
    builder.Services.AddScenarios();

    var app = builder.Build();
    app.MapShell();
    app.MapImport();
    app.MapPlans();
    app.MapAccounts();
    app.MapEditing();
    app.MapApproval();
    app.MapReports();
    app.MapTariffs();
    app.MapPlaces();
    app.MapScenarios();
    await app.RunAsync();
    return 0;
}
