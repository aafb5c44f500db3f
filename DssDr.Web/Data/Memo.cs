namespace DssDr.Web.Data;

/// <summary>
/// The latest results of slow reads. Every open page asks for the same one after a change, and they share one read.
/// Nothing expires, so a key must name the state of the data too.
/// </summary>
internal sealed class Memo<TKey, TValue>(int kept)
    where TKey : notnull
{
    private readonly Lock _lock = new();
    private readonly OrderedDictionary<TKey, Task<TValue>> _results = [];

    public Task<TValue> GetAsync(TKey key, Func<Task<TValue>> read)
    {
        lock (_lock)
        {
            if (!_results.Remove(key, out var result) || result.IsFaulted || result.IsCanceled)
            {
                result = Task.Run(read);
            }

            _results.Add(key, result);
            if (_results.Count > kept)
            {
                _results.RemoveAt(0);
            }

            return result;
        }
    }

    public void Forget(TKey key)
    {
        lock (_lock)
        {
            _results.Remove(key);
        }
    }
}
