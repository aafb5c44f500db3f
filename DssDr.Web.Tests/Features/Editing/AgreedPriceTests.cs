using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Api;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Solving;
using DssDr.Web.Features.Solving.Spot;
using DssDr.Web.Files;
using DssDr.Web.Tests.Features.Approval;

namespace DssDr.Web.Tests.Features.Editing;

public sealed class AgreedPriceTests : ApprovalTest
{
    private const string Reason = "Nobody else had a driver";

    private static readonly Day Day = new(Date, ThreeTours.Data);
    private static readonly Plan Nothing = new([], [], []);

    public AgreedPriceTests() => Services.AddEditing();

    private PlanDesk Desk => As<PlanDesk>(Role.Planner, "Paula");

    private DealDesk Hauliers => As<DealDesk>(Role.Planner, "Paula");

    private Replanner Replanner => As<Replanner>(Role.Planner, "Paula");

    [Fact]
    public void An_agreed_tour_needs_no_fleet_zone_or_detour_limit_but_has_to_fit_its_truck()
    {
        var (far, bare) = (Tour("P1", 400, "a", "e"), new Day(Date, ThreeTours.Data with { Zones = [], Rates = [] }));

        var plan = Evaluator.Evaluate(bare, new Plan([far.Tour!, Tour("P1", 90, "b").Tour!, Tour("P1", 80, "c").Tour!, Tour("X", 7, "w").Tour!], [], []));

        Assert.Empty(plan.Violations);
        Assert.Equal(Money.FromAmount(577), plan.Cost);
        Assert.All(plan.Fleets, fleet => Assert.Equal(0, fleet.Used));
        Assert.Contains(Evaluator.Evaluate(Day, far.Tour! with { Agreed = null }).Violations, v => v.Rule == Rule.Detour);
        Assert.Contains(Tour("X", 1, "a", "b", "c", "e").Violations(Day), v => v.Rule == Rule.Capacity);
    }

    [Fact]
    public void A_haulier_without_a_contract_is_held_to_the_law_on_driving()
    {
        var far = new Day(Date, ThreeTours.Data with { Roads = [new("D1", "C", Distance.FromKm(700), Duration.FromMinutes(600))] });

        Assert.Equal(Rule.Driving, Assert.Single(Tour("X", 900, "c").Violations(far)).Rule);
    }

    [Fact]
    public async Task Deals_stay_in_a_solve_and_free_their_trucks()
    {
        await Desk.AgreeAsync(Date, await Desk.AgreeAsync(Date, 1, Tour("P1", 200, "c")), Consignment("X", 30, "w"));
        var edited = await NewestAsync();

        var solved = Solver.Solve(edited.Day, new() { Wishes = await Get<IAgreedWishes>().WishesAsync(edited.Day, edited.Wishes) });

        // P1's second truck now takes e for 210.
        Assert.Equal(Money.FromAmount(420 + 200 + 210 + 30), solved.Plan.Cost);
        Assert.True(solved is { IsOptimal: true, Plan.IsValid: true });
        Assert.Equal(Deal.In(edited.Result.Plan.Plan), Deal.In(solved.Plan.Plan));
        Assert.Empty(WishConflicts.Find(edited.Day, edited.Wishes));
    }

    [Fact]
    public async Task The_ceiling_is_what_the_day_saves_without_the_orders()
    {
        var plan = (await NewestAsync()).Result.Plan.Plan;
        var heavy = new Day(Date, Day.Data with { Carriers = [], Fleets = [] });

        // The tour costs 290, and its truck would save 40 on e.
        Assert.Equal(Money.FromAmount(330), (await Hauliers.CeilingAsync(Day, plan, [Tour("X", 5, "c").Lock], ["c"], default)).Most);
        Assert.True(await Hauliers.CeilingAsync(heavy, plan, [], ["a", "b"], default) is { Most: null, Stranded: 2 });
    }

