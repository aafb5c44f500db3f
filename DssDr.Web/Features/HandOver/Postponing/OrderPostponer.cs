using DssDr.Web.Features.Network;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Postponing;

internal sealed class OrderPostponer(IDialogService dialogs) : IOrderPostponer
{
    public Task AskAsync(DateOnly date, IReadOnlyList<string> orderIds) => PostponeDialog.AskAsync(dialogs, date, orderIds);
}
