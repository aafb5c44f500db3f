using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Api.Folder;

/// <summary>Looks into the folder every second. It asks rather than listens, because network shares do not report changes reliably.</summary>
internal sealed partial class FolderWatcher(IOptions<FolderOptions> options, IServiceScopeFactory scopes, TimeProvider clock, ILogger<FolderWatcher> log) : BackgroundService
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1), PauseAfterFault = TimeSpan.FromSeconds(30);

    /// <summary>Null until it was tried, and again after a fault.</summary>
    private bool? _isWritable;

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
            if (_isWritable != true && !await CheckWritableAsync(scope.ServiceProvider.GetRequiredService<History>()))
            {
                return false;
            }

            await scope.ServiceProvider.GetRequiredService<WatchedFolder>().LookAsync();
            return true;
        }
        catch (Exception fault)
        {
            LogFault(fault, options.Value.Path);
            _isWritable = null;
            return false;
        }
    }

    /// <summary>Says so once, in the log and the history, and before any file waits in vain.</summary>
    private async Task<bool> CheckWritableAsync(History history)
    {
        var folder = options.Value;
        try
        {
            await File.Create(folder.Inside(".probe"), 1, FileOptions.DeleteOnClose).DisposeAsync();
            _isWritable = true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (_isWritable is null)
            {
                Phrase why = $"The watched folder {folder.Path} cannot be written to, so no file is taken from it. The app's account needs the "
                    + $"right to write there; under systemd, the unit also needs ReadWritePaths={folder.Path}. The system says: {fault.Message}";
                LogUnwritable(why.English);
                await history.WriteAsync(Importer.Area, P($"Watched folder"), why);
            }

            _isWritable = false;
        }

        return _isWritable.Value;
    }

    [LoggerMessage(LogLevel.Error, "{Reason}")]
    private partial void LogUnwritable(string reason);

    [LoggerMessage(LogLevel.Error, "The watched folder {Path} could not be worked through. Its files stay, and it is tried again.")]
    private partial void LogFault(Exception fault, string path);
}
