using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Web.Components;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Splitting;

/// <summary>Offers to split an order that no truck takes whole into full loads and a rest.</summary>
public partial class SplitOffer
{
    [CascadingParameter]
    private OrderSplit Split { get; set; } = null!;

    [Inject]
    private SplitDesk Desk { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private async Task SplitAsync() => await Snackbar.TryAsync(async () =>
    {
        var stored = await Desk.OpenAsync(Split.Whole.DeliveryDate, Split.Whole.Id);
        RefusalException.Unless(
            stored.Truckloads.SequenceEqual(Split.Parts.Select(part => part.Load)),
            T("The order or the trucks have changed since this plan was made. Solve again first."));
        await SplitDialog.SplitAsync(Desk, Navigation, stored, stored.Truckloads);
    });
}
