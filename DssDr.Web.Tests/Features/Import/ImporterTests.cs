using DssDr.Domain;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;
using DssDr.Web.Tests.Files;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Import;

public sealed class ImporterTests : ComponentTest
{
    private const string Header = "order,delivery_date,store,depot,load_units\n";

    private static readonly PlanningData Day = Template.Data;

    public ImporterTests() => Services.AddImport();

    private Importer Importer => Services.GetRequiredService<Importer>();

    private static SourceFile[] Orders(string rows) => [Sample.File("orders.csv", Header + rows)];

    private static string Counts(ImportPreview preview) => string.Join(", ", preview.Changes.Where(c => c.ChangesAnything).Select(c => $"{c.Table} +{c.Added} ~{c.Changed} -{c.Removed}"));

    [Fact]
    public async Task The_same_files_a_second_time_change_nothing()
    {
        var data = Sample.Synthetic();

        var (first, second) = (await Importer.ImportAsync(Sample.Csv(data)), await Importer.ImportAsync(Sample.Csv(data)));

        Assert.Equal((true, data.Orders.Count, true, ""), (first.IsStored, first.Changes[0].Added, second.IsStored, Counts(second)));
        Assert.Equal(1, Store.Revision);
        Sample.AssertSame(data, await Store.LoadAsync());
    }

    [Fact]
    public async Task Oversize_orders_are_split_only_by_choice_and_never_stored_twice()
    {
        await Importer.ImportAsync(Sample.Csv(Day with { Orders = [] }));
        var file = Orders("X,2027-01-11,S1,D1,75\n");
        var splitting = new ImportOptions { SplitsOrders = true, Removal = Removal.Nothing };

        var whole = await Importer.ImportAsync(file);
        Assert.Equal((1, "X"), (whole.Oversize, Assert.Single(await Store.LoadOrdersAsync()).Id));

        await Importer.ImportAsync(file, splitting);
        var again = await Importer.ImportAsync(file, splitting);

        var parts = await Store.LoadOrdersAsync();
        Assert.Equal((75, ""), (parts.Sum(part => part.Load.Units), Counts(again)));
        Assert.All(parts, part => Assert.Equal("X", part.PartOf));
    }

    [Fact]
    public async Task A_faulty_import_stores_nothing()
    {
        var result = await Importer.ImportAsync([.. Sample.Csv(Day with { Orders = [] }).Where(file => file.Name != "orders.csv"), .. Orders("A,2027-01-11,S9,D1,2\n")]);

        Assert.False((await Importer.ConfirmAsync(result)).IsStored);
        Assert.True(await Store.IsEmptyAsync());
    }

    [Theory]
    [InlineData(null, "orders +2 ~1 -1", "A1 A3 B1 C1")]
    [InlineData("Nothing", "orders +2 ~1 -0", "A1 A2 A3 B1 C1")]
    [InlineData("Everything", "orders +2 ~1 -1", "A1 A3 B1 C1")]
    public async Task Orders_replace_those_of_their_own_dates(string? removal, string counts, string left)
    {
        await SeedAsync(Day with { Orders = [.. Day.Orders, Day.Orders[0] with { Id = "B1", DeliveryDate = new(2027, 1, 12) }] });

        var preview = await Importer.PreviewAsync(Orders("A1,2027-01-11,S1,D1,7\nA3,2027-01-11,S2,D1,1\nC1,2027-01-13,S2,D1,1\n"), new() { Removal = removal is null ? null : Enum.Parse<Removal>(removal) });

        Assert.Equal((counts, 1), (Counts(preview), Store.Revision));
        Assert.Contains(new RowChange(RowChangeKind.Changed, "A1 on 2027-01-11", "load units 6 → 7"), preview.Changes[0].Examples);
        await Importer.ConfirmAsync(preview);
        Assert.Equal(left, string.Join(' ', (await Store.LoadAsync()).Orders.Select(order => order.Id)));
    }

