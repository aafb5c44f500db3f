using Bunit;
using DssDr.Domain.Agreements;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Reports.Pages;
using DssDr.Web.Tests.Features.Approval;

namespace DssDr.Web.Tests.Features.Reports;

public sealed class ReportTests : ApprovalTest
{
    [Fact]
    public async Task Each_figure_follows_from_the_approved_plan()
    {
        await ApproveAsync();

        var report = await ReportAsync();

        // 36.5 units, of which 36 on three trucks of 34; one of five orders shipped.
        var total = report.Total;
        Assert.Equal((1010m, 27.67m, 20m, 3600m / 102), (total.Cost.Amount, total.CostPerUnit!.Value.Amount, total.ShippedOrdersPercent, total.FillPercent));
        Assert.Equal((120 + 100 + 150m, 200m), (total.Driven.Km, total.Shipped.Km));

        // Unit-km on tours: 16 × 100 + 6 × 20 + 12 × 100 + 8 × 150 = 4,120. Litres: (22 × 370 + 0.3 × 4,120 + 2 × 0.5 × 200) / 100 = 95.76.
        Assert.Equal(95.76m * 2.64m, total.Co2Kg);
        Assert.Equal([("P1", 710m), ("P2", 250m), ("CC", 50m)], report.Firms.Select(f => (f.Id, f.Spend.Cost.Amount)));

        // 120 km for a direct 110, and one tour without a detour.
        Assert.Equal(4.55m, Math.Round(report.Firms[0].Spend.MeanDetourPercent!.Value, 2));
        Assert.Equal([("P1", 1, 15m, 420m), ("P1", 1, 1m, 290m), ("P2", 2, 1m, 250m)],
            report.Cells.Select(c => (c.ProviderId, c.Zone, c.From, c.Spend.Cost.Amount)));
        Assert.All(ReportWorkbook.Of(report), table => Assert.All(table.Rows, row => Assert.Equal(table.Columns.Count, row.Length)));
    }

    [Fact]
    public async Task A_period_counts_its_approved_dates_only_and_at_the_prices_of_their_approval()
    {
        var (second, draft) = (Date.AddDays(1), Date.AddDays(2));
        await SeedAsync(new() { Orders = [.. new[] { second, draft }.Select(date => ThreeTours.Data.Orders[0] with { DeliveryDate = date })] });
        await ApproveAsync();
        await ApproveAsync(await SolveAsync(second), second);
        await SolveAsync(draft);
        await SeedAsync(new() { Rates = [ThreeTours.Data.Rates[0] with { PricePerUnit = 99 }] });

        var reports = Get<ReportStore>();

        Assert.Equal([(Date, 1010m), (second, 250m)], (await reports.LoadAsync(Date, draft)).Days.Select(day => (day.Date, day.Spend.Cost.Amount)));
        Assert.Equal(250, (await reports.LoadAsync(second, second)).Total.Cost.Amount);
        Assert.Null((await reports.LoadAsync(draft, draft)).Total.CostPerUnit);
    }

    [Fact]
    public async Task A_refused_tour_counts_as_a_refusal_and_a_revised_date_counts_once()
    {
        await ApproveAsync();
        await RecordAsync("a", TourState.Accepted);
        await RecordAsync("e", TourState.Accepted);
        await RecordAsync("c", TourState.Refused);
        Assert.Equal((1010 - 290m, 1), ((await ReportAsync()).Total.Cost.Amount, (await ReportAsync()).Undriven));

        var replanner = As<Replanner>(Role.Planner, "Paula");
        await Approver.ApproveAsync(Date, await replanner.TakeAsync(await replanner.ProposeAsync(Date, new AsRecorded(), 50)));

        var report = await ReportAsync();
        Assert.Equal((1070m, 0, 5), (report.Total.Cost.Amount, report.Undriven, report.Total.Orders));
        Assert.Equal([("P2", 1, 0), ("P1", 2, 1), ("CC", 0, 0)], report.Firms.Select(f => (f.Id, f.Offered, f.Refused)));
    }

