using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs.Checks;

public partial class ChecksTab
{
    private const int Few = 12, MostListed = 200;

    /// <summary>Asks for the place of a slip to be shown. Without a depot, it is in the zones.</summary>
    [Parameter]
    public EventCallback<(string? DepotId, int? Load, int? Zone)> OnShow { get; set; }
}
