using System.Net;
using AngleSharp.Html.Parser;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Optimization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Features.Editing;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.HandOver;

public sealed class PaperTests
{
    internal const string Papers = "days/2027-01-11/hand-over";

    [Fact]
    public async Task Each_recipient_gets_its_own_work_and_no_other_firms_prices()
    {
        await using var app = new TestApp();
        using var client = await ApprovedAsync(app, ThreeTours.Data);

        var (p1, p2, carrier, depot) = (await CellsAsync(client, "provider=P1"), await CellsAsync(client, "provider=P2"), await CellsAsync(client, "carrier=CC"), await CellsAsync(client, "depot=D1"));

        string[] telling = ["420", "290", "250", "50", "a", "c", "e", "w", "P1", "P2", "Groupage CC"];
        Assert.Equal(["420", "290", "a", "c", "P1"], telling.Intersect(p1));
        Assert.Equal(["250", "e", "P2"], telling.Intersect(p2));
        Assert.Equal(["50", "w"], telling.Intersect(carrier));
        Assert.Equal(["a", "c", "e", "w", "P1", "P2", "Groupage CC"], telling.Intersect(depot));
        Assert.Equal(["a"], telling.Intersect(await CellsAsync(client, "store=A")));
        foreach (var address in new[] { $"{Papers}/workbook?provider=CC", $"{Papers}/sheets", "days/2027-01-12/hand-over/sheets?provider=P1", "days/x/hand-over/sheets?provider=P1" })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(address)).StatusCode);
        }
    }

    [Fact]
    public async Task A_tour_sheet_has_the_collection_the_times_and_the_load_in_reverse_and_names_stay_text()
    {
        const string Name = "=1+1 <i>& Co</i>";
        await using var app = new TestApp();
        using var client = await ApprovedAsync(app, ThreeTours.Data with { Stores = [.. ThreeTours.Data.Stores.Select(s => s.Id == "A" ? s with { Name = Name } : s)] });
        var refused = (await app.Get<ApprovalStore>().AgreementsAsync(ThreeTours.Date)).Tours.Single(t => t.Tour.Orders.Contains("c"));
        await app.As<HandOverDesk>(Role.Planner).RecordAsync([refused], TourState.Refused);

        using var document = await new HtmlParser().ParseDocumentAsync(await client.GetStringAsync($"{Papers}/sheets?provider=P1"));

        // 15 minutes' loading, 100 to A, 30 there, 20 to B, 30 there.
        Assert.Equal(
            [
                "06:00|06:15|Load|D1|Depot D1|00001|a, b|16|", "06:15|07:55|Drive 100 km to A||||||",
                $"07:55|08:25|Unload, stop 1|A|{Name}|10000|a|10|", "08:25|08:45|Drive 20 km to B||||||",
                "08:45|09:15|Unload, stop 2|B|Store B|10000|b|6|",
                "1|2|b|D1|B|Store B|10000|6||", $"2|1|a|D1|A|{Name}|10000|10||",
            ],
            Assert.Single(document.QuerySelectorAll("article")).QuerySelectorAll("tbody tr").Select(row => string.Join('|', row.Children.Select(cell => cell.TextContent))));
        Assert.Contains(Name, await CellsAsync(client, "provider=P1"));
    }

    [Fact]
    public async Task An_own_trucks_sheet_has_its_windows_its_wait_its_break_and_its_way_back()
    {
        var own = EarlyAndLate.Own;
        await using var app = new TestApp();
        using var client = await ApprovedAsync(app, own with
        {
            Providers = [own.Providers[0] with { DriverBreaks = true, MaxDuration = new(12 * 3600) }],
            Roads = [.. own.Roads, new("B", "D1", new(200_000), new(200 * 60))],
        });

        using var document = await new HtmlParser().ParseDocumentAsync(await client.GetStringAsync($"{Papers}/sheets?provider=P1"));

        // The work reaches six hours 140 minutes into the way back, and the driving passes 270 minutes.
        Assert.Equal(
            [
                "06:30|07:00|Load|", "07:00|08:00|Drive 60 km to A|", "08:00|08:45|Unload, stop 1|06:00 to 08:00", "08:45|09:25|Drive 40 km to B|",
                "09:25|10:00|Wait at B|", "10:00|10:45|Unload, stop 2|10:00 to 12:00",
                "10:45|13:05|Drive 200 km back to D1|", "13:05|13:50|Break|", "13:50|14:50|Drive on to D1|",
            ],
            document.QuerySelector("tbody")!.Children
                .Select(row => string.Join('|', row.Children.Where((_, column) => column is < 3 or 6).Select(cell => cell.TextContent))));
        Assert.DoesNotContain("invoice", document.Body!.TextContent);
        Assert.Equal(["09:25", "14:50", "400"], (await CellsAsync(client, "provider=P1"))
            .Intersect(["09:25", "14:50", "400", "no contract price"]).Order());
    }

    [Fact]
    public async Task A_depot_loads_in_the_order_of_the_clock()
    {
        await using var app = new TestApp();
        using var client = await ApprovedAsync(app,
            ThreeTours.Data with { Windows = [EarlyAndLate.Open("A", 12, 12), EarlyAndLate.Open("E", 2, 2)] });

        using var document = await new HtmlParser().ParseDocumentAsync(await client.GetStringAsync($"{Papers}/sheets?depot=D1"));

        Assert.Equal(
            ["Trucks by the clock", "23:15 the day before to 23:30 the day before", "06:00 to 06:15", "10:05 to 10:20", "Shipments"],
            document.QuerySelectorAll("caption").Select(caption => caption.TextContent.Split(" · ")[0]));
        Assert.Contains("10:05", await CellsAsync(client, "depot=D1"));
    }

    [Fact]
    public async Task Papers_show_an_address_that_was_added_after_the_approval()
    {
        await using var app = new TestApp();
        using var client = await ApprovedAsync(app, ThreeTours.Data);

        await app.SeedAsync(new() { Stores = [.. ThreeTours.Data.Stores.Select(s => s with { Street = $"Road {s.Id}", Town = $"Town {s.Id}" })] });

        Assert.Contains("Road A", await CellsAsync(client, "provider=P1"));
        Assert.Contains("Town W", await client.GetStringAsync($"{Papers}/sheets?carrier=CC"));
        Assert.Empty((await app.Get<ReviewCases>().LoadAsync(ThreeTours.Date, 1))!.DataChanges);
    }

    [Fact]
    public async Task A_depot_lists_only_what_it_loads()
    {
        var data = new DayBuilder().Depot("D2").Store("A").Order("first", "A", 5).Order("second", "A", 5, depot: "D2").Provider("P1").Rate("P1", 20).Data;
        await using var app = new TestApp();
        using var client = await ApprovedAsync(app, data);

        var (cells, sheet) = (await CellsAsync(client, "depot=D2"), await client.GetStringAsync($"{Papers}/sheets?depot=D1"));

        Assert.Equal(["second"], cells.Intersect(["first", "second"]));
        Assert.Contains(">first<", sheet);
        Assert.DoesNotContain(">second<", sheet);
    }

    internal static async Task<HttpClient> ApprovedAsync(TestApp app, PlanningData data)
    {
        await app.SeedAsync(data);
        var day = await app.Store.LoadDayAsync(ThreeTours.Date);
        var version = await app.Get<PlanStore>().SaveAsync(PlanReport.Solved(day, Solver.Solve(day), []), new VersionNote("Paula", P($"Solved"), null));
        await app.As<ApprovalDesk>(Role.Planner).SubmitAsync(day.Date, version);
        await app.As<ApprovalDesk>(Role.Approver).ApproveAsync(day.Date, version);
        return await app.ClientAsync(Role.Viewer);
    }

    private static async Task<List<string>> CellsAsync(HttpClient client, string recipient)
    {
        using var workbook = new XLWorkbook(new MemoryStream(await client.GetByteArrayAsync($"{Papers}/workbook?{recipient}")));
        var cells = workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()).ToList();
        Assert.DoesNotContain(cells, cell => cell.HasFormula);
        return cells.ConvertAll(cell => cell.GetString());
    }
}
