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
        null => Tour.Breaks.Seconds > 0 ? $", after {Tour.Breaks} of breaks that the stops' times leave out" : "",
        var timetable => Idle(timetable) is [_, ..] idle ? $", after {Format.List(idle)}" : "",
    };

    private string OwnCosts =>
        $"{Provider.Id}'s {Truck.Id} truck is priced at cost, for {Format.Km(Tour.Driven)} driven in all and {Format.Hours(Tour.Duration)}.";

    private string DetourNote =>
        $"{Format.Km(Tour.Length)} from the last depot against {Format.Km(Tour.Direct)} straight to {Format.Name(Day.Stores[Tour.FarthestStoreId!])}; "
        + (Tour.Length > Tour.MaxLength
            ? $"{Format.Local(Tour.Length - Tour.MaxLength)} too long"
            : $"{Format.Km(Tour.MaxLength - Tour.Length)} to spare");

    private static string Spare(Duration used, Duration most) =>
        used > most ? $"{Format.Local(used - most)} too long" : $"{Format.Number((most - used).Seconds / 60)} min to spare";

    private static string[] Idle(Timetable timetable) =>
    [
        .. new[] { (Time: timetable.Total(Activity.Rest), Of: "breaks"), (Time: timetable.Total(Activity.Wait), Of: "waiting") }
            .Where(part => part.Time.Seconds > 0).Select(part => $"{Format.Hours(part.Time)} of {part.Of}"),
    ];

    private string TariffCell(TourPrice price)
    {
        var (terms, rate) = (new CardTerms { Measure = price.Measure }, price.Rate);
        var zone = $"zone {price.ZoneName}{(Provider.BillsDearestStop ? ", that of the dearest stop" : "")}";
        var truck = rate.VehicleTypeId is { } type ? $" for {type} trucks" : "";
        var billed = price.Measure != CardMeasure.Units || Tour.Load.Units == price.Billed ? ""
            : $" A load of {Format.Load(Tour.Load)} is billed as {Format.Number(price.Billed)}.";
        return $"{Provider.Id}'s rate from {rate.DepotId} to {zone}, in the row from {Format.Local(terms.Words(rate.From))}{truck}.{billed}";
    }
}
