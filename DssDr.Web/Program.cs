using DssDr.Web.Cli;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Days;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;

return await (CommandLine.Handles(args) ? CommandLine.RunAsync(args) : ServeAsync(args));

// A method of its own, so that a command which serves nothing loads no web or database assembly.
static async Task<int> ServeAsync(string[] args)
{
    // Settings and assets lie beside the program, wherever it is started from.
    var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
    builder.WebHost.UseStaticWebAssets();
    builder.Services.AddShell();
    builder.Services.AddData();
    builder.Services.AddImport();
    builder.Services.AddNetwork();
    builder.Services.AddDays();
    builder.Services.AddPlans();
    builder.Services.AddSolving();

    var app = builder.Build();
    app.MapShell();
    app.MapImport();
    app.MapPlans();
    await app.RunAsync();
    return 0;
}
