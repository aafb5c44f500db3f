using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Tests.Features.Editing;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain.Agreements;

/// <summary>
/// Plays random events on one day, and keeps its own notes of what each firm has heard and refused. After each approval it
/// sets the firms' papers against those notes.
/// </summary>
/// <param name="first">The day before, where two are played together.</param>
internal sealed partial class RandomStory(int seed, Dictionary<string, int> seen, RandomStory? first = null)
{
    private static readonly PlanningData Start = new DayBuilder()
        .Store("A").Store("B", north: 1.1).Store("C", north: -1).Store("W", north: 0, east: -1.5)
        .Order("a1", "A", 6).Order("a2", "A", 4).Order("b", "B", 5).Order("c1", "C", 7).Order("c2", "C", 5).Order("w", "W", 0.5m)
        .Provider("P1", stopFee: 50, largeTrucks: 2).Rate("P1", 20).Provider("P2", stopFee: 50, largeTrucks: 1).Rate("P2", 25)
        .Carrier("C1", perUnit: 100, maxUnits: 5).Carrier("C2", perUnit: 110, maxUnits: 4).Data;

    /// <summary>C1 joins orders, which saves its base fee.</summary>
    private static readonly PlanningData Joining = Start with
    {
        Orders = [.. Start.Orders, Start.Orders[^1] with { Id = "v" }],
        Carriers = [Start.Carriers[0] with { BaseFee = 30, PricePerUnit = 20, JoinsOrders = true }, Start.Carriers[1]],
    };

    private static readonly Window[] Hours = [EarlyAndLate.Open("A", 7, 9), EarlyAndLate.Open("B", 10, 14), EarlyAndLate.Open("C", 8, 12)];

    private readonly Random _random = first?._random ?? new(seed);
    private readonly PlayedDay _day = DayOf(seed, isSecond: first is not null);
    private readonly List<string> _log = first?._log ?? [];

    /// <summary>What a firm believes it is to do.</summary>
    private readonly Dictionary<Agreement, string> _heard = [];
    private readonly Dictionary<Agreement, (string[] Orders, bool NoMoreTrucks)> _refused = [];

    public void Play(int events) => Play(events, [this], story => story.Answers());

    private static PlayedDay DayOf(int seed, bool isSecond)
    {
        var (data, date) = (seed % 3 == 0 ? Joining : Start, DayBuilder.Date.AddDays(isSecond ? 1 : 0));
        var orders = isSecond ? [.. data.Orders.Skip(2).Select(order => order with { Id = $"t{order.Id}", DeliveryDate = date })] : data.Orders;
        return new(data with { Orders = orders, Windows = seed % 4 == 0 ? Hours : [] }, date) { ReleaseBelow = ReleaseLimit };
    }

    private (string Name, int Weight, Action Happen)[] Answers() =>
    [
        ("offer", 3, () => Answer(TourState.Offered)),
        ("accept", 3, () => Answer(TourState.Accepted)),
        ("refuse", 3, () => Answer(TourState.Refused)),
        ("take back", 1, () => Answer(TourState.NotOffered)),
        ("tell", 1, Tell),
        ("cancel", 2, Cancel),
        ("enlarge", 2, Enlarge),
        ("rush order", 1, Rush),
        ("shift hours", seed % 4 == 0 ? 4 : 0, ShiftHours),
        ("lost truck", 1, LoseTruck),
        ("undo loss", 1, () => _day.Undo(One(LostTruck.Since(_day.Approved.Day, _day.Day, _day.Agreements)))),
        ("lock", 1, () => _day.OwnWishes = [new KeepTour(One(_day.PlanOf(_day.Newest).Tours))]),
        ("re-plan", 5, () => _day.Submit(Solve())),
        ("solve again", 1, () => Solve()),
        ("submit", 1, () => _day.Submit(1 + _random.Next(_day.Newest))),
        ("return", 1, () => _day.Reviews.Return(One(_day.Reviews.All).Version, _day.Someone, "No")),
        ("approve", 8, Approve),
    ];

    private void Play(int events, RandomStory[] days, Func<RandomStory, (string Name, int Weight, Action Happen)[]> kinds)
    {
        foreach (var story in days)
        {
            story._day.Submit(story._day.Solve());
            story.Approve();
            story._day.Data.Orders.ToList().ForEach(order => story.Book(order, order.Load));
        }

        var weighted = days.SelectMany(story => kinds(story).SelectMany(kind => Enumerable.Repeat((story, kind), kind.Weight))).ToList();
        while (_log.Count < events)
        {
            var (story, (name, _, happen)) = One(weighted);
            story.Try(name, happen);
            NoOrderIsLostOrDoubled(days);
        }

        foreach (var story in days)
        {
            story.Try("re-plan", () => story._day.Submit(story.Solve()));
            story.Try("approve", story.Approve);
        }
    }

    private void Try(string name, Action happen)
    {
        var inReview = _day.Reviews.InReview is not null;
        try
        {
            happen();
            _log.Add(first is null ? name : $"{name} next day");
            Count(name);
            Count(inReview ? $"{name} in review" : $"{name} outside review");
        }
        catch (RefusalException)
        {
            Count("refused step");
        }
    }

