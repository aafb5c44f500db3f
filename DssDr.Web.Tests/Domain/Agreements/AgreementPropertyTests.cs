using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Tests.Optimization;

namespace DssDr.Web.Tests.Domain.Agreements;

public sealed class AgreementPropertyTests
{
    [Fact]
    public void No_order_falls_between_firms_whatever_happens()
    {
        Dictionary<string, int> seen = [];
        for (var seed = 0; seed < 2000; seed++)
        {
            new RandomStory(seed, seen).Play(events: 10);
        }

        string[] wanted =
        [
            "offer", "accept", "take back", "tell", "rush order", "lost truck", "undo loss", "lock", "solve again", "submit", "return", "shift hours",
            "refuse in review", "accept in review", "cancel in review", "enlarge in review",
            "not carried", "refused work returned", "accepted work withdrawn", "provider to tell", "carrier to tell", "regrouped",
        ];
        AssertReached(wanted, seen);
    }

    [Fact]
    public void The_promises_hold_over_two_days_and_no_order_is_lost_or_doubled()
    {
        Dictionary<string, int> seen = [];
        Assert.All(Enumerable.Range(0, 300), seed => new RandomStory(seed, seen).PlayWithNextDay(events: 24));

        string[] wanted =
        [
            "postpone", "not delivered", "split", "list", "agreed price", "standing rule", "release", "extra", "re-import",
            "postpone in review", "split in review", "part moved", "agreed price kept", "rule kept", "rule broken", "released at another cost",
            "extra on withdrawn work", "re-import of moved or split orders",
            "refuse", "accept", "lost truck", "not carried", "accepted work withdrawn", "provider to tell", "carrier to tell", "regrouped",
        ];
        AssertReached(wanted, seen);
    }

    [Fact]
    public void The_engine_equals_brute_force_under_refusals()
    {
        var changed = 0;
        for (var seed = 3000; seed < 3200; seed++)
        {
            var day = RandomDays.Make(seed, terms: seed % 2 == 0);
            var free = Solver.Solve(day, new SolveOptions { Threads = 1 }).Plan.Plan;
            var limits = free.Tours.Take(seed % 3 == 0 ? 1 : 0).Select(t => new LimitTrucks(t.ProviderId, t.VehicleTypeId, seed % 2)).ToList();
            List<Wish> wishes = [.. free.Tours.Select(Avoid), .. free.Shipments.Take(2).Select(s => new AvoidCarrier(s.OrderId, s.CarrierId))];

            var result = Solver.Solve(day, new SolveOptions { Threads = 1, Wishes = [.. wishes, .. limits], StartFrom = free });

            Assert.Equal((seed, BruteForce.Best(day, [.. wishes, .. limits]), true), (seed, BruteForce.Value(result.Plan), result.IsOptimal));
            Assert.All(wishes.Concat(limits), wish => Assert.True(WishCheck.IsHonoured(wish, result.Plan.Plan), $"seed {seed}"));
            changed += result.Plan.Plan.Tours.SequenceEqual(free.Tours) ? 0 : 1;

            Wish Avoid(Tour tour) => new AvoidTour(tour.ProviderId, [.. tour.Orders.Select(id => day.Orders[id])])
            {
                Spared = seed % 4 == 0 ? [tour with { Orders = [.. tour.Orders.Skip(1)] }] : [],
            };
        }

        Assert.InRange(changed, 100, 200);
    }

    private static void AssertReached(string[] wanted, Dictionary<string, int> seen) =>
        Assert.All(wanted, what => Assert.True(seen.GetValueOrDefault(what) >= 10, $"“{what}” came up {seen.GetValueOrDefault(what)} times."));
}
