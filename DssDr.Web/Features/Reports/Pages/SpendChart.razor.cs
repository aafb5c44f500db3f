using System.Globalization;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Reports.Pages;

/// <summary>Spend over time, by day, week or month: the finest that fits.</summary>
public partial class SpendChart
{
    private const int MostBars = 15, TallestPx = 140;

    private string _step = "";
    private List<(string Label, Money Cost, Money Shipments, string? Gaps)> _bars = [];

    [Parameter, EditorRequired]
    public SpendReport Report { get; set; } = null!;

    internal static DateOnly MondayOf(DateOnly date) => date.AddDays(-(((int)date.DayOfWeek + 6) % 7));

    protected override void OnParametersSet()
    {
        (string Name, Func<DateOnly, DateOnly> Start, string Label)[] steps = [("day", date => date, "ddd d MMM"), ("week", MondayOf, "d MMM"), ("month", date => date.AddDays(1 - date.Day), "MMM yyyy")];
        var step = steps.FirstOrDefault(s => Report.Days.DistinctBy(day => s.Start(day.Date)).Count() <= MostBars, steps[^1]);
        _step = step.Name;
        _bars =
        [
            .. Report.Days.GroupBy(day => step.Start(day.Date), day => day.Spend)
                .Select(days => (
                    days.Key.ToString(step.Label, CultureInfo.CurrentCulture), days.Total(s => s.Cost), days.Total(s => s.ShipmentCost),
                    new Shortfall(days.Sum(s => s.NotCarried), days.Sum(s => s.Unpriced)).Words)),
        ];
    }

    private string Height(Money cost) => Format.Plain(TallestPx * (double)cost.Cents / Math.Max(1, _bars.Max(bar => bar.Cost.Cents)));
}
