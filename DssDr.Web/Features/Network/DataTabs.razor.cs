using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Network;

public partial class DataTabs
{
    /// <summary>The open tab's part of the address.</summary>
    [Parameter]
    public string? Open { get; set; }
}
