using DssDr.Domain.Agreements.Costs;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Places;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>The costs of one grouping, as a table beside the map.</summary>
public partial class CostTable
{
    private const int PageSize = 200;

    private static readonly (Column Column, Phrase Title)[] Titles =
        [(Column.Pallets, P($"Pallets")), (Column.Extras, P($"Extras")), (Column.Cost, P($"Cost")), (Column.PerPallet, P($"Per pallet"))];

    private PinMap? _map;
    private Column _sortedBy = Column.Cost;
    private int _listed = PageSize;

    private enum Column
    {
        Pallets,
        Extras,
        Cost,
        PerPallet,
    }

    [Parameter, EditorRequired]
    public ShownCosts Shown { get; set; } = null!;

    private bool HasExtras => Shown.Report.Total.Extras.Cents != 0;

    private IEnumerable<(Column Column, Phrase Title)> Columns =>
        Titles.Where(each => HasExtras || each.Column != Column.Extras);

    private IEnumerable<CostGroup> Sorted => Shown.Groups.OrderByDescending(group => _sortedBy switch
    {
        Column.Pallets => group.Delivered.Hundredths,
        Column.Extras => group.Extras.Cents,
        Column.PerPallet => group.PerPallet?.Cents ?? long.MaxValue,
        _ => group.Cost.Cents,
    });

    private static string Words(CostBand band) =>
        band.Lowest == band.Highest ? Format.Money(band.Lowest) : T($"{Format.Money(band.Lowest)} to {Format.Money(band.Highest)}");
}
