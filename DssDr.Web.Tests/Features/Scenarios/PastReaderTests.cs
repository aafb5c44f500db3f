using System.Text;
using DssDr.Web.Features.Scenarios.Past;
using DssDr.Web.Files;
using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class PastReaderTests
{
    private const string Tours = "Datum;Filiale;Paletten;Tour-Nr.;Fracht (€)\n";

    [Fact]
    public void Amounts_for_each_order_need_no_question_and_an_empty_cell_in_a_tour_of_its_own_is_no_amount()
    {
        var (past, _) = Read(Tours + "11.01.2027;S1;4;1;1.200,50\n11.01.2027;S2;4;1;300,00\n12.01.2027;S1;4;2;\n;Summe;12;;1.500,50");

        Assert.Equal([1200.50m, 300m, null], Paid(past));
    }

    [Fact]
    public void An_amount_given_once_for_a_tour_is_shared_by_load()
    {
        var (past, _) = Read(Tours + "11.01.2027;S1;1;1;100,00\n11.01.2027;S2;2;1;\n12.01.2027;S1;4;1;0\n12.01.2027;S2;4;1;500,00");

        Assert.Equal([33.33m, 66.67m, 250m, 250m], Paid(past));
        Assert.Equal([2, 2, 4, 4], past!.Orders.Select(order => order.Bill));
    }

    [Theory]
    [InlineData("row", 1600)]
    [InlineData("tour", 800)]
    [InlineData("tour-number", 400)]
    public void A_repeated_amount_is_asked_about(string answer, int total)
    {
        const string text = Tours + "11.01.2027;S1;4;1;400\n11.01.2027;S2;4;1;400\n12.01.2027;S1;4;1;400\n12.01.2027;S2;4;1;400";

        var (unasked, log) = Read(text);

        Assert.Null(unasked);
        Assert.Equal(Payments.Topic, Assert.Single(log.Questions).Topic);
        Assert.Equal(total, Paid(Read(text, (Payments.Topic, answer)).Past).Sum());
    }

    [Fact]
    public void An_empty_cell_with_no_tour_number_may_be_paid_for_by_another_row()
    {
        const string text = "date,store,pallets,paid\n2027-01-11,S1,4,600\n2027-01-11,S2,4,";

        Assert.Null(Read(text).Past);
        Assert.Equal([600m, null], Paid(Read(text, (Payments.Topic, Payments.EachRow)).Past));
        Assert.Equal([300m, 300m], Paid(Read(text, (Payments.Topic, "day")).Past));
    }

    [Fact]
    public void Credits_always_lower_what_was_paid_and_loose_charges_never_raise_it()
    {
        var (past, _) = Read("order,date,store,pallets,amount\nO1,2027-01-11,S1,4,500\nO2,2027-01-11,S2,4,450\n"
            + "O1,2027-01-20,,,-50\nC9,2027-01-20,,,-30\nX1,2027-01-20,,,75");

        Assert.Equal([450m, 450m], Paid(past));
        Assert.Equal(Euros(-30), past!.Credits);
        Assert.Contains(past.Notes, note => note.English.Contains("€75.00 belong to no order", StringComparison.Ordinal));
    }

    [Fact]
    public void Further_rows_of_an_order_may_be_charges_for_the_same_goods()
    {
        var (past, _) = Read(
            "order,date,store,pallets,amount\nO1,2027-01-11,S1,4,500\nO1,2027-01-11,S1,4,40", (Topics.RepeatedOrders, "charges"));

        Assert.Equal([540m], Paid(past));
        Assert.Equal(4, past!.Orders[0].Load.Units);
    }

    [Fact]
    public void Another_currency_is_not_taken_for_the_own()
    {
        var (past, log) = Read("date,store,pallets,freight (CHF)\n2027-01-11,S1,4,500");

        Assert.Null(past);
        Assert.Contains(log.Obstacles(), obstacle => obstacle.Contains("CHF", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("date,store,pallets\n2027-01-11,S1,4", "The column paid is missing")]
    [InlineData("store,pallets,paid\nS1,4,500", "The column delivery_date is missing")]
    [InlineData("date,store,pallets,paid\n,S1,4,500", "The cell is empty")]
    [InlineData("date,store,pallets,paid\n2027-01-11,S1,4,", "No order has an amount")]
    [InlineData("date,store,pallets,Betrag (brutto)\n2027-01-11,S1,4,500", "seems to include tax")]
    public void A_file_that_cannot_be_compared_says_why(string text, string why)
    {
        var (past, log) = Read(text);

        Assert.Null(past);
        Assert.Contains(log.Faults, fault => fault.Message.Contains(why, StringComparison.Ordinal));
    }

    private static IEnumerable<decimal?> Paid(PastOrders? past) => past!.Orders.Select(order => order.Paid?.Amount);

    private static (PastOrders? Past, ReadLog Log) Read(string text, params (string Topic, string Answer)[] answers)
    {
        var log = new ReadLog(answers.ToDictionary());
        return (PastReader.Read([new("past.csv", Encoding.UTF8.GetBytes(text + "\n"))], TwoStores().Data, log), log);
    }
}
