using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Api;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Operations;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Features.HandOver;

public sealed class ReplanTests : ApprovalTest
{
    private Replanner Replanner => As<Replanner>(Role.Planner, "Paula");

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await ApproveAsync();
    }

    // Once P1 has refused c, it has a truck free, on which e costs 210 instead of 250.
    [Theory]
    [InlineData(nameof(TourState.NotOffered), 50, "P1")]
    [InlineData(nameof(TourState.Offered), 39.99, "P1")]
    [InlineData(nameof(TourState.Offered), 40, "P2")]
    [InlineData(nameof(TourState.Accepted), 0, "P2")]
    public async Task After_a_refusal_an_offered_tour_changes_only_for_more_than_the_set_amount(string stateOfE, decimal worth, string provider)
    {
        await RecordAsync("e", Enum.Parse<TourState>(stateOfE));
        await RecordAsync("c", TourState.Refused);

        var proposal = await Replanner.ProposeAsync(Date, new AsRecorded(), worth);

        Assert.Equal(["P1 a b", "P2 c", $"{provider} e"], Tours(proposal));
    }

    [Fact]
    public async Task What_an_answer_binds_is_not_stored_with_the_revision()
    {
        await RecordAsync("e", TourState.Accepted);
        await RecordAsync("c", TourState.Refused);
        await ReviseAsync(new AsRecorded());

        await RecordAsync("e", TourState.Offered);

        Assert.Empty((await Get<PlanStore>().OpenAsync(Date, 2))!.Wishes);
        Assert.Equal(["P1 a b", "P2 c", "P1 e"], Tours(await Replanner.ProposeAsync(Date, new AsRecorded(), 0)));
    }

    [Fact]
    public async Task A_refusal_still_counts_two_revisions_later()
    {
        await RecordAsync("c", TourState.Refused);
        await RefusedAsync("not offered to them again", () => RecordAsync("c", TourState.Offered));
        await ReviseAsync(new AsRecorded());

        await ReviseAsync(new CancelledOrder("e"));

        Assert.Equal("P2", (await TourAsync("c")).ProviderId);
    }

    [Fact]
    public async Task A_rush_order_joins_an_open_tour_and_nothing_is_stored_before_the_proposal_is_taken()
    {
        var accepted = await RecordAsync("a", TourState.Accepted);

        var changed = await TourAsync("c");
        var proposal = await Replanner.ProposeAsync(Date, new RushOrder("rush", "R", "D1", Units: 3), 50);

        // 3 × 20 and a stop on P1's tour to C.
        Assert.Equal(1010 + 110, proposal.Result.Plan.Cost.Amount);
        Assert.Equal((5, 1), ((await Store.LoadDayAsync(Date)).Orders.Count, (await Get<PlanStore>().VersionsAsync(Date)).Count));
        await Approver.ApproveAsync(Date, await Replanner.TakeAsync(proposal));
        Assert.Equal(["C", "R"], (await TourAsync("rush")).Tour.Stops);
        Assert.Equal($"T270111-10{changed.Number}", (await TourAsync("rush")).Reference);
        var kept = await TourAsync("a");
        Assert.Equal((accepted.Reference, accepted.Tour, TourState.Accepted, false), (kept.Reference, kept.Tour, kept.State, kept.IsAmended));
    }

    [Fact]
    public async Task An_accepted_tour_takes_no_rush_order_even_where_that_is_cheapest()
    {
        await RecordAsync("c", TourState.Accepted);

        var proposal = await Replanner.ProposeAsync(Date, new RushOrder("rush", "C", "D1", Units: 3), 50);

        Assert.Equal(["P1 a b", "P1 c", "P2 e", "P2 rush"], Tours(proposal));
    }

    [Fact]
    public async Task A_cancelled_order_leaves_its_accepted_tour_which_keeps_its_reference()
    {
        var accepted = await RecordAsync("a", TourState.Accepted);

        await ReviseAsync(new CancelledOrder("b"));

        var tour = await TourAsync("a");
        Assert.Equal((accepted.Reference, TourState.Accepted, true, Money.FromAmount(250)), (tour.Reference, tour.State, tour.IsAmended, tour.Figures.Cost));
        Assert.Equal(["A"], tour.Tour.Stops);
    }

    [Fact]
    public async Task A_lost_truck_frees_its_accepted_tour_and_lowers_the_fleet_of_that_date_alone()
    {
        await RecordAsync("c", TourState.Accepted);
        var lost = await RecordAsync("a", TourState.Accepted);
        await RefusedAsync("Choose the tour that has lost its truck", () => Replanner.ProposeAsync(Date, new LostTruck("P1", "large"), 50));

        await ReviseAsync(new LostTruck("P1", "large", lost.Reference));

        Assert.Equal(("P2", "P1"), ((await TourAsync("a")).ProviderId, (await TourAsync("c")).ProviderId));
        Assert.Equal(TourState.Lost, (await Get<ApprovalStore>().AgreementsAsync(Date)).Tours.Single(t => t.Reference == lost.Reference).State);
        Assert.Equal((1, 2), ((await Store.LoadDayAsync(Date)).Available("P1", "large"), (await Store.LoadDayAsync(Date.AddDays(1))).Available("P1", "large")));
    }

    [Fact]
    public async Task A_proposal_that_an_answer_has_overtaken_cannot_be_taken()
    {
        var proposal = await Replanner.ProposeAsync(Date, new RushOrder("rush", "R", "D1", Units: 3), 50);
        await RecordAsync("c", TourState.Accepted);

        await RefusedAsync("“Accepted” in the meantime", () => Replanner.TakeAsync(proposal));

        Assert.DoesNotContain("rush", (await Store.LoadDayAsync(Date)).Orders.Keys);
    }

    [Theory]
    [InlineData("Plans")]
    [InlineData("PlanReviews")]
    public async Task A_fault_while_a_proposal_is_taken_leaves_nothing_of_it(string failingTable)
    {
        var proposal = await Replanner.ProposeAsync(Date, new RushOrder("rush", "R", "D1", Units: 3), 50);
        var path = Get<DataDirectory>().DatabasePath;
        Databases.Run(path, $"CREATE TRIGGER Fault BEFORE INSERT ON {failingTable} BEGIN SELECT RAISE(ABORT, 'fault'); END");
        var before = Databases.Rows(path);

        await Assert.ThrowsAsync<DbUpdateException>(() => Replanner.TakeAsync(proposal));

        Assert.Equal(before, Databases.Rows(path));
        Databases.Run(path, "DROP TRIGGER Fault");
        await Approver.ApproveAsync(Date, await Replanner.TakeAsync(proposal));
        Assert.Contains("rush", (await Store.LoadDayAsync(Date)).Orders.Keys);
    }

    [Fact]
    public async Task An_answer_does_not_overwrite_one_that_the_planner_has_not_seen()
    {
        var seen = await TourAsync("c");
        await RecordAsync("c", TourState.Accepted);

        await RefusedAsync("Paula has set", async () => await As<HandOverDesk>(Role.Planner, "Piet").RecordAsync([await TourAsync("a"), seen], TourState.Offered));

        Assert.Equal((TourState.NotOffered, TourState.Accepted), ((await TourAsync("a")).State, (await TourAsync("c")).State));
    }

    [Fact]
    public async Task An_incident_that_does_not_fit_the_day_names_the_cause()
    {
        (Incident Incident, string Words)[] cases =
        [
            (new RushOrder(" ", "R", "D1", 1), "a number"), (new RushOrder("a", "R", "D1", 1), "already has an order a"), (new RushOrder("r", "X", "D1", 1), "no store X"),
            (new RushOrder("r", "R", null, 1), "Choose the depot"), (new RushOrder("r", "R", "D1", 0), "The load"), (new CancelledOrder("x"), "no order x"), (new LostTruck("P1", "van"), "no van truck"),
        ];
        foreach (var (incident, words) in cases)
        {
            await RefusedAsync(words, () => Replanner.ProposeAsync(Date, incident, 50));
        }

        await RefusedAsync("between 0 and", () => Replanner.ProposeAsync(Date, new AsRecorded(), -1));
        await RefusedAsync("no approved plan", () => Replanner.ProposeAsync(Date.AddDays(1), new AsRecorded(), 50));
    }

    [Fact]
    public async Task A_re_plan_names_the_locks_that_it_shrinks_or_overrules_before_and_after_it_is_taken_and_keeps_the_numbers()
    {
        var plans = Get<PlanStore>();
        var (first, pair, refused) = ((await plans.OpenAsync(Date, 1))!, await TourAsync("b"), await RecordAsync("c", TourState.Refused));
        await plans.SaveAsync(first with { Wishes = [new KeepTour(pair.Tour), new KeepTour(refused.Tour)] }, new("Paula", P($"Locked"), 1));

        var proposal = await Replanner.ProposeAsync(Date, new CancelledOrder("a"), 50);
        var taken = (await plans.OpenAsync(Date, await Replanner.TakeAsync(proposal)))!;
        var document = PlanDocument.Of(taken, 3, null, false, DayAgreements.None);

        Assert.Collection(
            proposal.WishNotices.Select(notice => notice.English),
            notice => Assert.EndsWith("holds on without a, which was cancelled.", notice, StringComparison.Ordinal),
            notice => Assert.EndsWith("a firm's answer or a newer wish overrules it.", notice, StringComparison.Ordinal));
        Assert.Equal(proposal.WishNotices.Select(notice => notice.English), document.Notices);
        Assert.Equal(proposal.Result.Plan.Tags, taken.Result.Plan.Tags);
        Assert.Equal(($"{pair.Number}", "EUR"), (document.Tours.Single(tour => tour.Orders.Contains("b")).Label, document.Currency));
    }

    /// <summary>By their first order.</summary>
    private static IEnumerable<string> Tours(Proposal proposal) =>
        proposal.Plan.Tours.Select(t => $"{t.ProviderId} {string.Join(' ', t.Orders.Order(StringComparer.Ordinal))}").OrderBy(tour => tour[3..], StringComparer.Ordinal);

    private async Task ReviseAsync(Incident incident) => await Approver.ApproveAsync(Date, await Replanner.TakeAsync(await Replanner.ProposeAsync(Date, incident, 50)));
}
