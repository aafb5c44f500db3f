using DssDr.Web.Features.Network.Tables;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Network;

public partial class DataPage
{
    [Parameter]
    public string? Slug { get; set; }

    private Table? Table => Slug is null ? NetworkTables.Orders : AllTables.Find(Slug);
}