    [Fact]
    public async Task A_deal_can_be_removed_and_undone()
    {
        var (tour, shipped) = (Tour("X", 200, "c"), Consignment("X", 30, "w"));
        var version = await Desk.AgreeAsync(Date, await Desk.AgreeAsync(Date, 1, tour), shipped);

        version = await Desk.RemoveWishAsync(Date, await Desk.RemoveWishAsync(Date, version, tour.Lock), shipped.Lock);

        var removed = await NewestAsync();
        Assert.Equal(Money.FromAmount(1010), removed.Result.Plan.Cost);
        Assert.Empty(removed.Wishes);
        await Desk.RetraceAsync(Date, version, VersionStep.Undo);
        Assert.Equal([shipped.Lock], (await NewestAsync()).Wishes);
    }

    [Fact]
    public async Task The_price_stays_when_its_orders_change_and_a_notice_says_so()
    {
        await ApproveAsync(await Desk.AgreeAsync(Date, 1, Tour("X", 380, "a", "b")));

        var proposal = await Replanner.ProposeAsync(Date, new CancelledOrder("b"), 0);

        Assert.Equal(Tour("X", 380, "a"), Assert.Single(Deal.In(proposal.Plan)));
        Assert.Contains("Its price stays", Assert.Single(proposal.WishNotices));
        var report = await NewestAsync();
        var moved = Editors.For(report.Day, report.Result.Plan).Lift(["b"]).ToNewTours()[0];
        await Desk.EditAsync(Date, 2, moved.Plan, $"Moved b");
        Assert.Equal([Tour("X", 380, "a").Lock], (await NewestAsync()).Wishes);
    }

    [Fact]
    public async Task A_refusal_covered_by_an_unlisted_haulier_is_a_revision_with_papers_and_reports()
    {
        await ApproveAsync();
        await RecordAsync("c", TourState.Refused);
        var proposal = await Replanner.ProposeAsync(Date, new AsRecorded(), 0);

        var firm = await Hauliers.AddHaulierAsync(isCarrier: false, "Blitz & Co", "dispo@example.com", null);
        Assert.False(await Get<PlanStore>().IsOutOfDateAsync((await Get<PlanStore>().NewestAsync(Date))!));
        await Approver.ApproveAsync(Date, await Replanner.TakeAsync(await Replanner.CoverAsync(proposal, Tour(firm.Id, 333, "c"))));

        var approved = (await Get<HandOverStore>().OpenAsync(Date))!;
        var haulier = Recipient.Of(approved).Single(to => to.Id == "BLITZCO");
        Assert.Equal((1, "Blitz & Co (BLITZCO)"), (approved.Review.Revision, haulier.Title));
        Assert.Equal("dispo@example.com", haulier.ContactIn(approved).Email);
        Assert.Equal(Money.FromAmount(333), Assert.Single(haulier.Tours).Handed.Figures.Price);
        Assert.DoesNotContain(Reason, JsonSerializer.Serialize(haulier.Items(approved)) + haulier.Tours[0].Handed.Figures.Arithmetic);
        var spend = await Get<ReportStore>().LoadAsync(Date, Date);
        Assert.Equal(Money.FromAmount(333), spend.Firms.Single(f => f.Title == "Blitz & Co (BLITZCO)").Spend.Cost);
        Assert.DoesNotContain(spend.Cells, cell => cell.ProviderId == firm.Id);
        await RefusedAsync("listed already", () => Hauliers.AddHaulierAsync(isCarrier: false, "blitz & co", null, null));
    }

    [Fact]
    public async Task A_provider_that_refused_the_tariff_may_agree_a_price_and_the_deal_ends_if_it_refuses_that_too()
    {
        await ApproveAsync();
        await RecordAsync("c", TourState.Refused);

        var covered = await Replanner.CoverAsync(await Replanner.ProposeAsync(Date, new AsRecorded(), 0), Tour("P1", 320, "c"));

        Assert.Empty(Breach.In(covered.Revision));
        await Approver.ApproveAsync(Date, await Replanner.TakeAsync(covered));
        await RecordAsync("c", TourState.Accepted);
        Assert.Single(Deal.In((await Replanner.ProposeAsync(Date, new AsRecorded(), 0)).Plan));
        await RecordAsync("c", TourState.Refused);
        var again = await Replanner.ProposeAsync(Date, new AsRecorded(), 0);
        Assert.Empty(Deal.In(again.Plan));
        Assert.Equal("P2", again.Plan.Tours.Single(tour => tour.Orders.Contains("c")).ProviderId);
    }

