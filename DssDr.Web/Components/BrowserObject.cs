using Microsoft.JSInterop;

namespace DssDr.Web.Components;

/// <summary>
/// A component's counterpart in the browser: what a module's <c>create(calls, ...arguments)</c> returns, which has a <c>dispose()</c>.
/// Calls after the page has been left do nothing.
/// </summary>
/// <typeparam name="TCalls">What the script may call.</typeparam>
internal sealed class BrowserObject<TCalls> : IAsyncDisposable
    where TCalls : class
{
    private readonly DotNetObjectReference<TCalls> _calls;
    private readonly Task<IJSObjectReference> _object;

    public BrowserObject(IJSRuntime js, string modulePath, TCalls calls, params object?[] arguments)
    {
        _calls = DotNetObjectReference.Create(calls);
        _object = CreateAsync();

        async Task<IJSObjectReference> CreateAsync()
        {
            await using var module = await js.InvokeAsync<IJSObjectReference>("import", modulePath);
            return await module.InvokeAsync<IJSObjectReference>("create", [_calls, .. arguments]);
        }
    }

    public Task CallAsync(string method, params object?[] arguments) => UseAsync(target => target.InvokeVoidAsync(method, arguments));

    public async ValueTask DisposeAsync()
    {
        await CallAsync("dispose");
        await UseAsync(target => target.DisposeAsync());
        _calls.Dispose();
    }

    private async Task UseAsync(Func<IJSObjectReference, ValueTask> use)
    {
        try
        {
            await use(await _object);
        }
        catch (Exception gone) when (gone is JSDisconnectedException or OperationCanceledException or ObjectDisposedException)
        {
            // The page has been left, and the object with it.
        }
    }
}
