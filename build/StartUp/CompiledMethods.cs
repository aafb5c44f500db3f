using System.Collections.Concurrent;
using System.Diagnostics.Tracing;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace DssDr.StartUp;

/// <summary>Listens to what the JIT compiles in this process.</summary>
internal sealed class CompiledMethods : EventListener
{
    private const EventKeywords Jit = (EventKeywords)0x10;
    private const uint IsDynamic = 1;

    private readonly ConcurrentQueue<nint> _methods = [];

    /// <summary>The generic methods so far. The ahead-of-time compiler finds all others by itself.</summary>
    public IEnumerable<MethodBase> Generics()
    {
        // Events arrive late but in order, so all have arrived once that of a last method has.
        var last = ((Action)Last).Method.MethodHandle;
        RuntimeHelpers.PrepareMethod(last);
        SpinWait.SpinUntil(() => _methods.Contains(last.Value), TimeSpan.FromSeconds(10));
        return _methods.TakeWhile(id => id != last.Value).Distinct()
            .Select(id => MethodBase.GetMethodFromHandle(RuntimeMethodHandle.FromIntPtr(id), default)!)
            .Where(method => method.IsGenericMethod || method.DeclaringType is { IsGenericType: true });

        static void Last()
        {
        }
    }

    protected override void OnEventSourceCreated(EventSource eventSource)
    {
        if (eventSource.Name == "Microsoft-Windows-DotNETRuntime")
        {
            EnableEvents(eventSource, EventLevel.Verbose, Jit);
        }
    }

    protected override void OnEventWritten(EventWrittenEventArgs eventData)
    {
        if (eventData.EventName?.StartsWith("MethodLoadVerbose", StringComparison.Ordinal) == true
            && eventData.Payload is [ulong id, _, _, _, _, uint flags, ..] && (flags & IsDynamic) == 0)
        {
            _methods.Enqueue((nint)id);
        }
    }
}
