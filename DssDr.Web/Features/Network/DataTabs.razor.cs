using DssDr.Web.Features.Network.Tables;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Network;

public partial class DataTabs
{
    private static readonly (string Slug, string Title)[] Tabs =
    [
        .. AllTables.InOrder.SelectMany(table => table == NetworkTables.Depots
            ? new[] { (table.Slug, table.Title), ("hours", "Hours") }
            : [(table.Slug, table.Title)]),
        ("rules", "Rules"),
        ("map", "Map"),
    ];

    /// <summary>The open tab's part of the address.</summary>
    [Parameter]
    public string? Open { get; set; }
}
