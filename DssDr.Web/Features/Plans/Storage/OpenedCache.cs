using System.Collections.Concurrent;
using DssDr.Web.Data;

namespace DssDr.Web.Features.Plans.Storage;

/// <summary>Things that never change and are slow to unpack. It finds the latest few, and any other that a page still holds.</summary>
internal sealed class OpenedCache<TKey, TValue>(int kept)
    where TKey : notnull
    where TValue : class
{
    private readonly Memo<TKey, TValue> _latest = new(kept);
    private readonly ConcurrentDictionary<TKey, WeakReference<TValue>> _held = new();

    public Task<TValue> GetAsync(TKey key, Func<Task<TValue>> open) => _latest.GetAsync(key, async () =>
    {
        if (_held.TryGetValue(key, out var held) && held.TryGetTarget(out var known))
        {
            return known;
        }

        var opened = await open();
        foreach (var gone in _held.Where(entry => !entry.Value.TryGetTarget(out _)))
        {
            _held.TryRemove(gone);
        }

        _held[key] = new(opened);
        return opened;
    });
}