    [Fact]
    public async Task A_lost_spot_truck_and_a_refused_consignment_are_planned_anew_and_change_no_fleet()
    {
        await ApproveAsync(await Desk.AgreeAsync(Date, await Desk.AgreeAsync(Date, 1, Tour("P1", 200, "c")), Consignment("X", 30, "w")));
        await As<HandOverDesk>(Role.Planner, "Paula").RecordAsync((await Get<ApprovalStore>().AgreementsAsync(Date)).Shipments, TourState.Refused);
        var lost = await TourAsync("c");

        var proposal = await Replanner.ProposeAsync(Date, new LostTruck("P1", "large", lost.Reference), 0);
        await Replanner.TakeAsync(proposal);

        Assert.Empty(Deal.In(proposal.Plan));
        Assert.Equal(Money.FromAmount(1010), proposal.Result.Plan.Cost);
        Assert.Equal(TourState.Lost, (await TourAsync("c")).State);
        Assert.Equal(2, (await Store.LoadDayAsync(Date)).Available("P1", "large"));
    }

    [Fact]
    public async Task The_plan_file_the_workbook_and_the_API_hold_the_price_and_the_reason()
    {
        await Desk.AgreeAsync(Date, await Desk.AgreeAsync(Date, 1, Tour("X", 200, "c")), Consignment("CC", 30, "w"));
        var report = await NewestAsync();
        using MemoryStream json = new(), book = new();

        PlanJson.Write(json, report.Day, report.Result);
        PlanWorkbook.Write(book, report.Day, report.Result);

        json.Position = 0;
        Assert.Equal(Deal.In(report.Result.Plan.Plan), Deal.In(PlanJson.Read(json)));
        using var workbook = new XLWorkbook(book);
        string[] rows = [.. workbook.Worksheet("Agreed prices").RowsUsed().Skip(1).Select(row => string.Join('|', row.Cells(3, 7).Select(c => c.Value)))];
        Assert.Equal([$"X|200|{Reason}|290|P1", $"CC|30|{Reason}|50|CC"], rows);
        var document = PlanDocument.Of(report, 3, null, false, DayAgreements.None);
        Assert.Contains(document.Tours, tour => tour is { AgreedPrice: 200, AgreedReason: Reason, ZoneName: null });
        Assert.Equal(30, Assert.Single(document.Consignments).AgreedPrice);
    }

    [Fact]
    public void A_plan_file_with_a_faulty_agreed_price_is_refused()
    {
        (string Fields, string Why)[] faults =
        [
            ("-1, 'agreed_reason': 'x'", "above 0"), ("1e25, 'agreed_reason': 'x'", "at most"), ("1.005, 'agreed_reason': 'x'", "two decimals"),
            ("'ten'", "not a number"), ("10", "Give a reason"),
        ];
        Assert.All(faults, fault =>
        {
            var text = $"{{'tours': [], 'shipments': [{{'order': 'w', 'carrier': 'X', 'agreed_price': {fault.Fields}}}]}}".Replace('\'', '"');
            using var file = new MemoryStream(Encoding.UTF8.GetBytes(text));
            Assert.Contains(fault.Why, Assert.Throws<InvalidDataException>(() => PlanJson.Read(file)).Message);
        });
    }

    private static Deal Tour(string haulier, decimal price, params string[] orders) =>
        Deals.ForTour(Day, Nothing, orders, haulier, "large", AgreedPrice.Checked(price, Reason));

    private static Deal Consignment(string haulier, decimal price, params string[] orders) =>
        new(new KeepConsignment(haulier, orders, AgreedPrice.Checked(price, Reason)));

    private async Task<PlanReport> NewestAsync() =>
        (await Get<PlanStore>().OpenAsync(Date, (await Get<PlanStore>().NewestAsync(Date))!.Version))!;
}
