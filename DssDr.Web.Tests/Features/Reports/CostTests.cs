using Bunit;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Agreements.Costs;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Reports.Costs;
using DssDr.Web.Tests.Features.Approval;
using Microsoft.AspNetCore.Components;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Features.Reports;

public sealed class CostTests : ApprovalTest
{
    private CostBook Book => Get<CostBook>();

    [Fact]
    public async Task Orders_share_prices_and_extras_by_load_and_an_undelivered_one_has_no_pallets()
    {
        await ApproveAsync();
        Assert.Equal("a 262.50 10, b 157.50 6, c 290.00 12, e 250.00 8, w 50.00 0.5", await RowsAsync());
        var tour = await TourAsync("a");

        await AddAsync(
            ExtraOn(tour, 45) with { StoreId = "B" }, ExtraOn(tour, 0.99m),
            new Extra(Date, "CC", IsCarrier: true, "w", ExtraKind.SecondAttempt, 700), new Undelivered(Date, "c", "Closed"));

        Assert.Equal("a 263.12 10, b 202.87 6, c 290.00 0, e 250.00 8, w 57.00 0.5", await RowsAsync());
        var report = await Book.LoadAsync(Date, Date);
        Assert.Equal((4, 24.5m, 43.39m), (report.Total.Orders, report.Total.Delivered.Units, report.Total.PerPallet?.Amount));
        Assert.Null(report.By(CostGrouping.Store).Single(store => store.Key == "C").PerPallet);
    }

    [Fact]
    public async Task A_fee_on_withdrawn_work_stays_with_the_orders_it_had_though_they_were_cancelled_split_or_changed()
    {
        await ApproveAsync();
        var (pair, single, orders) = (await TourAsync("a"), await TourAsync("c"), ThreeTours.Data.Orders);
        Order[] parts = [orders[2] with { Id = "c/1", Load = Load.FromUnits(5) }, orders[2] with { Id = "c/2", Load = Load.FromUnits(7) }];
        await RecordAsync("a", TourState.Refused);

        await ReviseAsync(put: [orders[1] with { Load = Load.FromUnits(8) }, .. parts], remove: [orders[0], orders[2]], reason: "Settled");
        await AddAsync(ExtraOn(pair, 80), ExtraOn(single, 30));

        var rows = (await Book.LoadAsync(Date, Date)).Rows;
        Assert.Equal(
            [("a", OrderOutcome.NotCarried, 50m), ("b", OrderOutcome.Carried, 30m), ("c", OrderOutcome.NotCarried, 30m)],
            rows.Where(row => row.Extras.Cents != 0).Select(row => (row.Order.Id, row.Outcome, row.Extras.Amount)));
        Assert.Equal(8 + 12 + 8 + 0.5m, rows.Total(row => row.Delivered).Units);
        await RowsAsync();
    }

