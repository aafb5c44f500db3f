using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Reports.Pages;

/// <summary>The report of the period in the address, or of all approved plans.</summary>
public partial class ReportsPage
{
    private List<DateOnly>? _dates;
    private SpendReport? _report;

    [SupplyParameterFromQuery(Name = "from")]
    private string? From { get; set; }

    [SupplyParameterFromQuery(Name = "to")]
    private string? To { get; set; }

    [Inject]
    private ReportStore Reports { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private protected override async Task LoadAsync()
    {
        var dates = await Reports.ApprovedDatesAsync();
        _report = dates.Count == 0 ? null : await Reports.LoadAsync(Format.ParseIsoDate(From) ?? dates[0], Format.ParseIsoDate(To) ?? dates[^1]);
        _dates = dates;
    }

    /// <summary>A new version counts only once it is approved.</summary>
    private protected override bool Follows(DateOnly date) => false;

    private static string Address(string path, DateOnly from, DateOnly to) => $"{path}?from={Format.IsoDate(from)}&to={Format.IsoDate(to)}";

    /// <summary>Null while it is being typed: the browser reports the years 2, 20 and 202 on the way.</summary>
    private static DateOnly? Day(ChangeEventArgs change) => Format.ParseIsoDate(change.Value as string) is { Year: >= 1000 } date ? date : null;

    private static string Share(decimal? percent) => percent is { } known ? Format.Percent(known) : "–";

    private static string Amount(Money? money) => money is { } known ? Format.Money(known) : "–";

    private static string Co2(Spend spend) => spend.Co2Kg is < 1000 and var kg ? $"{kg:0} kg" : $"{spend.Co2Kg / 1000:#,0.0} t";

    private (string Name, DateOnly From, DateOnly To)[] Periods()
    {
        var today = Clock.Today();
        var (monday, month) = (SpendChart.MondayOf(today), today.AddDays(1 - today.Day));
        return
        [
            (T("This week"), monday, monday.AddDays(6)), (T("This month"), month, month.AddMonths(1).AddDays(-1)),
            (T("Last month"), month.AddMonths(-1), month.AddDays(-1)),
            (T("This year"), new(today.Year, 1, 1), new(today.Year, 12, 31)), (T("All"), _dates![0], _dates[^1]),
        ];
    }

    private void Show(DateOnly? from, DateOnly? to)
    {
        if (from is { } first && to is { } last)
        {
            Navigation.NavigateTo(Address("reports", first, last), replace: true);
        }
    }
}
