using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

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
            Shipper.Renamed([.. plan.Plan.Shipments.Where(s => !orders.Contains(s.OrderId))]),
            [.. plan.Plan.Unplanned.Where(u => !orders.Contains(u.OrderId))]);
        var opened = plan.Consignments.Where(consignment => consignment.Orders.Any(orders.Contains))
            .SelectMany(consignment => consignment.Parts).ToList();
        var left = ConsignmentCheck.Run(editor.Day, [.. opened.Select(part => part.Shipment).Where(s => !orders.Contains(s.OrderId))]);
        _saved = Sources.Total(i => plan.Tours[i].Cost - (_tours[i]?.Cost ?? default)) + opened.Total(s => s.Cost) - left.Total(s => s.Cost);
        LeftBroken = [.. Sources.SelectMany(i => _tours[i]?.Violations ?? []), .. left.SelectMany(s => s.Violations)];
        LeftShipped = Consignment.Of(left);
    }

    public IReadOnlyList<string> Orders { get; }

    /// <summary>The tours that the orders leave.</summary>
    public IReadOnlyList<int> Sources { get; }

    /// <summary>The rules that their tours and consignments break without them. Losing a store can raise a tour's detour.</summary>
    public IReadOnlyList<Violation> LeftBroken { get; }

    /// <summary>What remains of the consignments that the orders leave, at its new price.</summary>
    public IReadOnlyList<Consignment> LeftShipped { get; }

    /// <summary>The tour keeps its provider and truck. It must not be one of the <see cref="Sources"/>.</summary>
    public Edit ToTour(int index)
    {
        var before = _editor.Plan.Tours[index];
        var after = _editor.Reload(before.Tour, [.. before.Tour.Orders, .. Orders]);
        return Leaving(new(With(index, after), after.Cost - before.Cost - _saved, after) { Broken = after.Violations });
    }

    /// <summary>
    /// Each other tour with the orders, on another of its provider's trucks where only its own is in the way. Those that keep the
    /// rules come first, by cost; then those that break one, then the rest, each by how far they would have to go out of their way.
    /// </summary>
    public IReadOnlyList<(int Index, Edit Edit)> ToEachTour() =>
    [
        .. from index in Enumerable.Range(0, _tours.Length).Except(Sources)
           let own = ToTour(index)
           let onlyTheTruck = own.Broken.Count > 0 && own.Tour!.Tour.Agreed is null
               && own.Broken.All(v => v.Rule is Rule.Capacity or Rule.Weight or Rule.TruckAdmitted or Rule.Rates)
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
            .Select(truck => _editor.Sequence(orders, truck.ProviderId, truck.VehicleTypeId, before.Tour.Departure))
            .Select(after => Leaving(_editor.OnTruck(With(index, after), after.Cost - before.Cost - _saved, after)))
            .Where(edit => edit.Broken.Count == 0).MinBy(edit => edit.CostChange);
    }

    /// <summary>A tour of their own on each kind of truck: those that break the fewest rules first, then the cheapest.</summary>
    public IReadOnlyList<Edit> ToNewTours() =>
    [
        .. _editor.Trucks.Select(truck => _editor.Sequence(Orders, truck.ProviderId, truck.VehicleTypeId))
            .Select(tour => Leaving(_editor.OnTruck(_rest with { Tours = [.. _rest.Tours, tour.Tour] }, tour.Cost - _saved, tour)))
            .OrderBy(edit => edit.Broken.Count).ThenBy(edit => edit.Tour!.Price is null).ThenBy(edit => edit.CostChange)
            .ThenBy(edit => _editor.Day.VehicleTypes[edit.Tour!.Tour.VehicleTypeId].Capacity),
    ];

    /// <summary>
    /// The orders with the given carrier, or else with their cheapest. They join each other, or a consignment that goes their way,
    /// where that saves. Null where one of them is not taken.
    /// </summary>
    public Edit? ToShipments(string? carrierId = null)
    {
        var day = _editor.Day;
        var ways = Orders.Select(Way).ToHashSet();
        var beside = Consignment.Of(ConsignmentCheck.Run(day,
            [.. _rest.Shipments.Where(s => day.Orders.ContainsKey(s.OrderId) && ways.Contains(Way(s.OrderId)))]))
            .Where(consignment => consignment.Agreed is null && !consignment.Violations.Any()).ToList();
        var held = beside.SelectMany(consignment => consignment.Parts).ToDictionary(part => part.Shipment.OrderId, part => part.Shipment.CarrierId);
        var shipper = new Shipper(day, s => (held.GetValueOrDefault(s.OrderId) ?? carrierId ?? s.CarrierId) == s.CarrierId);
        var parcels = beside.Select(consignment => consignment.Orders).Concat(Orders.Select(id => new[] { id }));
        var touched = shipper.Ship(parcels.Select(ids => ids.Select(id => day.Orders[id]).ToArray()))
            .GroupBy(s => s.Together).Where(together => together.Any(s => Orders.Contains(s.OrderId))).SelectMany(together => together)
            .ToDictionary(s => s.OrderId);
        if (!Orders.All(touched.ContainsKey))
        {
            return null;
        }

        var priced = ConsignmentCheck.Run(day, [.. touched.Values]);
        var before = beside.Where(consignment => touched.ContainsKey(consignment.Orders[0])).Total(consignment => consignment.Cost);
        Shipment[] shipments = [.. _rest.Shipments.Select(s => touched.GetValueOrDefault(s.OrderId, s)), .. Orders.Select(id => touched[id])];
        return Leaving(new(_rest with { Shipments = shipments }, priced.Total(s => s.Cost) - before - _saved, null)
        {
            Shipments = [.. Orders.Select(id => Array.Find(priced, s => s.Shipment.OrderId == id)!)],
            Consignments = Consignment.Of(priced),
        });

        (string, string) Way(string order) => (day.Orders[order].DepotId, day.Orders[order].StoreId);
    }

    /// <summary>Each order as a shipment of its own, with its cheapest carrier. Null where one is not taken alone.</summary>
    public Edit? ToSingleShipments()
    {
        List<PricedShipment> single =
            [.. Orders.Select(id => Evaluator.CheapestShipment(_editor.Day, _editor.Day.Orders[id])).OfType<PricedShipment>()];
        var plan = _rest with { Shipments = [.. _rest.Shipments, .. single.Select(s => s.Shipment)] };
        return single.Count < Orders.Count ? null
            : Leaving(new(plan, single.Total(s => s.Cost) - _saved, null) { Shipments = single, Consignments = Consignment.Of(single) });
    }

    /// <summary>The plan with the orders at an agreed price. A tour that keeps all its orders keeps its place.</summary>
    public Plan ToDeal(Deal deal) => deal.Tour is not { } tour ? _rest with { Shipments = [.. _rest.Shipments, .. deal.Shipments] }
        : Sources is [var only] && _tours[only] is null ? With(only, Evaluator.Evaluate(_editor.Day, tour))
        : _rest with { Tours = [.. _rest.Tours, tour] };

    /// <summary>The plan with the orders on the cheapest new tour or consignments that keep the rules and wishes, or else unplanned.</summary>
    public Plan ToCheapest(IReadOnlyList<Wish> wishes, Phrase whyUnplanned) =>
        ToNewTours().Append(ToShipments()).OfType<Edit>()
            .Where(edit => edit.Broken.Count == 0)
            .Where(edit => wishes.Where(wish => Deal.Of(wish) is null)
                .All(wish => edit.Tour is { } own ? wish.Allows(own.Tour) : edit.Shipments.All(s => wish.Allows(s.Shipment))))
            .MinBy(edit => edit.CostChange)?.Plan
        ?? _rest with { Unplanned = [.. _rest.Unplanned, .. Orders.Select(id => new UnplannedOrder(id, whyUnplanned))] };

    private Edit Leaving(Edit edit) => edit with { LeftBroken = LeftBroken, LeavesConsignment = Sources.Count == 0 };

    private Plan With(int index, PricedTour changed) => _rest with { Tours = [.. _tours.Select((tour, i) => i == index ? changed : tour).OfType<PricedTour>().Select(t => t.Tour)] };
}
