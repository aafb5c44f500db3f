using System.Runtime.ExceptionServices;

namespace DssDr.Optimization.Model;

/// <summary>Runs work on threads of its own, so that a solve never holds the thread pool that serves pages.</summary>
internal static class Workers
{
    /// <summary>Runs <paramref name="work"/> once for each worker number, the first on the calling thread, and rethrows the first fault.</summary>
    public static void Run(int workers, Action<int> work)
    {
        ExceptionDispatchInfo? fault = null;
        var threads = new Thread[Math.Max(0, workers - 1)];
        for (var i = 0; i < threads.Length; i++)
        {
            var worker = i + 1;
            threads[i] = new Thread(() => Guarded(worker), maxStackSize: 16 << 20) { IsBackground = true, Priority = Thread.CurrentThread.Priority };
            threads[i].Start();
        }

        Guarded(0);
        Array.ForEach(threads, thread => thread.Join());
        fault?.Throw();

        void Guarded(int worker)
        {
            try
            {
                work(worker);
            }
            catch (Exception e)
            {
                if (fault?.SourceException is null or OperationCanceledException)
                {
                    fault = ExceptionDispatchInfo.Capture(e);
                }
            }
        }
    }

    /// <summary>Hands the items 0 to <paramref name="count"/> − 1 to whichever worker is free.</summary>
    public static void ForEach(int count, int workers, Action<int, int> work)
    {
        var next = -1;
        Run(Math.Min(workers, count), worker =>
        {
            for (int item; (item = Interlocked.Increment(ref next)) < count;)
            {
                work(worker, item);
            }
        });
    }
}
