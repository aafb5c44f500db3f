using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;

namespace DssDr.Web.Tests.Features.Approval;

public sealed class ApprovalDeskTests : ApprovalTest
{
    private ApprovalStore Approvals => Get<ApprovalStore>();

    [Fact]
    public async Task A_plan_is_returned_with_a_comment_then_approved_and_each_step_is_in_the_history()
    {
        await RefusedAsync("it is a draft", () => Approver.ApproveAsync(Date, 1));
        await Planner.SubmitAsync(Date, 1, "Please look");
        await RefusedAsync("Say in the comment", () => Approver.ReturnAsync(Date, 1, " "));
        await Approver.ReturnAsync(Date, 1, "Ask P2 first");
        Assert.Equal("Returned", Assert.Single((await Approvals.StandingsAsync(Date))[Date].BadgesOf(1)).Text);
        await RefusedAsync("was returned by Arne", () => Approver.ApproveAsync(Date, 1));

        await ApproveAsync();

        Assert.Empty(await Approvals.OpenAsync());
        Assert.Equal(
            ["Paula: Submitted for approval: Please look, Draft → In review", "Arne: Returned: Ask P2 first, In review → Returned", "Paula: Submitted for approval, Returned → In review", "Arne: Approved, In review → Approved"],
            (await HistoryAsync()).Select(e => $"{e.ActorName}: {e.Action}, {e.Before} → {e.After}"));
    }

    [Fact]
    public async Task A_date_has_one_version_in_review()
    {
        await Planner.SubmitAsync(Date, 1);
        await Planner.SubmitAsync(Date, await SolveAsync());

        Assert.Equal(2, Assert.Single(await Approvals.OpenAsync()).Version);
        await Planner.WithdrawAsync(Date, 2);
        Assert.Empty(await Approvals.OpenAsync());
        await RefusedAsync("no plan with the version 9", () => Planner.SubmitAsync(Date, 9));
    }

    [Fact]
    public async Task Of_two_approvers_at_once_one_decides_and_the_other_is_told()
    {
        await Planner.SubmitAsync(Date, 1);

        var reasons = await Task.WhenAll(Enumerable.Range(1, 2)
            .Select(n => Refusal.OfAsync(() => As<ApprovalDesk>(Role.Approver, $"Approver {n}").ApproveAsync(Date, 1))));

        Assert.Contains("it was approved by Approver", Assert.Single(reasons.OfType<string>()));
        Assert.Equal(3, (await Get<ApprovalStore>().AgreementsAsync(Date)).Tours.Count);
    }

    [Fact]
    public async Task A_broken_rule_is_approved_only_with_a_reason()
    {
        var version = await OverbookAsync();
        await Planner.SubmitAsync(Date, version);
        var breach = Assert.Single((await Get<ReviewCases>().LoadAsync(Date, version))!.Exceptions);

        await RefusedAsync("Give a reason", () => Approver.ApproveAsync(Date, version, reasons: new Dictionary<string, string> { [breach.Key] = " " }));
        Assert.Null(await Approvals.ApprovedAsync(Date));
        await Approver.ApproveAsync(Date, version, reasons: new Dictionary<string, string> { [breach.Key] = "A third truck, by phone" });

        Assert.Equal("A third truck, by phone", Assert.Single((await Approvals.ApprovedAsync(Date))!.Exceptions).Reason);
        Assert.Contains(await HistoryAsync(), e =>
            e.Action.English.Contains(breach.Text, StringComparison.Ordinal) && e.After == "A third truck, by phone");
    }

    [Fact]
    public async Task A_plan_that_forgets_an_order_cannot_be_submitted()
    {
        var version = await EditAsync("Paula", "Dropped the shipment", plan => plan with { Shipments = [] });

        await RefusedAsync("incomplete", () => Planner.SubmitAsync(Date, version));
        Assert.Empty(await Approvals.ReviewsAsync(Date));
    }

