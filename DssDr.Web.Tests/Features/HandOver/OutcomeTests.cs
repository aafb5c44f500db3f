using Bunit;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Web.Api;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Outcomes;
using DssDr.Web.Features.HandOver.Pages;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.Reports;
using DssDr.Web.Tests.Features.Approval;

namespace DssDr.Web.Tests.Features.HandOver;

public sealed class OutcomeTests : ApprovalTest
{
    private OutcomeDesk Desk => As<OutcomeDesk>(Role.Planner, "Paula");

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await ApproveAsync();
    }

    [Fact]
    public async Task Extras_count_in_reports_and_the_api_also_once_their_tour_is_withdrawn()
    {
        var c = await TourAsync("c");
        Assert.Equal(1010m, (await ReportAsync()).Total.Cost.Amount);
        await Desk.AddExtraAsync(await ChargeAsync(new("P1"), c.Reference), ExtraKind.Waiting, 45, "C", "Our ramp was blocked");
        await Desk.AddExtraAsync(await ChargeAsync(new("CC", IsCarrier: true), "w"), ExtraKind.SecondAttempt, 12.5m);
        Assert.Equal(1067.5m, (await ReportAsync()).Total.Cost.Amount);

        await ApproveAsync(await EditAsync("Paula", "Gave c to P2", plan =>
            plan with { Tours = [.. plan.Tours.Select(t => t.Orders.Contains("c") ? t with { ProviderId = "P2" } : t)] }));
        await Desk.AddExtraAsync(await ChargeAsync(new("P1"), c.Reference), ExtraKind.Cancellation, 100);

        var report = await ReportAsync();
        Assert.Equal((1070m + 157.5m, 157.5m, 3), (report.Total.Cost.Amount, report.Total.Extras.Amount, report.Total.Tours));
        Assert.Equal([("P2", 600m), ("P1", 565m), ("CC", 62.5m)], report.Firms.Select(f => (f.Id, f.Spend.Cost.Amount)));
        Assert.All(ReportWorkbook.Of(report), table => Assert.All(table.Rows, row => Assert.Equal(table.Columns.Count, row.Length)));
        var withdrawn = AgreementsDocument.Of(await OpenAsync(), new FirmId("P1")).Agreements.Single(work => work.Withdrawn);
        Assert.Equal([new(ExtraKind.Waiting, 45, "C"), new AgreedExtra(ExtraKind.Cancellation, 100, null)], withdrawn.Extras);

        await Desk.RemoveExtraAsync(report.Extras.Single(each => each.Extra.Kind == ExtraKind.Cancellation).Extra.Id);
        Assert.Equal(57.5m, (await ReportAsync()).Total.Extras.Amount);
    }

    [Fact]
    public async Task An_extra_is_refused_where_it_is_unsound_or_a_colleague_was_quicker()
    {
        var seen = await ChargeAsync(new("P1"), (await TourAsync("a")).Reference);

        await RefusedAsync("An extra is an amount", () => Desk.AddExtraAsync(seen, ExtraKind.Waiting, 0));
        await RefusedAsync("what this extra is for", () => Desk.AddExtraAsync(seen, ExtraKind.Other, 5));
        await RefusedAsync("does not call at C", () => Desk.AddExtraAsync(seen, ExtraKind.Waiting, 5, "C"));
        await As<OutcomeDesk>(Role.Negotiator, "Nina").AddExtraAsync(seen, ExtraKind.Waiting, 45);
        await RefusedAsync("Nina has just recorded an extra of €45.00", () => Desk.AddExtraAsync(seen, ExtraKind.Waiting, 45));
        Assert.Equal(45m, (await ReportAsync()).Total.Extras.Amount);
    }

    [Fact]
    public async Task An_order_that_was_not_delivered_keeps_its_cost_and_shows_its_next_attempt()
    {
        await Desk.RecordUndeliveredAsync(Date, ["a", "w"], "Closed");
        await RefusedAsync("Paula has recorded a as not delivered", () => Desk.RecordUndeliveredAsync(Date, ["b", "a"], null));
        await RefusedAsync("Nobody carries x", () => Desk.RecordUndeliveredAsync(Date, ["x"], null));
        var total = (await ReportAsync()).Total;
        Assert.Equal((2, 1010m), (total.Undelivered, total.Cost.Amount));

        var a = (await OpenAsync()).Day.Orders["a"];
        await SeedAsync(new() { Orders = [a with { DeliveryDate = Date.AddDays(1), OrderedFor = Date, Attempt = 2 }] });
        await RefusedAsync("a is planned again for", () => Desk.RemoveUndeliveredAsync(Date, "a"));
        SignInAs(Role.Planner, "Paula");
        var page = Render<HandOverPage>(given => given.Add(p => p.DateText, DateText));
        Assert.All(["a: Closed", "Planned again for", "w: Closed"], text => Shows(page, "undelivered", text));
        await PressAsync(page, "More for w");
        await ChooseAsync("w was delivered after all");

        page.WaitForAssertion(() => Assert.Single(page.FindAll("[data-testid=undelivered]")));
        Assert.Equal(1, (await ReportAsync()).Total.Undelivered);
    }

    [Fact]
    public async Task No_split_turns_an_undelivered_order_into_delivered_parts()
    {
        var replanner = As<Replanner>(Role.Planner, "Paula");
        var early = await SplitAsync("c", 6);
        await Desk.RecordUndeliveredAsync(Date, ["c"], "Closed");

        await RefusedAsync("c is recorded as not delivered", () => SplitAsync("c", 6));
        await RefusedAsync("c is recorded as not delivered", () => replanner.TakeAsync(early));
        await replanner.TakeAsync(await SplitAsync("a", 5));
        await RefusedAsync("a has been split", () => Desk.RecordUndeliveredAsync(Date, ["a"], null));

        Task<Proposal> SplitAsync(string id, int half) =>
            replanner.ProposeAsync(Date, new SplitOrder(id, [Load.FromUnits(half), Load.FromUnits(half)]), 0);
    }

    private async Task<ApprovedDay> OpenAsync() => (await Get<HandOverStore>().OpenAsync(Date))!;

    private async Task<Charge> ChargeAsync(FirmId firm, string key) => (await OpenAsync()).Outcomes.ChargeOf(firm, key)!;

    private Task<SpendReport> ReportAsync() => Get<ReportStore>().LoadAsync(Date, Date);
}
