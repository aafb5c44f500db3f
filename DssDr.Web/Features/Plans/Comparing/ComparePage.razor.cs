using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;
using static System.FormattableString;

namespace DssDr.Web.Features.Plans.Comparing;

/// <summary>Any two versions of a date's plan. Where the address names none, the newest two.</summary>
public partial class ComparePage
{
    private List<PlanVersion> _versions = [];
    private Side[]? _sides;

    [Parameter]
    public string DateText { get; set; } = "";

    [SupplyParameterFromQuery(Name = "from")]
    private string? From { get; set; }

    [SupplyParameterFromQuery(Name = "to")]
    private string? To { get; set; }

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private PlanStore Plans { get; set; } = null!;

    private protected override void Subscribe() => Plans.Changed += RefreshDate;

    private protected override void Unsubscribe() => Plans.Changed -= RefreshDate;

    private protected override async Task LoadAsync()
    {
        _versions = Format.ParseIsoDate(DateText) is { } date ? await Plans.VersionsAsync(date) : [];
        _sides = _versions.Count == 0 ? [] : [await OpenAsync(From, _versions.Take(2).Last()), await OpenAsync(To, _versions[0])];
    }

    private async Task<Side> OpenAsync(string? number, PlanVersion otherwise)
    {
        var version = _versions.Find(v => Invariant($"{v.Version}") == number) ?? otherwise;
        if (_sides?.FirstOrDefault(side => side.Version == version) is { } open)
        {
            return open;
        }

        var report = (await Plans.OpenAsync(version.Date, version.Version))!;
        return new Side(version, new ComparedPlan(T($"Version {version.Version}"), report.Day, report.Result.Plan));
    }

    private void RefreshDate(DateOnly date)
    {
        if (Format.IsoDate(date) == DateText)
        {
            Refresh();
        }
    }

    private void Choose(int side, ChangeEventArgs change) => Navigation.NavigateTo(Navigation.GetUriWithQueryParameter(side == 0 ? "from" : "to", $"{change.Value}"), replace: true);

    private sealed record Side(PlanVersion Version, ComparedPlan Plan);
}
