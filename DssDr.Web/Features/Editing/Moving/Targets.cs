using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Editing.Moving;

/// <summary>Every place where a pickup can go, the likeliest first.</summary>
internal sealed class Targets
{
    private readonly PlanEditor _editor;
    private readonly Order _order;
    private readonly int? _source;
    private readonly Consignment? _shipped;

    public Targets(PlanEditor editor, IReadOnlyList<Wish> wishes, Pickup pickup)
    {
        (_editor, _order, _source) = (editor, editor.Day.Orders[pickup.OrderId], editor.TourOf(pickup.OrderId));
        var (store, depot) = (Format.Name(editor.Day.Stores[_order.StoreId]), Format.Name(editor.Day.Depots[_order.DepotId]));
        _shipped = editor.Plan.ConsignmentOf(_order.Id);
        Orders = pickup.Kind switch
        {
            PickupKind.Stop => [.. Source.Orders.Where(id => editor.Day.Orders[id].StoreId == _order.StoreId)],
            PickupKind.Consignment when _shipped is not null => _shipped.Orders,
            _ => [_order.Id],
        };
        var goods = Format.Goods(Orders.Total(id => editor.Day.Orders[id].Load), Orders.Total(id => editor.Day.Orders[id].Weight));
        var way = T($"{goods} from {_order.DepotId} to {store}|way");
        (Title, Subtitle, var targets) = pickup.Kind switch
        {
            PickupKind.Consignment when Orders.Count > 1 => (T(_shipped!.Title), way, Moves(P($"the consignment of {Orders}"))),
            PickupKind.Order or PickupKind.Consignment => (T($"Order {_order.Id}"), way + Rest(), Moves(Phrase.AsIs(_order.Id))),
            PickupKind.Stop =>
                (T($"Stop at {store}"), string.Join(", ", Orders), Places(_order.StoreId, store).Concat(Moves(P($"the stop at {store}")))),
            PickupKind.Depot => (T($"Loading at {depot}"), T($"Tour {SourceTag}"), Places(_order.DepotId, depot)),
            _ => (T($"Tour {SourceTag}"), T($"Now on {editor.Day.TruckOf(Source)}"), Trucks()),
        };
        var honoured = wishes.Where(wish => WishCheck.IsHonoured(wish, editor.Plan.Plan)).ToList();
        var all = targets.Select(target => target with { Cautions = [.. Cautions(target.Edit.Plan)] }).ToList();

        // A single one takes no more room than its fold would.
        var folds = all.Count(IsFar) > 1;
        All = [.. all.Select(target => target with { IsFar = folds && IsFar(target) })];

        bool IsFar(Target target) => target.Kind is TargetKind.Tour or TargetKind.Truck && target.Edit.Tour!.IsFarFromValid(editor.Day);

        IEnumerable<string> Cautions(Plan after) =>
            honoured.Where(wish => !WishCheck.IsHonoured(wish, after)).Select(wish => Caution(wish, after)).Distinct();
    }

    public string Title { get; }

    public string Subtitle { get; }

    /// <summary>The orders that would move.</summary>
    public IReadOnlyList<string> Orders { get; }

    public IReadOnlyList<Target> All { get; }

    /// <summary>The place of the tour that has no other orders than those.</summary>
    public int? Emptied => _source is not null && Source.Carries(Orders) ? _source : null;

    private Tour Source => _editor.Plan.Plan.Tours[_source!.Value];

    private TourTag SourceTag => _editor.Plan.TagOf(_source!.Value);

    private string Caution(Wish wish, Plan after) => Deal.Of(wish) switch
    {
        { } deal when Deal.In(after).Any(now => now.Agreed == deal.Agreed && now.Touches(deal.Orders)) =>
            T($"Changes what was agreed with {_editor.Day.Named(deal.Firm)}. The price stays at {deal.Agreed.Price:C}"),
        { } deal => T($"Ends the price agreed with {_editor.Day.Named(deal.Firm)}"),
        _ => wish is KeepTour ? T("Changes a locked tour") : T($"Goes against “{WishWords.Of(wish, _editor.Day)}”"),
    };

    /// <summary>What becomes of a consignment that loses this one order.</summary>
    private string Rest() => _shipped is { IsJoined: true } && _editor.Lift(Orders).LeftShipped is [var rest]
        ? ". " + (rest.HasPrice ? T($"Without it, {rest.Orders} would cost {rest.Cost:C}.")
            : T($"Without it, {rest.Orders} would have no price."))
        : "";

