using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Optimization;
using DssDr.Web.Features.Demo;

namespace DssDr.Web.Tests.Features.Demo;

public class SyntheticNetworkTests
{
    private static readonly SyntheticOptions Small = new() { Stores = 25 };

    [Fact]
    public void The_demo_has_five_weekdays_of_about_three_orders_a_store()
    {
        var week = SyntheticNetwork.DemoWeek(new DateOnly(2027, 3, 1));

        var days = week.Orders.Select(o => o.DeliveryDate).Distinct().Select(date => new Day(date, week)).ToList();
        Assert.Equal([1, 2, 3, 4, 5], days.Select(day => (int)day.Date.DayOfWeek));
        Assert.Equal([122, 98, 144, 68, 126], days.Select(day => day.Stores.Count));
        Assert.All(days, day => Assert.InRange((double)day.Orders.Count / day.Stores.Count, 2.8, 3.3));
        Assert.InRange(week.Orders.Average(o => o.Load.Units), 3.1m, 3.5m);
        Assert.Equal(week.Orders.Count, week.Orders.DistinctBy(o => o.Id).Count());
        Assert.Contains(week.Fleets, fleet => fleet.Date == days[2].Date);
    }

    [Fact]
    public void Every_demo_order_can_be_shipped_on_a_listed_road_and_lies_in_a_zone()
    {
        var week = SyntheticNetwork.DemoWeek();
        var day = new Day(week.Orders[0].DeliveryDate, week);

        Assert.Equal(183 * 182, week.Roads.DistinctBy(r => (r.From, r.To)).Count());
        Assert.All(day.Data.Orders, order => Assert.False(Evaluator.CheapestShipment(day, order)!.Leg.IsEstimate));
        Assert.All(week.Stores, store => Assert.NotNull(day.Tariffs["LSP1"].Freight("D1", day.Tariffs["LSP1"].ZoneOf(store)!.Value, new(100))));
    }

    [Fact]
    public void Rate_cards_add_weights_and_prices_and_leave_places_loads_and_fleets()
    {
        var (week, plain) = (SyntheticNetwork.DemoWeek(clock: false), SyntheticNetwork.DemoWeek(rateCards: false));

        Assert.Equal(plain.Orders, week.Orders.Select(order => order.Goods with { Weight = default }));
        Assert.Equal(plain.Fleets, week.Fleets);
        Assert.All(week.Orders, order => Assert.InRange(order.Weight.Kg / order.Load.Units, 150, 800));
        Assert.Equal(["loading metres", "kg", "units"], week.Firms.TakeLast(3).Select(firm => firm.Card.Unit.English));
        Assert.All(week.Orders.Select(order => order.DeliveryDate).Distinct().Select(date => new Day(date, week)), day =>
            Assert.All(day.Data.Orders, order => Assert.NotNull(Evaluator.CheapestShipment(day, order))));
    }

    [Fact]
    public void A_fifth_of_each_days_orders_may_wait_a_day_and_nothing_else_is_drawn_differently()
    {
        var options = new SyntheticOptions { Stores = 30, RateCards = true, Clock = true };
        var (plain, patient) = (SyntheticNetwork.Generate(options), SyntheticNetwork.Generate(options with { LatestDates = true }));

        Assert.Equal(plain.Orders, patient.Orders.Select(order => order with { LatestDate = null }));
        Assert.All(SyntheticNetwork.DemoWeek().Orders.GroupBy(order => order.DeliveryDate).Append(patient.Orders.GroupBy(o => o.DeliveryDate).Single()),
            day => Assert.Equal(Enumerable.Repeat<DateOnly?>(day.Key.AddDays(1), day.Count() / 5), day.Select(o => o.LatestDate).Where(d => d is not null)));
    }

