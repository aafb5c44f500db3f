using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using static System.FormattableString;

namespace DssDr.Web.Features.Demo;

/// <summary>Seeded synthetic data for the demo, the tests and the benchmarks. Only the towns are real.</summary>
internal static class SyntheticNetwork
{
    private static readonly int[] StoresByWeekday = [122, 98, 144, 68, 126];

    private static readonly (string Name, GeoPoint Location)[] Hubs =
    [
        ("unna", new(51.52, 7.70)), ("kassel", new(51.27, 9.53)), ("mannheim", new(49.47, 8.55)), ("hanover", new(52.36, 9.88)),
        ("nuremberg", new(49.40, 11.06)), ("cologne", new(50.92, 6.85)), ("leipzig", new(51.40, 12.25)),
    ];

    /// <summary>Five weekdays from <paramref name="monday"/> on. The busiest has a larger fleet, as a date's override.</summary>
    /// <param name="rateCards">False gives the week of release 0.1, which has to be found again where that loaded it.</param>
    /// <param name="clock">Whether the week with rate cards also has hours and own trucks.</param>
    public static PlanningData DemoWeek(DateOnly? monday = null, bool rateCards = true, bool clock = true)
    {
        var options = new SyntheticOptions { Seed = 2027, Stores = 180, RateCards = rateCards, Clock = rateCards && clock, LatestDates = rateCards };
        var random = new Random(options.Seed);
        var network = SyntheticPlaces.WithAddresses(Network(options, random));
        List<Order> orders = [];
        foreach (var (weekday, count) in StoresByWeekday.Index())
        {
            var stores = random.Sample(network.Stores, count);
            var day = options with { Date = (monday ?? options.Date).AddDays(weekday) };
            orders.AddRange(SyntheticOrders.For(day, stores, network.Depots, firstNumber: orders.Count + 1, random));
        }

        var days = orders.GroupBy(o => o.DeliveryDate).OrderByDescending(day => day.Sum(o => o.Load.Units)).ToList();
        var everyday = SyntheticContracts.Fleets(options, days[1]);
        var peak = SyntheticContracts.Fleets(options, days[0]).Except(everyday).Select(fleet => fleet with { Date = days[0].Key });
        var week = WithExtras(network with { Orders = orders, Fleets = [.. everyday, .. peak] }, options);
        return rateCards ? SyntheticContacts.ApplyTo(week) : week;
    }

    /// <summary>One delivery date.</summary>
    public static PlanningData Generate(SyntheticOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Stores, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.Stores, SyntheticOptions.MostStores);
        var random = new Random(options.Seed);
        var network = Network(options, random);
        var orders = SyntheticOrders.For(options, network.Stores, network.Depots, firstNumber: 1, random);
        return WithExtras(network with { Orders = orders, Fleets = SyntheticContracts.Fleets(options, orders) }, options);
    }

    /// <summary>Days of 65 to 150 stores that differ in seed, hub, fleet, limits and loads. A longer list starts with the shorter one.</summary>
    public static IReadOnlyList<(string Name, SyntheticOptions Options)> Varied(int count)
    {
        var random = new Random(65150);
        return [.. Enumerable.Range(0, count).Select(i => Variant(i, random))];
    }

    private static (string Name, SyntheticOptions Options) Variant(int index, Random random)
    {
        var hub = Hubs[index % Hubs.Length];
        var options = new SyntheticOptions
        {
            Seed = 1000 + index,
            Stores = random.Next(65, 151),
            Hub = hub.Location,
            FleetCover = random.Pick([0.7, 0.9, 1.1, 1.35, 1.35, 1.8]),
            DetourPercent = random.Pick([15, 20, 20, 25]),
            TourMinutes = random.Pick([450, 480, 480, 510]),
            LimitsDiffer = random.Next(3) == 0,
            ServiceMinutes = random.Pick([54, 60, 60, 66]),
        };
        var (trait, varied) = (index % 5) switch
        {
            1 => ("-hundredths", options with { LoadStep = LoadStep.Hundredths }),
            2 => ("-busy-store", options with { BusyStore = true }),
            3 => ("-halves", options with { LoadStep = LoadStep.Halves }),
            _ => ("", options),
        };
        return (Invariant($"{index + 1:00}-{hub.Name}-{options.Stores}{trait}"), varied);
    }

    private static PlanningData WithExtras(PlanningData data, SyntheticOptions options)
    {
        var priced = options.RateCards ? SyntheticCards.ApplyTo(data, options) : data;
        var timed = options.Clock ? SyntheticClock.ApplyTo(priced, options) : priced;
        return options.LatestDates ? timed with { Orders = SyntheticOrders.WithLatestDates(timed.Orders, options.Seed) } : timed;
    }

    /// <summary>All but orders and fleets.</summary>
    private static PlanningData Network(SyntheticOptions options, Random random)
    {
        var depots = SyntheticPlaces.Depots(options);
        var stores = SyntheticPlaces.Stores(options, random);
        return SyntheticContracts.For(options, depots, random) with
        {
            Depots = depots,
            Stores = stores,
            Roads = options.RoadDistances ? SyntheticPlaces.Roads([.. depots, .. stores], options.Seed) : [],
        };
    }
}
