using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Units;
using DssDr.Web.Features.Reports.Invoices;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Reports.Pages;

/// <summary>Shows the invoice check's tolerance, and changes it.</summary>
public partial class ToleranceButton
{
    private static readonly DialogOptions Options = new() { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true };

    private Tolerance _stored = new(), _seen = new();
    private decimal _amount, _percent;
    private bool _isOpen;

    [Inject]
    private InvoiceBook Book { get; set; } = null!;

    [Inject]
    private ReportDesk Desk { get; set; } = null!;

    private protected override async Task LoadAsync() => _stored = await Book.ToleranceAsync();

    private protected override bool Follows(DateOnly date) => false;

    private void Open() => (_seen, _amount, _percent, _isOpen) = (_stored, new Money(_stored.Cents).Amount, _stored.Percent, true);

    private async Task SaveAsync()
    {
        _isOpen = !await TryAsync(() => Desk.SaveToleranceAsync(_amount, _percent, _seen));
        _seen = _stored;
    }
}