    [Fact]
    public void On_a_demo_day_each_card_carries_a_good_share_and_some_orders_are_joined()
    {
        var week = SyntheticNetwork.DemoWeek();
        var result = Solver.Solve(new Day(week.Orders[0].DeliveryDate.AddDays(3), week));
        var (plan, tenth) = (result.Plan, result.Plan.Cost.Amount / 10);

        Assert.True(result.IsOptimal && plan.Plan.Unplanned.Count == 0);
        Assert.All(week.Carriers, carrier =>
            Assert.True(plan.Consignments.Where(c => c.CarrierId == carrier.Id).Sum(c => c.Cost.Amount) > tenth, carrier.Id));
        Assert.Contains(plan.Tours, tour => tour.Price!.Measure == CardMeasure.LoadingMetres);
        Assert.Contains(plan.Consignments, consignment => consignment.IsJoined);
        Assert.Contains(plan.Tours, tour => tour.Price!.IsAtCost && tour.WayBack is not null);
    }

    [Fact]
    public void The_demo_has_hours_of_several_kinds_and_no_order_for_a_closed_store()
    {
        var (week, plain) = (SyntheticNetwork.DemoWeek(), SyntheticNetwork.DemoWeek(clock: false));

        Assert.Equal(plain.Orders, week.Orders);
        Assert.Equal(plain.Rates, week.Rates);
        Assert.Empty(SyntheticNetwork.DemoWeek(rateCards: false).Windows);
        Assert.All(week.Orders.Select(order => order.DeliveryDate).Distinct().Select(date => new Day(date, week)), day =>
        {
            var hours = day.Stores.Values.Select(store => day.HoursOf(store).ToString()).ToHashSet();
            Assert.Superset(new HashSet<string> { "always open", "07:00 to 12:00, 13:00 to 15:30", "10:00 to 10:30" }, hours);
            Assert.All(day.Data.Orders, order => Assert.NotNull(Evaluator.CheapestShipment(day, order)));
        });
    }

    [Fact]
    public void The_seed_alone_decides_the_data()
    {
        Assert.Equal(Json(Small), Json(Small));
        Assert.NotEqual(Json(Small), Json(Small with { Seed = 2 }));
        Assert.Equal(JsonSerializer.Serialize(SyntheticNetwork.Generate(Small) with { Roads = [] }), Json(Small with { RoadDistances = false }));

        static string Json(SyntheticOptions options) => JsonSerializer.Serialize(SyntheticNetwork.Generate(options));
    }

    [Theory]
    [InlineData(100)]
    [InlineData(50)]
    [InlineData(1)]
    public void Loads_come_in_the_step_asked_for(int step)
    {
        var loads = SyntheticNetwork.Generate(Small with { LoadStep = (LoadStep)step }).Orders.Select(o => o.Load.Hundredths).ToList();

        Assert.All(loads, load => Assert.True(load > 0 && load % step == 0));
        Assert.Contains(loads, load => load % (2 * step) != 0);
    }

    [Fact]
    public void Fleets_follow_the_load()
    {
        var data = SyntheticNetwork.Generate(new SyntheticOptions { FleetCover = 0.8, RoadDistances = false });

        var capacity = data.Fleets.Sum(f => f.Available * data.VehicleTypes.Single(v => v.Id == f.VehicleTypeId).Capacity.Units);
        Assert.InRange(capacity / data.Orders.Sum(o => o.Load.Units), 0.72m, 0.88m);
    }

    [Fact]
    public void The_largest_day_has_distinct_stores_even_at_a_remote_hub()
    {
        var options = new SyntheticOptions { Stores = SyntheticOptions.MostStores, Hub = new(54.3, 10.1), RoadDistances = false, ContractTerms = true };

        Assert.Equal(1500, new Day(options.Date, SyntheticNetwork.Generate(options)).Stores.Values.DistinctBy(s => s.PostalCode).Count());
    }

    [Fact]
    public void Varied_days_are_weekday_sized_and_include_the_hard_kinds()
    {
        var varied = SyntheticNetwork.Varied(10);

        Assert.All(varied, day => Assert.InRange(day.Options.Stores, 65, 150));
        Assert.Equal(varied.Take(3), SyntheticNetwork.Varied(3));
        Assert.Contains(varied, day => day.Options.LoadStep == LoadStep.Hundredths);
        var busy = SyntheticNetwork.Generate(varied.First(day => day.Options.BusyStore).Options);
        Assert.Equal(20, busy.Orders.CountBy(o => o.StoreId).Max(store => store.Value));
    }
}
