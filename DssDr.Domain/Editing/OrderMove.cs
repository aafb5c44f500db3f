using DssDr.Domain.Plans;
using DssDr.Domain.Units;

namespace DssDr.Domain.Editing;

/// <summary>Orders that a planner has picked up, and what putting them down in each place would do.</summary>
internal sealed class OrderMove
{
    private readonly PlanEditor _editor;

    /// <summary>The tours without the orders, each at its old place; null where nothing remains of one.</summary>
    private readonly PricedTour?[] _tours;
    private readonly Plan _rest;
    private readonly Money _saved;

    public OrderMove(PlanEditor editor, IReadOnlyList<string> orders)
    {
        (_editor, Orders) = (editor, orders);
        var plan = editor.Plan;
        Sources = [.. Enumerable.Range(0, plan.Tours.Count).Where(i => plan.Tours[i].Tour.Orders.Any(orders.Contains))];
        _tours = [.. plan.Tours];
        foreach (var i in Sources)
        {
            string[] remaining = [.. plan.Tours[i].Tour.Orders.Except(orders)];
            _tours[i] = remaining.Length == 0 ? null : editor.Reload(plan.Tours[i].Tour, remaining);
        }

        _rest = new Plan(
            [.. _tours.OfType<PricedTour>().Select(t => t.Tour)],
            [.. plan.Plan.Shipments.Where(s => !orders.Contains(s.OrderId))],
            [.. plan.Plan.Unplanned.Where(u => !orders.Contains(u.OrderId))]);
        _saved = Sources.Total(i => plan.Tours[i].Cost - (_tours[i]?.Cost ?? default)) + plan.Shipments.Where(s => orders.Contains(s.Shipment.OrderId)).Total(s => s.Cost);
        LeftBroken = [.. Sources.SelectMany(i => _tours[i]?.Violations ?? [])];
    }

    public IReadOnlyList<string> Orders { get; }

    /// <summary>The tours that the orders leave.</summary>
    public IReadOnlyList<int> Sources { get; }

    /// <summary>The rules that those tours break without them. Losing a store can raise a tour's detour.</summary>
    public IReadOnlyList<Violation> LeftBroken { get; }

    /// <summary>The tour keeps its provider and truck. It must not be one of the <see cref="Sources"/>.</summary>
    public Edit ToTour(int index)
    {
        var before = _editor.Plan.Tours[index];
        var after = _editor.Reload(before.Tour, [.. before.Tour.Orders, .. Orders]);
        return new Edit(With(index, after), after.Cost - before.Cost - _saved, after) { Broken = after.Violations, LeftBroken = LeftBroken };
    }

    /// <summary>
    /// Each other tour with the orders, on another of its provider's trucks where only its own is in the way. Those that keep the
    /// rules come first, by cost; then those that break one, then the rest, each by how far they would have to go out of their way.
    /// </summary>
    public IReadOnlyList<(int Index, Edit Edit)> ToEachTour() =>
    [
        .. from index in Enumerable.Range(0, _tours.Length).Except(Sources)
           let own = ToTour(index)
           let onlyTheTruck = own.Broken.Count > 0 && own.Broken.All(v => v.Rule is Rule.Capacity or Rule.Weight or Rule.TruckAdmitted)
           let edit = (onlyTheTruck ? ToTourOnOtherTruck(index, anyProvider: false) : null) ?? own
           orderby Math.Min(edit.Broken.Count, 2), edit.Broken.Count == 0 ? edit.CostChange.Cents : (edit.Tour!.Length - _editor.Plan.Tours[index].Length).Metres
           select (index, edit),
    ];

    /// <summary>The cheapest way for the tour to take the orders on a truck that is still free, of its own provider or of any. Null where none keeps the rules.</summary>
    public Edit? ToTourOnOtherTruck(int index, bool anyProvider)
    {
        var before = _editor.Plan.Tours[index];
        string[] orders = [.. before.Tour.Orders, .. Orders];
        var load = orders.Total(id => _editor.Day.Orders[id].Load);
        return _editor.Trucks
            .Where(truck => truck.ProviderId == before.Tour.ProviderId ? truck.VehicleTypeId != before.Tour.VehicleTypeId : anyProvider)
            .Where(truck => load <= _editor.Day.VehicleTypes[truck.VehicleTypeId].Capacity)
            .Select(truck => _editor.Sequence(orders, truck.ProviderId, truck.VehicleTypeId))
            .Select(after => _editor.OnTruck(With(index, after), after.Cost - before.Cost - _saved, after) with { LeftBroken = LeftBroken })
            .Where(edit => edit.Broken.Count == 0).MinBy(edit => edit.CostChange);
    }

    /// <summary>A tour of their own on each kind of truck: those that break the fewest rules first, then the cheapest.</summary>
    public IReadOnlyList<Edit> ToNewTours() =>
    [
        .. _editor.Trucks.Select(truck => _editor.Sequence(Orders, truck.ProviderId, truck.VehicleTypeId))
            .Select(tour => _editor.OnTruck(_rest with { Tours = [.. _rest.Tours, tour.Tour] }, tour.Cost - _saved, tour) with { LeftBroken = LeftBroken })
            .OrderBy(edit => edit.Broken.Count).ThenBy(edit => edit.Tour!.Price is null).ThenBy(edit => edit.CostChange)
            .ThenBy(edit => _editor.Day.VehicleTypes[edit.Tour!.Tour.VehicleTypeId].Capacity),
    ];

    /// <summary>Each order with the given carrier, or else with its cheapest. Null where one of them is not taken.</summary>
    public Edit? ToShipments(string? carrierId = null)
    {
        var day = _editor.Day;
        PricedShipment[] shipments =
        [
            .. Orders.Select(id => carrierId is null ? Evaluator.CheapestShipment(day, day.Orders[id]) : Evaluator.Evaluate(day, new Shipment(id, carrierId)))
                .OfType<PricedShipment>().Where(shipment => shipment.Violations.Count == 0),
        ];
        return shipments.Length < Orders.Count ? null
            : new Edit(_rest with { Shipments = [.. _rest.Shipments, .. shipments.Select(s => s.Shipment)] }, shipments.Total(s => s.Cost) - _saved, null)
            {
                Shipments = shipments,
                LeftBroken = LeftBroken,
            };
    }

    private Plan With(int index, PricedTour changed) => _rest with { Tours = [.. _tours.Select((tour, i) => i == index ? changed : tour).OfType<PricedTour>().Select(t => t.Tour)] };
}
