using System.Collections.Concurrent;
using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Optimization;

namespace DssDr.Web.Tests.Optimization;

/// <summary>Sends a tiny day, by its seed, down one of the ways that large days take, and counts the days that really went there.</summary>
internal sealed class EngineWays
{
    public static readonly SolveOptions Usual = new() { Threads = 1 };

    public static readonly Thresholds Labelled = new() { ListedStops = 0, FewLabels = 0, FirstNeighbours = 1, FirstBound = TimeSpan.Zero };

    private static readonly Thresholds ManyOrders = new() { ManyOrders = 2, ListedOrders = 1, QuickSteps = 2, Patience = 3 };

    /// <summary>A new way is one more line, with the techniques that it must lead to.</summary>
    private static readonly (SolveOptions Options, Technique[] Takes)[] All =
    [
        (Usual, []),
        (Usual with { Thresholds = ManyOrders }, [Technique.ChoiceMemory]),
        (Usual with { Thresholds = ManyOrders with { ManyRoutes = 0 } }, [Technique.Shortlist]),
        (new() { Threads = 2, Thresholds = new() { RoutesForThreads = 0 } }, [Technique.ParallelPricing]),
        (Usual with { Thresholds = Labelled }, [Technique.Labelling]),
        (Usual with { Thresholds = Labelled with { ListedStops = 1.3, FewStages = 0, ListingPatience = 0 } }, [Technique.Layers]),
    ];

    private readonly ConcurrentDictionary<(Technique Technique, int Seed), bool> _taken = [];

    /// <summary>
    /// The memory of choices acts only where they tie. So its days get their orders at two stores, mostly from one depot, in two sizes.
    /// </summary>
    public static Day Suit(int seed, Day day)
    {
        var (random, orders) = (new Random(seed), day.Data.Orders);
        return !Draw(seed).Takes.Contains(Technique.ChoiceMemory) ? day
            : new Day(day.Date, day.Data with { Orders = [.. Enumerable.Range(1, Math.Max(6, orders.Count)).Select(Like)] });

        Order Like(int number)
        {
            var size = random.Next(1, 3);
            return orders[random.Next(2)] with
            {
                Id = $"O{number}",
                DepotId = orders[random.Next(10) == 0 ? ^1 : 0].DepotId,
                Load = Load.FromUnits(3 * size),
                Weight = new(orders[0].Weight.Grams / 2 * size),
            };
        }
    }

    public SolveOptions For(int seed)
    {
        var options = Draw(seed).Options;
        return options with { Thresholds = options.Thresholds with { Took = technique => _taken[(technique, seed)] = true } };
    }

    public void AssertEachWasTaken(int leastDays) => Assert.All(All.SelectMany(way => way.Takes), technique =>
    {
        var days = _taken.Keys.Count(each => each.Technique == technique);
        Assert.True(days >= leastDays, $"Only {days} days took {technique}.");
    });

    /// <summary>A remainder of the seed would tie the way to whatever else a test picks by one.</summary>
    private static (SolveOptions Options, Technique[] Takes) Draw(int seed) => All[new Random(~seed).Next() / 7 % All.Length];
}