    [Fact]
    public async Task The_setting_keeps_whoever_changed_or_submitted_a_plan_from_approving_it()
    {
        await EditAsync("Edith", "Reordered the tours", plan => plan with { Tours = [.. plan.Tours.Reverse()] });
        var version = await EditAsync("Paula", "Reordered them again", plan => plan with { Tours = [.. plan.Tours.Reverse()] });
        await As<ApprovalDesk>(Role.Planner, "Sam").SubmitAsync(Date, version);
        await As<ApprovalDesk>(Role.Admin, "Ada").SaveSettingsAsync(forbidOwnApproval: true, offerWorth: 50);

        foreach (var name in new[] { "Edith", "Paula", "Sam" })
        {
            await RefusedAsync("someone else has to approve it", () => As<ApprovalDesk>(Role.Any, name).ApproveAsync(Date, version));
        }

        await As<ApprovalDesk>(Role.Admin, "Ada").SaveSettingsAsync(forbidOwnApproval: false, offerWorth: 50);
        await As<ApprovalDesk>(Role.Any, "Sam").ApproveAsync(Date, version);
        Assert.Equal("Sam", (await Approvals.ApprovedAsync(Date))!.DecidedBy);
    }

    [Fact]
    public async Task An_out_of_date_plan_says_what_changed_and_cannot_be_approved()
    {
        await Planner.SubmitAsync(Date, 1);
        var data = ThreeTours.Data;
        await Store.SaveAsync(new DataChange
        {
            Put = new() { Orders = [data.Orders[0] with { Load = Load.FromUnits(11) }], Fleets = [data.Fleets[0] with { Available = 1 }], Rates = [data.Rates[0] with { PricePerUnit = 21 }] },
            Remove = new() { Orders = [data.Orders[^1]] },
        });

        var changes = (await Get<ReviewCases>().LoadAsync(Date, 1))!.DataChanges;

        Assert.Equal(["Order a: load from 10 to 11.", "Order w was removed: 0.5 units from D1 to W."], changes.Take(2));
        Assert.Equal("Forwarder P1 has 1 large truck instead of 2.", changes[2]);
        Assert.Equal(["1 rate of Forwarder P1 changed: D1 to zone 1 at 1 unit from 20.00 to 21.00."], changes.Skip(3));
        await RefusedAsync("out of date", () => Approver.ApproveAsync(Date, 1));
    }

    [Fact]
    public async Task Another_dates_orders_leave_a_plan_up_to_date()
    {
        await SeedAsync(new() { Orders = [ThreeTours.Data.Orders[0] with { DeliveryDate = Date.AddDays(1), StoreId = "R" }] });

        Assert.Null((await Get<ReviewCases>().LoadAsync(Date, 1))!.Obstacle);
    }

    [Fact]
    public async Task An_approved_plan_never_changes_until_a_revision_supersedes_it()
    {
        await ApproveAsync();
        await RefusedAsync("was approved", () => Planner.WithdrawAsync(Date, 1));
        await RefusedAsync("was approved", () => Approver.ReturnAsync(Date, 1, "No"));
        await SeedAsync(new() { Rates = [.. ThreeTours.Data.Rates.Select(r => r with { PricePerUnit = r.PricePerUnit + 1 })] });
        var (unused, revision) = (await SolveAsync(), await SolveAsync());
        await Planner.SubmitAsync(Date, revision);
        Assert.Equal(1010, (await Get<HandOverStore>().OpenAsync(Date))!.Plan.Cost.Amount);
        var standing = (await Approvals.StandingsAsync(Date))[Date];
        Assert.Equal(["Approved", "Draft", "Revision in review"], new[] { 1, unused, revision }.SelectMany(standing.BadgesOf).Select(b => b.Text));

        await Approver.ApproveAsync(Date, revision);

        Assert.Equal(["Approved, revision 1", "Superseded"], (await Approvals.ReviewsAsync(Date)).Select(r => r.Badge.Text));
        Assert.Equal(1010 + 16 + 12 + 8, (await Get<HandOverStore>().OpenAsync(Date))!.Plan.Cost.Amount);
        await RefusedAsync("A revision has to be newer", () => Planner.SubmitAsync(Date, unused));
    }

    [Fact]
    public async Task A_revision_that_withdraws_an_accepted_tour_needs_a_reason_and_a_refusal_keeps_the_earlier_plan()
    {
        await ApproveAsync();
        var accepted = await RecordAsync("c", TourState.Accepted);
        var version = await EditAsync("Paula", "Gave all to P2", plan => plan with { Tours = [.. plan.Tours.Select(t => t with { ProviderId = "P2" })] });

        await RefusedAsync($"P1 has accepted {accepted.Reference}, which this plan withdraws", () => ApproveAsync(version));

        Assert.Equal(1, (await Approvals.ApprovedAsync(Date))!.Version);
    }
}
