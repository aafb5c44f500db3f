using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning.Exports;

namespace DssDr.Web.Features.Start;

/// <summary>
/// All tables of a first day, from an export, a card and the form's figures. What nobody has typed is chosen so that each order could go
/// on a truck of its own, as there may be no carrier to take the rest.
/// </summary>
internal sealed class StartDraft
{
    public const int UsualStops = 4, UsualDetour = 25;
    private const int UsualCapacity = 33, UsualPayload = 24_000, UsualLoading = 30, UsualHours = 10;
    private const decimal UnitsPerLoadingMetre = 2.5m;

    private readonly IReadOnlyDictionary<StartFigure, string> _typed;

    /// <param name="export">With its places.</param>
    /// <param name="card">As far as it is read. Until it is, it has no rates.</param>
    public StartDraft(PlanningData export, Contract card, IReadOnlyDictionary<StartFigure, string> typed)
    {
        _typed = typed;
        var data = card.Provider is { } firm ? WithTrucks(export, card, firm) : export;
        var (loading, unloading) =
            (Minutes(StartFigure.Loading, UsualLoading), Minutes(StartFigure.Unloading, ExportRows.UsualUnloading.Minutes));
        data = data with
        {
            Depots = [.. data.Depots.Select(depot => depot with { Loading = loading })],
            Stores = [.. data.Stores.Select(store => store with { Service = unloading })],
        };
        IFirm terms = card.Provider is { } provider
            ? WithLimits(provider, data, loading + unloading) : card.Carrier! with { JoinsOrders = true };
        if (terms.Card is { Measure: CardMeasure.Kg, KgPerUnit: null or 0 } && data.Orders.Any(order => order.Weight == default))
        {
            terms = terms.WithCard(terms.Card with { KgPerUnit = Read(StartFigure.KgPerUnit, null) });
        }

        Data = (card with { Terms = terms.WithContact(new(terms.Id)) }).ApplyTo(data);
    }

    public PlanningData Data { get; }

    /// <summary>Those that matter for this firm, in the form's order.</summary>
    public List<FigureEntry> Figures { get; } = [];

    /// <summary>How many orders were split, as no truck takes them whole.</summary>
    public int Split { get; private set; }

    /// <summary>Whether a store is farther than a driver may drive in a day, so that only the duration limits the driving.</summary>
    public bool LiftsDrivingLimit { get; private set; }

    /// <summary>A truck holds no more than the card has a price for.</summary>
    private PlanningData WithTrucks(PlanningData data, Contract card, Provider firm)
    {
        var top = card.Rates.MaxBy(rate => rate.From)?.To;
        var units = firm.Measure switch { CardMeasure.Units => top, CardMeasure.LoadingMetres => top * UnitsPerLoadingMetre, _ => null };
        var usual = Math.Clamp(Math.Floor(units ?? UsualCapacity), 1, UsualCapacity);
        var truck = new VehicleType(T("Truck"), Load.FromUnits(Read(StartFigure.Capacity, usual) ?? usual));
        if (data.Orders.Any(order => order.Weight != default))
        {
            var payload = Math.Clamp(Math.Floor((firm.Measure == CardMeasure.Kg ? top : null) ?? UsualPayload), 100, UsualPayload);
            truck = truck with { MaxWeight = Read(StartFigure.Payload, payload) is { } kg ? Weight.FromKg(kg) : null };
        }

        data = data with { VehicleTypes = [truck], Fleets = [new(firm.Id, truck.Id, 1)] };
        var splits = OrderSplit.Oversize(data);
        (data, Split) = (OrderSplit.Applied(data, splits), splits.Count);
        var busiest = data.Orders.CountBy(order => order.DeliveryDate).Select(date => date.Value).Append(1).Max();
        return data with { Fleets = [new(firm.Id, truck.Id, (int)(Read(StartFigure.Trucks, busiest) ?? busiest))] };
    }

    private Provider WithLimits(Provider firm, PlanningData data, Duration handling)
    {
        var (stops, detour) = (Read(StartFigure.Stops, UsualStops), Read(StartFigure.Detour, UsualDetour));
        firm = firm with { DriverBreaks = true, MaxStops = (int?)stops, DetourLimit = detour };
        var places = data.Depots.Concat<IPlace>(data.Stores).DistinctBy(place => place.Id)
            .ToDictionary(place => place.Id, place => place.Location);
        var farthest = data.Orders.Select(order => (From: places[order.DepotId], To: places[order.StoreId]))
            .Where(way => way.From != default && way.To != default).Select(way => Leg.Estimate(way.From, way.To).Duration)
            .DefaultIfEmpty().Max();
        var needed = Math.Max(UsualHours, Math.Ceiling((farthest + handling + firm.Breaks(farthest, handling)).Minutes / 60));
        var duration = Duration.FromMinutes(60 * (Read(StartFigure.Hours, needed) ?? needed));
        LiftsDrivingLimit = farthest > firm.DrivingLimit;
        return firm with
        {
            MaxDuration = duration,
            MaxDriving = LiftsDrivingLimit ? duration : null,
            StopFee = Money.FromAmount(Read(StartFigure.StopFee, 0) ?? 0),
        };
    }

    private Duration Minutes(StartFigure figure, decimal usual) => Duration.FromMinutes(Read(figure, usual) ?? usual);

    /// <summary>Null where it is empty or faulty.</summary>
    private decimal? Read(StartFigure figure, decimal? usual)
    {
        var text = _typed.GetValueOrDefault(figure)?.Trim() ?? (usual is { } number ? Format.Typed(number) : "");
        if (text.Length == 0)
        {
            Figures.Add(new(figure, text, figure.MayBeEmpty ? null : T("Enter a number.")));
            return null;
        }

        var (value, fault) = figure.Bounds.Read(text);
        Figures.Add(new(figure, text, fault));
        return value;
    }
}
