using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs.Checks;

public partial class ChecksTab
{
    private const int Few = 12, MostListed = 200;

    /// <summary>Asks for the place of a slip to be shown, by its number among the desk's.</summary>
    [Parameter]
    public EventCallback<int> OnShow { get; set; }

    private Task<bool> BillDearestStopAsync() => Desk.EditAsync(contract =>
        (contract with { Terms = contract.Provider! with { BillsDearestStop = true } }, P($"Tours are now billed by their dearest stop")));
}
