using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>A scenario beside its baseline: the key figures, two charts, and tables by day and by provider.</summary>
public partial class ComparisonView
{
    private const int MostBars = 14;

    private DayComparison _total = null!;

    [CascadingParameter]
    private Comparison Comparison { get; set; } = null!;

    [CascadingParameter]
    private Year Year { get; set; } = null!;

    private bool IsLoss => _total.Saving.Amount.Cents < 0;

    /// <summary>The key figures show a loss as an extra cost, not as a saving below zero.</summary>
    private Saving Shown => IsLoss ? new(Signed(_total.Saving.Amount), default(Money) - _total.Saving.Most, default(Money) - _total.Saving.Least) : _total.Saving;

    private string Percent => Format.Percent(Shown.Amount.Cents * 100m / Math.Max(1, _total.Baseline.Cost.Cents));

    private string YearRange => Year.Factor is null ? T("not given")
        : !Shown.IsExact && Yearly(Shown.Least) is { } least && Yearly(Shown.Most) is { } most ? T($"{least} to {most}")
        : T("if the days are typical");

    private IEnumerable<(Haulier Who, Business Was, Business Now)> Businesses =>
        Outcome.Hauliers(_total.Baseline, _total.Scenario).Select(who => (who, _total.Baseline.Of(who), _total.Scenario.Of(who)));

    /// <summary>A long period is summed by weekday.</summary>
    private List<BarRow> SavingRows =>
    [
        .. from day in Comparison.Days
           group day by Comparison.Days.Count > MostBars ? T($"{day.Date.DayOfWeek}s|weekdays") : Format.ShortDate(day.Date) into days
           select SavingRow(days.Key, new Comparison([.. days], Comparison.OrdersDiffer).Total()),
    ];

    private List<BarRow> VolumeRows =>
    [
        .. Businesses.Select(b => new BarRow(b.Who.ToString(), Format.Signed((b.Now.Load - b.Was.Load).Units),
            [new(T("Baseline"), Colours.Baseline, b.Was.Load.Units, T($"{Format.Load(b.Was.Load)} units")),
                new(T("Scenario"), Colours.Scenario, b.Now.Load.Units, T($"{Format.Load(b.Now.Load)} units"))])),
    ];

    protected override void OnParametersSet() => _total = Comparison.Total();

    private static Bar MoneyBar(string series, string colour, Money amount) => new(series, colour, amount.Amount, Format.Money(amount));

    private static string OrDash(Money? amount) => amount is { } known ? Format.Money(known) : "–";

    private BarRow SavingRow(string name, DayComparison days) => days.ReplanningSaving is { } rest
        ? new(name, Format.Money(days.Saving.Amount),
            [MoneyBar(T("From prices alone"), Colours.Scenario, days.PriceSaving),
                MoneyBar(Comparison.ReplanningName, Colours.Saving, rest)])
        : new(name, days.LeftBehind.Words!, []);

    /// <summary>A year is worked out from the saving, also where that is shown as an extra cost.</summary>
    private string? Yearly(Money? shown) =>
        shown is { } amount && Year.Times(Signed(amount)) is { } yearly ? Format.Amount(Signed(yearly).Amount, decimals: 0) : null;

    private Money Signed(Money saving) => IsLoss ? default(Money) - saving : saving;
}
