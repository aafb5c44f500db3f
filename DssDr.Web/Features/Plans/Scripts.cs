using Microsoft.JSInterop;

namespace DssDr.Web.Features.Plans;

internal static class Scripts
{
    /// <summary>Calls one function of a module.</summary>
    public static Task CallAsync(this IJSRuntime js, string path, string function, params object?[] arguments) => WhileConnectedAsync(async () =>
    {
        await using var module = await js.InvokeAsync<IJSObjectReference>("import", path);
        await module.InvokeVoidAsync(function, arguments);
    });

    public static async Task WhileConnectedAsync(Func<Task> call)
    {
        try
        {
            await call();
        }
        catch (Exception gone) when (gone is JSDisconnectedException or OperationCanceledException or ObjectDisposedException)
        {
            // The page has been left, and with it whatever the call was for.
        }
    }
}
