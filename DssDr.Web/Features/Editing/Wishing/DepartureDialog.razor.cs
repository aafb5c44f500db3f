using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Wishing;

/// <summary>Asks when a tour is to begin, and shows what that would do.</summary>
public partial class DepartureDialog
{
    private string? _time;
    private bool _isDayBefore;

    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    [Parameter, EditorRequired]
    public PricedTour Tour { get; set; } = null!;

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    private Duration? Departure => TimeOnly.TryParse(_time, CultureInfo.InvariantCulture, out var time)
        ? new Duration(ClockTime.Of(time).Seconds - (_isDayBefore ? ClockTime.Day : 0)) : null;

    private string Effect =>
        Departure is null || Evaluator.Evaluate(Day, Tour.Tour with { Departure = Departure }) is not { Timetable: { } times } tour
            ? T("Enter a time.")
        : T($"It would end at {times.End}, take {Format.Hours(tour.Duration)} and cost {PlanWords.MoreOrLess(tour.Cost - Tour.Cost)}.")
            + (tour.IsValid ? "" : " " + T($"It would break a rule: {PlanWords.Rules(tour.Violations)}."));

    /// <summary>The change names the version that the planner saw when the dialog opened.</summary>
    internal static async Task AskAsync(IDialogService dialogs, Workbench bench, int index)
    {
        var dialog = await dialogs.ShowAsync<DepartureDialog>(
            T($"Departure of tour {bench.Plan.TagOf(index)}"),
            new DialogParameters<DepartureDialog> { { d => d.Day, bench.Day }, { d => d.Tour, bench.Plan.Tours[index] } },
            new DialogOptions { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, CloseOnEscapeKey = true });
        if ((await dialog.Result)?.Data is Chosen chosen)
        {
            await bench.ChangeAsync(desk => desk.DepartAsync(bench.Day.Date, bench.Version, index, chosen.Departure));
        }
    }

    protected override void OnInitialized()
    {
        var now = Tour.Timetable?.Departure ?? Departures.Usual;
        (_time, _isDayBefore) = (now.Face, now.Days < 0);
    }

    private sealed record Chosen(Duration? Departure);
}
