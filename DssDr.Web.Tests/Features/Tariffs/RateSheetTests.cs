using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Features.Tariffs.Rates;
using DssDr.Web.Features.Tariffs.Zones;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Tariffs;

public sealed class RateSheetTests
{
    private static readonly Contract Offer = Contract.Of("P", new DayBuilder().Provider("P")
        .Rate("P", 100).Rate("P", 0.1234m, zone: 2).Rate("P", perTour: 900, fromUnits: 10).Rate("P", 50, depot: "D2").Data)!;

    private static RateSheet Sheet(Contract? contract = null, string depot = "D1") => new RateAxes().Sheet(contract ?? Offer, depot);

    private static string Cells((Contract Contract, string Action) edit, string depot = "D1") =>
        string.Join("; ", edit.Contract.Rates.Where(r => r.DepotId == depot).OrderBy(r => r.FromUnits).ThenBy(r => r.Zone).Select(r => $"{r.FromUnits}/{r.Zone} {r.Shown()}"));

    [Theory]
    [InlineData("77.70\t82\r\n1,250.50\t\r\n", "77.7 82|1250.5 ")]
    [InlineData("77,70 €\t1.250\nauf Anfrage\t63,-", "77.7 1250| 63")]
    [InlineData("1\u00a0250,50", "1250.5")]
    [InlineData("\t5\n6\t7\n\t8", " 5|6 7| 8")]
    public void The_decimal_mark_is_decided_for_the_whole_block(string text, string prices)
    {
        var block = new PastedBlock(text);

        Assert.Equal(prices, string.Join('|', block.Prices().Select(row => string.Join(' ', row.Select(price => price?.ToString("0.##", CultureInfo.InvariantCulture))))));
    }

