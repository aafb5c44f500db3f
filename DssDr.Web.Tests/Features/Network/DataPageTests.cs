using Bunit;
using DssDr.Domain.Units;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Network;

public class DataPageTests : ComponentTest
{
    private IRenderedComponent<DataPage> _page = null!;

    public DataPageTests() => Services.AddNetwork();

    private static DayBuilder Day() => new DayBuilder().Depot("D2").Provider("LSP1").Rate("LSP1", 100).Carrier("CC1").Store("A").Store("B").Road("D1", "A", 9)
        .Order("O10", "A", 5).Order("O9", "B", 12, depot: "D2").Order("O2", "B", 0.5m);

    private async Task OpenAsync(string slug, DayBuilder day)
    {
        await SeedAsync(day.Data);
        _page = Render<DataPage>(p => p.Add(page => page.Slug, slug));
        _page.WaitForElement("tbody tr");
    }

    private void Shows(params string[] firstCells) =>
        _page.WaitForAssertion(() => Assert.Equal(firstCells, _page.FindAll("tbody td:first-child").Select(cell => cell.TextContent.Trim().Split(' ')[0])));

    private Task PressAsync(string label) => _page.InvokeAsync(() => _page.FindAll("button").First(b => (b.GetAttribute("aria-label") ?? b.TextContent).Trim().StartsWith(label, StringComparison.Ordinal)).Click());

    private Task AnswerAsync(string label)
    {
        Dialogs.WaitForElement("button");
        return Dialogs.InvokeAsync(() => Dialogs.FindAll("button").Single(b => b.TextContent.Trim() == label).Click());
    }

    private async Task SaveAsync(params (string Label, string Text)[] entries)
    {
        Dialogs.WaitForElement("form");
        foreach (var (label, text) in entries)
        {
            await Dialogs.InvokeAsync(() => Dialogs.Find($"[data-field='{label}'] input").Input(text));
        }

        await Dialogs.InvokeAsync(() => Dialogs.Find("form").Submit());
    }

    [Fact]
    public async Task Every_table_has_a_grid_of_the_columns_in_use_and_a_form_with_all()
    {
        await OpenAsync("orders", Day());
        await SeedAsync(new() { Fees = [new("LSP1", "Tail lift") { StoreId = "A", PerUnit = 3.9m }], Windows = [new("B")], Shipper = [new("Muster")] });
        var data = await Store.LoadAsync();
        Assert.Equal(["provider", "name", "store", "per_unit"], new TableView(ContractTables.Fees, data).Columns.Select(field => field.Name));
        foreach (var table in AllTables.InOrder)
        {
            _page.Render(p => p.Add(page => page.Slug, table.Slug));
            _page.WaitForAssertion(() => Assert.Equal(new TableView(table, data).Columns.Length + 1, _page.FindAll("tbody tr:first-child td").Count));
            await PressAsync("Edit");
            await (table.Rare.Length > 0 ? AnswerAsync("More terms")
                : table.Slug is "orders" or "truck-types" ? AnswerAsync("More fields") : Task.CompletedTask);
            Dialogs.WaitForAssertion(() => Assert.Equal(
                table.Fields.Where(f => !f.IsTrace && (table.ContactEditors is null || !f.IsContact)).Select(f => f.Label.English).Order(),
                Dialogs.FindAll("[data-field]").Select(f => f.GetAttribute("data-field")).Order()));
            await AnswerAsync("Cancel");
            Dialogs.WaitForAssertion(() => Assert.Empty(Dialogs.FindAll("form")));
        }
    }

    [Fact]
    public async Task Tabs_of_unused_features_are_folded_away_until_asked_for_or_used()
    {
        await OpenAsync("orders", Day());
        _page.WaitForElement("[data-testid=more-tables]");
        Assert.Empty(_page.FindAll("a[href='data/hours'], a[href='data/windows'], a[href='data/fees']"));

        await SeedAsync(new() { Windows = [new("B")] });
        _page.WaitForElement("a[href='data/hours']");
        Assert.Empty(_page.FindAll("a[href='data/fees']"));

        await PressAsync("More");
        _page.WaitForElement("a[href='data/fees']");
        Assert.Empty(_page.FindAll("[data-testid=more-tables]"));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(300, true)]
    public void A_new_order_is_asked_its_weight_where_others_have_one(int kg, bool isAsked)
    {
        var form = RowForm.Add(NetworkTables.Orders);
        form.FoldUnusedIn(new() { Orders = [Day().Data.Orders[0] with { Weight = Weight.FromKg(kg) }] });
        Assert.Equal(isAsked, form.Shown.Any(field => field.Name == "weight_kg"));
    }

