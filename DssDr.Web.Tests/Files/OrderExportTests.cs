using DssDr.Web.Features.Start;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning.Exports;
using DssDr.Web.Tests.Features.Start;

namespace DssDr.Web.Tests.Files;

public sealed class OrderExportTests
{
    [Theory]
    [InlineData("Hauptstraße 5, 80331 München", "Hauptstraße 5|80331|München|")]
    [InlineData("Hauptstr. 5 80331 München", "Hauptstr. 5|80331|München|")]
    [InlineData("A-4020 Linz, Landstraße 1", "Landstraße 1|4020|Linz|AT")]
    [InlineData("Ring 1\n1010 Wien\nÖsterreich", "Ring 1|1010|Wien|AT")]
    [InlineData("Damrak 1, 1012 LG Amsterdam", "Damrak 1|1012LG|Amsterdam|")]
    [InlineData("1 High Street, London SE1 7PB", "1 High Street|SE1 7PB|London|")]
    [InlineData("Markt 2, Halle (Saale), 06108", "Markt 2|06108|Halle (Saale)|")]
    [InlineData("Am Hafen 3, Kiel", "Am Hafen 3||Kiel|")]
    [InlineData("", "|||")]
    public void An_address_in_one_cell_is_taken_apart(string text, string parts)
    {
        var (street, code, town, country) = Address.Parse(text);

        Assert.Equal(parts, $"{street}|{code}|{town}|{country}");
    }

    [Theory]
    [InlineData("Filiale;PLZ;Ort;Paletten\n7;80331;München;2\n7.0;80331;München;3", "7 München 80331", "7-270111 7-270111-2")]
    [InlineData("Filial-Nr.;Filiale;PLZ/Ort;Paletten\n7;Mitte;80331 München;2", "7 Mitte 80331", "7-270111")]
    [InlineData("Order,Store,Ship-to postcode,City,Pallets\nA1,7,D-80331,Munich,2", "7 Munich 80331", "A1")]
    [InlineData("PLZ;Ort;Stellplätze\n80331;München;2\nSumme;;2", "80331 München München 80331", "80331 München-270111")]
    [InlineData("Lager;Markt;Lieferadresse;Anzahl Paletten\nNord;7;Weg 1, 24103 Kiel;2", "7 Kiel 24103", "7-270111-Nord")]
    public void Stores_and_order_numbers_come_from_the_rows(string text, string store, string orders)
    {
        var found = Read(text);

        Assert.Empty(found.Log.Obstacles());
        Assert.Equal(store, found.Export!.Data.Stores.Select(each => $"{each.Id} {each.Name} {each.PostalCode}").Single());
        Assert.Equal(orders, string.Join(' ', found.Export.Data.Orders.Select(order => order.Id)));
    }

    [Theory]
    [InlineData("Filiale;PLZ;Ort;Paletten\n7;80331;München;2\n7;24103;Kiel;3",
        "row 3, column \"Filiale\": 7 has the postal code 24103 here, but 80331")]
    [InlineData("Filiale;PLZ;Ort;Paletten\n7;;München;2",
        "row 2, column \"Filiale\": The store \"7\" is new, and its row has no postal code")]
    [InlineData("Lager;Filiale;PLZ;Paletten\n7;7;80331;2", "7 is both a depot and a store")]
    public void A_row_that_cannot_make_a_store_names_the_cause(string text, string fault) =>
        Assert.Contains(fault, Assert.Single(Read(text).Log.Obstacles()), StringComparison.Ordinal);

    [Fact]
    public void A_list_of_prices_by_town_is_no_export() =>
        Assert.Null(Read("Zone;PLZ;Ort;Paletten;Preis\n1;80331;München;1;50\n1;80331;München;2;80").Export);

    [Fact]
    public void The_command_line_still_needs_order_numbers() => Assert.Contains(
        DataReader.Read([FirstFiles.Text("orders.csv", "Filiale;PLZ;Ort;Paletten\n7;80331;München;2")]).Log.Faults,
        fault => fault.Message.StartsWith("The column order is missing", StringComparison.Ordinal));

    private static StartFiles Read(string text) => StartFiles.Read(
        [FirstFiles.Text("export.csv", text)], new Dictionary<string, string> { [Topics.Date] = "2027-01-11" }, new(2027, 1, 8));
}
