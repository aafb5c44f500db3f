using DssDr.Domain.Network;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Tests.Files;

/// <summary>Contacts and notes are read, and never stop a file.</summary>
public class ContactFileTests
{
    private const string Orders = "Auftrag;Filiale;Lager;Datum;Paletten;Bemerkung\n";

    [Theory]
    [InlineData("a@example.com;B@example.com , b@example.com", "a@example.com|B@example.com", null)]
    [InlineData("a@example.com b@example.com", "a@example.com|b@example.com", null)]
    [InlineData("Roth, Ina <ina@example.com>; \"Bo\" <bo@example.com>", "ina@example.com|bo@example.com", null)]
    [InlineData("mailto:o'neil+dock@müller.example.com", "o'neil+dock@müller.example.com", null)]
    [InlineData("ina roth@example.com", "", "it holds a space")]
    [InlineData("ina.example.com, bo@example.com", "bo@example.com", "it has no @")]
    [InlineData("ina@example,com", "", "needs a domain")]
    [InlineData("jürgen@example.com", "", "umlaut")]
    [InlineData("a@example.com\r\nBcc: b@example.com", "a@example.com", "it holds a space")]
    public void Addresses_are_read_as_people_list_them(string text, string sound, string? fault)
    {
        Assert.Equal(sound, string.Join('|', new Contact("", Email: text).Emails));
        Assert.Equal(fault is null, EmailAddresses.Fault(text) is null);
        Assert.Contains(fault ?? "", EmailAddresses.Fault(text) ?? "", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Tel.;E-Mail-Adresse;Sprache;Anlieferhinweis;Kostenstelle", "Deutsch")]
    [InlineData("Phone number;Email;Language;Note;Cost center", "de-AT")]
    public void A_store_list_gives_contacts_under_German_or_English_titles(string titles, string language)
    {
        var list = $"Filiale;PLZ;lat;lon;Servicezeit;{titles}\nS9;29221;52,62;10,08;30;030 23125 009;s9@example.com;{language};Gate 2;0470\n";

        var store = Assert.Single(Sample.Read("Filialen.csv", list).Sound().Stores);

        Assert.Equal(new Contact("", null, "29221", null, "030 23125 009", "s9@example.com", "de"), store.Contact);
        Assert.Equal(("Gate 2", "0470"), (store.DeliveryNote, store.CostCentre));
    }

    [Fact]
    public void A_bad_contact_is_left_out_with_a_warning_and_a_repeated_firm_may_have_another()
    {
        const string List = "Spedition;Tourdauer;E-Mail;Sprache;Telefon\nP;480;bo@example.com, see fax;Klingon;1\nP;480;-;;#N/A\n";

        var reading = Sample.Read("Speditionen.csv", List).Warned("is no e-mail address: it has no @. It is left out.").Warned("no language");

        Assert.Equal(new Contact("", Phone: "1", Email: "bo@example.com"), Assert.Single(reading.Data.Providers).Contact);
    }

    [Fact]
    public void A_remark_decides_nothing_about_its_row()
    {
        var rows = $"A1;S1;D1;2027-01-11;4;{new string('x', 900)}\n{Orders.Replace("Bemerkung", "(2)", StringComparison.Ordinal)}"
            + "A2;S2;D1;2027-01-11;3;\nSumme;;;;7;checked\n";

        var orders = Sample.Read("export.csv", Orders + rows).Warned("The rest is left out.").Data.Orders;

        Assert.Equal([("A1", 500), ("A2", 0)], orders.Select(order => (order.Id, order.Remark?.Length ?? 0)));
    }

    [Fact]
    public void Rows_that_are_added_up_keep_each_remark_once()
    {
        const string Rows = "A1;S1;D1;2027-01-11;4;Keep dry\nA1;S1;D1;2027-01-11;1;Fragile\nA1;S1;D1;2027-01-11;1;Keep dry\n";

        var order = Assert.Single(Sample.Read("orders.csv", Orders + Rows, $"{Topics.RepeatedOrders}=add").Sound().Orders);

        Assert.Equal((6, "Keep dry; Fragile"), (order.Load.Units, order.Remark));
    }

    [Theory]
    [InlineData("shipper.csv", "name\nMuster Baumarkt GmbH\n", "Muster Baumarkt GmbH")]
    [InlineData("Absender.csv", "Firma,Straße,Ort\nMuster Baumarkt GmbH,Am Ring 3,Bad Hersfeld\n", "Muster Baumarkt GmbH")]
    [InlineData("Absender.csv", "Firma;Telefon\nNord;1\nSüd;2\n", null)]
    [InlineData("Absender.csv", "Firma;Telefon\n;1\n", null)]
    [InlineData("Absender.csv", "Stand;Zeichen\nJanuar;ab\n", null)]
    [InlineData("Kontakte.csv", "Name;Telefon;E-Mail\nIna;1;ina@example.com\n", null)]
    [InlineData("Versender.csv", "Lager;Name;lat;lon;Ladezeit\nD9;Celle;52,6;10,1;20\n", null)]
    public void Only_one_row_in_a_sheet_that_is_called_so_is_the_shipper(string file, string text, string? shipper)
    {
        var read = DataReader.Read([.. Sample.Csv(Template.Data with { Shipper = [] }).SkipLast(1), Sample.File(file, text)]).Sound();

        Assert.Equal(shipper, read.Shipper.SingleOrDefault()?.Name);
        Assert.Equal(file == "Versender.csv" ? 2 : 1, read.Depots.Count);
    }

    [Fact]
    public void A_generated_day_has_no_columns_for_contacts()
    {
        var tables = DataWriter.Lean(SyntheticNetwork.Generate(new() { Stores = 3 })).ToList();

        Assert.DoesNotContain(tables, table => table.Name == PlanningTables.Shipper.Name);
        Assert.DoesNotContain(tables.SelectMany(table => table.Columns), column => column.Title is "email" or "remark" or "cost_centre");
    }

    [Fact]
    public void In_the_demo_everyone_has_a_contact_that_reaches_nobody()
    {
        var week = SyntheticNetwork.DemoWeek();
        List<Contact> all =
            [week.Shipper.Single(), .. week.Depots.Select(d => d.Contact), .. week.Stores.Select(s => s.Contact), .. week.Firms.Select(f => f.Contact)];

        Assert.All(all, contact =>
        {
            Assert.True(contact is { Street: not null, PostalCode: not null, Town: not null, Emails.Count: > 0 });
            Assert.Matches(@"^\+49 30 23125 \d{3}$", contact.Phone);
            Assert.Null(EmailAddresses.Fault(contact.Email!));
            Assert.All(contact.Emails, email => Assert.EndsWith("@example.com", email, StringComparison.Ordinal));
        });
        Assert.Contains(week.Stores, store => store.DeliveryNote is not null);
        Assert.Contains(week.Orders, order => order.Remark is not null);
    }
}
