using DssDr.Web.Data;

namespace DssDr.Web.Operations;

/// <summary>Holds the data directory from before the database is opened until the server has stopped.</summary>
internal sealed class DirectoryClaim(DataDirectory directory) : IHostedService, IDisposable
{
    private IDisposable? _claim;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        _claim = directory.Claim();
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        Dispose();
        return Task.CompletedTask;
    }

    public void Dispose() => _claim?.Dispose();
}
