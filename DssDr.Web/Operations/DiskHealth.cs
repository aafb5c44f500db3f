using DssDr.Web.Data;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace DssDr.Web.Operations;

/// <summary>Warns before the data directory's disk is full.</summary>
internal sealed class DiskHealth(DataDirectory directory) : IHealthCheck
{
    private const long LowBytes = 100_000_000;

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(new DriveInfo(directory.FullPath).AvailableFreeSpace < LowBytes
            ? HealthCheckResult.Degraded("The data directory's disk has less than 100 MB free.")
            : HealthCheckResult.Healthy());
}