    [Fact]
    public async Task The_page_shows_the_heat_map_and_an_edited_factor_changes_the_estimate()
    {
        SignInAs(Role.Negotiator, "Nina");
        var page = Render<ReportsPage>();
        page.WaitForAssertion(() => Assert.Contains("No plan is approved yet", page.Markup));
        await ApproveAsync();
        Shows(page, "totals", "253 kg");
        Assert.Equal(["€290", "€420"], page.FindAll("[data-testid=heat-map] .heat").Select(cell => cell.TextContent));

        await PressAsync(page, "Edit the factors");
        await page.InvokeAsync(() => page.FindAll(".fields input")[1].Change("32"));
        await PressAsync(page, "Save");

        // 37 litres more.
        Shows(page, "totals", "350 kg");
        Shows(page, "factors", "32 for an empty large truck");
        await RefusedAsync("between 0 and 1,000", () => As<ReportDesk>(Role.Admin, "Ada").SaveFactorsAsync(new() { KgPerLitre = -1 }));
        await As<ReportDesk>(Role.Admin, "Ada").SaveFactorsAsync(new() { KgPerLitre = 1 });
        Shows(page, "totals", "96 kg");
    }

    [Fact]
    public async Task Orders_not_carried_and_tours_without_a_price_stand_beside_the_spend()
    {
        await SeedAsync(new() { Providers = [ThreeTours.Data.Providers[0] with { Id = "P3" }], Fleets = [new("P3", "large", 1)] });
        await SolveAsync();
        var version = await EditAsync("Paula", "Changed by hand", plan => plan with
        {
            Tours = [.. plan.Tours.Select(t => t.Orders.Contains("e") ? t with { ProviderId = "P3" } : t)],
            Shipments = [],
            Unplanned = [new(plan.Shipments[0].OrderId, "Left out")],
        });
        await Planner.SubmitAsync(Date, version);
        var exceptions = (await Get<ReviewCases>().LoadAsync(Date, version))!.Exceptions;
        await Approver.ApproveAsync(Date, version, null, exceptions.ToDictionary(breach => breach.Key, _ => "Agreed by phone"));
        await RecordAsync("a", TourState.Refused);

        var report = await ReportAsync();

        Assert.Equal((290m, 3, 1), (report.Total.Cost.Amount, report.Total.NotCarried, report.Total.Unpriced));
        foreach (var table in ReportWorkbook.Of(report).Where(table => table.Name is "Total" or "Days"))
        {
            var cells = table.Columns.Select(column => column.Title).Zip(table.Rows.Single()).ToDictionary();
            Assert.Equal([3, 1, "EUR"], [cells["Orders not carried"], cells["Tours without a price"], cells["Currency"]]);
        }

        var page = Render<ReportsPage>();
        Shows(page, "report-gaps", "3 orders not carried, 1 price missing");
        Shows(page, "totals", "3 orders not carried");
        Shows(page, "firms", "1 price missing");
    }

    [Fact]
    public async Task A_refused_save_of_the_factors_shows_the_colleagues_and_keeps_what_was_typed()
    {
        await ApproveAsync();
        SignInAs(Role.Negotiator, "Nina");
        var page = Render<ReportsPage>();
        await PressAsync(page, "Edit the factors");
        await page.InvokeAsync(() => page.FindAll(".fields input")[1].Change("32"));
        await As<ReportDesk>(Role.Admin, "Ada").SaveFactorsAsync(new() { KgPerLitre = 3 });

        await PressAsync(page, "Save");
        Shows(page, "newer-factors", "3 kg of CO₂");
        await PressAsync(page, "Save");

        Shows(page, "factors", "3 kg of CO₂ a litre. Litres for 100 km: 32 for an empty large truck");
    }

    private Task<SpendReport> ReportAsync() => Get<ReportStore>().LoadAsync(Date, Date);
}
