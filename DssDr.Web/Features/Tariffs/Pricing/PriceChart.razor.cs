using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Files.Columns;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs.Pricing;

/// <summary>Every firm's price against the load. On a contract's page, that contract is a line of its own.</summary>
public partial class PriceChart
{
    private const int MostPoints = 200, SmallPoints = 24;

    /// <summary>Assumed where no order has a weight.</summary>
    private const decimal UsualKg = 400;

    private PlanningData? _data;
    private DateOnly _date;
    private DateOnly? _entered;
    private string _depotId = "";
    private Store? _store;
    private Leg? _leg;
    private List<PriceCurve> _curves = [];
    private int _count = 1, _chosen = 12, _latest;
    private bool _perUnit, _needsWeight;
    private Loads _loads;
    private decimal? _kg;
    private string _typedKg = "";
    private string? _fault;

    private enum Loads
    {
        Truck,
        Small,
    }

    [CascadingParameter]
    private ContractDesk? Desk { get; set; }

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    /// <summary>The units from one point to the next.</summary>
    private decimal Step => _loads == Loads.Small ? 0.25m : 1;

    private int Chosen => Math.Clamp(_chosen, 1, _count);

    private string ChosenWords =>
        Format.Units(Load.FromUnits(Chosen * Step)) + (_needsWeight ? $", {Format.Number(Chosen * Step * _kg ?? 0)} kg" : "");

    protected override void OnInitialized() => (_entered, _depotId) = (_date = Clock.Today(), Desk?.DepotId ?? "");

    protected override Task OnParametersSetAsync() => DrawAsync();

    private string PriceAtLoad(PriceCurve curve) =>
        curve.Points[Chosen - 1].Price is { } price ? Format.Money(_perUnit ? Money.FromAmount(price.Amount / (Chosen * Step)) : price)
            : T("no price");

    private Task ChangeWeightAsync()
    {
        (var kg, _fault) = new Bounds(1, 30_000, Decimals: 2).Read(_typedKg.Trim());
        _kg = kg ?? _kg;
        return DrawAsync();
    }

    private Task ChangeDateAsync()
    {
        _date = _entered ?? _date;
        return DrawAsync();
    }

    private async Task DrawAsync()
    {
        var question = ++_latest;
        if (_kg is null)
        {
            var weighed = (await Store.LoadLatestOrdersAsync()).Where(order => order.Weight != default).ToList();
            _kg = weighed.Sum(order => order.Load.Units) is > 0 and var units ? Math.Round(weighed.Sum(order => order.Weight.Kg) / units) : UsualKg;
            _typedKg = Format.Typed(_kg.Value);
        }

        var data = await Store.LoadInForceAsync(_date);
        var depot = data.Depots.FirstOrDefault(d => d.Id == _depotId) ?? (data.Depots is [var first, ..] ? first : null);

        // At first, a store of the middle distance.
        var store = data.Stores.FirstOrDefault(s => s.Id == _store?.Id) ?? data.Stores.OrderBy(s => depot?.Location.MetresTo(s.Location)).ElementAtOrDefault(data.Stores.Count / 2);
        var roads = depot is null || store is null ? [] : await Store.LoadRoadsAsync([depot, store]);
        if (question != _latest)
        {
            return;
        }

        (_data, _store) = (data, store);
        if (depot is not null && store is not null)
        {
            _depotId = depot.Id;
            Draw(new Day(_date, data with { Roads = roads, Orders = [new("chart", _date, store.Id, depot.Id, default)] }), depot, store);
        }
    }

    private void Draw(Day day, Depot depot, Store store)
    {
        _leg = day.Leg(depot, store);
        var largest = day.Data.VehicleTypes.Select(truck => Math.Ceiling(truck.Capacity.Units)).DefaultIfEmpty(34).Max();
        _count = _loads == Loads.Small ? SmallPoints : (int)Math.Clamp(largest, 1, MostPoints);
        _needsWeight = day.Data.Firms.Append(Desk?.Contract.Terms).Any(firm => firm is { Card.BillsWeight: true } or Carrier { MaxWeight: not null });
        var goods = Enumerable.Range(1, _count)
            .Select(n => (Load.FromUnits(n * Step), Weight.FromKg(_needsWeight ? n * Step * _kg ?? 0 : 0))).ToList();
        var firms = day.Data.Firms.Select(firm => firm.Firm).ToList();
        _curves = [.. firms.Select((firm, n) =>
            PriceCurve.Of(day, firm, goods) with { Colour = PlanColours.Nth(n), Dashes = firm.IsCarrier ? "2 3" : null })];
        if (Desk is not null && Desk.Book.InForce(Desk.Firm, _date)?.Id != Desk.Version?.Id)
        {
            _curves.Add(PriceCurve.Of(new Day(_date, Desk.Book.Trying(Desk.Contract, _date, day.Data)), Desk.Firm, goods) with
            {
                Name = Desk.Version is { IsDraft: true }
                    ? T($"{Format.Firm(Desk.Contract.Terms)}, this draft") : T($"{Format.Firm(Desk.Contract.Terms)}, this version"),
                Colour = PlanColours.Nth(firms.TakeWhile(firm => firm != Desk.Firm).Count()),
                Dashes = "8 5",
            });
        }
    }
}
