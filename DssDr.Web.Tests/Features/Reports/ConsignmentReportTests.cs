using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Outcomes;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Reports.Invoices;
using DssDr.Web.Files;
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

    [Fact]
    public async Task An_extra_counts_once_however_its_consignment_is_formed_anew()
    {
        await using var app = new TestApp();
        await app.SeedAsync(Groupage.Data);
        await ApproveAsync(app, Groupage.Plan);
        var charge = (await app.Get<HandOverStore>().OpenAsync(Date))!.Outcomes.ChargeOf(new("G", IsCarrier: true), "b")!;
        await app.As<OutcomeDesk>(Role.Planner).AddExtraAsync(charge, ExtraKind.Waiting, 30);

        await ApproveAsync(app, new Plan([], [new("a", "F"), new("b", "G"), new("c", "G")], []));
        Assert.Equal(("a", 30m, 200 + 157.94m + 145.44m + 30), await ExtraAsync());
        await ApproveAsync(app, Groupage.Plan);
        Assert.Equal(("a, b", 254.30m, 254.30m + 145.44m), await ExtraAsync());

        async Task<(string, decimal, decimal)> ExtraAsync()
        {
            var report = await app.Get<ReportStore>().LoadAsync(Date, Date);
            var holder = Assert.Single(report.Extras).Charge;
            return (holder.Title, holder.Owed.Amount, report.Total.Cost.Amount);
        }
    }

    [Fact]
    public async Task A_carriers_lines_add_up_by_consignment_and_find_their_date_where_order_numbers_recur()
    {
        await using var app = new TestApp();
        var next = Date.AddDays(1);
        await app.SeedAsync(Groupage.Data with { Orders = [.. Groupage.Data.Orders, .. Groupage.Data.Orders.Select(o => o with { DeliveryDate = next })] });
        await ApproveAsync(app, Groupage.Plan);
        await ApproveAsync(app, Groupage.Plan, next);
        var book = app.Get<InvoiceBook>();

        var dated = await CheckAsync("a;2027-01-12;120.00\nB;2027-01-12;120.00\nzz;;9.00");
        Assert.Equal(new FirmId("G", IsCarrier: true), dated.Invoice.Firm);
        Assert.Equal([("zz", null, Verdict.NeverOrdered), ("a, b", next, Verdict.TooHigh)], Found(dated));
        Assert.Equal((15.70m, "c"), (dated.Work[1].Difference.Amount, Assert.Single(dated.Unbilled).Key));

        var first = await CheckAsync("a, b;;224.30");
        Assert.Contains("the date is assumed", first.Work[0].Explanation);
        var id = await app.As<ReportDesk>(Role.Planner).RecordInvoiceAsync(first.Invoice with { InvoiceDate = next });
        Assert.Equal([("a, b", Date, Verdict.Agrees)], Found((await book.OpenAsync(id))!));
        Assert.Equal([("a, b", next, Verdict.Agrees)], Found(await CheckAsync("the consignment of a and b;;224.30")));
        Assert.Equal(["a", "b"], CarrierLines.Names("Sendung mit a und b").Where(name => name.Length == 1));
        Assert.Equal([("a, b", Date, Verdict.BilledTwice)], Found(await CheckAsync("b;2027-01-11;224.30")));
        Assert.Equal(224.30m, (await book.InvoicedAsync(next, next)).Sum(each => each.Invoiced.Amount));

        Task<InvoiceCheck> CheckAsync(string lines) =>
            book.CheckAsync(InvoiceReader.Read(SourceFile.Pasted($"order;date;amount\n{lines}\n"), new ReadLog())!);

        static List<(string, DateOnly?, Verdict)> Found(InvoiceCheck check) => [.. check.Work.Select(w => (w.Reference, w.Charge?.Date, w.Verdict))];
    }

    private static async Task ApproveAsync(TestApp app, Plan plan, DateOnly? on = null)
    {
        var date = on ?? Date;
        var plans = app.Get<PlanStore>();
        var note = new VersionNote("Paula", P($"By hand"), (await plans.NewestAsync(date))?.Version);
        var version = await plans.SaveAsync(PlanReport.Imported(await app.Store.LoadDayAsync(date), plan), note);
        await app.As<ApprovalDesk>(Role.Planner).SubmitAsync(date, version);
        var reasons = (await app.Get<ReviewCases>().LoadAsync(date, version))!.Exceptions.ToDictionary(e => e.Key, _ => "Agreed by phone");
        await app.As<ApprovalDesk>(Role.Approver).ApproveAsync(date, version, null, reasons);
    }
}
