using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Files;

namespace DssDr.Web.Features.HandOver.Pages;

internal enum IncidentKind
{
    AsRecorded,
    RushOrder,
    CancelledOrder,
    LostTruck,
    List,
}

/// <summary>An entry of a list to search in.</summary>
internal sealed record Choice<T>(T Value, string Words)
{
    public override string ToString() => Words;
}

/// <summary>What the planner has entered about an incident, and what there is to choose from.</summary>
internal sealed class IncidentForm
{
    private const int MostChoices = 50;
    private const decimal Absurd = 1_000_000_000;

    private PlanningData? _trucks;
    private DateOnly _date;

    public static IReadOnlyList<(IncidentKind Kind, string Name)> Kinds =>
    [
        (IncidentKind.AsRecorded, T("A refusal or changed data")), (IncidentKind.RushOrder, T("A rush order")),
        (IncidentKind.CancelledOrder, T("A cancelled order")), (IncidentKind.List, T("A list of orders")),
        (IncidentKind.LostTruck, T("A lost truck")),
    ];

    public IncidentKind Kind { get; set; }

    public string? OrderId { get; set; }

    public Choice<string>? Store { get; set; }

    public Choice<string>? Depot { get; set; }

    public decimal Units { get; set; } = 1;

    public decimal Kg { get; set; }

    public Choice<string>? Cancelled { get; set; }

    public Choice<LostTruck>? Truck { get; set; }

    /// <summary>Whether orders that do not fit are split. It is asked only where there is one.</summary>
    public bool Splits { get; set; } = true;

    public IReadOnlyList<SourceFile> Files { get; set; } = [];

    public Dictionary<string, string> Answers { get; } = [];

    /// <summary>Null while there are no files.</summary>
    public IncidentReading? Reading { get; set; }

    /// <summary>The parts of a rush order that no truck takes whole, or null.</summary>
    public OrderSplit? RushSplit =>
        _trucks is { } trucks && Store is { } store && Units is > 0 and < Absurd && Kg is >= 0 and < Absurd
        && new Order(OrderId?.Trim() ?? "", _date, store.Value, "", Load.FromUnits(Units)) { Weight = Weight.FromKg(Kg) } is var order
            ? OrderSplit.Oversize(trucks, [order]).FirstOrDefault() : null;

    public List<Choice<string>> Stores { get; private set; } = [];

    public List<Choice<string>> Depots { get; private set; } = [];

    public List<Choice<string>> Orders { get; private set; } = [];

    public List<Choice<LostTruck>> Trucks { get; private set; } = [];

    public static Task<IEnumerable<Choice<T>>> Search<T>(List<Choice<T>> choices, string? text) =>
        Task.FromResult(choices.Where(choice => choice.Words.Contains(text?.Trim() ?? "", StringComparison.OrdinalIgnoreCase)).Take(MostChoices));

    /// <param name="tables">With all stores, since a rush order may be a store's first of the day.</param>
    public void Offer(Day day, PlanningData tables, IEnumerable<HandedTour> tours)
    {
        (_date, _trucks) = (day.Date, day.Data with { Stores = tables.Stores });
        var running = tours.Where(t => t.Stands).ToList();
        Stores = [.. tables.Stores.Select(s => new Choice<string>(s.Id, $"{s.Id} {Format.Cut(s.Name)}".Trim()))];
        Depots = [.. tables.Depots.Select(d => new Choice<string>(d.Id, $"{d.Id} {Format.Cut(d.Name)}".Trim()))];
        Orders = [.. day.Data.Orders.Select(o =>
            new Choice<string>(o.Id, T($"{o.Id}: {Format.Goods(o.Load, o.Weight)} to {Format.Name(day.Stores[o.StoreId])}|haul")))];
        Trucks =
        [
            .. day.Data.Fleets.Where(f => f.Available > running.Count(t => t.Tour.Uses(f.ProviderId, f.VehicleTypeId)))
                .Select(f => new Choice<LostTruck>(new(f.ProviderId, f.VehicleTypeId),
                    T($"{day.ProviderNamed(f.ProviderId)}: a spare {f.VehicleTypeId} truck"))),
            .. running.Select(t => new Choice<LostTruck>(new(t.ProviderId, t.Tour.VehicleTypeId, t.Reference),
                T($"{t.FirmIn(day)}: the {t.Tour.VehicleTypeId} truck of {t.Reference}"))),
        ];
        Depot ??= Depots is [var only] ? only : null;
    }

    /// <exception cref="RefusalException">No truck is chosen, or the list is not ready.</exception>
    public Incident ToIncident() => Kind switch
    {
        IncidentKind.RushOrder => new RushOrder(OrderId, Store?.Value, Depot?.Value, Units, Kg) { Splits = Splits },
        IncidentKind.CancelledOrder => new CancelledOrder(Cancelled?.Value),
        IncidentKind.LostTruck => Truck?.Value ?? throw new RefusalException(T("Choose the truck.")),
        IncidentKind.List => Reading is null ? throw new RefusalException(T("Choose a file, or paste the list."))
            : Reading.Log.IsSound ? Reading.ToIncident(Splits)
            : throw new RefusalException(T("Mend the list's faults and answer its questions first. A list is taken whole or not at all.")),
        _ => new AsRecorded(),
    };
}
