using DssDr.Web.Features.Network;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Splitting;

internal sealed class OrderSplitter(IDialogService dialogs) : IOrderSplitter
{
    public Task AskAsync(DateOnly date, string orderId) => SplitDialog.AskAsync(dialogs, date, orderId);
}