    /// <summary>The records that an answer covers.</summary>
    private static IEnumerable<Agreement> Parts(Agreement work) => work is HandedShipment shipment ? shipment.Whole : new[] { work };

    private static IReadOnlyList<string> OwnOrders(Agreement record) =>
        record is HandedShipment shipment ? [shipment.OrderId] : record.OrderIds;

    private void Count(string what) => seen[what] = seen.GetValueOrDefault(what) + 1;

    private T One<T>(IEnumerable<T> items) =>
        items.ToList() is { Count: > 0 } all ? all[_random.Next(all.Count)] : throw new RefusalException("There is nothing to choose.");

    /// <summary>The work as the approved plan has it, without reading the agreement's own figures.</summary>
    private string Papers(Agreement work)
    {
        var (day, plan) = _day.Approved;
        var whole = plan.ConsignmentOf(OwnOrders(work)[0]);
        var goods = string.Join(", ", (whole?.Orders ?? work.OrderIds).Order(StringComparer.Ordinal).Select(id => day.Orders[id].Goods));
        return work is HandedTour tour
            ? $"{goods} {string.Join('>', plan.Tours[tour.Number - 1].Tour.Stops)} {plan.Tours[tour.Number - 1].Cost} "
                + string.Join(' ', plan.Tours[tour.Number - 1].Timetable!.Calls.Select(call => call.From))
            : $"{goods} {whole!.Cost}";
    }

    private void Answer(TourState state)
    {
        var noMoreTrucks = _random.Next(4) == 0;
        foreach (var part in Parts(_day.Record(One(_day.Agreements.Records), state, noMoreTrucks)))
        {
            Note(part, state, noMoreTrucks);
        }
    }

    private void Note(Agreement work, TourState state, bool noMoreTrucks)
    {
        _heard.Remove(work);
        _refused.Remove(work);
        if (state == TourState.Refused)
        {
            _refused[work] = ([.. OwnOrders(work)], noMoreTrucks && work is HandedTour);
        }
        else if (state != TourState.NotOffered)
        {
            _heard[work] = Papers(work);
        }
    }

    private void Tell()
    {
        var work = One(_day.Agreements.All.Where(w => w.News is News.Changed or News.Withdrawn));
        work.Tell(work);
        foreach (var part in Parts(work))
        {
            if ((_heard.Remove(part) || part.State != TourState.NotOffered) && part.IsCurrent)
            {
                _heard[part] = Papers(part);
            }
        }
    }

    private void Cancel()
    {
        var order = One(_day.Data.Orders);
        _day.Happen(new CancelledOrder(order.Id));
        Book(order, default(Load) - order.Load);
    }

    private void Enlarge()
    {
        var (order, units) = (One(_day.Data.Orders), One([0.25m, 1, 12]));
        _day.Enlarge(order.Id, units);
        Book(order, Load.FromUnits(units));
    }

    private void Rush()
    {
        var (id, store, units) = ($"r{_log.Count}", One(Start.Stores).Id, One([1, 3]));
        _day.Happen(new RushOrder(id, store, "D1", units));
        Book(new(id, _day.Date, store, "D1", default), Load.FromUnits(units));
    }

    private void ShiftHours()
    {
        var (moved, opens) = (One(Hours).PlaceId, 6 + _random.Next(6));
        _day.Data = _day.Data with
        {
            Windows =
            [.. _day.Data.Windows.Select(w => w.PlaceId == moved ? EarlyAndLate.Open(moved, opens, opens + 3) : w)]
        };
    }

    private void LoseTruck()
    {
        var tour = One(_day.Agreements.Tours);
        _day.Happen(new LostTruck(tour.ProviderId, "large", _random.Next(3) == 0 ? null : tour.Reference));
    }

    private void Approve()
    {
        Issue(_day.Reviews.InReview?.Version ?? throw new RefusalException("Nothing is in review."), _day.Approve);
        _checked = _day.Approved.Plan.Cost;
    }

