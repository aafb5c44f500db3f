using System.Reflection;
using DssDr.Domain;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Tests.Files;

/// <summary>Street and town are read, and change nothing else.</summary>
public class AddressTests
{
    [Theory]
    [InlineData("Name;Straße;Ort", "Markt Nord;Ring 3;Celle", "Markt Nord", "Ring 3", "Celle")]
    [InlineData("City;Address;Store name", "Celle;Ring 3;Markt Nord", "Markt Nord", "Ring 3", "Celle")]
    [InlineData("Str./Nr.;Ort", "Ring 3;Celle", "Celle", "Ring 3", "Celle")]
    [InlineData("town", "Celle", "Celle", null, "Celle")]
    [InlineData("Gemeinde", "Celle", "", null, "Celle")]
    [InlineData("name;street;town", ";;Celle", "", null, "Celle")]
    public void A_town_is_the_name_too_where_the_list_has_none(string titles, string cells, string name, string? street, string town)
    {
        var store = Assert.Single(Sample.Read("Filialen.csv", List(titles, cells)).Sound().Stores);

        Assert.Equal((name, street, town), (store.Name, store.Street, store.Town));
    }

    [Theory]
    [InlineData("name", "Celle", null)]
    [InlineData("town", "", "Celle")]
    [InlineData("", "", null)]
    public void A_mapped_title_fills_only_its_column(string column, string name, string? town)
    {
        var options = new ReadOptions { Known = Sample.Known, Mappings = [new("stores", "Ort", column)] };

        var store = Assert.Single(DataReader.Read([Sample.File("stores.csv", List("Ort", "Celle"))], options).Sound().Stores);

        Assert.Equal((name, town), (store.Name, store.Town));
    }

    [Fact]
    public void Orders_that_carry_their_stores_addresses_are_still_orders()
    {
        const string Orders = "Auftrag;Filiale;Name;Straße;PLZ;Ort;Lager;Datum;Paletten\nA1;S1;Erfurt;Ring 3;99084;Erfurt;D1;2027-01-11;4\n";

        Assert.Equal("A1", Assert.Single(Sample.Read("export.csv", Orders).Sound().Orders).Id);
    }

    [Fact]
    public void A_new_address_is_no_change_of_the_day()
    {
        var (data, date) = (Template.Data, Template.Data.Orders[0].DeliveryDate);
        var moved = data with
        {
            Stores = [data.Stores[0] with { Street = "Ring 3" }, data.Stores[1] with { Town = "Lobeda", Region = null }],
            Depots = [data.Depots[0] with { Street = null }],
        };

        Assert.Equal(["Store S2: region from East to none."], DayChanges.Between(new Day(date, data), new Day(date, moved)));
    }

    [Fact]
    public void A_column_is_descriptive_exactly_where_its_property_is() => Assert.All(PlanningTables.All.Except([PlanningTables.Shipper]), table =>
    {
        var marked = table.Blank.GetType().GetProperties().Where(property => property.IsDefined(typeof(DescriptiveAttribute)));

        // It decides nothing in a file, but a plan's day keeps it, as locks and agreements follow an order's parts.
        var described = table.Fields.Where(field => field.IsDescriptive && field.Name != "part_of");
        Assert.Equal(
            marked.Select(property => property.Name.ToLowerInvariant()).Order(),
            described.Select(field => field.Name.Replace("_", "", StringComparison.Ordinal)).Order());
    });

    [Fact]
    public void The_demo_has_an_address_for_each_store() =>
        Assert.All(SyntheticNetwork.DemoWeek().Stores, store => Assert.Equal((true, store.Name), (store.Street is not null, store.Town)));

    private static string List(string titles, string cells) => $"Filiale;PLZ;lat;lon;Servicezeit;{titles}\nS9;29221;52,62;10,08;30;{cells}\n";
}
