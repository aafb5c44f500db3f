using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;

namespace DssDr.Web.Tests.Domain.Agreements;

/// <summary>Two days in a row, with the events that change which orders a day has, who may carry them and what is owed.</summary>
internal sealed partial class RandomStory
{
    private const string Spot = "SPOT";

    private static readonly Money ReleaseLimit = Money.FromAmount(150);

    /// <summary>Both days' orders as the system that sent them knows them.</summary>
    private readonly Dictionary<string, Order> _ordered = first?._ordered ?? [];
    private readonly List<Extra> _extras = [];

    /// <summary>The cost of the last plan that an approver saw.</summary>
    private Money _checked;

    public void PlayWithNextDay(int events)
    {
        RandomStory[] days = [this, new(seed, seen, this)];
        foreach (var day in days.Select(story => story._day))
        {
            day.Data = day.Data with { Providers = [.. day.Data.Providers, Provider.WithoutContract(Spot, "Spot")] };
        }

        Play(events, days, story => [.. story.Answers(), .. story.Changes(story == this ? days[1] : this)]);
    }

    private (string Name, int Weight, Action Happen)[] Changes(RandomStory other) =>
    [
        ("postpone", 3, () => Move(other, One(_day.Data.Orders), again: false)),
        ("not delivered", 2, () => Move(other, One(Left(_day.Day, One(_day.Agreements.All.Where(work => work.Stands)).OrderIds)), again: true)),
        ("split", 4, Split),
        ("list", 2, TakeList),
        ("agreed price", 3, Agree),
        ("standing rule", 1, AddRule),
        ("release", 3, Release),
        ("extra", 2, AddExtra),
        ("re-import", 2, () => Reimport([.. _day.Data.Orders, .. other._day.Data.Orders])),
        ("revise", 5, Revise),
    ];

    /// <summary>Notes a change that the sender knows of. A further attempt is none of its orders.</summary>
    private void Book(Order order, Load more)
    {
        var id = order.Id.Split('/')[0];
        if (order.Attempt == 0)
        {
            var sent = _ordered.GetValueOrDefault(id) ?? order with { Load = default };
            _ordered[id] = sent with { Load = sent.Load + more };
        }
    }

    private void Move(RandomStory other, Order order, bool again)
    {
        var both = _day.Data with { Orders = [.. _day.Data.Orders, .. other._day.Data.Orders] };
        var after = Postponement.Of([order], other._day.Date, both.Orders, again).ApplyTo(both).Orders;
        foreach (var day in new[] { _day, other._day })
        {
            day.Data = day.Data with { Orders = [.. after.Where(each => each.DeliveryDate == day.Date)] };
        }

        Count(order.PartOf is null ? "whole moved" : "part moved");
    }

    private void Split()
    {
        var order = One(_day.Data.Orders);
        var third = new Load(order.Load.Hundredths / 3);
        _day.Happen(new SplitOrder(order.Id, [third, order.Load - third]));
    }

    private void TakeList()
    {
        var (grown, gone, more) = (One(_day.Data.Orders), One(_day.Data.Orders), Load.FromUnits(One([1, 2, 30])));
        var late = new Order($"l{_log.Count}", _day.Date, One(Start.Stores).Id, "D1", Load.FromUnits(One([2, 3, 40])));
        _day.Happen(new IncidentList([new(null, late), new(grown, grown with { Load = grown.Load + more }), new(gone, null)], Splits: true));
        Book(late, late.Load);
        Book(grown, more);
        Book(gone, default(Load) - gone.Load);
    }

    private void Agree()
    {
        var (day, price) = (_day.Day, AgreedPrice.Checked(100 + _log.Count, "By phone"));
        var orders = Left(day, One(_day.Agreements.All.Where(work => work.IsCurrent)).OrderIds).ConvertAll(order => order.Id);
        RefusalException.Unless(orders.Count > 0, "Its orders have gone.");
        var deal = Deals.ForTour(day, _day.PlanOf(_day.Newest), orders, One([Spot, "P2"]), "large", price);
        _day.OwnWishes = deal.AddTo(WishCheck.StillApplying(day, _day.OwnWishes));
    }

