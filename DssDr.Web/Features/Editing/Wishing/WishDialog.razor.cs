using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Wishing;

/// <summary>Asks for a wish, and closes with it. One for many days it stores itself, as a standing rule.</summary>
public partial class WishDialog
{
    private const int MostOffered = 40;

    private static readonly (Kind Kind, Phrase Name)[] Kinds =
    [
        (Kind.Together, P($"Keep these orders together on one tour")),
        (Kind.Apart, P($"Keep these orders apart")),
        (Kind.Ship, P($"Send this order by shipment")),
        (Kind.NeverShip, P($"Never send this order by shipment")),
        (Kind.Avoid, P($"Not this provider for this store")),
        (Kind.AvoidCarrier, P($"Not this carrier for this store")),
    ];

    private readonly RuleDays _days = new();
    private List<string> _orders = [];
    private Kind _kind;
    private string _search = "";
    private string? _provider;
    private string? _carrier;
    private string? _store;
    private Holds _holds;
    private string? _refusal;
    private string? _start;

    private enum Kind
    {
        Together,
        Apart,
        Ship,
        NeverShip,
        Avoid,
        AvoidCarrier,
    }

    private enum Holds
    {
        Today,
        Always,
        Chosen,
    }

    /// <summary>The orders that are chosen at first.</summary>
    [Parameter]
    public IReadOnlyList<string> Orders { get; set; } = [];

    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    /// <summary>A wish that could not be saved, to go on from.</summary>
    [Parameter]
    public Wish? Draft { get; set; }

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    [Inject]
    private RuleDesk Desk { get; set; } = null!;

    /// <summary>A plan keeps no wish about a carrier, so for one day that is a rule with a period of one day.</summary>
    private bool IsRule => _holds != Holds.Today || _kind == Kind.AvoidCarrier;

    private StandingRule? Rule => (_kind, Chosen.Select(id => Day.Orders[id].StoreId).Distinct().ToList()) switch
    {
        (Kind.Together, { Count: > 1 } stores) => new(RuleKind.Together, stores),
        (Kind.Apart, { Count: > 1 } stores) => new(RuleKind.Apart, stores),
        (Kind.Ship, [var store]) => new(RuleKind.AlwaysByCarrier, [store]),
        (Kind.NeverShip, [var store]) => new(RuleKind.NeverByCarrier, [store]),
        (Kind.Avoid, _) when _store is not null => new(RuleKind.AvoidProvider, [_store]) { FirmId = _provider },
        (Kind.AvoidCarrier, _) when _store is not null => new(RuleKind.AvoidCarrier, [_store]) { FirmId = _carrier },
        _ => null,
    };

    private bool NeedsSeveral => _kind is Kind.Together or Kind.Apart;

    private List<string> Chosen => NeedsSeveral ? _orders : [.. _orders.TakeLast(1)];

    /// <summary>The chosen orders, then those that fit the search, the nearest to where the planner started first.</summary>
    private IEnumerable<Order> Offered => Chosen.Select(id => Day.Orders[id]).Union(Day.Data.Orders
        .Where(order => $"{order.Id} {order.StoreId} {Day.Stores[order.StoreId].Name}".Contains(_search.Trim(), StringComparison.OrdinalIgnoreCase))
        .OrderBy(order => _start is { } first ? Day.Stores[order.StoreId].Location.MetresTo(Day.Stores[Day.Orders[first].StoreId].Location) : 0)
        .Take(MostOffered));

    private Wish? Wish => (_kind, Chosen) switch
    {
        (Kind.Together, { Count: > 1 } orders) => new KeepTogether([.. orders]),
        (Kind.Apart, { Count: > 1 } orders) => new KeepApart([.. orders]),
        (Kind.Ship, [var order]) => new AlwaysShip(order),
        (Kind.NeverShip, [var order]) => new NeverShip(order),
        (Kind.Avoid, _) when _provider is not null && _store is not null => new AvoidProvider(_provider, _store),
        _ => null,
    };

    protected override void OnInitialized()
    {
        (_kind, var orders) = Draft switch
        {
            KeepTogether together => (Kind.Together, together.Orders),
            KeepApart apart => (Kind.Apart, apart.Orders),
            AlwaysShip always => (Kind.Ship, [always.OrderId]),
            NeverShip never => (Kind.NeverShip, [never.OrderId]),
            _ => (Draft is null ? Kind.Together : Kind.Avoid, Orders),
        };
        _orders = [.. orders.Where(Day.Orders.ContainsKey)];
        (_start, _carrier) = (_orders.FirstOrDefault(), Day.Carriers.Keys.FirstOrDefault());
        (_provider, _store) = Draft is AvoidProvider avoided ? (avoided.ProviderId, avoided.StoreId)
            : (Day.Tariffs.Keys.FirstOrDefault(), _start is null ? null : Day.Orders[_start].StoreId);
    }

    private async Task ConfirmAsync()
    {
        if (!IsRule)
        {
            Dialog.Close(Wish);
        }
        else if (Rule is { } rule && (_refusal = await Refusal.OfAsync(() => Desk.SaveAsync(OnItsDays(rule)))) is null)
        {
            Dialog.Close();
        }
    }

    private StandingRule OnItsDays(StandingRule rule) => _holds switch
    {
        Holds.Today => rule with { From = Day.Date, To = Day.Date },
        Holds.Chosen => _days.On(rule),
        _ => rule,
    };

    private void Toggle(string orderId) => _orders = Chosen.Contains(orderId) ? [.. Chosen.Except([orderId])] : [.. Chosen, orderId];
}
