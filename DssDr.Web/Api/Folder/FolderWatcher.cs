using DssDr.Web.Features.Accounts;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Api.Folder;

/// <summary>Looks into the folder every second. It asks rather than listens, because network shares do not report changes reliably.</summary>
internal sealed partial class FolderWatcher(IOptions<FolderOptions> options, IServiceScopeFactory scopes, TimeProvider clock, ILogger<FolderWatcher> log) : BackgroundService
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1), PauseAfterFault = TimeSpan.FromSeconds(30);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (options.Value.IsOn && !stoppingToken.IsCancellationRequested)
        {
            await Task.Delay(await TryLookAsync() ? Pause : PauseAfterFault, clock, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<bool> TryLookAsync()
    {
        try
        {
            await using var scope = scopes.ActAs(WatchedFolder.Actor);
            await scope.ServiceProvider.GetRequiredService<WatchedFolder>().LookAsync();
            return true;
        }
        catch (Exception fault)
        {
            LogFault(fault, options.Value.Path);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Error, "The watched folder {Path} could not be worked through. Its files stay, and it is tried again.")]
    private partial void LogFault(Exception fault, string path);
}
