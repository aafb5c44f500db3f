using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>One tour: its stops, its price as arithmetic, and its room under each limit.</summary>
public partial class TourDetail
{
    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    [Parameter, EditorRequired]
    public PricedTour Tour { get; set; } = null!;

    [Parameter, EditorRequired]
    public int Number { get; set; }

    /// <summary>The planner's own name for it.</summary>
    [Parameter]
    public string? Name { get; set; }

    /// <summary>What its provider knows it as, once it is approved.</summary>
    [Parameter]
    public string? Reference { get; set; }

    [Parameter, EditorRequired]
    public string Colour { get; set; } = "";

    [Parameter]
    public EventCallback OnClose { get; set; }

    /// <summary>Shown under the heading.</summary>
    [Parameter]
    public RenderFragment? Tools { get; set; }

    /// <summary>Shown at each depot and stop, in place of the list of its orders.</summary>
    [Parameter]
    public RenderFragment<Visit>? VisitTools { get; set; }

    private TourTag Label => new(Number, Name);

    private Provider Provider => Day.TariffOf(Tour.Tour.ProviderId, Tour.Tour.Agreed).Provider;

    private VehicleType Truck => Day.VehicleTypes[Tour.Tour.VehicleTypeId];

    private string DurationNote => Spare(Tour.Duration, Provider.MaxDuration) + Tour.Timetable switch
    {
        null => Tour.Breaks.Seconds > 0 ? ", " + T($"after {Tour.Breaks} of breaks that the stops' times leave out") : "",
        var timetable => Idle(timetable).ToList() is [_, ..] idle ? ", " + T($"after {Format.List(idle)}|including") : "",
    };

    private string OwnCosts =>
        T($"{Format.Firm(Provider)}'s {Truck.Id} truck is priced at cost, "
            + $"for {Format.Km(Tour.Driven)} driven in all and {Format.Hours(Tour.Duration)}.");

    private string Farthest => Format.Name(Day.Stores[Tour.FarthestStoreId!]);

    private string DetourNote =>
        T($"{Format.Km(Tour.Length)} from the last depot against {Format.Km(Tour.Direct)} straight to {Farthest}")
        + "; " + (Tour.Length > Tour.MaxLength
            ? T($"{Tour.Length - Tour.MaxLength} too long")
            : T($"{Format.Km(Tour.MaxLength - Tour.Length)} to spare"));

    private static string Spare(Duration used, Duration most) =>
        used > most ? T($"{used - most} too long") : T($"{Format.Number((most - used).Seconds / 60)} min to spare");

    private static IEnumerable<string> Idle(Timetable timetable)
    {
        if (timetable.Total(Activity.Rest) is { Seconds: > 0 } breaks)
        {
            yield return T($"{Format.Hours(breaks)} of breaks");
        }

        if (timetable.Total(Activity.Wait) is { Seconds: > 0 } waiting)
        {
            yield return T($"{Format.Hours(waiting)} of waiting");
        }
    }

    private string TariffCell(TourPrice price)
    {
        var (terms, rate) = (new CardTerms { Measure = price.Measure }, price.Rate);
        var zone = Provider.BillsDearestStop ? T($"zone {price.ZoneName}, that of the dearest stop") : T($"zone {price.ZoneName}");
        var (firm, row) = (Format.Firm(Provider), terms.Words(rate.From));
        var cell = rate.VehicleTypeId is { } type
            ? T($"{firm}'s rate from {rate.DepotId} to {zone}, in the row from {row} for {type} trucks.")
            : T($"{firm}'s rate from {rate.DepotId} to {zone}, in the row from {row}.");
        return price.Measure != CardMeasure.Units || Tour.Load.Units == price.Billed ? cell
            : $"{cell} {T($"A load of {Format.Load(Tour.Load)} is billed as {Format.Number(price.Billed)}.")}";
    }
}
