using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Import.Undo;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Features.Tariffs;
using DssDr.Web.Tests.Domain.Agreements;
using DssDr.Web.Tests.Files;

namespace DssDr.Web.Tests.Api;

/// <summary>Contacts, notes and the shipper in the stored tables.</summary>
public sealed class StoredContactTests : ApiTest
{
    private static readonly PlanningData Data = Template.Data;
    private static readonly DateOnly Date = Data.Orders[0].DeliveryDate;

    [Fact]
    public void Other_contacts_and_remarks_change_no_day_and_no_tour()
    {
        var played = new PlayedDay(Network).Revise();
        var before = played.Day;

        played.Data = SyntheticContacts.ApplyTo(Network);

        Assert.Equal(Fingerprint.Of(before), Fingerprint.Of(played.Day));
        Assert.Empty(DayChanges.Between(before, played.Day));
        Assert.NotEmpty(played.Agreements.Records);
        Assert.Empty(played.RevisionOf(played.Add(played.PlanOf(1))).Notices);
    }

    [Fact]
    public async Task A_planner_changes_a_firms_contact_under_a_published_version_but_no_term()
    {
        await App.SeedAsync(Data);
        var contract = Contract.Of("LSP1", Data)!;
        var version = await App.As<Publishing>(Role.Negotiator).SaveAsync("Offer", contract, Date);
        var before = await App.Store.LoadDayAsync(Date);
        var (editor, table) = (App.As<TableEditor>(Role.Planner), ContractTables.Providers);
        var form = RowForm.EditContact(table, Data.Providers[0]);
        (form.Texts[table.Source.Field("email")], form.Texts[table.Source.Field("stop_fee")]) = ("new@example.com", "1");

        Assert.True(await editor.SaveAsync(form));

        var (after, tables) = (await App.Store.LoadDayAsync(Date), await App.Store.LoadAsync());
        Assert.Equal(Data.Providers[0] with { Email = "new@example.com" }, after.Tariffs["LSP1"].Provider);
        Assert.Equal(Data.Providers[0] with { Email = "new@example.com" }, tables.Providers.Single());
        Assert.Equal(Fingerprint.Of(before), Fingerprint.Of(after));
        Assert.Null(version.Contract.Provider!.Email);
        Assert.Equal(contract.Terms, Contract.Of("LSP1", tables)!.Terms);
        await Assert.ThrowsAsync<AccessDeniedException>(() => editor.SaveAsync(RowForm.Edit(table, tables.Providers[0])));
    }

    [Fact]
    public async Task A_planner_imports_and_undoes_firms_contacts_but_no_terms()
    {
        await App.SeedAsync(Data);
        await App.As<Publishing>(Role.Negotiator).SaveAsync("Offer", Contract.Of("LSP1", Data)!, Date);

        var terms = await ImportAsync("providers.csv", "provider;email;stop_fee\nLSP1;new@example.com;1\n");
        var contacts = await ImportAsync("Speditionen.csv", "Spedition;Ort;Telefon;E-Mail\nLSP1;Celle;;new(at)example.com\n");

        terms.Reading.Refused("needs the role negotiator");
        Assert.EndsWith("The stored value stays.", Assert.Single(contacts.Log.Warnings).Message, StringComparison.Ordinal);
        Assert.Equal(Data.Providers[0] with { Town = "Celle", Phone = null }, (await App.Store.LoadAsync()).Providers.Single());
        await UndoAsync();
        Assert.Equal(Data.Providers, (await App.Store.LoadAsync()).Providers);
    }

    [Fact]
    public async Task Files_and_programs_that_know_no_contacts_clear_none()
    {
        await App.SeedAsync(Data);
        const string Store = """
            "store": "S1", "name": "Erfurt", "postal_code": "99084", "latitude": 50.98, "longitude": 11.03, "service_minutes": 45
            """;

        await ImportAsync("orders.csv", "order,delivery_date,store,depot,load_units\nA1,2027-01-11,S1,D1,7\nA2,2027-01-11,S2,D1,1\n");
        var order = await CallAsync("POST tables/orders",
            """[{"order": "A1", "delivery_date": "2027-01-11", "store": "S1", "depot": "D1", "load_units": 8}]""");
        var store = await CallAsync("POST tables/stores", $$"""[{ {{Store}}, "cost_centre": null }]""");
        var faulty = await CallAsync("POST tables/stores", $$"""[{ {{Store}}, "email": "erfurt" }]""");

        Assert.Equal((200, 200, "422 [0].email"), (order.Status, store.Status, faulty.Refusal));
        var book = new AddressBook(await App.Store.LoadAsync());
        Assert.Equal(Data.Stores[0].Contact, book.OfPlace("S1"));
        Assert.Equal(("Do not stack", "Ramp at the back", null), (book.RemarkOf("A1"), book.NoteOf("S1"), book.CostCentreOf("S1")));
    }

    [Fact]
    public async Task There_is_one_shipper_whichever_door_renames_it()
    {
        await App.SeedAsync(Data);
        var second = RowForm.Add(NetworkTables.Shipper, new Contact("Second"), NetworkTables.Shipper.Fields);

        Assert.False(await App.As<TableEditor>(Role.Planner).SaveAsync(second));
        Assert.Equal("422 [1].name", (await CallAsync("POST tables/shipper", """[{"name": "A"}, {"name": "B"}]""")).Refusal);
        await ImportAsync("Absender.csv", "Firma\nNeu GmbH\n");

        Assert.Equal("The shipper Example retailer exists already.", second.Notice);
        Assert.Equal(Data.Shipper[0] with { Name = "Neu GmbH" }, (await App.Store.LoadAsync()).Shipper.Single());
        await UndoAsync();
        Assert.Equal("Example retailer", (string?)(await CallAsync("GET tables/shipper"))["items"].AsArray().Single()!["name"]);
    }

    private Task<ImportPreview> ImportAsync(string name, string text) => App.As<Importer>(Role.Planner).ImportAsync([Sample.File(name, text)]);

    private async Task UndoAsync()
    {
        var past = App.As<PastImports>(Role.Planner);
        await past.UndoAsync((await past.ListAsync())[0].Id);
    }
}
