using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Web.Files;
using static DssDr.Web.Tests.Files.Sample;

namespace DssDr.Web.Tests.Files;

public class PostalTests
{
    private const string Jena = "50.93;11.59", Vienna = "48.21;16.37", Erfurt = "99084;50.98;11.03;", London = "51.5;-0.09";

    private static Reading Stores(string rows, string? answer = null) =>
        Read("stores.csv", "store;service_minutes;plz;lat;lon;country\n" + string.Concat(rows.Split('|').Select((row, at) => $"X{at};30;{row}\n")), answer, new());

    private static Reading Zones(string rows, string? answer = null, PlanningData? known = null, string titles = "plz") =>
        Read("zones.csv", $"provider;zone;{titles}\n" + string.Concat(rows.Split('|').Select((row, at) => $"LSP1;{at + 1};{row}\n")), answer, known);

    private static string Ranges(Reading reading) => string.Join(' ', reading.Sound().Zones.Select(zone => $"{zone.Country}{zone.PostalFrom}-{zone.PostalTo}"));

    private static IEnumerable<int?> ZonesOf(string stores, string zones)
    {
        var known = Known with { Stores = Stores(stores).Sound().Stores };
        return known.Stores.Select(new Tariff(Known.Providers[0], Zones(zones, known: known).Sound().Zones, []).ZoneOf);
    }

    [Theory]
    [InlineData($"7743;{Jena};", "07743", null)]
    [InlineData($"7743;{Jena};Deutschland", "07743", "DE")]
    [InlineData($"D-07743;{Jena};", "07743", "DE")]
    [InlineData($"DE 7743;{Jena};", "07743", "DE")]
    [InlineData($"07 743;{Jena};", "07743", null)]
    [InlineData($"7743.0;{Jena};", "07743", null)]
    [InlineData($"1010;{Vienna};|{Erfurt}", "1010", null)]
    [InlineData($"A-1010;{Vienna};", "1010", "AT")]
    [InlineData("00-950;52.23;21.01;PL", "00950", "PL")]
    [InlineData("1012 ab;52.37;4.89;nl", "1012AB", "NL")]
    [InlineData($"se17pb;{London};UK", "SE1 7PB", "GB")]
    [InlineData("B1 1AA;52.48;-1.9;", "B1 1AA", null)]
    public void A_stores_postal_code_is_cleaned_and_a_lost_zero_restored_where_the_country_settles_it(string rows, string code, string? country)
    {
        var store = Stores(rows).Sound().Stores[0];

        Assert.Equal((code, country), (store.PostalCode, store.Country));
    }

    [Fact]
    public void A_short_code_where_two_formats_meet_is_asked_about()
    {
        const string Ardennes = $"8000;49.76;4.72;|{Erfurt}";

        Stores(Ardennes).Refused("--country");
        Assert.Equal(["08000", "8000"], [Stores(Ardennes, "country=FR").Sound().Stores[0].PostalCode, Stores(Ardennes, "country=keep").Sound().Stores[0].PostalCode]);
    }

    [Theory]
    [InlineData($"07743 Jena;{Jena};", "is not a postal code")]
    [InlineData($"A-1010;{Vienna};DE", "has the prefix of AT")]
    [InlineData("07743;50.93;;", "Give both or neither")]
    [InlineData("07743;;;", "has no coordinates")]
    public void A_faulty_place_is_refused(string rows, string cause) => Stores(rows).Refused(cause);

    [Theory]
    [InlineData("01-04, 06, 10*", "01000-04999 06000-06999 10000-10999")]
    [InlineData("01 bis 04 / 99xxx", "01000-04999 99000-99999")]
    [InlineData("01 02|9*", "01000-01999 02000-02999 90000-99999")]
    [InlineData("07743|990 – 992", "07743-07743 99000-99299")]
    [InlineData("D-01067-D-01099|A-10, 11", "01067-01099 AT1000-1099 AT1100-1199")]
    [InlineData("7|10-99", "07000-07999 10000-99999")]
    public void Zones_are_read_from_lists_of_prefixes(string rows, string ranges) => Assert.Equal(ranges, Ranges(Zones(rows)));

    [Theory]
    [InlineData("1000;1999|10000;19999", "01000-01999 10000-19999")]
    [InlineData("0;9999|9000;10999", "00000-09999 09000-10999")]
    [InlineData("01000;1999|10000;19", "01000-01999 10000-19999")]
    [InlineData("01;04|10;19", "01000-04999 10000-19999")]
    public void Ranges_get_back_their_zeros(string rows, string ranges) => Assert.Equal(ranges, Ranges(Zones(rows, titles: "PLZ von;PLZ bis")));

    [Fact]
    public void A_single_digit_among_a_few_prefixes_is_asked_about()
    {
        Zones("7|99|34").Refused("--short-prefixes zero (it is 07)");
        Assert.StartsWith("70000-79999", Ranges(Zones("7|99|34", "short-prefixes=as-written")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("04-01", "ends before it starts")]
    [InlineData("01-04 ohne 03", "is not a range or a list")]
    [InlineData("Rest", "is not a range or a list")]
    [InlineData("01, 02|02", "is also in row 2, with other values")]
    public void A_faulty_list_is_refused(string rows, string cause) => Zones(rows).Refused(cause);

    [Fact]
    public void The_district_SE1_does_not_contain_SE10() =>
        Assert.Equal([1, 2, 3, 1, null, 4], ZonesOf($"SE1 7PB;{London};|SE10 9NN;{London};|SE17 1AA;{London};|SW1A 1AA;{London};|S1 2AB;{London};|SE2 0AA;{London};", "SE1, SW1|SE10|SE|SE2-9"));

    [Fact]
    public void A_range_of_Dutch_digits_holds_the_letters_at_its_end() => Assert.Equal([1, 2], ZonesOf("1099 ZX;52.3;4.9;|1100AA;52.3;4.9;", "1000-1099|11"));

    [Fact]
    public void The_same_code_in_two_countries_has_two_zones() => Assert.Equal([1, 2], ZonesOf($"1010;{Vienna};AT|CH-1010;46.53;6.66;", "A-10|CH-10"));

    [Fact]
    public void A_store_abroad_is_not_quietly_put_in_a_zone_at_home() =>
        Zones("10|99", known: Known with { Stores = [.. Known.Stores, .. Stores($"A-1010;{Vienna};").Sound().Stores] }).Warned("shorter than the ranges that they fall in: X0 (1010)");

    [Theory]
    [InlineData($"07743;11.59;50.93;|{Erfurt}|{Erfurt}", "seem to be swapped: X0")]
    [InlineData("07743;11.59;50.93;|99084;11.03;50.98;", "seem to be swapped: most places")]
    [InlineData("07743;0;0;", "latitude 0 and longitude 0")]
    [InlineData($"99085;53.55;9.99;|{Erfurt}|{Erfurt}", "X0 lies 294 km from the others of its postal area")]
    public void A_doubtful_place_is_pointed_out(string rows, string warning) => Stores(rows).Warned(warning);

    [Fact]
    public void A_stored_pin_is_kept_where_the_file_has_no_coordinates() =>
        Assert.Equal(Known.Stores[1].Location, Read("stores.csv", "store,plz,service time\nS2,7743,30\n").Sound().Stores[0].Location);
}
