using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing;

/// <summary>What can be done with, and asked about, a whole tour.</summary>
public partial class TourActions
{
    [Parameter, EditorRequired]
    public int Index { get; set; }

    [CascadingParameter]
    private Workbench Bench { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    /// <summary>Whether a window or a fixed departure binds the tour.</summary>
    private bool IsByTheClock => Bench.Plan.Tours.ElementAtOrDefault(Index) is { Timetable.Room: not null } or { Tour.Departure: not null };

    private Tour? Tour => Bench.Plan.Plan.Tours.ElementAtOrDefault(Index);

    private KeepTour Lock => new(Bench.Plan.Plan.Tours[Index]);

    /// <summary>A new version arrives a moment before the tour's place in it.</summary>
    private bool IsLocked => Index < Bench.Plan.Tours.Count && Bench.Report.Wishes.Contains(Lock);

    private async Task ToggleLockAsync() =>
        await Bench.ChangeAsync(desk => IsLocked ? desk.RemoveWishAsync(Bench.Day.Date, Bench.Version, Lock) : desk.AddWishAsync(Bench.Day.Date, Bench.Version, Lock));
}
