using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Reports.Pages;

/// <summary>One provider's spend, laid out as its contract: loads down, zones across. Providers draw their zones differently, so they are never added up.</summary>
public partial class HeatMap
{
    /// <summary>The share of the theme's colour in the dearest cell, at which its text can still be read.</summary>
    private const int MostHeat = 45;

    private string _provider = "";
    private string _depot = "";

    [Parameter, EditorRequired]
    public SpendReport Report { get; set; } = null!;

    private List<string> Providers => [.. Report.Firms.Where(firm => firm.IsProvider && Report.Cells.Any(c => c.ProviderId == firm.Id)).Select(firm => firm.Id)];

    private string? NameOf(string? id) => Report.Firms.FirstOrDefault(firm => firm.IsProvider && firm.Id == id)?.Name;

    private static Money Cost(IEnumerable<CellSpend> cells) => cells.Total(c => c.Spend.Cost);

    private static string Whole(IEnumerable<CellSpend> cells) => Format.Amount(Cost(cells).Amount, 0);

    private static long Heat(Money cost, Money hottest) => cost.Cents <= 0 ? 0 : Math.Max(4, MostHeat * cost.Cents / hottest.Cents);

    private static string? Hint(List<CellSpend> cell, List<CellSpend> all) => cell.Count == 0
        ? null
        : T($"{Format.Money(Cost(cell))} for {Format.Count(cell.Sum(c => c.Spend.Tours), "tour")}, "
            + $"{Format.Percent(Spend.Percent(Cost(cell).Cents, Cost(all).Cents) ?? 0)} of this table");
}
