using System.Globalization;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Timetables;
using DssDr.Web.Data;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.HoursCost;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Tests.Support;
using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class HoursScenarioTests : IAsyncLifetime
{
    private TestApp App { get; } = new();

    /// <summary>
    /// Neighbours S1 and S2 could share a tour for 420, but their hours lie too far apart, so each has one for 410.
    /// Far-off S3 has hours too, and a tour of its own in any case.
    /// </summary>
    internal static PlanningData Apart(params DateOnly[] dates) =>
        TwoStores().Road("S2", "S1", km: 5).Store("S3", north: -1).Order("O3", "S3", units: 4).On(dates) with
        {
            Windows = [Open("S3", "08:00", "12:00"), Open("S1", "06:00", "07:00"), Open("S2", "15:00", "16:00")],
        };

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await App.DisposeAsync();

    [Theory]
    [InlineData("07:00", "12:00", 60, 30, 0, "06:00 to 12:30")]
    [InlineData("01:00", "23:30", 120, 60, 0, "23:00 the day before to 24:00")]
    [InlineData("22:00", "21:00", 60, 60, 0, "21:00 the day before to 22:00")]
    [InlineData("09:00", "09:00", 0, 0, -30, "08:30")]
    [InlineData("22:00", "05:00", 0, 0, 180, "01:00 to 08:00")]
    [InlineData("00:00", "00:00", 0, 0, 180, "00:00 to 24:00")]
    public void A_window_is_widened_or_shifted_also_across_midnight(string opens, string closes, int earlier, int later, int shift, string then)
    {
        var change = new WindowChange(shift == 0 ? HoursEdit.Widen : HoursEdit.Shift)
        {
            EarlierMinutes = earlier,
            LaterMinutes = later,
            ShiftMinutes = shift,
        };
        var day = With(Open("S1", opens, closes)).With(change).DayOn(Monday);

        Assert.Equal(then, day.HoursOf(day.Stores["S1"]).ToString());
    }

    [Fact]
    public void Only_the_chosen_places_change_and_a_closed_day_stays_closed()
    {
        var start = With(
            Open("D1", "04:00", "09:00"), Open("S1", "07:00", "12:00") with { Weekday = DayOfWeek.Monday },
            Open("S2", "07:00", "12:00"), Open("S2", "13:00", "15:00"));
        var lifted = start.With(WindowChange.Lifting());
        var widened = start.With(new WindowChange(HoursEdit.Widen) { LaterMinutes = 60, PlaceIds = ["S2"] });

        Assert.Equal("always open (Mon); closed (Tue)", lifted.HoursInWords("S1", start.Dates).English);
        Assert.Equal("04:00 to 09:00", lifted.HoursInWords("D1", start.Dates).English);
        Assert.Equal(("07:00 to 12:00", "07:00 to 16:00"), ($"{widened.HoursOn(Monday, "S1")}", $"{widened.HoursOn(Monday, "S2")}"));
        Assert.True(start.With(new WindowChange(HoursEdit.Lift) { OfDepots = true }).HoursOn(Monday, "D1").IsAlways);
        Assert.False(start.With(new WindowChange(HoursEdit.Lift) { Region = "North" }).HoursOn(Monday, "S2").IsAlways);
        Assert.EndsWith("S2's hours, 13:00 to 15:00, would leave the delivery day. Shift them less.",
            Assert.Throws<RefusalException>(() => start.With(new WindowChange(HoursEdit.Shift) { ShiftMinutes = 700 })).Message);
    }

    [Fact]
    public void A_moved_opened_or_closed_store_has_the_right_hours()
    {
        var data = TwoStores().On(Monday) with
        {
            Windows = [Open("S1", "07:00", "09:00"), Open("S2", "10:00", "11:00") with { Weekday = DayOfWeek.Monday }],
        };
        var start = Snapshot.Of(data, [Monday, Tuesday]);
        var moved = start.With(new MoveStoreDay("S1", DayOfWeek.Monday, DayOfWeek.Tuesday)).DayOn(Tuesday);
        var replaced = start.With(new OpenStore("S9", "10000", new(52, 7), "S1", 100), new CloseStore("S1"));
        var toClosed = new MoveStoreDay("S2", DayOfWeek.Monday, DayOfWeek.Tuesday);

        Assert.Equal("07:00 to 09:00", $"{moved.HoursOf(moved.Stores["S1"])}");
        Assert.Equal(("07:00 to 09:00", "always open"), ($"{replaced.HoursOn(Monday, "S9")}", $"{replaced.HoursOn(Monday, "S1")}"));
        Assert.EndsWith("closed that day: S2 on Tue 12 Jan.", ChangeReview.Of(start, [toClosed]).Reviews[0].Notice);
        Assert.StartsWith("S2 is closed on", new DaySearch().Objection(start, [toClosed]));
        Assert.Equal(Fingerprint.Of(new Day(Monday, data)), Fingerprint.Of(start.DayOn(Monday)));
    }

    [Fact]
    public async Task Hours_that_let_two_stores_share_a_tour_save_by_re_planning()
    {
        await App.SeedAsync(Apart(Monday));
        var total = (await App.RunAsync(Over(Monday, new WindowChange(HoursEdit.Shift) { ShiftMinutes = -540, PlaceIds = ["S2"] }))).Total!;

        Assert.Equal((Euros(400), Euros(0), true), (total.Saving.Amount, total.PriceSaving, total.Saving.IsExact));
    }

    [Fact]
    public async Task The_dearest_hours_are_picked_verified_and_written_to_the_workbook()
    {
        await App.SeedAsync(Apart(Monday, Tuesday));
        var id = await App.StartAsync(new Definition { Dates = [Monday, Tuesday], Hours = new HoursQuestion(Stores: 2) });
        var found = (await App.ResultAsync(id)).Hours!;

        Assert.Equal((3, Euros(800)), (found.Considered, found.Together.Total().Saving.Amount));
        Assert.Equal(["S1", "S2"], found.Stores.Select(store => store.StoreId).Order());
        Assert.All(found.Stores, store => Assert.Equal((2, Euros(800), true), (store.Deliveries, store.Saving.Amount, store.Saving.IsExact)));
        Assert.Contains("the 2 that promised most were verified", found.Basis, StringComparison.Ordinal);

        var scenario = (await App.Get<ScenarioStore>().FindAsync(id))!;
        Assert.False(await App.Get<Freshness>().IsOutOfDateAsync(scenario));
        using var file = new MemoryStream();
        new ScenarioWorkbook(scenario, scenario.Result!, isOutOfDate: false).Write(file);
        using var workbook = new XLWorkbook(file);
        Assert.Equal((800, 100_000), (workbook.Worksheet("Stores").Cell("E2").GetDouble(), workbook.Worksheet("Stores").Cell("H2").GetDouble()));
    }

    [Fact]
    public async Task Hours_that_cost_nothing_need_no_list_and_no_hours_no_run()
    {
        await App.SeedAsync(TwoStores().On(Monday, Tuesday) with { Windows = [Open("S1", "06:00", "07:00") with { Date = Monday }] });
        var question = new Definition { Dates = [Monday], Hours = new HoursQuestion(Stores: 8) };

        Assert.Empty((await App.RunAsync(question)).Hours!.Stores);
        Assert.StartsWith("No store with orders", await Refusal.OfAsync(() => App.StartAsync(question with { Dates = [Tuesday] })));
    }

    private static Window Open(string place, string opens, string closes) => new(place)
    {
        Opens = TimeOnly.Parse(opens, CultureInfo.InvariantCulture),
        Closes = TimeOnly.Parse(closes, CultureInfo.InvariantCulture),
    };

    private static Snapshot With(params Window[] windows) =>
        Snapshot.Of(TwoStores().On(Monday, Tuesday) with { Windows = windows }, [Monday, Tuesday]);
}
