using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;

namespace DssDr.Web.Features.Solving.Spot;

/// <summary>What the planner has entered about an agreed price.</summary>
internal sealed class DealForm
{
    /// <summary>Stands in the list for a haulier that is not listed. No identifier holds a control character.</summary>
    public const string Unlisted = "\u0001new";

    private readonly Day _day;
    private readonly Plan _plan;
    private readonly IReadOnlyList<string> _given;

    public DealForm(Day day, Plan plan, IReadOnlyList<string> orders)
    {
        (_day, _plan, _given) = (day, plan, orders);
        var deal = Deal.In(plan).FirstOrDefault(other => other.Orders.ToHashSet().SetEquals(orders));
        (Haulier, Amount, Reason) = (deal?.Firm.Id, deal?.Agreed.Price.Amount ?? 0, deal?.Agreed.Reason);
        WantsConsignment = plan.Shipments.Any(shipment => orders.Contains(shipment.OrderId));
        Truck = plan.Tours.FirstOrDefault(tour => tour.Carries(orders))?.VehicleTypeId;
    }

    /// <summary>Further unplanned orders that go along.</summary>
    public IReadOnlyCollection<string> Added { get; set; } = [];

    public IReadOnlyList<string> Orders => [.. _given, .. Added];

    public List<string> Addable => [.. _plan.Unplanned.Select(order => order.OrderId).Except(_given)];

    public bool MayBeConsignment => Deals.MayBeConsignment(_day, Orders);

    public bool WantsConsignment { get; set; }

    public bool IsConsignment => WantsConsignment && MayBeConsignment;

    public string? Haulier { get; set; }

    public string? Name { get; set; }

    public string? Email { get; set; }

    public string? Phone { get; set; }

    /// <summary>Until one is chosen, the smallest that takes the orders, or else the largest.</summary>
    public string? Truck { get => field ?? FittingTruck(); set; }

    public decimal Amount { get; set; }

    public string? Reason { get; set; }

    /// <summary>The deal as far as it is entered, to show what it would break. Null while the day has no truck type for a tour.</summary>
    public Deal? Draft => IsConsignment || Truck is not null ? With(Haulier ?? Unlisted, new(default, "")) : null;

    /// <exception cref="RefusalException">Something is missing or out of range.</exception>
    public AgreedPrice Checked()
    {
        RefusalException.Unless(Haulier is not null, T("Choose the haulier."));
        RefusalException.Unless(IsConsignment || Truck is not null, T("Choose the truck type."));
        return AgreedPrice.Checked(Amount, Reason);
    }

    public Deal With(string haulier, AgreedPrice agreed) => IsConsignment
        ? new(new KeepConsignment(haulier, Orders, agreed))
        : Deals.ForTour(_day, _plan, Orders, haulier, Truck!, agreed);

    private string? FittingTruck()
    {
        var orders = Orders.Select(id => _day.Orders[id]).ToList();
        var (load, weight) = (orders.Total(order => order.Load), orders.Total(order => order.Weight));
        var trucks = _day.Data.VehicleTypes.OrderBy(truck => truck.Capacity).ToList();
        return (trucks.Find(truck => load <= truck.Capacity && !(weight > truck.MaxWeight)
            && orders.TrueForAll(order => _day.Stores[order.StoreId].Admits(truck.Id))) ?? trucks.LastOrDefault())?.Id;
    }
}