    [Fact]
    public async Task An_extra_follows_its_store_when_a_revision_takes_that_off_the_tour()
    {
        await ApproveAsync();
        var tour = await TourAsync("a");
        await AddAsync(ExtraOn(tour, 45) with { StoreId = "B" });

        await ReviseAsync(put: [], remove: [ThreeTours.Data.Orders[1]]);

        Assert.Equal(tour.Reference, (await TourAsync("a")).Reference);
        Assert.StartsWith("a 250.00 10, b 45.00 0, c", await RowsAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_consignment_shares_its_price_and_extra_and_no_plan_is_opened_for_it()
    {
        var data = ThreeTours.Data;
        await SeedAsync(new()
        {
            Carriers = [data.Carriers[0] with { BaseFee = 10, PricePerUnit = 60, JoinsOrders = true }],
            Orders = [data.Orders[4] with { Id = "x", Load = Load.FromUnits(0.25m) }],
        });
        await ApproveAsync(await SolveAsync());
        await AddAsync(new Extra(Date, "CC", IsCarrier: true, "w", ExtraKind.Waiting, 300));

        await Get<ApprovalStore>().ChangeAsync(db =>
            db.Database.ExecuteSqlRawAsync("UPDATE Plans SET Content = x''; UPDATE Snapshots SET Content = x''"));

        Assert.EndsWith("w 38.67 0.5, x 19.33 0.25", await RowsAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Later_changes_to_the_tables_move_nothing_but_fill_in_what_a_store_lacked()
    {
        var stores = ThreeTours.Data.Stores;
        await SeedAsync(new() { Stores = [stores[0] with { CostCentre = "4711" }] });
        await ApproveAsync();

        await SeedAsync(new()
        {
            Stores = [stores[0] with { CostCentre = "9999", PostalCode = "80000" },
                stores[1] with { CostCentre = "0815", Region = "North" }],
            Orders = [ThreeTours.Data.Orders[0] with { StoreId = "R", Load = Load.FromUnits(1) }],
        });

        var report = await Book.LoadAsync(Date, Date);
        Assert.Equal([("", 590m), ("4711", 262.5m), ("0815", 157.5m)],
            report.By(CostGrouping.CostCentre).Select(g => (g.Key, g.Cost.Amount)));
        Assert.Equal([("1", 602.5m), ("2", 250m), ("North", 157.5m)], report.By(CostGrouping.Region).Select(g => (g.Key, g.Cost.Amount)));
    }

    [Fact]
    public async Task Accruals_count_invoices_up_to_the_cut_off_and_carry_over_what_stays_open()
    {
        await ApproveAsync();
        var (pair, single) = (await TourAsync("a"), await TourAsync("c"));
        await AddAsync(ExtraOn(pair, 45), new Invoice("P1", "january.csv", "1")
        {
            InvoiceDate = Date.AddDays(2),
            Lines = [new(2, pair.Reference, 42_000), new(3, single.Reference, 29_000)],
        });

        Assert.Equal("P1 755.00 0.00 755.00, P2 250.00 0.00 250.00, CC 50.00 0.00 50.00", await AccruedAsync(Date, Date.AddDays(1)));
        Assert.Equal("P2 250.00 0.00 250.00, CC 50.00 0.00 50.00, P1 755.00 710.00 45.00", await AccruedAsync(Date, Date.AddDays(2)));
        Assert.Equal("P2 0.00 0.00 250.00, CC 0.00 0.00 50.00, P1 0.00 0.00 45.00", await AccruedAsync(Date.AddDays(1), Date.AddDays(9)));
        Assert.Equal("", await AccruedAsync(Date.AddDays(-9), Date.AddDays(-1)));

        async Task<string> AccruedAsync(DateOnly from, DateOnly to) =>
            string.Join(", ", (await Book.AccrualsAsync(from, to)).Firms.Select(f => $"{f.Firm} {f.Carried} {f.Invoiced} {f.Accrued}"));
    }

    [Fact]
    public async Task Own_trucks_cost_the_orders_but_accrue_nothing()
    {
        await SeedAsync(new() { Fleets = [ThreeTours.Data.Fleets[0] with { CostPerKm = 1 }] });
        await ApproveAsync(await SolveAsync());

        var (costs, accruals) = (await Book.LoadAsync(Date, Date), await Book.AccrualsAsync(Date, Date));

        var own = Assert.Single(accruals.OwnTrucks);
        Assert.Equal(("P1", 0), (own.Firm.Id, own.Accrued.Cents));
        Assert.Equal(costs.Total.Cost, own.Carried + accruals.Firms.Total(firm => firm.Accrued));
        Assert.Empty((await Book.AccrualsAsync(Date.AddDays(1), Date.AddDays(1))).OwnTrucks);
        Assert.All(CostTables.Workbook(costs, accruals),
            table => Assert.All(table.Rows, row => Assert.Equal(table.Columns.Count, row.Length)));
    }

    [Fact]
    public async Task The_page_opens_on_the_last_month_warns_of_gaps_and_follows_changes()
    {
        SignInAs(Role.Viewer, "Vera");
        var page = Render<CostsPage>();
        page.WaitForAssertion(() => Assert.Contains("No plan is approved yet", page.Markup));

        await ApproveAsync();
        Shows(page, "cost-totals", "€1,010.00");
        Assert.Equal("January 2027", page.Find("[data-testid=month] [selected]").TextContent);
        await RecordAsync("c", TourState.Refused);
        Shows(page, "cost-gaps", "1 order not carried");

        Get<NavigationManager>().NavigateTo("reports/costs?by=accruals");
        Shows(page, "accruals", "€720.00");
        Get<NavigationManager>().NavigateTo("reports/costs?from=9999-12-01&to=9999-12-31&by=nothing");
        page.WaitForAssertion(() => Assert.Contains("No approved plan in this period", page.Markup));
    }

    private static Extra ExtraOn(HandedTour tour, decimal amount) =>
        new(Date, tour.ProviderId, IsCarrier: false, tour.Reference, ExtraKind.Other, Money.FromAmount(amount).Cents);

    private Task AddAsync(params object[] rows) => Get<ApprovalStore>().ChangeAsync(db => db.AddRangeAsync(rows));

    private async Task ReviseAsync(Order[] put, Order[] remove, string reason = "")
    {
        await Store.SaveAsync(new DataChange { Put = new() { Orders = put }, Remove = new() { Orders = remove } });
        var version = await SolveAsync();
        await Planner.SubmitAsync(Date, version);
        var exceptions = (await Get<ReviewCases>().LoadAsync(Date, version))!.Exceptions;
        await Approver.ApproveAsync(Date, version, reasons: exceptions.ToDictionary(breach => breach.Key, _ => reason));
    }

    /// <summary>Each order's cost and delivered load, once every grouping is seen to add up to the reports' spend.</summary>
    private async Task<string> RowsAsync()
    {
        var (report, spend) = (await Book.LoadAsync(Date, Date), (await Get<ReportStore>().LoadAsync(Date, Date)).Total.Cost);
        Assert.All(Enum.GetValues<CostGrouping>(), by => Assert.Equal(spend, report.By(by).Total(group => group.Cost)));
        return string.Join(", ", report.Rows.Select(row => $"{row.Order.Id} {row.Cost} {row.Delivered}"));
    }
}
