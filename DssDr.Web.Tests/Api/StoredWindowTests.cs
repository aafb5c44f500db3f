using DssDr.Domain;
using DssDr.Domain.Timetables;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Import.Undo;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files.Planning;
using DssDr.Web.Tests.Files;

namespace DssDr.Web.Tests.Api;

/// <summary>Windows and the costs of own trucks in the stored tables.</summary>
public sealed class StoredWindowTests : ApiTest
{
    private const string Weekly = "S1, Mon, 06:00–10:00|S1, Mon, 12:00–14:00|S1, Sun, closed", Slot = "S1, 2099-01-05, 09:00–09:00";
    private const string Other = "S2, every day, 08:00–16:00";

    private static readonly DateOnly Monday = new(2099, 1, 5);

    private static readonly PlanningData Data = Template.Data with
    {
        Orders = [.. Template.Data.Orders.Select(order => order with { DeliveryDate = Monday })],
        Windows =
        [
            new("S1") { Weekday = DayOfWeek.Monday, Opens = new(6, 0), Closes = new(10, 0) },
            new("S1") { Weekday = DayOfWeek.Monday, Opens = new(12, 0), Closes = new(14, 0) },
            new("S1") { Weekday = DayOfWeek.Sunday },
            new("S1") { Date = Monday, Opens = new(9, 0), Closes = new(9, 0) },
            new("S2") { Opens = new(8, 0), Closes = new(16, 0) },
        ],
    };

    [Theory]
    [InlineData("S1,Mon,07:00,11:00", "Nothing", $"S1, Mon, 07:00–11:00|S1, Sun, closed|{Slot}|{Other}")]
    [InlineData("S1,Mon,12:00,14:00", "Covered", $"S1, Mon, 12:00–14:00|{Slot}|{Other}")]
    [InlineData("S1,Tue,07:00,11:00", "Everything", $"S1, Tue, 07:00–11:00|{Slot}")]
    [InlineData("S1,2099-01-05,10:00,10:30", "Covered", $"{Weekly}|S1, 2099-01-05, 10:00–10:30|{Other}")]
    [InlineData("S1,2099-01-06,,", "Covered", $"{Weekly}|{Slot}|S1, 2099-01-06, closed|{Other}")]
    [InlineData("S2,2099-01-06,,", "Everything", $"{Weekly}|{Slot}|{Other}|S2, 2099-01-06, closed")]
    public async Task An_import_replaces_weekly_hours_or_a_dates_and_can_be_undone(string row, string removal, string expected)
    {
        await App.SeedAsync(Data);

        var import = await ImportAsync("windows", $"place,day,opens,closes\n{row}\n", Enum.Parse<Removal>(removal));

        var stored = await App.Store.LoadAsync();
        Assert.Equal(expected, string.Join('|', stored.Windows.Select(WindowReader.Name)));
        var reversal = new Reversal(import.Rows, stored);
        Assert.Empty(reversal.Obstacles(new([], []), new([])));
        await App.Store.SaveAsync(reversal.Change());
        Assert.Equal(Data.Windows, (await App.Store.LoadAsync()).Windows);
    }

    [Theory]
    [InlineData("store,region\nS1,East", $"{Weekly}|{Slot}|{Other}")]
    [InlineData("store,delivery from,delivery to\nS1,,", $"{Slot}|{Other}")]
    [InlineData("store,delivery from,delivery to\nS1,7,11", $"S1, every day, 07:00–11:00|{Slot}|{Other}")]
    public async Task A_store_list_replaces_weekly_hours_only_if_it_has_columns_for_them(string list, string expected)
    {
        await App.SeedAsync(Data);

        await ImportAsync("stores", list, Removal.Nothing);

        Assert.Equal(expected, string.Join('|', (await App.Store.LoadAsync()).Windows.Select(WindowReader.Name)));
    }

    [Fact]
    public async Task An_order_for_a_closed_store_is_pointed_out_whichever_comes_later()
    {
        await App.SeedAsync(Data);

        var hours = await ImportAsync("windows", "place,day,opens,closes\nS2,Tue,08:00,16:00\n", Removal.Covered);
        var orders = await ImportAsync("orders", "order,delivery_date,store,depot,load_units\nB1,2099-01-11,S1,D1,2\n", Removal.Covered);

        hours.Reading.Warned("The store S2 is closed on Monday, 2099-01-05, so nothing can deliver its order A2.");
        orders.Reading.Warned("The store S1 is closed on Sunday, 2099-01-11, so nothing can deliver its order B1.");
    }

    [Fact]
    public async Task A_program_sends_windows_and_one_of_the_first_release_clears_no_costs()
    {
        await App.SeedAsync(Data with { Fleets = [Data.Fleets[0] with { CostPerKm = 1.4m }] });

        var windows = await CallAsync("POST tables/windows", """[{"place": "D1", "opens": "22:00", "closes": "24:00"}]""");
        var faulty = await CallAsync("POST tables/windows", """[{"place": "D1", "opens": "late", "closes": "24:00"}]""");
        var fleets = await CallAsync("POST tables/fleets", """[{"provider": "LSP1", "vehicle_type": "small", "available": 9}]""");

        Assert.Equal((200, "422 [0].opens", 200), (windows.Status, faulty.Refusal, fleets.Status));
        Assert.Equal("00:00", (string?)(await CallAsync("GET tables/windows"))["items"][0]!["closes"]);
        Assert.Equal(Data.Fleets[0] with { Available = 9, CostPerKm = 1.4m }, (await App.Store.LoadAsync()).Fleets.Single());
    }

    [Fact]
    public async Task Windows_go_with_their_store_and_with_the_demo()
    {
        await App.SeedAsync(Data with { Orders = [] });
        var editor = App.As<TableEditor>(Role.Planner);

        var deletion = await editor.PrepareDeletionAsync(NetworkTables.Stores, [Data.Stores[0]]);

        Assert.Contains("4 windows", deletion.Text);
        Assert.Null(await editor.DeleteAsync(deletion));
        Assert.Equal("S2", (await App.Store.LoadAsync()).Windows.Single().PlaceId);
        Assert.Equal(Data.Windows, new DemoRows(Data).Among(Data with { Windows = [.. Data.Windows, new("Own")] }).Windows);
    }

    [Fact]
    public void Two_changes_of_a_places_week_meet_but_a_booked_slot_passes()
    {
        static Footprint Put(Window window) => new(new() { Put = new() { Windows = [window] } }, mostRows: 100);

        Assert.True(Put(Data.Windows[0]).Meets(Put(Data.Windows[2])));
        Assert.False(Put(Data.Windows[0]).Meets(Put(Data.Windows[3])));
        Assert.True(Put(Data.Windows[3]).Meets(new(new() { Remove = new() { Stores = [Data.Stores[0]] } }, mostRows: 100)));
    }

    [Fact]
    public void The_list_of_changes_names_hours_and_costs()
    {
        var changed = Data with { Windows = [.. Data.Windows.Take(3)], Fleets = [Data.Fleets[0] with { CostPerKm = 0 }, Data.Fleets[1]] };

        Assert.Equal(
            [
                "The small trucks of Example forwarder: cost per km from none to 0.00 €/km.",
                "The hours of 2 places changed: S1 from 09:00–09:00 to 06:00–10:00, 12:00–14:00; S2 from 08:00–16:00 to always open.",
            ],
            DayChanges.Between(new(Monday, Data), new(Monday, changed)));
    }

    private Task<ImportPreview> ImportAsync(string table, string text, Removal removal) =>
        App.As<Importer>(Role.Planner).ImportAsync([Sample.File($"{table}.csv", text)], new() { Removal = removal });
}
