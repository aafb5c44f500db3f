using System.Text.Json;
using System.Text.RegularExpressions;
using DssDr.Domain;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Network;

public class TableEditorTests : ComponentTest
{
    private static readonly PlanningData Tiny = new DayBuilder().Truck("small", 17).Provider("LSP1").Rate("LSP1", 100).Carrier("CC1")
        .Store("A", admits: ["small"]).Store("B").Order("a", "A", 5).Order("b", "A", 2).Road("D1", "A", 100).Road("D1", "B", 50).Road("B", "A", 60).Data;

    public TableEditorTests() => Services.AddNetwork();

    private TableEditor Editor => Services.GetRequiredService<TableEditor>();

    private static RowForm Fill(RowForm form, string entries)
    {
        foreach (var entry in entries.Split(';').Select(entry => entry.Split('=')))
        {
            form.Texts[form.Table.Fields.Single(field => field.Label == entry[0])] = entry[1];
        }

        return form;
    }

    private async Task<RowForm> EditAsync(string slug, string entries)
    {
        var view = await Editor.LoadAsync(AllTables.Find(slug)!);
        return Fill(RowForm.Edit(view.Table, view.Rows[0]), entries);
    }

    private async Task<Deletion> DeletionAsync(string slug, int row)
    {
        var view = await Editor.LoadAsync(AllTables.Find(slug)!);
        return await Editor.PrepareDeletionAsync(view.Table, [view.Rows[row]]);
    }

    [Fact]
    public void Every_row_of_every_table_survives_being_typed_into_an_empty_form()
    {
        var data = SyntheticNetwork.Generate(new SyntheticOptions { Stores = 25, ContractTerms = true, LoadStep = LoadStep.Hundredths });
        data = data with
        {
            Fleets = [.. data.Fleets, data.Fleets[0] with { Date = DayBuilder.Date }],
            Zones = [data.Zones[0], data.Zones[1] with { Country = "AT" }, .. Template.Data.Zones],
            Rates = [.. data.Rates, .. Template.Data.Rates],
            Carriers = [.. data.Carriers, .. Template.Data.Carriers],
            Fees = Template.Data.Fees,
            Windows = Template.Data.Windows,
            Shipper = Template.Data.Shipper,
            Roads = [new("D1", "D2", new Distance(12_345), new Duration(1001)), new("D2", "D1", null, default)],
        };

        foreach (var table in AllTables.InOrder)
        {
            Assert.NotEmpty(table.RowsOf(data));
            Assert.All(table.RowsOf(data), row => Assert.Equal(Figures(row), Figures(RowForm.Add(table, row, table.Fields).Read())));
        }

        // 0.50 and 0.5 are the same price.
        static string Figures(object? row) => Regex.Replace(JsonSerializer.Serialize(row), @"\.0+(?=[,}])|(?<=\.\d*[1-9])0+(?=[,}])", "");
    }

