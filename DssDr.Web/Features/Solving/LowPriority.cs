using System.Runtime.InteropServices;

namespace DssDr.Web.Features.Solving;

/// <summary>A solve uses every core, so it runs below the threads that serve pages and takes only the time that they leave.</summary>
internal static class LowPriority
{
    private const int Niceness = 10;

    /// <summary>Runs the work on a thread of its own, since a thread cannot raise its priority again.</summary>
    public static Task<T> RunAsync<T>(Func<T> work)
    {
        var result = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        new Thread(() =>
        {
            try
            {
                // Linux ignores .NET's priorities. There, nice holds for the calling thread and those that it starts.
                _ = OperatingSystem.IsLinux() ? Nice(Niceness) : 0;
                result.SetResult(work());
            }
            catch (Exception fault)
            {
                result.SetException(fault);
            }
        })
        { IsBackground = true, Priority = ThreadPriority.BelowNormal }.Start();
        return result.Task;
    }

    [DllImport("libc", EntryPoint = "nice")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Nice(int increment);
}
