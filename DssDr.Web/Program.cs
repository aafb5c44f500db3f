using DssDr.Web.Cli;
using DssDr.Web.Components;
using DssDr.Web.Data;

return await (CommandLine.Handles(args) ? CommandLine.RunAsync(args) : ServeAsync(args));

// A method of its own, so that a command which serves nothing loads no web or database assembly.
static async Task<int> ServeAsync(string[] args)
{
    // Settings and assets lie beside the program, wherever it is started from.
    var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
    builder.WebHost.UseStaticWebAssets();
    builder.Services.AddShell();
    builder.Services.AddData();

    var app = builder.Build();
    app.MapShell();
    await app.RunAsync();
    return 0;
}