    [Theory]
    [InlineData("orders", "Load=", "Load is required.")]
    [InlineData("orders", "Load=0", "Enter a number from 0.01 to 10000.")]
    [InlineData("orders", "Load=1.255", "Use at most 2 decimals.")]
    [InlineData("orders", "Load=five", "Enter a number such as 12.5, with no unit or thousands separator.")]
    [InlineData("orders", "Weight=1,200", "Write 1200 or 1.200, whichever you mean.")]
    [InlineData("orders", "Delivery date=0027-01-11", "Enter a date between the years 1990 and 2100.")]
    [InlineData("orders", "Store=Z", "Z is not in the list.")]
    [InlineData("orders", "Order=b", "The order b, 11 Jan 2027 exists already.")]
    [InlineData("stores", "Latitude=91", "Enter a number from -90 to 90.")]
    [InlineData("depots", "Latitude=0;Longitude=0", "Latitude 0 and longitude 0 is a point in the Atlantic. Enter the place's coordinates.")]
    [InlineData("stores", "Truck types=small|van", "van is not in the list.")]
    [InlineData("stores", "Store=D1", "D1 is already a depot. Stores and depots need different identifiers.")]
    [InlineData("fleets", "Available=2.5", "Enter a whole number.")]
    [InlineData("zones", "To postal code=09999", "The range ends before it starts: 09999 comes before 10000.")]
    [InlineData("zones", "From postal code=abc", "\"abc to 19999\" is not a range or a list of postal codes, such as 01-04, 06, 10*.")]
    [InlineData("zones", "From postal code=30, 40;To postal code=", "Enter one range at a time.")]
    [InlineData("stores", "Postal code=29221 Celle", "\"29221 Celle\" is not a postal code.")]
    [InlineData("stores", "Postal code=A-6020;Country=DE", "\"A-6020\" has the prefix of AT, but the row's country is DE.")]
    [InlineData("stores", "Postal code=1067;Latitude=;Longitude=",
        "\"1067\" may lack a leading zero. Write it in full, or with its country, as in AT-1010.")]
    [InlineData("rates", "Price per tour=500", "Give either a price per unit or a price per tour.")]
    [InlineData("rates", "Price per unit=", "Give either a price per unit or a price per tour.")]
    [InlineData("distances", "Driving time=", "A road needs its driving time.")]
    [InlineData("distances", "To=B", "Choose two different places.")]
    public async Task A_faulty_row_is_refused_with_its_cause(string slug, string entries, string expected)
    {
        await SeedAsync(Tiny);
        var form = await EditAsync(slug, entries);

        Assert.False(await Editor.SaveAsync(form));

        Assert.Equal(expected, form.Notice ?? Assert.Single(form.Faults.Values));
        Assert.Equal(1, Store.Revision);
    }

    [Theory]
    [InlineData("stores", "Postal code=D-22765", "22765 DE")]
    [InlineData("stores", "Postal code=1067;Country=Deutschland", "01067 DE")]
    [InlineData("stores", "Postal code=1067;Latitude=51.05;Longitude=13.73", "01067 ")]
    [InlineData("depots", "Postal code=nl 1012 ab", "1012AB")]
    [InlineData("zones", "From postal code=06;To postal code=", "06000 06999 ")]
    [InlineData("zones", "From postal code=60;To postal code=65;Country=Austria", "6000 6599 AT")]
    public async Task Postal_codes_and_countries_are_read_as_in_a_file(string slug, string entries, string expected)
    {
        await SeedAsync(Tiny with { Roads = [] });

        Assert.True(await Editor.SaveAsync(await EditAsync(slug, entries)));

        var table = AllTables.Find(slug)!.Source;
        var postal = table.Fields.Where(field => field.IsPostal);
        Assert.Contains(expected, table.RowsOf(await Store.LoadAsync()).Select(row => string.Join(' ', postal.Select(field => field.Typed(row)))));
    }

    [Fact]
    public async Task A_stored_value_outside_its_range_opens_and_stays_while_another_is_changed()
    {
        await SeedAsync(Tiny with { Providers = [Tiny.Providers[0] with { SurchargePercent = 1000 }] });

        Assert.True(await Editor.SaveAsync(await EditAsync("providers", "Name=Nord")));

        Assert.Equal(Tiny.Providers[0] with { Name = "Nord", SurchargePercent = 1000 }, (await Store.LoadAsync()).Providers[0]);
    }

    [Fact]
    public async Task An_order_moved_to_another_date_leaves_the_old_one()
    {
        await SeedAsync(Tiny);

        Assert.True(await Editor.SaveAsync(await EditAsync("orders", "Delivery date=2027-01-12;Load= 2,5 ")));

        Assert.Equal([("b", 11, 2m), ("a", 12, 2.5m)], (await Store.LoadAsync()).Orders.Select(o => (o.Id, o.DeliveryDate.Day, o.Load.Units)));
    }

    [Fact]
    public async Task An_edited_zone_keeps_its_place()
    {
        await SeedAsync(Tiny);

        await Editor.SaveAsync(await EditAsync("zones", "Zone=7"));

        Assert.Equal(Tiny.Zones[0] with { Zone = 7 }, (await Store.LoadAsync()).Zones[0]);
    }

