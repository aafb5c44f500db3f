using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Import.Undo;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files.Planning;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Files;
using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Import;

/// <summary>Monday's file holds a and b. Then b is moved to Tuesday.</summary>
public sealed class MovedOrderTests : ComponentTest
{
    private const string Titles = "order,delivery_date,store,load_units", A = "a,2027-01-11,A,10", B = "b,2027-01-11,B,6";

    private static readonly DateOnly Monday = ThreeTours.Date, Tuesday = Monday.AddDays(1);

    public MovedOrderTests() => Services.AddImport().AddNetwork();

    private Importer Importer => Services.GetRequiredService<Importer>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await SeedAsync(ThreeTours.Data with { Orders = [] });
        await Importer.ImportAsync([Sample.File("orders.csv", $"{Titles},weight_kg\n{A},\n{B},600")]);
        var move = Postponement.Of([(await Store.LoadOrdersAsync())[1]], Tuesday);
        await Store.SaveAsync(new() { Remove = new() { Orders = move.Remove }, Put = new() { Orders = move.Put } });
    }

    [Theory]
    [InlineData($"{A}\n{B}", "a 11 10, b 12 6", "was moved to 2027-01-12, and is not added again")]
    [InlineData($"{A}\nb,2027-01-11,B,9", "a 11 10, b 12 9", "and is changed there")]
    [InlineData(A, "a 11 10, b 12 6", "no longer in the files for 2027-01-11: b")]
    [InlineData("t,2027-01-12,A,1", "a 11 10, b 12 6, t 12 1", "Kept on 2027-01-12 although not in the files")]
    [InlineData($"{A}\n{B}\nt,2027-01-12,A,1", "a 11 10, b 12 6, t 12 1", "is not added again")]
    public async Task Replacing_either_date_neither_doubles_nor_loses_it(string rows, string stored, string warning)
    {
        var import = await ImportAsync(rows);

        import.Reading.Warned(warning);
        Assert.Equal(stored, await StoredAsync());
        Assert.Equal(600, Assert.Single(await Store.LoadTracedOrdersAsync()).Weight.Kg);
        Assert.False((await ImportAsync(rows)).ChangesAnything);
    }

    [Fact]
    public async Task Its_number_on_the_new_date_is_the_same_order_only_where_nothing_speaks_against_it()
    {
        Assert.False((await ImportAsync("b,2027-01-12,B,6")).ChangesAnything);
        Assert.False((await Importer.ImportAsync(Sample.Csv(await Store.LoadAsync(), "orders"))).ChangesAnything);
        Assert.Equal(SentOrders.Topic, Assert.Single((await ImportAsync("a,2027-01-12,A,10\nb,2027-01-12,B,6")).Log.Questions).Topic);
        Assert.False((await ImportAsync("b,2027-01-12,B,7")).IsStored);

        await ImportAsync("b,2027-01-12,B,7", SentOrders.Separate);

        Assert.Equal("a 11 10, b 12 7, b/2027-01-11 12 6", await StoredAsync());
        Assert.False((await ImportAsync($"{A}\n{B}\nb,2027-01-12,B,7")).ChangesAnything);
    }

    [Fact]
    public async Task Parts_take_a_changed_load_from_the_last_and_a_new_attempt_is_left_alone()
    {
        var a = (await Store.LoadOrdersAsync())[0];
        Order[] parts = [a with { Id = "a/1", PartOf = "a", Load = Load.FromUnits(7) }, a with { Id = "a/2", PartOf = "a", Load = Load.FromUnits(3) }];
        var again = Postponement.Of([parts[0]], Tuesday, again: true).Put;
        await Store.SaveAsync(new() { Remove = new() { Orders = [a] }, Put = new() { Orders = [.. parts, .. again] } });

        Assert.False((await ImportAsync($"{A}\n{B}")).ChangesAnything);
        await ImportAsync($"a,2027-01-11,A,12\n{B}");
        Assert.Equal("a/1 11 7, a/2 11 5, a/1 12 7, b 12 6", await StoredAsync());
        await ImportAsync($"a,2027-01-11,A,4\n{B}");
        Assert.Equal("a/1 11 4, a/1 12 7, b 12 6", await StoredAsync());

        await UndoAsync();
        Assert.Equal("a/1 11 7, a/2 11 5, a/1 12 7, b 12 6", await StoredAsync());
    }

    [Fact]
    public async Task Neither_an_undo_nor_an_edit_doubles_it()
    {
        Assert.Contains("the order b was moved to 2027-01-12", (await Assert.ThrowsAsync<ConflictException>(UndoAsync)).Message);

        var (editor, moved) = (Services.GetRequiredService<TableEditor>(), (await Store.LoadTracedOrdersAsync())[0]);
        var twin = RowForm.Add(NetworkTables.Orders, moved with { DeliveryDate = Monday, OrderedFor = null }, NetworkTables.Orders.Fields);
        Assert.False(await editor.SaveAsync(twin));
        Assert.Contains("exists already, as b on", twin.Notice);

        var renamed = RowForm.Edit(NetworkTables.Orders, moved);
        renamed.Texts[PlanningTables.Orders.Field("order")] = "late";
        Assert.True(await editor.SaveAsync(renamed));
        await ImportAsync($"{A}\n{B}");
        Assert.Equal("a 11 10, late 12 6", await StoredAsync());
    }

    [Theory]
    [InlineData("Spätester Liefertermin", "13.01.2027", 13, null)]
    [InlineData("Latest delivery date", "2027-01-13", 13, null)]
    [InlineData("Liefertermin bis", "11.01.2027", 11, null)]
    [InlineData("latest_date", "2027-01-10", null, "is before the delivery date 2027-01-11")]
    [InlineData("Deliver by", "soon", null, "is not a date")]
    public void The_latest_date_is_read_under_its_usual_titles(string title, string cell, int? day, string? warning)
    {
        var reading = Sample.Read("orders.csv", $"{Titles},{title}\n{A},{cell}", known: ThreeTours.Data);

        Assert.Equal(day, Assert.Single(reading.Sound().Orders).LatestDate?.Day);
        Assert.Equal(warning is null ? 0 : 1, reading.Log.Warnings.Count(found => found.Message.Contains(warning ?? "", StringComparison.Ordinal)));
    }

    private Task<ImportPreview> ImportAsync(string rows, string? answer = null) => Importer.ImportAsync(
        [Sample.File("orders.csv", $"{Titles}\n{rows}")],
        new() { Answers = answer is null ? new Dictionary<string, string>() : new() { [SentOrders.Topic] = answer } });

    private async Task UndoAsync()
    {
        var past = Services.GetRequiredService<PastImports>();
        await past.UndoAsync((await past.ListAsync())[0].Id);
    }

    private async Task<string> StoredAsync() =>
        string.Join(", ", (await Store.LoadOrdersAsync()).Select(order => $"{order.Id} {order.DeliveryDate.Day} {order.Load.Units:0}"));
}