    [Fact]
    public async Task One_providers_rates_and_one_store_leave_the_others()
    {
        await SeedAsync(Day with { Providers = [.. Day.Providers, Day.Providers[0] with { Id = "LSP2" }], Rates = [.. Day.Rates, Day.Rates[0] with { ProviderId = "LSP2" }] });

        var result = await Importer.ImportAsync(Sample.Csv(new() { Rates = [Day.Rates[0]], Stores = [Day.Stores[0] with { Id = "S3" }] }, "rates", "stores"));

        Assert.Equal("stores +1 ~0 -0, rates +0 ~0 -3", Counts(result));
    }

    [Fact]
    public async Task A_whole_set_replaces_the_tables_but_keeps_what_other_dates_need()
    {
        await SeedAsync(Day with { Stores = [.. Day.Stores, Day.Stores[0] with { Id = "S3" }], Roads = [.. Day.Roads, Day.Roads[0] with { To = "S3" }] });
        var next = Day with { Stores = [Day.Stores[0]], Orders = [Day.Orders[0] with { DeliveryDate = new(2027, 1, 12) }], Carriers = [] };

        var result = await Importer.ImportAsync([.. Sample.Csv(next).Where(file => file.Name != "distances.csv")]);

        Assert.Equal("orders +1 ~0 -0, stores +0 ~0 -1, carriers +0 ~0 -1, distances +0 ~0 -1", Counts(result));
        Assert.Equal(["S1", "S2"], (await Store.LoadAsync()).Stores.Select(store => store.Id));
    }

    [Fact]
    public async Task A_store_that_has_moved_loses_its_old_distances()
    {
        await SeedAsync(Day);

        var result = await Importer.ImportAsync(Sample.Csv(new() { Stores = [Day.Stores[1] with { PostalCode = "07545", Location = new(50.88, 12.08) }] }, "stores"));

        Assert.Equal("stores +0 ~1 -0, distances +0 ~0 -2", Counts(result));
    }

    [Fact]
    public async Task A_preview_that_others_have_overtaken_is_stored_only_if_it_still_holds()
    {
        await SeedAsync(Day);
        var preview = await Importer.PreviewAsync(Orders("A1,2027-01-11,S1,D1,7\n"));
        await SeedAsync(new() { Orders = [Day.Orders[0] with { Id = "Late" }] });

        var fresh = await Importer.ConfirmAsync(preview);
        await SeedAsync(new() { Carriers = [Day.Carriers[0] with { Id = "CC2" }] });

        Assert.Equal((false, "orders +0 ~1 -2"), (fresh.IsStored, Counts(fresh)));
        Assert.True((await Importer.ConfirmAsync(fresh)).IsStored);
    }

    [Fact]
    public async Task Each_changed_table_needs_its_role_and_enters_the_history()
    {
        await SeedAsync(Day);
        var dearer = Day with { Rates = [Day.Rates[0] with { PricePerUnit = 99 }], Orders = [Day.Orders[0]] };
        SignInAs(Role.Viewer);
        await Assert.ThrowsAsync<AccessDeniedException>(() => Importer.ImportAsync(Sample.Csv(dearer)));
        SignInAs(Role.Planner, "Pia");

        (await Importer.ImportAsync(Sample.Csv(dearer))).Reading.Refused("Changing the rates needs the role negotiator");
        Assert.True((await Importer.ImportAsync(Sample.Csv(dearer with { Rates = Day.Rates }))).IsStored);

        await using var db = await Services.GetRequiredService<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        var entry = await db.Set<HistoryEntry>().SingleAsync();
        Assert.Equal(("Pia", "orders of 2027-01-11", "Imported orders.csv", "0 added, 0 changed, 1 removed"), (entry.ActorName, entry.Subject, entry.Action, entry.After));
    }

    [Fact]
    public async Task A_store_with_no_known_place_is_stored_with_a_warning_and_exports_without_coordinates()
    {
        var result = await Importer.ImportAsync([Sample.File("stores.csv", "store,plz,service_minutes\nS1,99084,30\n")]);

        result.Reading.Warned("no known place for their postal code: S1");
        Assert.Equal("", Counts(await Importer.PreviewAsync(Sample.Csv(await Store.LoadAsync(), "stores"))));
    }
}
