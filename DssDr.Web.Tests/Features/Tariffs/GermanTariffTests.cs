using System.Globalization;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Features.Network.Week;
using DssDr.Web.Features.Tariffs.Comparing;
using DssDr.Web.Features.Tariffs.Rates;
using DssDr.Web.Files.Planning.Opening;
using DssDr.Web.Tests.Files.RateSheets;
using DssDr.Web.Tests.Support;
using DssDr.Web.Translations;

namespace DssDr.Web.Tests.Features.Tariffs;

public sealed class GermanTariffTests
{
    private const string Sheet = "PLZ;1 Palette;2 Paletten;3 Paletten\n07;50;80;100\n08;55;85;110\n09;60;90;120\n\nHebebühne 12,50 €\n";

    private static readonly CultureInfo German = new("de-DE");

    public GermanTariffTests() => Catalogue.Installed.Use();

    private static string ReadLater(Phrase stored) => In(German, StoredPhrase.Decode(StoredPhrase.Encode(stored)).ToString);

    [Fact]
    public void An_edit_made_in_English_is_read_in_German_with_German_figures()
    {
        var before = Contract.Of("P", new DayBuilder().Provider("P").Rate("P", 1000).Data)!;
        var (after, action) = new RateAxes().Sheet(before, "D1").Raise(CellRange.All, 2.5m, everyDepot: true);

        Assert.EndsWith("from every depot by 2.5 %", action.English);
        Assert.EndsWith("ab jedem Lager um 2,5 % erhöht", ReadLater(action));
        Assert.Contains("1025,00", ReadLater(new ContractDifference(before, after).FromTo().To!));
    }

    [Fact]
    public void Stored_hours_and_rows_are_read_in_German()
    {
        var data = new DayBuilder().Store("A").Order("O1", "A", 2.5m).Data;
        Assert.True(HoursText.TryRead("A", "Mo-Fr 7-12", out var rows, out _));
        var week = new PlaceWeek(data.Stores[0], rows).WeekWords();

        Assert.Equal("Mon–Fri 07:00–12:00; Sat–Sun closed", week.English);
        Assert.Matches(@"^Mo\.?–Fr\.? 07:00–12:00; Sa\.?–So\.? geschlossen$", ReadLater(week));
        Assert.Contains("2,5 Stellplätze", ReadLater(Table.Describe(data.Orders[0], NetworkTables.Orders.Fields)));
    }

    [Fact]
    public void A_fee_from_a_sheet_keeps_its_name_and_its_tick_for_a_reader_of_another_language()
    {
        var book = Reads.Book(Sheet);
        var layout = Assert.Single(book.Guess());
        layout = layout.Take(Assert.Single(book.Read(layout, Reads.Small).Suggestions));
        Fee Read(CultureInfo reader, params Fee[] earlier) =>
            Assert.Single(In(reader, () => book.Read(layout, Reads.Small with { Fees = earlier })).Fees);

        var (english, german) = (Read(CultureInfo.InvariantCulture), Read(German));

        Assert.Equal(("Tail lift", "Hebebühne"), (english.Name, german.Name));
        Assert.Equal(english, Read(German, english));
        Assert.Equal(german, Read(CultureInfo.InvariantCulture, german));
    }
}