    [Theory]
    [InlineData("77.70\t82,10", "has a decimal point, but")]
    [InlineData("1.250\t1.300", "can be 1.250 or 1250")]
    [InlineData("10\t20\n30\tx", "“x” in row 2, column 2 of the block is not a price")]
    [InlineData("-5\t3", "lies between 0 and")]
    [InlineData("1\n2\n3", "The block has 3 rows and 1 column, but from this cell there is room for 2 and 8")]
    public void A_doubtful_block_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<RefusalException>(() => Sheet().Enter(CellRange.All, new PastedBlock(text).Prices())).Message);

    [Theory]
    [InlineData("\t1\t2\n5\t77.70\t80.00")]
    [InlineData("Pallets\t1\t2\n5\t77.70\t80.00")]
    [InlineData("\tZone 1\tZone 2\n5-7\t77.70\t80.00")]
    public void A_sheet_with_other_loads_than_the_grids_goes_to_the_importers_reader(string text)
    {
        var known = new DayBuilder().Provider("P").Data;
        var read = DataReader.Read(
            [SourceFile.Pasted(PastedRates.AsSheet(text))], new ReadOptions { Known = known, Provider = "P", Table = "rates" });

        Assert.Null(PastedRates.Read(new PastedBlock(text), Sheet()));
        Assert.Equal([(5, 1, 77.70m), (5, 2, 80m)], read.Data.Rates.Select(rate => (rate.FromUnits, rate.Zone, rate.Listed())).Order());
    }

    [Theory]
    [InlineData("1\t70\t80\n10\t60\t65", "1/1 70.00; 1/2 80.00; 10/1 60.00; 10/2 65.00")]
    [InlineData("10\t60,50\t65,50", "10/1 60.50; 10/2 65.50")]
    [InlineData("ab 5\t70\t80\nab 10\t60\t65", "5/1 70.00; 5/2 80.00; 10/1 60.00; 10/2 65.00")]
    [InlineData("5\t70\n20\t60", "5/1 70.00; 20/1 60.00")]
    [InlineData("2\t3\n70\t80", "1/2 70.00; 1/3 80.00")]
    [InlineData("Zone 4\n70\n60", "1/4 70.00; 10/4 60.00")]
    [InlineData("\t3\t4\n10\t70\t80", "10/3 70.00; 10/4 80.00")]
    [InlineData("\t101\t102\n90\t91\t92", "1/2 101.00; 1/3 102.00; 10/1 90.00; 10/2 91.00; 10/3 92.00")]
    [InlineData("\t80\n70\t75", "1/2 80.00; 10/1 70.00; 10/2 75.00")]
    [InlineData("400\t450\n500\t560", "1/1 400.00; 1/2 450.00; 10/1 500.00; 10/2 560.00")]
    [InlineData("6\t7\n5\t6", "1/1 6.00; 1/2 7.00; 10/1 5.00; 10/2 6.00")]
    public void A_block_is_placed_by_its_own_loads_and_zones_and_else_by_the_cursor(string text, string cells) =>
        Assert.Equal(cells, Cells(Paste(text)));

    [Theory]
    [InlineData("10\t11\t12", "can be its load or a price")]
    [InlineData("70 zł\t80 zł", "is in PLN, but all prices here are in EUR")]
    [InlineData("1\t70\n10\t$60", "is in USD")]
    [InlineData("CHF 70.00", "is in CHF")]
    public void A_block_in_doubt_or_in_another_currency_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<RefusalException>(() => Paste(text)).Message);

    [Fact]
    public void A_typed_price_in_another_currency_is_refused() =>
        Assert.Contains("is in GBP", Assert.Throws<RefusalException>(() => PastedBlock.Typed("£70.00")).Message);

    [Fact]
    public void A_block_clears_its_empty_cells_and_a_new_cell_is_of_its_rows_kind() =>
        Assert.Equal("1/1 100.00; 1/3 7.00; 10/1 900.00 per tour; 10/2 8.00 per tour; 10/3 9.00 per tour", Cells(Sheet().Enter(new(1, 2, 1, 2), [[null, 7], [8, 9]])));

    [Theory]
    [InlineData("de-DE", "1,234", "1.234")]
    [InlineData("en-GB", "1.234", "1,234")]
    public void A_typed_number_follows_the_readers_decimal_mark_and_the_other_is_not_guessed(string locale, string own, string other)
    {
        CultureInfo.CurrentCulture = new(locale);

        Assert.Equal((1.234m, 1.234m), (PastedBlock.Typed(own), PlanningTables.Rates.Field("price_per_unit").Bounds.Read(own).Value));
        Assert.Throws<RefusalException>(() => PastedBlock.Typed(other));
        Assert.Contains("whichever you mean", PlanningTables.Rates.Field("price_per_unit").Bounds.Read(other).Fault);
    }

    [Fact]
    public void One_value_fills_the_selection() => Assert.Equal("1/1 5.00; 1/2 5.00; 10/1 900.00 per tour", Cells(Sheet().Enter(new(1, 1, 1, 2), [[5]])));

    [Fact]
    public void A_raise_keeps_each_rates_decimals_and_leaves_other_depots_unless_asked()
    {
        var raised = Sheet().Raise(new(1, 1, 1, 8), 3.333m, everyDepot: false);

        Assert.Equal("1/1 103.33; 1/2 0.1275; 10/1 900.00 per tour", Cells(raised));
        Assert.Equal("1/1 50.00", Cells(raised, "D2"));
        Assert.Equal("1/1 45.00", Cells(Sheet().Raise(CellRange.All, -10, everyDepot: true), "D2"));
    }

    [Fact]
    public void Copying_replaces_all_of_a_depots_rates() => Assert.Equal("1/1 50.00", Cells(Sheet().CopyFrom("D2")));

    [Fact]
    public void A_price_per_unit_can_be_declared_a_price_per_tour() => Assert.StartsWith("1/1 100.00 per tour; 1/2 0.1234;", Cells(Sheet().Declare(new(1, 1, 1, 1), perTour: true)));

    [Fact]
    public void Added_loads_stay_while_they_are_empty()
    {
        var axes = new RateAxes();
        axes.Sheet(Offer, "D1");
        axes.AddLoads("D1", "3-5, 20");

        Assert.Equal([1, 3, 4, 5, 10, 20], axes.Sheet(Offer, "D1").Loads);
        Assert.Throws<RefusalException>(() => axes.AddLoads("D1", "7x"));
        Assert.Throws<RefusalException>(() => axes.AddLoads("D1", "1-9999"));
    }

    [Theory]
    [InlineData("10000", "19999", "3", "exists already")]
    [InlineData("abc", "01999", "3", "is not a range")]
    [InlineData("abc", "abc", "3", "abc")]
    [InlineData("01000", "01999", "0", "Zone: Enter a number from 1")]
    public void A_faulty_range_is_refused_with_its_cause(string from, string to, string zone, string cause) =>
        Assert.Contains(cause, Assert.Throws<RefusalException>(() => ZoneEdits.Put(Offer, null, ["", from, to, zone], new())).Message);

    [Fact]
    public void An_edited_range_keeps_its_place() =>
        Assert.Equal("DE 20000–24999", ZoneEdits.Put(Offer, Offer.Zones[1], ["de", "20000", "24999", "2"], new()).Item1.Zones[1].Span());

    /// <summary>Into the first cell of an empty grid with the loads 1 and 10.</summary>
    private static (Contract, string) Paste(string text)
    {
        var grid = new RateSheet(Offer with { Rates = [] }, "D1", [1, 10], [.. Enumerable.Range(1, 8)]);
        return PastedRates.Read(new PastedBlock(text), grid)!.EnterInto(grid, new(1, 1, 1, 1));
    }
}
