using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Reports.Pages;

/// <summary>Spend over time, by day, week or month: the finest that fits.</summary>
public partial class SpendChart
{
    private const int MostBars = 15, TallestPx = 140;

    private string _title = "";
    private List<(string Label, Money Cost, Money Shipments, string? Gaps)> _bars = [];

    [Parameter, EditorRequired]
    public SpendReport Report { get; set; } = null!;

    internal static DateOnly MondayOf(DateOnly date) => date.AddDays(-(((int)date.DayOfWeek + 6) % 7));

    protected override void OnParametersSet()
    {
        (string Title, Func<DateOnly, DateOnly> Start, Func<DateOnly, string> Label)[] steps =
        [
            (T("Spend by day"), date => date, Format.ShortDate),
            (T("Spend by week"), MondayOf, date => $"{date:d MMM}"),
            (T("Spend by month"), date => date.AddDays(1 - date.Day), date => $"{date:MMM yyyy}"),
        ];
        var step = steps.FirstOrDefault(s => Report.Days.DistinctBy(day => s.Start(day.Date)).Count() <= MostBars, steps[^1]);
        _title = step.Title;
        _bars =
        [
            .. Report.Days.GroupBy(day => step.Start(day.Date), day => day.Spend)
                .Select(days => (
                    step.Label(days.Key), days.Total(s => s.Cost), days.Total(s => s.ShipmentCost),
                    new Shortfall(days.Sum(s => s.NotCarried), days.Sum(s => s.Unpriced)).Words)),
        ];
    }

    private string Height(Money cost) => Format.Plain(TallestPx * (double)cost.Cents / Math.Max(1, _bars.Max(bar => bar.Cost.Cents)));
}
