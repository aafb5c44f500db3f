using DssDr.Web;
using DssDr.Web.Cli;

return await (CommandLine.Handles(args) ? CommandLine.RunAsync(args) : Server.RunAsync(args));
