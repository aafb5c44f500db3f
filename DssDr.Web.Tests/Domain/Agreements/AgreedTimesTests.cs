using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Wishes;
using DssDr.Web.Features.Reports;
using DssDr.Web.Tests.Features.Editing;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain.Agreements;

/// <summary>The times are derived in <see cref="EarlyAndLate"/>.</summary>
public sealed class AgreedTimesTests
{
    [Theory]
    [InlineData(6, 9, "06:30; 08:00; 10:00", null)]
    [InlineData(5, 7, "05:30; 07:00; 10:00", "Changed")]
    public void An_accepted_tour_keeps_its_times_while_they_are_valid_or_else_its_provider_is_told(int opens, int closes, string starts, string? news)
    {
        var day = new PlayedDay(EarlyAndLate.Data).Revise();
        var tour = (HandedTour)day.Record("a", TourState.Accepted);

        day.Data = day.Data with { Windows = [EarlyAndLate.Open("A", opens, closes), day.Data.Windows[1]] };
        day.Revise();

        Assert.Equal((true, starts, news), (tour.Stands, tour.Figures.Starts, tour.News?.ToString()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_cancelled_order_leaves_the_agreed_departure(bool isLocked)
    {
        var day = new PlayedDay(EarlyAndLate.Data).Revise();
        var tour = (HandedTour)day.Record("a", TourState.Accepted);
        day.OwnWishes = isLocked ? [new KeepTour(tour.Tour)] : [];

        day.Happen(new CancelledOrder("a"));
        day.Revise();

        Assert.Equal(("06:30; 10:00", News.Changed, isLocked), (tour.Figures.Starts, tour.News, day.OwnWishes.Contains(new KeepTour(tour.Tour))));
    }

    [Fact]
    public void A_tour_of_the_first_release_stays_unchanged_as_it_gains_times_and_shows_what_it_now_breaks()
    {
        var data = new DayBuilder().Store("A").Road("D1", "A", 600).Order("a", "A", 8).Provider("P1", minutes: 900).Rate("P1", 40).Data;
        var day = new PlayedDay(data);
        day.Solve();
        day.DropTimes();
        day.Submit(1);
        day.Approve(1);
        var tour = (HandedTour)day.Record("a", TourState.Accepted);

        day.Data = data with { Providers = [data.Providers[0] with { DriverBreaks = true }] };
        day.Revise();

        Assert.Equal((true, null, "06:00; 17:45"), (tour.Stands, tour.News, tour.Figures.Starts));
        Assert.Equal("Tour 1: driving 600 min, P1 allows 540 min", Assert.Single(day.Reviews.Approved!.Exceptions).Text);
    }

    [Fact]
    public void An_own_truck_counts_with_its_way_back_and_is_in_no_cell_and_on_no_awaited_invoice()
    {
        var tours = new PlayedDay(EarlyAndLate.Own).Revise().Agreements.Tours;
        var date = DayBuilder.Date;

        var report = new SpendReport(date, date, new Dictionary<DateOnly, int> { [date] = 0 },
            [new IssuedDay(date, "", tours, [])], new(), new Dictionary<(bool, string), string>());

        // 60 km with 18 units, 40 with 10, and 90 back empty.
        Assert.Equal((290m, 190m, 0), (report.Total.Cost.Amount, report.Total.Driven.Km, report.Total.Unpriced));
        Assert.Equal(2.64m * ((22 * 190) + (0.3m * 1480)) / 100, report.Total.Co2Kg);
        Assert.Empty(report.Cells);
        Assert.Empty(InvoiceCheck.Of(new Invoice("P1", "bill.csv", "hash"), Charges.Of(tours, [], []), [], [], new()).Unbilled);
    }
}