    private void Issue(int version, Action<int> decide)
    {
        var (before, preview) = (_day.Agreements.Records.ToList(), _day.RevisionOf(version).Notices);
        var promised = _heard.Keys.Where(work => work.Stands).ToList();
        var accepted = before.FindAll(work => work is { IsCurrent: true, State: TourState.Accepted });
        var freshLimits = _refused.Where(r => r.Value.NoMoreTrucks && r.Key.IsCurrent).Select(r => r.Key.FirmId).ToList();

        var grouped = before.OfType<HandedShipment>().ToDictionary(shipment => shipment, shipment => shipment.Name);
        decide(version);
        Count(grouped.Any(was => was.Key.IsCurrent && was.Key.Name != was.Value) ? "regrouped" : "not regrouped");

        var (day, plan) = _day.Approved;
        var standing = _day.Agreements.All.Where(work => work.Stands).ToList();
        var excused = string.Join('\n', _day.Reviews.Approved!.Exceptions.Select(e => e.Text));
        EachOrderHasOnePlace(day, plan.Plan, standing);
        EachConsignmentHasOneAnswer(plan);
        NoRefusedWorkReturns(day, standing.SelectMany(Parts).Except(before), excused);
        ChangesAreToBeTold(promised, preview);
        RulesHold(day, plan.Plan, excused);
        EachExtraIsOwedOnce(plan);
        foreach (var firm in freshLimits.Where(firm => Trucks(standing, firm) > Trucks(promised, firm)))
        {
            Holds(excused.Contains($"{firm} has no more trucks", StringComparison.Ordinal), $"{firm} got another truck's work");
        }

        foreach (var work in accepted.Where(work => !work.IsCurrent && Left(day, OwnOrders(work)).Count > 0))
        {
            // A carrier's record is of one order, so the parts of a split one get new records.
            if (work is HandedShipment && !day.Orders.ContainsKey(OwnOrders(work)[0])
                && Left(day, OwnOrders(work)).TrueForAll(part => plan.Plan.Shipments.Any(s => (s.OrderId, s.CarrierId) == (part.Id, work.FirmId))))
            {
                continue;
            }

            Count("accepted work withdrawn");
            Holds(excused.Contains($"accepted {work.Name}", StringComparison.Ordinal), $"{work.Name} was withdrawn without an exception");
        }
    }

    /// <summary>A truck at an agreed price is not one of the fleet.</summary>
    private static int Trucks(List<Agreement> work, string firm) => work.Count(each => each.FirmId == firm && !IsAgreed(each));

    private static bool IsAgreed(Agreement work) => work is HandedTour { Tour.Agreed: not null };

    /// <summary>These orders as far as the day has them, whole or in parts.</summary>
    private static List<Order> Left(Day day, IEnumerable<string> ids) =>
        [.. day.Data.Orders.Where(order => ids.Any(id => $"{order.Id}/".StartsWith($"{id}/", StringComparison.Ordinal)))];

    private void EachOrderHasOnePlace(Day day, Plan plan, List<Agreement> standing)
    {
        var notCarried = _day.Agreements.NotCarried(plan).Select(order => order.OrderId).ToList();
        var places = standing.SelectMany(work => work.OrderIds).Concat(notCarried).Order(StringComparer.Ordinal);
        Holds(places.SequenceEqual(day.Orders.Keys.Order(StringComparer.Ordinal)), $"the papers hold {string.Join(' ', places)}");
        Holds(notCarried.Count == plan.Unplanned.Count, "the new plan counts on work that its firm will not do");
        Count(notCarried.Count > 0 ? "not carried" : "all carried");
    }

    private void EachConsignmentHasOneAnswer(PricedPlan plan)
    {
        foreach (var whole in plan.Consignments)
        {
            var handed = (HandedShipment)_day.With(whole.Orders[0]);
            Holds(handed.OrderIds.ToHashSet().SetEquals(whole.Orders) && handed.WholeCost == whole.Cost, $"the papers hold {handed.Name}");
            Holds(handed.Whole.All(part => (part.State, part.News) == (handed.State, handed.News)), $"{handed.Name} has several answers");
        }
    }

    private void NoRefusedWorkReturns(Day day, IEnumerable<Agreement> issued, string excused)
    {
        foreach (var (work, (refusedWork, (orders, _))) in issued.SelectMany(_ => _refused, (work, refusal) => (work, refusal)))
        {
            var left = Left(day, orders);
            var shared = left.FindAll(order => OwnOrders(work).Contains(order.Id));
            var hasNewPrice = work is HandedTour { Tour.Agreed: { } agreed } && agreed.Price != (refusedWork as HandedTour)?.Tour.Agreed?.Price;
            if (work.FirmId == refusedWork.FirmId && !hasNewPrice && shared.Count > 0 && shared.Sum(o => o.Load.Units) >= left.Sum(o => o.Load.Units) / 2)
            {
                Count("refused work returned");
                Holds(excused.Contains($"{work.FirmId} has refused it", StringComparison.Ordinal), $"{work.FirmId} holds {work.Name}, which it refused");
            }
        }
    }

    private void ChangesAreToBeTold(List<Agreement> promised, IReadOnlyList<Notice> preview)
    {
        var notices = _day.Agreements.Notices.ToList();
        foreach (var (work, heard) in _heard.Where(known => !known.Key.IsOff && (!known.Key.IsCurrent || Papers(known.Key) != known.Value)))
        {
            Count($"{(work is HandedTour ? "provider" : "carrier")} to tell");
            Holds(notices.Exists(n => n.Name == work.Name && n.FirmId == work.FirmId), $"{work.FirmId} is not told of {work.Name}, known as {heard}");
        }

        foreach (var work in _day.Agreements.Records.Where(work => work.Stands && !_heard.ContainsKey(work)))
        {
            Holds(notices.Exists(n => n.Name == work.Name), $"{work.FirmId} is not told of the new {work.Name}");
        }

        Holds(promised.Where(work => !work.IsCurrent).All(work => preview.Any(n => n.Name == work.Name)), "the preview left out a withdrawal");
    }

    private void Holds(bool holds, string otherwise) => Assert.True(holds, $"Seed {seed}: {otherwise}, after {string.Join(", ", _log)}.");
}
