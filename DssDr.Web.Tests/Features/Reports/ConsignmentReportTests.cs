using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Reports;
using DssDr.Web.Tests.Domain;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Reports;

public sealed class ConsignmentReportTests
{
    private static readonly DateOnly Date = DayBuilder.Date;

    [Fact]
    public async Task A_consignment_approved_without_a_price_is_named_as_missing_from_the_spend()
    {
        await using var app = new TestApp();
        await app.SeedAsync(Groupage.Data with { Rates = [Groupage.Band(1, 400, 120)] });

        await ApproveAsync(app, Groupage.Plan);

        var total = (await app.Get<ReportStore>().LoadAsync(Date, Date)).Total;
        Assert.Equal((145.44m, "1 price missing"), (total.Cost.Amount, total.Gaps));
    }

    [Fact]
    public async Task A_refused_consignment_counts_once_and_stays_one_after_it_is_withdrawn()
    {
        await using var app = new TestApp();
        await app.SeedAsync(Groupage.Data);
        await ApproveAsync(app, Groupage.Plan);
        var (store, desk) = (app.Get<ApprovalStore>(), app.As<HandOverDesk>(Role.Planner));
        var seen = (await store.AgreementsAsync(Date)).Shipments;

        await desk.RecordAsync([seen[1]], TourState.Refused);

        await Assert.ThrowsAsync<RefusalException>(() => desk.RecordAsync([seen[0]], TourState.Accepted));
        var report = await app.Get<ReportStore>().LoadAsync(Date, Date);
        Assert.Equal((1, 2, 145.44m), (report.Unshipped, report.Total.NotCarried, report.Total.Cost.Amount));
        Assert.Equal(1, (await store.StandingsAsync(Date))[Date].Off);
        await ApproveAsync(app, new Plan([], [new("a", "F"), new("b", "F"), new("c", "G")], []));
        var withdrawn = Assert.Single((await store.AgreementsAsync(Date)).All, work => !work.IsCurrent);
        Assert.Equal("the consignment of a and b", withdrawn.Name);
        await desk.RecordAsync([withdrawn], TourState.NotOffered);
        Assert.DoesNotContain((await store.AgreementsAsync(Date)).Shipments, s => s.IsOff);
    }

    private static async Task ApproveAsync(TestApp app, Plan plan)
    {
        var plans = app.Get<PlanStore>();
        var note = new VersionNote("Paula", "By hand", (await plans.NewestAsync(Date))?.Version);
        var version = await plans.SaveAsync(PlanReport.Imported(await app.Store.LoadDayAsync(Date), plan), note);
        await app.As<ApprovalDesk>(Role.Planner).SubmitAsync(Date, version);
        var reasons = (await app.Get<ReviewCases>().LoadAsync(Date, version))!.Exceptions.ToDictionary(e => e.Key, _ => "Agreed by phone");
        await app.As<ApprovalDesk>(Role.Approver).ApproveAsync(Date, version, null, reasons);
    }
}
