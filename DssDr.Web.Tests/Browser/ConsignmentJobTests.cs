using DssDr.Domain.Agreements;
using DssDr.Domain.Tariffs;
using DssDr.Web.Api;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.Reports;
using DssDr.Web.Tests.Domain;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class ConsignmentJobTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string DayAddress = "days/2027-01-11";
    private static readonly DateOnly Date = DayBuilder.Date;

    [Fact]
    public async Task A_consignment_is_one_thing_from_the_plan_to_the_report()
    {
        await SeedAsync();
        var page = await OpenAsync(DayAddress, Role.Planner, "Paula");
        await page.SolveAsync();
        await page.GetByTestId("tour-row").ClickAsync();
        await Expect(page.GetByTestId("tour-detail")).ToContainTextAsync("to zone Nord, in the row from 3.2 loading metres");
        await page.GetByTestId("price-line").Last.ScrollIntoViewIfNeededAsync();
        await page.ShotAsync("card-tour", fullPage: true);
        await page.GetByTestId("lock-tour").ClickAsync();
        await page.ExpectVersionAsync(2);

        await page.GetByRole(AriaRole.Tab, new() { Name = "Shipments" }).ClickAsync();
        await Expect(page.GetByTestId("shipment-row")).ToHaveCountAsync(2);
        await page.GetByTestId("shipment-row").Filter(new() { HasText = "Consignment of a and b · 3 units, 620 kg" }).ClickAsync();
        await Expect(page.GetByTestId("share")).ToContainTextAsync(["€74.77", "€149.53"]);
        await page.ShotAsync("consignment", fullPage: true);
        await page.AssertAccessibleAsync();
        await page.GetByTestId("move-part").First.ClickAsync();
        await Expect(page.GetByTestId("move-panel")).ToContainTextAsync("Without it, b would cost €157.94");
        await page.ShotAsync("consignment-move", fullPage: true);
        await page.GetByTestId("move-target").First.ClickAsync();
        await Expect(page.GetByTestId("shipment-row")).ToHaveCountAsync(3);
        await page.GetByTestId("undo").ClickAsync();
        await page.ExpectVersionAsync(4);
        await Expect(page.GetByTestId("shipment-row")).ToHaveCountAsync(2);

        await App.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(Date, 4);
        await App.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(Date, 4);
        await page.GoAsync($"{DayAddress}/hand-over");
        await page.GetByText("Show each consignment").ClickAsync();
        await page.GetByLabel("Accepted: a, b").ClickAsync();
        await Expect(page.GetByTestId("shipment-state")).ToHaveTextAsync(["Accepted", "Not offered"]);
        await page.ShotAsync("consignment-hand-over", fullPage: true);
        await page.GoAsync("reports");
        await Expect(page.GetByTestId("firms")).ToContainTextAsync("2 consignments, 4 units");
        await Expect(page.GetByTestId("heat-map")).ToContainTextAsync("Zone Nord");
        await Expect(page.GetByTestId("heat-map")).ToContainTextAsync("from 3.2 loading metres");
        await page.ShotAsync("consignment-report", fullPage: true);

        await RestartAsync();
        var approved = (await App.Get<HandOverStore>().OpenAsync(Date))!;
        var spend = (await App.Get<ReportStore>().LoadAsync(Date, Date)).Firms.Single(firm => firm.Id == "G").Spend;
        var document = PlanDocument.Of(approved.Report, 4, approved.Review, false, approved.Agreements);
        Assert.Equal((2, 3, 369.74m, 150m), (spend.Shipments, spend.Orders, spend.Cost.Amount, spend.Shipped.Km));
        Assert.Equal([(224.30m, TourState.Accepted), (145.44m, TourState.NotOffered)],
            document.Consignments.Select(c => (c.Cost, c.HandOver!.Value)));
        Assert.Equal(["a, b|3|620", "c|1|100"], await ListsAsync("G"));
        Assert.Equal(["a, b|3|620", "c|1|100"], await ListsAsync("D1"));

        // A cancelled order leaves the consignment, and the rest stays accepted.
        var replanner = App.As<Replanner>(Role.Planner, "Paula");
        var version = await replanner.TakeAsync(await replanner.ProposeAsync(Date, new CancelledOrder("a"), 0));
        await App.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(Date, version);
        Assert.Equal(
            [("the shipment of b", "Accepted, then changed"), ("the shipment of c", "Not offered"), ("the shipment of a", "Withdrawn")],
            (await App.Get<ApprovalStore>().AgreementsAsync(Date)).Shipments.Select(s => (s.Name.English, s.Badge.Text)));
    }

    /// <summary>With a large order for a tour that is billed by loading metres.</summary>
    private Task SeedAsync()
    {
        var data = new DayBuilder().With(_ => Groupage.Data).Store("Y", north: 0, east: 2).Order("y", "Y", 9, kg: 3000).Data;
        return App.SeedAsync(data with
        {
            Providers = [data.Providers[0] with { Measure = CardMeasure.LoadingMetres, SurchargePercent = 3, TollPercent = 12 }],
            Zones = [data.Zones[0] with { Label = "Nord" }, .. data.Zones.Skip(1)],
            Rates = [data.Rates[0] with { From = 3.2m }, .. data.Rates.Skip(1)],
            Fees = [.. data.Fees, new Fee("P1", "Tail lift") { StoreId = "Y", PerUnit = 2 }],
        });
    }

    private async Task<IEnumerable<string>> ListsAsync(string recipient)
    {
        var approved = (await App.Get<HandOverStore>().OpenAsync(Date))!;
        var sheet = Sheet.Of(approved, Recipient.Of(approved).Single(to => to.Id == recipient)).Single();
        return sheet.Tables[^1].Rows.Select(row => $"{row[1]}|{row[^2]}|{row[^1]}");
    }
}
