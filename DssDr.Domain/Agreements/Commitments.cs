using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;

namespace DssDr.Domain.Agreements;

/// <summary>What the firms' answers bind. It is worked out for each solve and never stored, so it ends when an answer does.</summary>
internal static class Commitments
{
    /// <summary>
    /// Accepted work stays, at its times; refused work does not return; offered tours change only for more than <paramref name="worth"/>.
    /// </summary>
    /// <param name="own">The planner's wishes. A lock that goes against an answer is left out.
    /// An agreed price goes before an acceptance, and ends when its haulier refuses that price or loses the truck.</param>
    public static IReadOnlyList<Wish> Wishes(this DayAgreements agreements, Day day, IReadOnlyList<Wish> own, Money worth)
    {
        own = WishCheck.StillApplying(day, own);
        var (lost, refusals) = (Left(TourState.Lost).ToList(), agreements.Refusals(day).Select(refusal => refusal.Wish).ToList());
        var ended = Deal.In(own).Where(deal => lost.Exists(gone => IsSame(gone, deal.Tour)) || !refusals.TrueForAll(deal.IsAllowedBy));
        own = [.. own.Except(ended.Select(deal => deal.Lock))];
        List<Deal> deals = [.. Deal.In(own)];
        List<Wish> accepted = [];
        foreach (var tour in agreements.Tours.Where(t => t is { IsCurrent: true, State: TourState.Accepted }))
        {
            if (tour.Remainder(day) is { } left && !deals.Exists(deal => deal.Tour != left && deal.Touches(left.Orders)))
            {
                // A departure that the planner has fixed stays. Any other lock on the tour takes on the agreed one.
                var locked = new KeepTour(left);
                var agreed = left.Departure is not null && own.Contains(locked) ? locked : new KeepTour(tour.AsAgreed(day)!);
                own = [.. own.Select(wish => wish == locked ? agreed : wish)];
                accepted.Add(agreed);
            }
        }

        List<Wish> binding =
        [
            .. accepted,
            .. agreements.Shipments.Where(s => s is { IsCurrent: true, Leads: true, State: TourState.Accepted })
                .Where(s => !deals.Exists(deal => deal.Touches(day.NumbersNow(s.OrderIds)))).SelectMany(s => Keep(s, day)),
            .. refusals,
        ];

        // Plans of format 1 hold refusals and offers among their wishes.
        var kept = own.Where(wish => wish switch
        {
            KeepTour locked => !lost.Contains(locked.Tour) && binding.TrueForAll(b => b.Allows(locked.Tour)),
            _ => wish is not (RefusedTour or PreferTour),
        }).ToList();
        var derived = binding.Except(kept).Concat(Left(TourState.Offered).Where(tour => tour.Agreed is null)
            .Select(tour => new PreferTour(tour with { Departure = null }, worth)));
        return WishCheck.StillApplying(day, [.. kept, .. derived.Select(wish => wish with { FollowsFromAnswer = true })]);

        IEnumerable<Tour> Left(TourState state) =>
            agreements.Tours.Where(t => t.IsCurrent && t.State == state).Select(t => t.Remainder(day)).OfType<Tour>();
    }

    /// <summary>What each refusal rules out. The engine honours these, and a plan that goes against one needs an exception.</summary>
    public static IEnumerable<(Agreement Refused, Wish Wish)> Refusals(this DayAgreements agreements, Day day)
    {
        foreach (var refused in agreements.Tours.Where(t => t.State == TourState.Refused))
        {
            var standing = agreements.Tours.Where(t => t.Stands && t.ProviderId == refused.ProviderId).ToList();
            if (refused.OrdersLeft(day) is { Count: > 0 } orders)
            {
                var wish = new AvoidTour(refused.ProviderId, orders) { Price = refused.Tour.Agreed?.Price };
                yield return (refused, wish with { Spared = [.. standing.Select(t => t.Remainder(day)).OfType<Tour>().Where(t => !wish.Allows(t))] });
            }

            // Tours that the provider had not heard of fall with the refusal. Those that a revision has issued since allow for it.
            var promised = standing.FindAll(t => t.IsExpected || !refused.IsCurrent);
            foreach (var truck in refused.RefusesMore ? day.VehicleTypes.Keys : [])
            {
                yield return (refused, new LimitTrucks(refused.ProviderId, truck, promised.Count(t => t.Tour.Uses(t.ProviderId, truck))));
            }
        }

        foreach (var refused in agreements.Shipments.Where(s => s.State == TourState.Refused))
        {
            foreach (var order in day.NumbersNow(refused.OrderId).DefaultIfEmpty(refused.OrderId)
                .Where(id => !agreements.Shipments.Any(s => s.GoesOnAs(new Shipment(id, refused.CarrierId)))))
            {
                yield return (refused, new AvoidCarrier(order, refused.CarrierId) { Price = refused.WholeCost });
            }
        }
    }

    private static bool IsSame(Tour tour, Tour? other) => other is not null && tour with { Departure = other.Departure } == other;

    /// <summary>For the consignment's orders that are left, as far as the carrier still takes them, together or in parts.</summary>
    private static IEnumerable<Wish> Keep(HandedShipment accepted, Day day)
    {
        var carrier = accepted.CarrierId;
        var left = day.NumbersNow(accepted.OrderIds);
        var taken = ConsignmentCheck.Run(day, [.. Shipper.Together(left, carrier)]).All(part => part.Violations.Count == 0)
            ? left
            : new Shipper(day, s => s.CarrierId == carrier).Ship(left.Select(id => new[] { day.Orders[id] })).Select(s => s.OrderId);
        return taken.SelectMany(IEnumerable<Wish> (order) =>
            [new AlwaysShip(order), .. day.Carriers.Keys.Where(id => id != carrier).Select(id => new AvoidCarrier(order, id))]);
    }
}