    /// <summary>From a tour, the cheapest way by carrier. For orders that are shipped already, each other way.</summary>
    private IEnumerable<Edit> Shipments(OrderMove move)
    {
        List<Edit?> ways = _shipped is null ? [move.ToShipments()] : [.. _editor.Day.Carriers.Keys.Select(move.ToShipments)];
        ways.Add(_shipped is { IsJoined: true } ? move.ToSingleShipments() : null);
        return ways.OfType<Edit>().Where(edit => _shipped is null || !edit.Consignments.Any(_shipped.IsSameAs))
            .DistinctBy(edit => string.Join('\n', edit.Shipments.Select(s => s.Shipment))).OrderBy(edit => edit.CostChange);
    }

    private IEnumerable<Target> Moves(Phrase what)
    {
        var move = _editor.Lift(Orders);
        foreach (var edit in Shipments(move))
        {
            var carriers = edit.Consignments.Select(whole => whole.CarrierId).Distinct().Select(_editor.Day.CarrierNamed).ToList();
            var others = edit.Consignments.SelectMany(whole => whole.Orders).Except(Orders).ToList();
            var title = edit.Consignments switch
            {
                [{ IsJoined: true }] => P($"Consignment|joined"),
                [_] => P($"Shipment"),
                var several => several.Any(whole => whole.IsJoined) ? Consignment.Count(several) : P($"Shipments"),
            };
            var (detail, change) = others.Count == 0
                ? (T($"With {carriers:all}|carrier"), P($"Moved {what} to shipment with {carriers:all}"))
                : (T($"With {carriers:all}, joining {others} · {edit.Consignments.Total(c => c.Cost):C} together"),
                    P($"Moved {what} to shipment with {carriers:all}, joining {others}"));
            yield return new(TargetKind.Shipment, title, detail, edit, change);
        }

        if ((_source is null || Source.Orders.Count > Orders.Count) && move.ToNewTours() is [var own, ..])
        {
            var detail = $"{_editor.Day.TruckOf(own.Tour!.Tour)} · {PlanWords.Figures(own.Tour)}";
            yield return new(TargetKind.New, T("New tour"), detail, own, P($"Moved {what} to a new tour"));
        }

        foreach (var (index, edit) in move.ToEachTour())
        {
            var (before, after, tag) = (_editor.Plan.Tours[index], edit.Tour!, _editor.Plan.TagOf(index));
            var (firm, truck) = (_editor.Day.ProviderNamed(after.Tour.ProviderId), after.Tour.VehicleTypeId);
            var (driver, change) = truck == before.Tour.VehicleTypeId ? (firm.ToString(), P($"Moved {what} to tour {tag}"))
                : (T($"{firm}, on a {truck} truck"), P($"Moved {what} to tour {tag}, on a {truck} truck"));
            var title = tag.Name is null ? PlanWords.Stops(before) : $"{tag.Name}: {PlanWords.Stops(before)}";
            yield return new(TargetKind.Tour, title, $"{driver} · {PlanWords.Figures(after)}", edit, change) { TourIndex = index };
        }
    }

    private IEnumerable<Target> Places(string placeId, string name)
    {
        var visits = _editor.Plan.Tours[_source!.Value].Visits;
        var from = visits.Index().First(v => v.Item.Place.Id == placeId).Index;
        foreach (var (to, visit) in visits.Index())
        {
            if (_editor.Reorder(_source.Value, from, to) is { } edit)
            {
                var other = Format.Name(visit.Place);
                var (title, change) = to < from ? (T($"Before {other}|stop"), P($"Put {name} before {other} on tour {SourceTag}"))
                    : (T($"After {other}|stop"), P($"Put {name} after {other} on tour {SourceTag}"));
                yield return new(TargetKind.Place, title, PlanWords.Figures(edit.Tour!), edit, change);
            }
        }
    }

    private IEnumerable<Target> Trucks()
    {
        var index = _source!.Value;
        if (_editor.Resequence(index) is var best && best.Tour!.Tour != Source)
        {
            yield return new(TargetKind.Place, T("The best sequence"), PlanWords.Figures(best.Tour), best,
                P($"Put tour {SourceTag} in its best sequence"));
        }

        foreach (var edit in _editor.OnOtherTrucks(index))
        {
            var truck = _editor.Day.TruckOf(edit.Tour!.Tour);
            yield return new(TargetKind.Truck, truck, PlanWords.Figures(edit.Tour), edit, P($"Put tour {SourceTag} on {truck}"));
        }
    }
}
