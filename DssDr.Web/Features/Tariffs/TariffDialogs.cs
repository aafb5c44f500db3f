using MudBlazor;

namespace DssDr.Web.Features.Tariffs;

internal static class TariffDialogs
{
    public static DialogOptions Small { get; } = new() { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true };

    public static DialogOptions Wide { get; } = Small with { MaxWidth = MaxWidth.Small, BackdropClick = false };

    public static async Task<bool> ConfirmAsync(this IDialogService dialogs, string question, string effect, string verb) =>
        await dialogs.ShowMessageBoxAsync(question, effect, verb, cancelText: T("Cancel"), options: Small) == true;
}
