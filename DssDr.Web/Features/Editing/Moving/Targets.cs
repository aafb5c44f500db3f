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
        var way = $"{goods} from {_order.DepotId} to {store}";
        (Title, Subtitle, var targets) = pickup.Kind switch
        {
            PickupKind.Consignment when Orders.Count > 1 => (_shipped!.Title, way, Moves($"the consignment of {Format.List(Orders)}")),
            PickupKind.Order or PickupKind.Consignment => ($"Order {_order.Id}", way + Rest(), Moves(_order.Id)),
            PickupKind.Stop => ($"Stop at {store}", string.Join(", ", Orders), Places(_order.StoreId, store).Concat(Moves($"the stop at {store}"))),
            PickupKind.Depot => ($"Loading at {depot}", $"Tour {SourceTag}", Places(_order.DepotId, depot)),
            _ => ($"Tour {SourceTag}", $"Now on {PlanWords.Truck(Source)}", Trucks()),
        };
        var honoured = wishes.Where(wish => WishCheck.IsHonoured(wish, editor.Plan.Plan)).ToList();
        All = [.. targets.Select(target => target with { Cautions = [.. Cautions(target.Edit.Plan)] })];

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
            $"Changes what was agreed with {deal.Firm.Id}. The price stays at {Format.Money(deal.Agreed.Price)}",
        { } deal => $"Ends the price agreed with {deal.Firm.Id}",
        _ => wish is KeepTour ? "Changes a locked tour" : $"Goes against “{WishWords.Of(wish, _editor.Day)}”",
    };

    /// <summary>What becomes of a consignment that loses this one order.</summary>
    private string Rest() => _shipped is { IsJoined: true } && _editor.Lift(Orders).LeftShipped is [var rest]
        ? $". Without it, {Format.List(rest.Orders)} would {(rest.HasPrice ? $"cost {Format.Money(rest.Cost)}" : "have no price")}."
        : "";

    /// <summary>From a tour, the cheapest way by carrier. For orders that are shipped already, each other way.</summary>
    private IEnumerable<Edit> Shipments(OrderMove move)
    {
        List<Edit?> ways = _shipped is null ? [move.ToShipments()] : [.. _editor.Day.Carriers.Keys.Select(move.ToShipments)];
        ways.Add(_shipped is { IsJoined: true } ? move.ToSingleShipments() : null);
        return ways.OfType<Edit>().Where(edit => _shipped is null || !edit.Consignments.Any(_shipped.IsSameAs))
            .DistinctBy(edit => string.Join('\n', edit.Shipments.Select(s => s.Shipment))).OrderBy(edit => edit.CostChange);
    }

    private IEnumerable<Target> Moves(string what)
    {
        var move = _editor.Lift(Orders);
        foreach (var edit in Shipments(move))
        {
            var carriers = Format.WholeList([.. edit.Consignments.Select(whole => whole.CarrierId).Distinct()]);
            var joins = edit.Consignments.SelectMany(whole => whole.Orders).Except(Orders).ToList() is [_, ..] others
                ? $", joining {Format.List(others)}" : "";
            var title = edit.Consignments switch
            {
                [{ IsJoined: true }] => "Consignment",
                [_] => "Shipment",
                var several => several.Any(whole => whole.IsJoined) ? Consignment.Count(several) : "Shipments",
            };
            var detail = $"With {carriers}{joins}{(joins.Length > 0 ? $" · {Format.Money(edit.Consignments.Total(c => c.Cost))} together" : "")}";
            yield return new(TargetKind.Shipment, title, detail, edit, $"Moved {what} to shipment with {carriers}{joins}");
        }

        if ((_source is null || Source.Orders.Count > Orders.Count) && move.ToNewTours() is [var own, ..])
        {
            yield return new(TargetKind.New, "New tour", $"{PlanWords.Truck(own.Tour!.Tour)} · {PlanWords.Figures(own.Tour)}", own, $"Moved {what} to a new tour");
        }

        foreach (var (index, edit) in move.ToEachTour())
        {
            var (before, after) = (_editor.Plan.Tours[index], edit.Tour!);
            var truck = after.Tour.VehicleTypeId == before.Tour.VehicleTypeId ? "" : $", on a {after.Tour.VehicleTypeId} truck";
            var (tag, detail) = (_editor.Plan.TagOf(index), $"{after.Tour.ProviderId}{truck} · {PlanWords.Figures(after)}");
            var title = tag.Name is null ? PlanWords.Stops(before) : $"{tag.Name}: {PlanWords.Stops(before)}";
            yield return new(TargetKind.Tour, title, detail, edit, $"Moved {what} to tour {tag}{truck}") { TourIndex = index };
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
                var (side, other) = (to < from ? "Before" : "After", Format.Name(visit.Place));
                yield return new(TargetKind.Place, $"{side} {other}", PlanWords.Figures(edit.Tour!),
                    edit, $"Put {name} {side.ToLowerInvariant()} {other} on tour {SourceTag}");
            }
        }
    }

    private IEnumerable<Target> Trucks()
    {
        var index = _source!.Value;
        if (_editor.Resequence(index) is var best && best.Tour!.Tour != Source)
        {
            yield return new(TargetKind.Place, "The best sequence", PlanWords.Figures(best.Tour), best, $"Put tour {SourceTag} in its best sequence");
        }

        foreach (var edit in _editor.OnOtherTrucks(index))
        {
            var truck = PlanWords.Truck(edit.Tour!.Tour);
            yield return new(TargetKind.Truck, truck, PlanWords.Figures(edit.Tour), edit, $"Put tour {SourceTag} on {truck}");
        }
    }
}