    /// <summary>An agreed price stays in every solve, unless its haulier has refused work or lost a truck.</summary>
    private int Solve()
    {
        var deals = Deal.In(_day.OwnWishes).Where(deal => !_day.Agreements.Tours.Any(t => t.IsOff && t.FirmId == deal.Firm.Id)).ToList();
        var plan = _day.PlanOf(_day.Solve());
        foreach (var deal in deals.Where(deal => Left(_day.Day, deal.Orders).Count > 0))
        {
            Count("agreed price kept");
            var left = Left(_day.Day, deal.Orders);
            var (orders, fit) = (left.ConvertAll(order => order.Id), left.Total(order => order.Load) <= Start.VehicleTypes[0].Capacity);

            // Parts for which its truck has no room leave it.
            var tours = plan.Tours.Where(tour => tour.Agreed == deal.Agreed && tour.Orders.All(orders.Contains));
            Holds(tours.Any(tour => !fit || tour.Carries(orders)), $"the price for {orders[0]} is gone");
        }

        return _day.Newest;
    }

    private void AddRule() => _day.Rules.Add(_random.Next(3) == 0
        ? new(RuleKind.NeverByCarrier, ["W"]) { Id = _log.Count }
        : new(RuleKind.AvoidProvider, [One(Start.Stores).Id]) { Id = _log.Count, FirmId = "P1" });

    private void Revise()
    {
        _day.Submit(Solve());
        Approve();
    }

    /// <summary>It has no exceptions, so all that an approver would have had to accept fails the story.</summary>
    private void Release()
    {
        Issue(Solve(), _day.Release);
        Holds(Math.Abs((_day.Approved.Plan.Cost - _checked).Cents) < ReleaseLimit.Cents, "a large change went without an approver");
        Count(_day.Approved.Plan.Cost == _checked ? "released at the same cost" : "released at another cost");
    }

    private void AddExtra()
    {
        var charge = One(Charges.OfAllWork(_day.Agreements.Tours, _day.Agreements.Shipments, _extras));
        _extras.Add(Extra.On(charge, ExtraKind.Waiting, 10.01m + _log.Count, null, null, _day.Someone));
    }

    private void Reimport(List<Order> stored)
    {
        var traced = new TracedOrders(stored.FindAll(order => order.OrderedFor is not null || order.PartOf is not null));
        var sent = SentOrders.Of([.. _ordered.Values.Where(order => order.Load.Hundredths > 0)], stored, traced, new ReadLog()).Orders;
        Holds(Words(sent) == Words(stored.Where(order => order.Attempt == 0)), $"an import turns {Words(stored)} into {Words(sent)}");
        Count(traced.All.Count > 0 ? "re-import of moved or split orders" : "plain re-import");

        static string Words(IEnumerable<Order> orders) =>
            string.Join(", ", orders.Select(order => $"{order.Id} {order.DeliveryDate.Day} {order.Load}").Order(StringComparer.Ordinal));
    }

    private void NoOrderIsLostOrDoubled(RandomStory[] days)
    {
        var stored = days.SelectMany(story => story._day.Data.Orders).Where(order => order.Attempt == 0).ToLookup(order => order.Origin);
        var sent = _ordered.Values.Where(order => order.Load.Hundredths > 0).Select(order => ((order.Id, order.DeliveryDate), order.Load));
        Holds(sent.ToHashSet().SetEquals(stored.Select(parts => (parts.Key, parts.Total(part => part.Load)))), "an order is lost or doubled");
    }

    private void RulesHold(Day day, Plan plan, string excused)
    {
        foreach (var rule in _day.Rules)
        {
            var isBroken = rule.Kind == RuleKind.NeverByCarrier
                ? plan.Shipments.Any(shipment => day.Orders[shipment.OrderId].StoreId == rule.StoreIds[0])
                : plan.Tours.Any(tour => tour.ProviderId == rule.FirmId && tour.Stops.Contains(rule.StoreIds[0]));
            Count(isBroken ? "rule broken" : "rule kept");
            Holds(!isBroken || excused.Contains(rule.Words(day.Data.Stores).English, StringComparison.Ordinal), "a rule was broken without an exception");
        }
    }

    private void EachExtraIsOwedOnce(PricedPlan plan)
    {
        var charges = Charges.Of(_day.Agreements.Tours, _day.Agreements.Shipments, _extras);
        Holds(charges.Total(charge => charge.Owed) == plan.Cost + _extras.Total(extra => extra.Amount), "the charges do not add up");
        Count(charges.Exists(charge => !charge.Stands) ? "extra on withdrawn work" : "no extra on withdrawn work");
    }
}
