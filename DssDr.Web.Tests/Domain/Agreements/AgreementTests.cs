using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Web.Tests.Features.Approval;

namespace DssDr.Web.Tests.Domain.Agreements;

/// <summary>On <see cref="ThreeTours"/>, approved as solved.</summary>
public sealed class AgreementTests
{
    private readonly PlayedDay _day = new PlayedDay(ThreeTours.Data).Revise();

    private List<string> ToTell => [.. _day.Agreements.Notices.Where(n => n.News != News.New).ByFirm().Select(firm => $"{firm.FirmId}: {firm.Words}")];

    [Fact]
    public void A_refusal_outlives_the_cancellation_of_one_of_its_orders()
    {
        _day.Record("a", TourState.Refused);
        _day.Happen(new CancelledOrder("b"));

        _day.Revise();

        Assert.Equal(("P2", true), (_day.With("a").FirmId, _day.With("a").Stands));
    }

    [Fact]
    public void A_refusal_during_the_review_is_an_exception_and_the_tour_is_issued_anew()
    {
        _day.Happen(new CancelledOrder("b"));
        _day.Submit(_day.Solve());
        var refused = _day.Record("a", TourState.Refused);

        Assert.EndsWith($"P1 has refused it as {refused.Name}", Assert.Single(_day.SubmissionOf(2).Breaches).Text);
        _day.Approve(2);
        Assert.Equal(("T270111-103", TourState.NotOffered, false), (_day.With("a").Name, _day.With("a").State, refused.IsCurrent));

        Assert.Equal("T270111-103", _day.Revise().With("a").Name);
        Assert.Empty(_day.Reviews.Approved!.Exceptions);
    }

    [Fact]
    public void A_refused_tour_does_not_come_back_with_one_pallet_more()
    {
        _day.Record("c", TourState.Refused);
        _day.Happen(new RushOrder("rush", "C", "D1", Units: 1));

        Assert.Equal("P2", _day.Revise().With("c").FirmId);
    }

    // Once P1 has refused c, it has a truck free, on which e costs 40 less.
    [Theory]
    [InlineData(false, "P1")]
    [InlineData(true, "P2")]
    public void A_provider_with_no_more_trucks_keeps_its_tours_and_gets_no_other(bool noMoreTrucks, string providerOfE)
    {
        _day.Record("a", TourState.Offered);
        _day.Record("c", TourState.Refused, noMoreTrucks);

        _day.Revise().Revise();

        Assert.Equal(("P1", "P2", providerOfE), (_day.With("a").FirmId, _day.With("c").FirmId, _day.With("e").FirmId));
    }

    [Fact]
    public void A_lifted_refusal_binds_no_longer()
    {
        var refused = _day.Record("c", TourState.Refused, noMoreTrucks: true);
        _day.Revise();

        _day.Record(refused, TourState.NotOffered);

        Assert.Equal(1010, _day.Revise().Approved.Plan.Cost.Amount);
    }

    [Fact]
    public void A_carrier_is_to_be_told_when_its_order_goes_on_a_tour()
    {
        var shipment = _day.With("w");
        _day.Enlarge("w", 20);

        _day.Revise();

        Assert.Equal(["CC: the shipment of w is withdrawn"], ToTell);
        shipment.Tell(shipment);
        Assert.Empty(ToTell);
    }

    [Fact]
    public void An_accepted_shipment_stays_and_a_refused_one_does_not_return()
    {
        var shipment = _day.Record("w", TourState.Accepted);
        _day.Enlarge("w", 20);
        Assert.Same(shipment, _day.Revise().With("w"));
        Assert.Equal(["CC: the shipment of w changes"], ToTell);

        _day.Enlarge("w", -20);
        _day.Record("w", TourState.Refused);
        Assert.Equal("CC refused the shipment of w.", Assert.Single(_day.Agreements.NotCarried(_day.Approved.Plan.Plan)).Reason);
        Assert.IsType<HandedTour>(_day.Revise().With("w"));
    }

    [Fact]
    public void A_provider_is_to_be_told_of_other_loads_even_where_total_and_price_stay()
    {
        var (tour, before) = (_day.Record("a", TourState.Accepted), _day.Approved.Plan);
        _day.Enlarge("a", 2);
        _day.Enlarge("b", -2);

        Assert.Equal(Notice.Of(tour, News.Changed), Assert.Single(_day.RevisionOf(_day.Solve()).Notices));
        Assert.Equal(before.Cost, _day.Revise().Approved.Plan.Cost);
        Assert.Equal([$"P1: {tour.Name} changes"], ToTell);
        Assert.Single(PlanDifference.Between(before, _day.Approved.Plan).Tours);
    }

    [Theory]
    [InlineData(false, "P1")]
    [InlineData(true, "P2")]
    public void An_acceptance_binds_only_while_it_holds_and_leaves_a_planners_lock_alone(bool locked, string providerOfE)
    {
        var tour = (HandedTour)_day.Record("e", TourState.Accepted);
        _day.OwnWishes = locked ? [new KeepTour(tour.Tour)] : [];
        _day.Record("c", TourState.Refused);
        Assert.Equal("P2", _day.Revise().With("e").FirmId);

        _day.Record("e", TourState.NotOffered);

        Assert.Equal(providerOfE, _day.Revise().With("e").FirmId);
    }

    [Fact]
    public void A_loss_can_be_undone_until_a_revision_takes_it_in()
    {
        var tour = _day.Record("a", TourState.Accepted);
        var (loss, spare) = (new LostTruck("P1", "large", tour.Name), new LostTruck("P2", "large"));
        _day.Happen(loss);
        _day.Happen(spare);
        Assert.Equal([loss, spare], LostTruck.Since(_day.Approved.Day, _day.Day, _day.Agreements));

        _day.Undo(loss);

        Assert.Equal((TourState.Accepted, 2), (tour.State, _day.Day.Available("P1", "large")));
        Assert.Throws<RefusalException>(() => _day.Undo(loss));
        _day.Revise();
        Assert.Throws<RefusalException>(() => _day.Undo(spare));
    }

    [Fact]
    public void A_plan_that_is_submitted_again_shows_why_it_was_returned()
    {
        _day.Submit(_day.Solve());
        _day.Reviews.Return(2, _day.Someone, "Ask P2 first");

        _day.Submit(2);
        _day.Submit(_day.Solve());

        Assert.Equal((3, "Paula returned version 2: “Ask P2 first”"), (_day.Reviews.InReview!.Version, _day.Reviews.InReview.AnswersReturn));
    }

    [Fact]
    public void A_refused_approval_changes_no_review()
    {
        _day.Submit(_day.Add(_day.PlanOf(1) with { Tours = [.. _day.PlanOf(1).Tours.Select(t => t with { ProviderId = "P1" })] }));

        Assert.Throws<RefusalException>(() => _day.Reviews.Approve(_day.SubmissionOf(2), _day.Someone, null, new Dictionary<string, string>()));

        Assert.Equal([ReviewState.InReview, ReviewState.Approved], _day.Reviews.All.Select(r => r.State));
    }
}
