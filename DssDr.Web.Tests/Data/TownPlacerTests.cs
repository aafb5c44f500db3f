using DssDr.Domain.Network;
using DssDr.Web.Data.Places.Towns;
using DssDr.Web.Features.Demo;

namespace DssDr.Web.Tests.Data;

public sealed class TownPlacerTests
{
    [Theory]
    [InlineData("München", "", "DE", 48.1, 11.6)]
    [InlineData("MUENCHEN", "80331", "DE", 48.1, 11.6)]
    [InlineData("Nuremberg", "", "DE", 49.5, 11.1)]
    [InlineData("Cologne", "50667", "DE", 50.9, 7.0)]
    [InlineData("Wien 10", "1100", "AT", 48.2, 16.4)]
    [InlineData("Giessen", "35390", "DE", 50.6, 8.7)]
    [InlineData("Garmisch Partenkirchen", "", "DE", 47.5, 11.1)]
    [InlineData("St. Pölten", "", "AT", 48.2, 15.6)]
    [InlineData("Frankfurt (Main)", "", "DE", 50.1, 8.7)]
    [InlineData("Frankfurt a. M.", "", "DE", 50.1, 8.7)]
    [InlineData("Frankfurt/Oder", "", "DE", 52.3, 14.6)]
    [InlineData("Frankfurt", "15230", "DE", 52.3, 14.6)]
    [InlineData("Neustadt a.d. Aisch", "", "DE", 49.6, 10.6)]
    [InlineData("Neustadt", "67433", "DE", 49.4, 8.1)]
    [InlineData("Halle", "6108", "DE", 51.5, 12.0)]
    [InlineData("Halle", "33790", "DE", 52.1, 8.4)]
    [InlineData("Linz", "4020", "AT", 48.3, 14.3)]
    [InlineData("Linz", "53545", "DE", 50.6, 7.3)]
    [InlineData("Baden", "2500", "AT", 48.0, 16.2)]
    [InlineData("Baden", "5400", "CH", 47.5, 8.3)]
    [InlineData("Berlin-Spandau", "13581", "DE", 52.5, 13.4)]
    [InlineData("Lodz", "90001", "PL", 51.8, 19.5)]
    [InlineData("Zurich", "8001", "CH", 47.4, 8.5)]
    [InlineData("St Etienne", "42000", "FR", 45.4, 4.4)]
    public void A_town_is_found_as_people_write_it(string name, string code, string country, double north, double east)
    {
        var town = new TownPlacer([]).Find(name, code, null).Town;

        Assert.Equal(country, town?.Country);
        Assert.InRange(town!.Location.MetresTo(new(north, east)), 0, 10_000);
    }

    [Theory]
    [InlineData("Frankfurt", "", true)]
    [InlineData("Neustadt", "", true)]
    [InlineData("Hamburg", "80331", true)]
    [InlineData("Nirgendwo", "", false)]
    [InlineData("", "", false)]
    [InlineData("(/,", "1", false)]
    public void An_unclear_name_is_asked_about(string name, string code, bool hasChoices)
    {
        var match = new TownPlacer([]).Find(name, code, null);

        Assert.Equal((null, hasChoices), (match.Town, match.Choices.Count > 0));
    }

    [Fact]
    public void The_other_stores_of_a_postal_area_settle_namesakes()
    {
        Store buchs = At("9470", "Buchs"), neighbour = At("9450", "Altstätten");

        Assert.Null(TownPlacer.FindAll([buchs], [])[buchs.Id].Town);
        Assert.Equal("SG", TownPlacer.FindAll([buchs, neighbour], [])[buchs.Id].Town?.Region);

        static Store At(string code, string town) => new(code, "", code, default, default) { Town = town };
    }

    /// <summary>
    /// The same list tells namesakes apart, so this shows how the two lists' names agree, and nothing about other places.
    /// </summary>
    [Fact]
    public void The_demos_towns_are_found_near_where_they_are()
    {
        var placer = new TownPlacer([]);

        var off = Towns.All.Select(town =>
            (town.Name, Metres: placer.Find(town.Name, town.PostalCode, null).Town?.Location.MetresTo(town.Location)))
            .Where(found => found.Metres is not < 30_000);

        Assert.Empty(off);
    }
}
