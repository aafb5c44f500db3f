using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Import.Undo;
using DssDr.Web.Tests.Files;
using DssDr.Web.Tests.Support;
using DssDr.Web.Translations;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Import;

public sealed class UndoTests : ComponentTest
{
    private static readonly PlanningData Day = Template.Data;

    public UndoTests() => Services.AddImport();

    private Importer Importer => Services.GetRequiredService<Importer>();

    private PastImports Past => Services.GetRequiredService<PastImports>();

    [Fact]
    public async Task Undoing_a_whole_set_gives_back_every_table_as_it_was()
    {
        await SeedAsync(Sample.Synthetic());
        for (var seed = 2; seed < 6; seed++)
        {
            var before = await Store.LoadAsync();
            Assert.True((await Importer.ImportAsync(Sample.Csv(seed == 2 ? Day : Sample.Synthetic(seed, stores: 3 * seed)))).ChangesAnything);

            await UndoLastAsync();

            var after = await Store.LoadAsync();
            Sample.AssertSame(before, after);
            Assert.Equal(before.Zones, after.Zones);
        }
    }

    [Fact]
    public async Task A_past_import_is_listed_in_each_readers_language()
    {
        Catalogue.Installed.Use();
        await SeedAsync(Day with { Orders = [] });
        await Importer.ImportAsync(Sample.Csv(Day, "orders"));

        var summary = (await Past.ListAsync()).Single().Summary;

        Assert.Equal("Orders of 2027-01-11: 2 added", summary.English);
        Assert.Equal("Aufträge vom 11.01.2027: 2 neu", In(CultureInfo.GetCultureInfo("de-DE"), summary.ToString));
    }

    [Fact]
    public async Task Zones_get_their_order_back_because_the_first_of_two_wins()
    {
        ZoneRange[] zones = [new("LSP1", "10000", "10999", 1), new("LSP1", "10500", "11499", 2), new("LSP1", "20000", "20999", 2)];
        await SeedAsync(Day with { Zones = zones });
        await Importer.ImportAsync(Sample.Csv(new() { Zones = [zones[0] with { Zone = 2 }] }, "zones"), new() { Removal = Removal.Nothing });

        await UndoLastAsync();

        Assert.Equal(zones, (await Store.LoadAsync()).Zones);
    }

    [Fact]
    public async Task Later_work_on_other_rows_stays_and_work_on_the_same_rows_is_named()
    {
        await SeedAsync(Day);
        var order = Day.Orders[0] with { Id = "B1" };
        await Importer.ImportAsync(Sample.Csv(new() { Orders = [order] }, "orders"));
        await SeedAsync(new() { Orders = [order with { Load = Load.FromUnits(1) }, order with { Id = "Late" }] });

        Assert.Matches(@"in the way: the order \(B1, .*\) was changed\.", (await Assert.ThrowsAsync<ConflictException>(UndoLastAsync)).Message);
        await SeedAsync(new() { Orders = [order] });
        await UndoLastAsync();

        Assert.Equal(["A1", "A2", "Late"], (await Store.LoadAsync()).Orders.Select(stored => stored.Id));
    }

    [Fact]
    public async Task No_row_is_left_naming_one_that_is_gone()
    {
        await SeedAsync(Day);
        await Importer.ImportAsync(Sample.Csv(new() { Providers = [Day.Providers[0] with { Id = "New" }] }, "providers"));
        await SeedAsync(new() { Fleets = [new("New", "small", 1)] });
        Assert.Contains("(New, small, every day) needs New", (await Assert.ThrowsAsync<ConflictException>(UndoLastAsync)).Message);

        await Importer.ImportAsync(Sample.Csv(new() { Orders = [Day.Orders[0]] }, "orders"));
        await Store.SaveAsync(new() { Remove = new() { Stores = [Day.Stores[1]] } });
        Assert.Contains("needs S2, which was deleted", (await Assert.ThrowsAsync<ConflictException>(UndoLastAsync)).Message);
    }

    [Fact]
    public async Task Each_senders_last_import_of_a_table_is_kept()
    {
        await SeedAsync(Day);
        foreach (var (sender, id) in new[] { ("Pia", "P"), ("Order system", "X"), ("Order system", "Y") })
        {
            SignInAs(Role.Planner, sender);
            await Importer.ImportAsync(Sample.Csv(new() { Orders = [Day.Orders[0] with { Id = id }] }, "orders"),
                new() { Removal = Removal.Nothing });
        }

        await Importer.ImportAsync(Sample.Csv(new() { Fleets = [new("LSP1", "small", 9)] }, "fleets"));

        Assert.Equal(
            ["Order system: Fleets: 1 changed, 1 removed", "Order system: Orders of 2027-01-11: 1 added", "Pia: Orders of 2027-01-11: 1 added"],
            (await Past.ListAsync()).Select(import => $"{import.By}: {import.Summary}"));
    }

    [Fact]
    public async Task A_tariff_is_undone_after_a_restart_once_by_a_negotiator_and_enters_the_history()
    {
        using var data = new TempDirectory();
        await using (var before = new TestApp(directory: data))
        {
            await before.SeedAsync(Day);
            await before.As<Importer>(Role.Negotiator, "Nils")
                .ImportAsync(Sample.Csv(new() { Rates = [Day.Rates[0] with { PricePerUnit = 6200 }] }, "rates"));
        }

        await using var app = new TestApp(directory: data);
        var id = Assert.Single(await app.As<PastImports>(Role.Planner).ListAsync()).Id;

        await Assert.ThrowsAsync<AccessDeniedException>(() => app.As<PastImports>(Role.Planner).UndoAsync(id));
        await app.As<PastImports>(Role.Negotiator).UndoAsync(id);
        await Assert.ThrowsAsync<ConflictException>(() => app.As<PastImports>(Role.Negotiator).UndoAsync(id));

        Sample.AssertSame(Day, await app.Store.LoadAsync());
        var entry = Assert.Single((await app.As<HistorySearch>(Role.Viewer).FindAsync(new(Text: "Undid"))).Entries);
        Assert.Equal(("Undid Nils's import of rates.csv", "Rates: 1 changed, 3 removed"), (entry.Action, entry.Before));
    }

    private async Task UndoLastAsync() => await Past.UndoAsync((await Past.ListAsync())[0].Id);
}
