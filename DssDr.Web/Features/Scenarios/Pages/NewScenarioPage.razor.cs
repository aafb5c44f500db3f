using System.Globalization;
using DssDr.Web.Data;
using DssDr.Web.Features.Scenarios.Changes;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Pages;

/// <summary>Names a new scenario and chooses its days.</summary>
public partial class NewScenarioPage
{
    private List<DateOnly>? _offered;
    private Definition _definition = new();
    private string _name = "";
    private string? _problem;
    private bool _isSaving;

    [SupplyParameterFromQuery]
    public string? Kind { get; set; }

    /// <summary>A draft tariff to start with.</summary>
    [SupplyParameterFromQuery]
    public string? Draft { get; set; }

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private ScenarioDesk Desk { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private Starter Starter => Starter.All.FirstOrDefault(starter => starter.Key == Kind) ?? Starter.All[0];

    protected override async Task OnInitializedAsync()
    {
        var dates = (await Data.LoadOrderDatesAsync()).Select(day => day.Date).ToList();
        var version = int.TryParse(Draft, CultureInfo.InvariantCulture, out var id) ? (await Data.LoadTariffsAsync()).Find(id) : null;
        var fullestRecentWeek = dates.GroupBy(date => MoveStoreDay.InWeekOf(date, DayOfWeek.Monday)).Reverse().Take(3).MaxBy(week => week.Count());
        _definition = Starter.Blank with { Dates = [.. fullestRecentWeek ?? Enumerable.Empty<DateOnly>()], Changes = version is null ? [] : [DraftTariff.Of(version)] };
        (_offered, _name) = (dates, version is null ? Starter.UsualName : DraftTariff.Of(version).Name);
        _problem = Draft is not null && version is null ? T("That draft no longer exists, so the scenario starts without it.") : null;
    }

    private async Task CreateAsync()
    {
        if (_isSaving)
        {
            return;
        }

        _isSaving = true;
        _problem = await Refusal.OfAsync(async () => Navigation.NavigateTo(ScenariosSetup.Address(await Desk.CreateAsync(_name, _definition))));
        _isSaving = _problem is null;
    }
}