    [Fact]
    public async Task Someone_elses_change_is_shown_first_and_then_kept()
    {
        await SeedAsync(Tiny);
        var mine = await EditAsync("stores", "Service=45");
        await Editor.SaveAsync(await EditAsync("stores", "Name=Unna;Service=50"));

        Assert.False(await Editor.SaveAsync(mine));
        Assert.Contains("Name is now Unna (was Store A); Service is now 50 (was 30)", mine.Notice);
        Assert.Equal(50, (await Store.LoadAsync()).Stores[0].Service.Minutes);

        Assert.True(await Editor.SaveAsync(mine));
        var stored = (await Store.LoadAsync()).Stores[0];
        Assert.Equal(("Unna", 45m), (stored.Name, stored.Service.Minutes));
    }

    [Fact]
    public async Task A_change_to_another_row_is_no_conflict()
    {
        await SeedAsync(Tiny);
        var mine = await EditAsync("stores", "Service=45");
        await Editor.SaveAsync(await EditAsync("orders", "Load=1"));

        Assert.True(await Editor.SaveAsync(mine));
    }

    [Fact]
    public async Task A_row_deleted_meanwhile_does_not_come_back_silently()
    {
        await SeedAsync(Tiny);
        var mine = await EditAsync("carriers", "Base fee=9");
        await Editor.DeleteAsync(await DeletionAsync("carriers", 0));

        Assert.False(await Editor.SaveAsync(mine));

        Assert.Equal("Someone has deleted this carrier in the meantime. Saving will add it again.", mine.Notice);
        Assert.Empty((await Store.LoadAsync()).Carriers);
    }

    [Theory]
    [InlineData("stores", 0, "A has 2 orders, the latest for 11 Jan 2027. Delete or change those first.")]
    [InlineData("depots", 0, "D1 has 2 orders, the latest for 11 Jan 2027. Delete or change those first.")]
    [InlineData("truck-types", 1, "small is ticked as a truck type for A. Change that first.")]
    public async Task A_row_in_use_cannot_be_deleted(string slug, int row, string reason)
    {
        await SeedAsync(Tiny);

        Assert.Equal(new Deletion(AllTables.Find(slug)!, reason, null), await DeletionAsync(slug, row));
    }

    [Theory]
    [InlineData("stores", 1, "the store B, and with it 2 distances.", 3)]
    [InlineData("truck-types", 0, "the truck type large, and with it 1 fleet.", 2)]
    [InlineData("providers", 0, "the provider LSP1, and with it 1 fleet, 8 zone ranges, 1 rate.", 11)]
    [InlineData("rates", 0, "the rate LSP1, D1, zone 1, from load 1.", 1)]
    public async Task A_deletion_names_all_that_goes_and_takes_no_more(string slug, int row, string text, int rowsGone)
    {
        await SeedAsync(Tiny);
        var deletion = await DeletionAsync(slug, row);

        Assert.Null(await Editor.DeleteAsync(deletion));

        Assert.StartsWith($"This deletes {text}", deletion.Text);
        Assert.Equal(rowsGone, Count(Tiny) - Count(await Store.LoadAsync()));

        static int Count(PlanningData data) => AllTables.InOrder.Sum(table => table.RowsOf(data).Count);
    }

    [Fact]
    public async Task A_deletion_confirmed_after_a_change_to_what_goes_with_it_is_refused_once()
    {
        await SeedAsync(Tiny);
        var deletion = await DeletionAsync("providers", 0);
        await Editor.SaveAsync(await EditAsync("rates", "Zone=2"));

        Assert.StartsWith("Someone has changed the data", await Editor.DeleteAsync(deletion));
        Assert.Single((await Store.LoadAsync()).Providers);
        Assert.Null(await Editor.DeleteAsync(await DeletionAsync("providers", 0)));
    }

    [Fact]
    public async Task A_deletion_goes_through_after_a_change_to_other_rows()
    {
        await SeedAsync(Tiny);
        var deletion = await DeletionAsync("orders", 1);
        await Editor.SaveAsync(await EditAsync("orders", "Load=3"));

        Assert.Null(await Editor.DeleteAsync(deletion));
        Assert.Equal("a", Assert.Single(await Store.LoadOrdersAsync()).Id);
    }

