using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Network.Tables;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Network;

/// <summary>The tabs of the data pages. Those that an installation can do without stay folded away until they have rows.</summary>
public sealed partial class DataTabs
{
    private const string Hours = "hours";

    private static readonly (string Slug, Phrase Title)[] Tabs =
    [
        .. AllTables.InOrder.SelectMany(table => table == NetworkTables.Depots
            ? new[] { (table.Slug, table.Title), (Hours, P($"Hours|opening")) }
            : [(table.Slug, table.Title)]),
        ("rules", P($"Rules")),
        ("map", P($"Map")),
    ];

    private Dictionary<string, bool>? _isUsed;
    private bool _showsAll;

    /// <summary>The open tab's part of the address.</summary>
    [Parameter]
    public string? Open { get; set; }

    [Inject]
    private DataStore Store { get; set; } = null!;

    private List<(string Slug, Phrase Title)> Folded =>
        [.. Tabs.Where(tab => !_showsAll && tab.Slug != Open && _isUsed?.GetValueOrDefault(tab.Slug, true) == false)];

    private protected override void Subscribe() => Store.Changed += Refresh;

    private protected override void Unsubscribe() => Store.Changed -= Refresh;

    private protected override async Task LoadAsync()
    {
        var data = await Store.LoadAsync(orders: false, roads: false);
        _isUsed = new()
        {
            [Hours] = data.Windows.Count > 0,
            [NetworkTables.Windows.Slug] = data.Windows.Count > 0,
            [NetworkTables.Distances.Slug] = await Store.CountRoadsAsync() > 0,
            [ContractTables.Fees.Slug] = data.Fees.Count > 0,
        };
    }
}
