using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Approval.Pages;

public partial class ApprovalSettingsPage
{
    private ApprovalSettings? _stored;
    private bool _forbidOwn;
    private decimal _worth;
    private decimal _releaseBelow;

    [Inject]
    private ApprovalDesk Desk { get; set; } = null!;

    private protected override async Task LoadAsync()
    {
        var stored = await Approvals.SettingsAsync();
        if (stored != _stored)
        {
            (_stored, _forbidOwn, _worth) = (stored, stored.ForbidOwnApproval, stored.OfferWorth.Amount);
            _releaseBelow = stored.ReleaseBelow.Amount;
        }
    }

    private async Task SaveAsync()
    {
        if (await TryAsync(() => Desk.SaveSettingsAsync(_forbidOwn, _worth, _releaseBelow)))
        {
            Snackbar.Add(T("Saved."), Severity.Success);
        }
    }
}
