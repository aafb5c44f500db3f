using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>The costs or the accruals of the period in the address, or of the latest month with an approved plan.</summary>
public partial class CostsPage
{
    private const string AccrualsSlug = "accruals";

    private List<DateOnly>? _dates;
    private DateOnly _from;
    private DateOnly _to;
    private ShownCosts? _costs;
    private AccrualReport? _accruals;

    [SupplyParameterFromQuery(Name = "from")]
    private string? From { get; set; }

    [SupplyParameterFromQuery(Name = "to")]
    private string? To { get; set; }

    [SupplyParameterFromQuery(Name = "by")]
    private string? By { get; set; }

    [Inject]
    private ReportStore Reports { get; set; } = null!;

    [Inject]
    private CostBook Book { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private CostView View => CostView.All.FirstOrDefault(view => view.Slug == By) ?? CostView.All[0];

    private string Slug => By == AccrualsSlug ? AccrualsSlug : View.Slug;

    /// <summary>Null unless the period is one whole month.</summary>
    private DateOnly? Month => _from.Day == 1 && _to == LastOf(_from) ? _from : null;

    /// <summary>Latest first.</summary>
    private IEnumerable<DateOnly> Months => _dates!.Select(FirstOf).Union(Month is { } shown ? [shown] : []).OrderDescending();

    private protected override async Task LoadAsync()
    {
        var dates = await Reports.ApprovedDatesAsync();
        if (dates.Count > 0)
        {
            var to = Format.ParseIsoDate(To) ?? LastOf(dates[^1]);
            var (from, view, wantsAccruals) = (Format.ParseIsoDate(From) ?? FirstOf(to), View, By == AccrualsSlug);
            var accruals = wantsAccruals && from <= to ? await Book.AccrualsAsync(from, to) : null;
            var costs = wantsAccruals ? null : await Task.Run(async () => new ShownCosts(await Book.LoadAsync(from, to), view));
            (_from, _to, _accruals, _costs) = (from, to, accruals, costs);
        }

        _dates = dates;
    }

    /// <summary>A new version counts only once it is approved.</summary>
    private protected override bool Follows(DateOnly date) => false;

    private static DateOnly FirstOf(DateOnly date) => new(date.Year, date.Month, 1);

    private static DateOnly LastOf(DateOnly date) => new(date.Year, date.Month, DateTime.DaysInMonth(date.Year, date.Month));

    /// <summary>Null while it is being typed: the browser reports the years 2, 20 and 202 on the way.</summary>
    private static DateOnly? Day(ChangeEventArgs change) =>
        Format.ParseIsoDate(change.Value as string) is { Year: >= 1000 } date ? date : null;

    private static string PageAddress(DateOnly from, DateOnly to, string slug) =>
        $"reports/costs?from={Format.IsoDate(from)}&to={Format.IsoDate(to)}&by={slug}";

    private string Address(string path) => $"{path}?from={Format.IsoDate(_from)}&to={Format.IsoDate(_to)}";

    private void ShowMonth(ChangeEventArgs change) => Show(Day(change), Day(change) is { } first ? LastOf(first) : null);

    private void Show(DateOnly? from, DateOnly? to)
    {
        if (from is { } first && to is { } last)
        {
            Navigation.NavigateTo(PageAddress(first, last, Slug), replace: true);
        }
    }
}
