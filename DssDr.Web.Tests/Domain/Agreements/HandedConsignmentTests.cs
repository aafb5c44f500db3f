using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;

namespace DssDr.Web.Tests.Domain.Agreements;

public sealed class HandedConsignmentTests
{
    [Fact]
    public void A_refusal_covers_the_whole_and_none_of_its_orders_goes_to_that_carrier_again()
    {
        var day = new PlayedDay(Groupage.Data).Revise();

        day.Record("b", TourState.Refused);

        Assert.Equal("G refused the consignment of a and b", DayAgreements.WhyOff(Assert.Single(day.Agreements.Off)));
        Assert.Equal(["a", "b"], day.Agreements.NotCarried(day.PlanOf(1)).Select(order => order.OrderId));
        Assert.Equal("a:F b:F c:G", day.PlanOf(day.Solve()).Ways());
    }

    [Fact]
    public void An_accepted_consignment_stays_with_its_carrier_though_no_order_of_it_has_a_price_alone()
    {
        var day = new PlayedDay(Groupage.WithGap).Revise();
        day.Record("a", TourState.Accepted);

        day.Data = day.Data with { Carriers = [day.Data.Carriers[0] with { PricePerUnit = 1 }, Groupage.G] };

        Assert.Equal("a+b:G c:F", day.PlanOf(day.Solve()).Ways());
    }

    [Fact]
    public void A_cancelled_order_leaves_its_consignment_with_no_exception_and_the_rest_stays_accepted()
    {
        var day = Accepted(Groupage.Data);

        day.Happen(new CancelledOrder("a"));

        Assert.Equal("the shipment of a is withdrawn; the shipment of b changes", Revise(day));
        Assert.Empty(day.Reviews.Approved!.Exceptions);
        Assert.Equal((TourState.Accepted, 15794), (day.With("b").State, ((HandedShipment)day.With("b")).CostCents));
    }

    [Fact]
    public void A_rest_that_the_carrier_has_no_price_for_goes_elsewhere_as_an_exception()
    {
        var day = Accepted(Groupage.WithGap);

        day.Happen(new CancelledOrder("a"));

        Assert.Equal("the consignment of a and b is withdrawn", Revise(day));
        Assert.Equal("Groupage has accepted the consignment of a and b, which this plan withdraws",
            Assert.Single(day.Reviews.Approved!.Exceptions).Text);
        Assert.Equal("F", day.With("b").FirmId);
    }

    [Fact]
    public void A_rush_order_that_joins_is_a_change_of_the_consignment_even_at_the_same_price()
    {
        var day = Accepted(Groupage.Data);

        day.Happen(new RushOrder("1r", "W", "D1", 1, 50));

        Assert.Equal("the consignment of 1r, a and b changes", Revise(day));
        Assert.All(((HandedShipment)day.With("a")).Whole, part => Assert.Equal((TourState.Accepted, true), (part.State, part.IsAmended)));
    }

    [Fact]
    public void A_consignment_that_is_split_is_told_as_two_changes()
    {
        var day = Accepted(Groupage.Data);

        day.Submit(day.Add(new Plan([], [new("a", "G"), new("b", "G"), new("c", "G")], [])));
        day.Approve(day.Newest);

        Assert.Equal([("G", "the shipment of a and the shipment of b change")], day.Agreements.Notices.ByFirm());
    }

    private static PlayedDay Accepted(PlanningData data)
    {
        var day = new PlayedDay(data).Revise();
        day.Record("a", TourState.Accepted);
        day.Record("c", TourState.Accepted);
        return day;
    }

    /// <summary>What G is told, which the preview has to say too.</summary>
    private static string Revise(PlayedDay day)
    {
        day.Submit(day.Solve());
        var preview = day.RevisionOf(day.Newest).Notices.ByFirm().ToList();
        day.Approve(day.Newest);
        Assert.Equal(preview, day.Agreements.Notices.ByFirm());
        return preview.Single(firm => firm.FirmId == "G").Words;
    }
}
