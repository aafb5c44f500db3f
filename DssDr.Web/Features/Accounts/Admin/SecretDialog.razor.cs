using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using MudBlazor;

namespace DssDr.Web.Features.Accounts.Admin;

/// <summary>Shows a new password or key.</summary>
public partial class SecretDialog
{
    private bool _copied;

    [Parameter]
    public string Text { get; set; } = "";

    [Parameter]
    public string Secret { get; set; } = "";

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    /// <summary>A stray click beside an admin's dialog must lose neither a form nor a secret.</summary>
    internal static DialogOptions Options { get; } = new() { MaxWidth = MaxWidth.Small, FullWidth = true, BackdropClick = false };

    internal static Task ShowAsync(IDialogService dialogs, string title, string text, string secret) =>
        dialogs.ShowAsync<SecretDialog>(title, new DialogParameters<SecretDialog> { { d => d.Text, text }, { d => d.Secret, secret } }, Options);

    private async Task CopyAsync()
    {
        try
        {
            await Js.InvokeVoidAsync("navigator.clipboard.writeText", Secret);
            _copied = true;
        }
        catch (JSException)
        {
            // Browsers keep the clipboard from pages without HTTPS. A click on the secret selects it.
        }
    }
}