    [Theory]
    [InlineData("Latitude=48", false, 1)]
    [InlineData("Postal code=80331", false, 1)]
    [InlineData("Latitude=48", true, 3)]
    public async Task A_moved_store_loses_or_keeps_its_uploaded_distances_only_after_a_word(string entries, bool keep, int left)
    {
        await SeedAsync(Tiny);
        var form = await EditAsync("stores", entries);

        Assert.False(await Editor.SaveAsync(form));
        Assert.StartsWith("This moves A, which has 2 uploaded distances for its old place.", form.Notice);
        Assert.Equal(1, Store.Revision);

        form.KeepsDistances = keep;
        Assert.True(await Editor.SaveAsync(form));
        Assert.Equal(left, await Store.CountRoadsAsync());
    }

    [Theory]
    [InlineData("orders", "Load=3", "Negotiator")]
    [InlineData("rates", "Price per unit=1", "Planner")]
    [InlineData("stores", "Name=X", "Viewer")]
    public async Task Each_table_is_changed_only_by_its_own_roles(string slug, string entries, string role)
    {
        await SeedAsync(Tiny);
        var (form, deletion, revision) = (await EditAsync(slug, entries), await DeletionAsync(slug, 0), Store.Revision);
        SignInAs(Enum.Parse<Role>(role));

        await Assert.ThrowsAsync<AccessDeniedException>(() => Editor.SaveAsync(form));
        await Assert.ThrowsAsync<AccessDeniedException>(() => Editor.DeleteAsync(deletion));
        Assert.Equal(revision, Store.Revision);
    }

    [Fact]
    public async Task The_history_says_who_changed_what_from_what_to_what()
    {
        await SeedAsync(Tiny);
        SignInAs(Role.Planner, "Paula");
        await Editor.SaveAsync(await EditAsync("orders", "Load=3"));
        await Editor.DeleteAsync(await DeletionAsync("orders", 0));

        await using var db = await Services.GetRequiredService<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        var entries = await db.Set<HistoryEntry>().OrderBy(e => e.Id).ToListAsync();
        Assert.Equal(["Changed the order", "Deleted the order"], entries.Select(e => e.Action.English));
        Assert.Equal(("Paula", "Orders: a, 11 Jan 2027", "Load 5 units", "Load 3 units"), (entries[0].ActorName, entries[0].Subject, entries[0].Before, entries[0].After));
    }

    [Fact]
    public async Task A_deleted_provider_takes_its_versions_along_so_that_a_namesake_does_not_inherit_them()
    {
        await SeedAsync(Tiny);
        var version = new TariffVersion { ProviderId = "LSP1", Name = "2027", Contract = Contract.Of("LSP1", Tiny)!, ValidFrom = DayBuilder.Date };
        await Store.SaveAsync(new DataChange { Alongside = db => db.Add(version) });
        var deletion = await DeletionAsync("providers", 0);

        Assert.Contains("1 tariff version", deletion.Text);
        Assert.Null(await Editor.DeleteAsync(deletion));
        Assert.Empty((await Store.LoadTariffsAsync()).Versions);
    }

    [Fact]
    public async Task A_store_has_both_coordinates_or_neither()
    {
        await SeedAsync(Tiny);
        var half = await EditAsync("stores", "Longitude=");

        Assert.False(await Editor.SaveAsync(half));
        Assert.Equal("Enter it with latitude, or leave both empty.", Assert.Single(half.Faults).Value);
        Assert.True(await Editor.SaveAsync(await EditAsync("stores", "Latitude=;Longitude=")));
        Assert.Equal(default, (await Store.LoadAsync()).Stores[0].Location);
    }

    [Fact]
    public async Task The_demo_week_fills_only_an_empty_app()
    {
        var demo = Services.GetRequiredService<DemoWeek>();
        await demo.LoadAsync();

        Assert.Equal(5, (await Store.LoadOrderDatesAsync()).Count);
        await Assert.ThrowsAsync<ConflictException>(demo.LoadAsync);
    }
}