    [Fact]
    public void An_empty_table_offers_the_import_and_an_unknown_one_says_so()
    {
        Assert.Contains("No orders yet", Render<DataPage>().WaitForElement(".empty-state").TextContent);
        Assert.Contains("no such table", Render<DataPage>(p => p.Add(page => page.Slug, "trains")).Markup);
    }

    [Fact]
    public async Task Numbers_sort_by_value_and_identifiers_as_people_count()
    {
        await OpenAsync("orders", Day());

        await PressAsync("Order");
        Shows("O2", "O9", "O10");
        await PressAsync("Load");
        Shows("O2", "O10", "O9");
        await PressAsync("Load");
        Shows("O9", "O10", "O2");
    }

    [Fact]
    public async Task The_search_finds_orders_by_their_stores_name_and_filters_narrow_it()
    {
        await OpenAsync("orders", Day());

        await _page.InvokeAsync(() => _page.Find("input[type=search]").Input("store b"));
        Shows("O2", "O9");
        await _page.InvokeAsync(() => _page.Find("select[aria-label=Depot]").Change("D2"));
        Shows("O9");
        Assert.Equal("1 of 3 orders", _page.Find(".tally").TextContent);
    }

    [Fact]
    public async Task A_link_can_open_one_dates_orders_which_can_be_deleted_together()
    {
        Services.GetRequiredService<NavigationManager>().NavigateTo("data/orders?date=2027-01-11");
        await OpenAsync("orders", Day().With(d => d with { Orders = [.. d.Orders, d.Orders[0] with { Id = "Later", DeliveryDate = new(2027, 1, 12) }] }));
        Shows("O10", "O2", "O9");

        await PressAsync("Delete these 3");
        await AnswerAsync("Delete");

        Shows("Later");
    }

    [Fact]
    public async Task Only_one_page_of_a_long_table_is_rendered()
    {
        await OpenAsync("orders", Day().With(d => d with { Orders = [.. Enumerable.Range(100, 101).Select(i => d.Orders[0] with { Id = $"O{i}" })] }));
        Assert.Equal(50, _page.FindAll("tbody tr").Count);

        await PressAsync("Page 3");

        Shows("O200");
    }

    [Fact]
    public async Task A_new_order_is_checked_and_then_stored_with_its_text_as_text()
    {
        await OpenAsync("orders", Day());
        await PressAsync("Add order");

        await SaveAsync(("Order", "<b>1</b>"), ("Delivery date", "2027-01-10"), ("Store", "B"), ("Depot", "D1"));
        Dialogs.WaitForAssertion(() => Assert.Contains("Load is required.", Dialogs.Markup));
        await SaveAsync(("Load", "3.25"));

        Shows("<b>1</b>", "O10", "O2", "O9");
        Assert.Equal(new("<b>1</b>", new(2027, 1, 10), "B", "D1", new(325)), (await Store.LoadAsync()).Orders[0]);
    }

    [Fact]
    public async Task A_fleet_is_overridden_for_one_date()
    {
        await OpenAsync("fleets", Day());

        await PressAsync("Override for one date");
        await SaveAsync(("Date", "2027-01-11"), ("Available", "2"));

        Shows("LSP1", "LSP1");
        Assert.Equal(2, (await Store.LoadDayAsync(DayBuilder.Date)).Available("LSP1", "large"));
        Assert.Equal(9, (await Store.LoadDayAsync(DayBuilder.Date.AddDays(1))).Available("LSP1", "large"));
    }

    [Fact]
    public async Task The_grid_follows_someone_elses_change_and_an_open_form_tells_of_it()
    {
        await OpenAsync("stores", Day());
        await PressAsync("Edit A");

        await SeedAsync(new() { Stores = [Day().Data.Stores[0] with { Name = "Unna" }] });
        _page.WaitForAssertion(() => Assert.Contains("Unna", _page.Find("tbody").TextContent));
        await SaveAsync(("Service", "45"));

        Dialogs.WaitForAssertion(() => Assert.Contains("Name is now Unna (was Store A)", Dialogs.Markup));
    }

    [Fact]
    public async Task A_store_with_orders_stays_and_the_page_says_why()
    {
        await OpenAsync("stores", Day());

        await PressAsync("Delete B");

        Dialogs.WaitForAssertion(() => Assert.Contains("B has 2 orders", Dialogs.Markup));
        Assert.Equal(2, (await Store.LoadAsync()).Stores.Count);
    }
}
