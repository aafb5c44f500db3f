using System.Globalization;
using System.Text;
using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

/// <summary>The day starts as the approved plan of <see cref="ThreeTours"/>, whose carrier takes five units at most.</summary>
public sealed class BadDayTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Board = "days/2027-01-11/hand-over";
    private const string LateOrders = "order\tstore\tpallets\nL1\tA\t2\nL2\tB\t3\nL3\tE\t4\nL4\tE\t5\nL5\tW\t1\nBIG\tE\t75\n";

    [Fact]
    public async Task Late_orders_75_pallets_a_spot_truck_and_a_wait_end_in_a_checked_invoice_and_the_months_export()
    {
        await ApproveFirstPlanAsync();
        var (planner, approver) = (await OpenAsync(Board, Role.Planner, "Paula"), await OpenAsync("inbox", Role.Approver, "Arne"));

        await RefuseAsync(planner, await ReferenceAsync("c"));
        await PasteLateOrdersAsync(planner);
        await BuyTruckAsync(planner);
        await approver.GetByTestId("inbox-row").GetByRole(AriaRole.Link, new() { Name = "Review" }).ClickAsync();
        await Expect(approver.GetByText("P1 has no driver").First).ToBeVisibleAsync();
        await approver.ShotAsync("bad-day-5-review", fullPage: true);
        await PressAsync(approver, "Approve");
        await Expect(planner.GetByTestId("review-state")).ToHaveTextAsync("Approved, revision 1");

        await planner.GetByRole(AriaRole.Link, new() { Name = "Hand over" }).ClickAsync();
        var spot = await ReferenceAsync("c");
        await RecordWaitAsync(planner, spot);
        await CheckInvoiceAsync(approver, spot);
        var rows = await ExportAsync(approver);

        // P1 brings E 34 units twice, at 20. P2 brings E 24, A 12, B 9 and W 1.5, billed as 2, at 25. Each of these six stops costs 50.
        Assert.Equal((68 * 20) + (47 * 25) + (6 * 50) + 330 + 45, rows.Sum(row => Number(row["cost"])));
        Assert.Equal(
            ["BIG/1", "BIG/2", "BIG/3", "L1", "L2", "L3", "L4", "L5", "a", "b", "c", "e", "w"],
            rows.Select(row => row["order"]).Order(StringComparer.Ordinal));
        Assert.Equal(36.5m + 15 + 75, rows.Sum(row => Number(row["delivered_units"])));
        var covered = rows.Single(row => row["order"] == "c");
        Assert.Equal(("QUICKHAUL", 330m, 45m), (covered["firm"], Number(covered["freight"]), Number(covered["extras"])));
    }

    private static async Task RefuseAsync(IPage page, string tour)
    {
        await PressAsync(page, $"More for {tour}");
        await page.GetByRole(AriaRole.Menuitem, new() { Name = "Refused" }).ClickAsync();
        await page.DialogReadyAsync();
        await PressAsync(page, "Record the refusal");
        await Expect(page.Locator($"[data-reference={tour}]").GetByTestId("tour-state")).ToHaveTextAsync("Refused");
        await page.ShotAsync("bad-day-1-refused", fullPage: true);
    }

    private static async Task PasteLateOrdersAsync(IPage page)
    {
        await page.GetByRole(AriaRole.Link, new() { Name = "Re-plan", Exact = true }).ClickAsync();
        await page.GetByText("A list of orders").ClickAsync();
        await page.GetByText("Or paste cells from Excel").ClickAsync();
        await page.GetByLabel("Pasted cells", new() { Exact = true }).FillAsync(LateOrders);
        await PressAsync(page, "Read the cells");
        await Expect(page.GetByTestId("incident-lines")).ToContainTextAsync("BIG/1 (34 units), BIG/2 (34 units) and BIG/3 (7 units)");
        await page.ShotAsync("bad-day-2-list", fullPage: true);
        await PressAsync(page, "Re-plan the day");
    }

    private static async Task BuyTruckAsync(IPage page)
    {
        await page.GetByTestId("cover").GetByRole(AriaRole.Button, new() { Name = "Agree a price" }).ClickAsync();
        await page.DialogReadyAsync();

        // Without the truck, P2 takes c for 12 × 25 + 50.
        await Expect(page.GetByTestId("ceiling")).ToContainTextAsync("€350.00");
        var dialog = page.GetByRole(AriaRole.Dialog);
        await dialog.Locator(".fields .mud-select").First.ClickAsync();
        await page.GetByText("Another haulier…").Last.ClickAsync();
        await dialog.GetByLabel("Name", new() { Exact = true }).FillAsync("Quick Haul");
        await dialog.GetByLabel("Agreed price (€)").FillAsync("330");
        await dialog.GetByLabel("Reason").FillAsync("P1 has no driver");
        await page.ShotAsync("bad-day-3-price");
        await PressAsync(page, "Use this price");
        await Expect(page.GetByTestId("cover")).ToContainTextAsync("Change the price");
        await Expect(dialog).ToHaveCountAsync(0);
        await page.ShotAsync("bad-day-4-proposal", fullPage: true);
        await PressAsync(page, "Take it and submit");
    }

    private static async Task RecordWaitAsync(IPage page, string tour)
    {
        await PressAsync(page, $"More for {tour}");
        await page.GetByRole(AriaRole.Menuitem, new() { Name = "Record an extra" }).ClickAsync();
        await page.DialogReadyAsync();
        await page.GetByLabel("Amount, net").FillAsync("45");
        await page.GetByLabel("Internal note").FillAsync("Our ramp was blocked");
        await PressAsync(page, "Record the extra");
        await Expect(page.GetByTestId("extra")).ToContainTextAsync("€45.00");
        await page.ShotAsync("bad-day-6-board", fullPage: true);
    }

    private static async Task CheckInvoiceAsync(IPage page, string tour)
    {
        await page.GoAsync("reports/invoices");
        await page.SettleAsync();
        var text = $"Invoice date: 2027-01-29\n\ntour,amount\n{tour},330.00\nWaiting time {tour},45.00\n";
        await page.GetByLabel("Upload an invoice")
            .SetInputFilesAsync(new FilePayload { Name = "quick-haul.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(text) });
        await Expect(page.GetByTestId("billed-tour")).ToContainTextAsync("Agrees");
        await PressAsync(page, "Record the invoice");
        await Expect(page.GetByTestId("recorded-invoice")).ToContainTextAsync("€375.00");
        await Expect(page.GetByText("recorded by Arne")).ToBeVisibleAsync();
        await page.ShotAsync("bad-day-7-invoice", fullPage: true);
    }

    private static async Task<List<Dictionary<string, string>>> ExportAsync(IPage page)
    {
        await page.GoAsync("reports/costs");
        await page.GetByTestId("cost-totals").WaitForAsync();
        await page.ShotAsync("bad-day-8-costs", fullPage: true);
        await page.GetByRole(AriaRole.Link, new() { Name = "Accruals" }).ClickAsync();
        await Expect(page.GetByTestId("accruals").GetByRole(AriaRole.Row).Filter(new() { HasText = "Quick Haul" })).ToContainTextAsync("€0.00");
        await page.ShotAsync("bad-day-9-accruals", fullPage: true);
        await PressAsync(page, "Export");
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByText("CSV, one row an order").ClickAsync());
        return PlainCsv.Rows(await File.ReadAllTextAsync(await download.PathAsync()));
    }

    private static decimal Number(string cell) => decimal.Parse(cell, CultureInfo.InvariantCulture);

    private static Task PressAsync(IPage page, string button) => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    private async Task ApproveFirstPlanAsync()
    {
        var data = ThreeTours.Data;
        await App.SeedAsync(data with { Carriers = [data.Carriers[0] with { MaxLoad = Load.FromUnits(5) }] });
        var day = await App.Store.LoadDayAsync(ThreeTours.Date);
        await App.Get<PlanStore>().SaveAsync(PlanReport.Solved(day, Solver.Solve(day), []), new VersionNote("Paula", P($"Solved"), null));
        await App.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(day.Date, 1);
        await App.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(day.Date, 1);
    }

    private async Task<string> ReferenceAsync(string order) =>
        (await App.Get<ApprovalStore>().AgreementsAsync(ThreeTours.Date)).Tours.Single(t => t.IsCurrent && t.OrderIds.Contains(order)).Reference;
}
