using System.Text.Json.Serialization;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;

namespace DssDr.Domain.Wishes;

/// <summary>A planner's instruction to the engine. An order that can only travel against a wish stays unplanned.</summary>
[JsonDerivedType(typeof(KeepTour), "keep")]
[JsonDerivedType(typeof(KeepConsignment), "keep-consignment")]
[JsonDerivedType(typeof(PreferTour), "prefer")]
[JsonDerivedType(typeof(RefusedTour), "refused")]
[JsonDerivedType(typeof(KeepTogether), "together")]
[JsonDerivedType(typeof(KeepApart), "apart")]
[JsonDerivedType(typeof(AlwaysShip), "ship")]
[JsonDerivedType(typeof(NeverShip), "never-ship")]
[JsonDerivedType(typeof(AvoidProvider), "avoid")]
[JsonDerivedType(typeof(AvoidCarrier), "avoid-carrier")]
[JsonDerivedType(typeof(AvoidTour), "avoid-tour")]
[JsonDerivedType(typeof(LimitTrucks), "limit")]
public abstract record Wish
{
    /// <summary>Set where a firm's answer, not a planner, asks for it. Such a wish binds one solve, and is not stored.</summary>
    internal bool FollowsFromAnswer { get; init; }

    /// <summary>Set where a standing rule asks for it. Such a wish binds one solve too; the plan keeps the rule instead.</summary>
    internal StandingRule? Rule { get; init; }

    /// <summary>Whether a plan that honours the wish may hold this tour.</summary>
    public virtual bool Allows(Tour tour) => true;

    /// <summary>Whether a plan that honours the wish may send this order as a shipment.</summary>
    public virtual bool AllowsShipping(string orderId) => true;

    /// <summary>Whether a plan that honours the wish may send this order with this carrier.</summary>
    internal virtual bool Allows(Shipment shipment) => AllowsShipping(shipment.OrderId);
}

/// <summary>The tour stays exactly as it is, even where it breaks a rule. It goes before every other wish.</summary>
public sealed record KeepTour(Tour Tour) : Wish
{
    public override bool Allows(Tour tour) => tour == Tour || !tour.Orders.Any(Tour.Orders.Contains);

    public override bool AllowsShipping(string orderId) => !Tour.Orders.Contains(orderId);
}

/// <summary>The tour, if it is valid, changes only where that saves more than <paramref name="Worth"/>.</summary>
public sealed record PreferTour(Tour Tour, Money Worth) : Wish;

/// <summary>The provider is not offered exactly these orders as a tour again, on any truck.</summary>
public sealed record RefusedTour(string ProviderId, IReadOnlyList<string> Orders) : Wish
{
    public override bool Allows(Tour tour) => tour.ProviderId != ProviderId || !tour.Carries(Orders);
}

/// <summary>The orders travel on one tour.</summary>
public sealed record KeepTogether(IReadOnlyList<string> Orders) : Wish
{
    public override bool Allows(Tour tour) => Orders.All(tour.Orders.Contains) || !Orders.Any(tour.Orders.Contains);

    public override bool AllowsShipping(string orderId) => !Orders.Contains(orderId);
}

/// <summary>No two of the orders share a tour.</summary>
public sealed record KeepApart(IReadOnlyList<string> Orders) : Wish
{
    public override bool Allows(Tour tour) => tour.Orders.Count(Orders.Contains) <= 1;
}

public sealed record AlwaysShip(string OrderId) : Wish
{
    public override bool Allows(Tour tour) => !tour.Orders.Contains(OrderId);
}

public sealed record NeverShip(string OrderId) : Wish
{
    public override bool AllowsShipping(string orderId) => orderId != OrderId;
}

/// <summary>No tour of the provider calls at the store.</summary>
public sealed record AvoidProvider(string ProviderId, string StoreId) : Wish
{
    public override bool Allows(Tour tour) => tour.ProviderId != ProviderId || !tour.Stops.Contains(StoreId);
}
