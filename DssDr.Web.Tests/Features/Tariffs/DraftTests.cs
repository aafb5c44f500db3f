using Bunit;
using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Tariffs;
using DssDr.Web.Features.Tariffs.Pricing;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Tariffs;

public sealed class DraftTests : ComponentTest
{
    private static readonly DateOnly Monday = DayBuilder.Date;

    private static readonly PlanningData Tables = new DayBuilder().Store("A").Store("B", zone: 2, north: 1.1).Store("C", zone: 2, north: 1.2)
        .Provider("LSP1").Rate("LSP1", 70).Rate("LSP1", 77.70m, zone: 2).Provider("LSP2", terms: p => p with { MaxStops = 2 }).Rate("LSP2", 10, zone: 2)
        .Carrier("CC1", baseFee: 10, perUnit: 100).Carrier("CC2", perUnit: 1, maxUnits: 3).Data;

    private TariffVersion _draft = null!;

    public DraftTests() => Services.AddTariffs();

    private Drafts Drafts => Services.GetRequiredService<Drafts>();

    private Publishing Publishing => Services.GetRequiredService<Publishing>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await SeedAsync(Tables);
        _draft = await Drafts.CreateAsync("Offer", Contract.Of("LSP1", Tables)!);
    }

    [Fact]
    public async Task A_version_keeps_returns_a_driving_limit_and_no_detour_limit()
    {
        var terms = Tables.Providers[0] with { Returns = true, MaxDriving = Duration.FromMinutes(400), DetourLimit = null };
        await Publishing.SaveAsync("Round trips", _draft.Contract with { Terms = terms }, Monday);

        Assert.Equal(terms, (await Store.LoadInForceAsync(Monday)).Providers[0]);
    }

    [Fact]
    public async Task Each_edit_is_stored_at_once_can_be_undone_and_prices_nothing()
    {
        var (desk, revision) = (Open(), Store.Revision);
        await Task.WhenAll(TypeAsync(desk, 1, 60), TypeAsync(desk, 2, 65));
        Assert.Equal([60, 65], await StoredPricesAsync());

        await desk.UndoAsync();
        Assert.Equal([60, 77.70m], await StoredPricesAsync());
        await desk.RedoAsync();
        Assert.Equal([60, 65], await StoredPricesAsync());
        Assert.Equal((700m, revision), (await FreightAsync(Monday), Store.Revision));
    }

    [Fact]
    public async Task Two_negotiators_in_one_draft_lose_nothing_and_cannot_undo_each_other()
    {
        var (mine, theirs) = (Open(), Open());
        await TypeAsync(mine, 1, 60);
        SignInAs(Role.Negotiator, "Nora");
        await TypeAsync(theirs, 2, 65);

        Assert.False(await mine.UndoAsync());
        Assert.StartsWith("Nora has changed this draft", mine.News!.Value.Text);
        Assert.Equal([60, 65], await StoredPricesAsync());
    }

    [Fact]
    public async Task Only_the_state_that_was_seen_is_published_and_then_it_cannot_be_edited()
    {
        var desk = Open();
        await TypeAsync(desk, 1, 60);
        await Assert.ThrowsAsync<ConflictException>(() => Publishing.PublishAsync(_draft, Monday));
        await Publishing.PublishAsync(desk.Version!, Monday);

        Assert.False(await TypeAsync(desk, 1, 1));
        Assert.Equal((700m, 600m), (await FreightAsync(Monday.AddDays(-1)), await FreightAsync(Monday)));
        await using var db = await Services.GetRequiredService<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        var entry = await db.Set<HistoryEntry>().OrderBy(e => e.Id).LastAsync();
        Assert.Equal(("Published, valid from 11 Jan 2027", "D1, zone 1, from 1 unit: 70.00", "D1, zone 1, from 1 unit: 60.00"), (entry.Action, entry.Before, entry.After));
    }

    [Fact]
    public async Task A_withdrawn_version_is_a_draft_again_and_can_be_deleted()
    {
        var desk = Open();
        await TypeAsync(desk, 1, 60);
        await Publishing.PublishAsync(desk.Version!, Monday);
        var published = (await Drafts.FindAsync(_draft.Id))!;
        await Assert.ThrowsAsync<ConflictException>(() => Drafts.DeleteAsync(published));
        await Publishing.WithdrawAsync(published);

        Assert.Equal(700, await FreightAsync(Monday));
        await Drafts.DeleteAsync((await Drafts.FindAsync(_draft.Id))!);
        Assert.Empty((await Store.LoadTariffsAsync()).Versions);
    }

    [Fact]
    public async Task A_diesel_surcharge_is_set_corrected_and_removed()
    {
        await Publishing.SetDieselAsync(new("LSP1"), Monday, 5);
        await Publishing.SetDieselAsync(new("LSP1"), Monday, 10);
        Assert.Equal(770, await FreightAsync(Monday));

        await Publishing.SetDieselAsync(new("LSP1"), Monday, null);
        Assert.Equal(700, await FreightAsync(Monday));
    }

    [Fact]
    public async Task The_calculator_finds_the_sequence_and_says_why_others_cannot()
    {
        Order[] orders = [new("1", Monday, "C", "D1", Load.FromUnits(4)), new("2", Monday, "A", "D1", Load.FromUnits(2)), new("3", Monday, "B", "D1", Load.FromUnits(2))];
        var quotes = await Services.GetRequiredService<Calculator>().QuoteAsync(orders, withDrafts: false);

        // 8 × 77.70 + 3 × 63.20, and 3 × 10 + 8 × 100.
        Assert.Equal((811.20m, "A B C"), (quotes.Tours[0].Tour.Cost.Amount, string.Join(' ', quotes.Tours[0].Tour.Tour.Stops)));
        Assert.Equal("3 stops, LSP2 allows 2", Assert.Single(quotes.Tours[1].Tour.Violations).Message);
        Assert.Equal([("CC1", true), ("CC2", false)], quotes.Shipments.Select(quote => (quote.Terms.Id, quote.IsValid)));
        Assert.Equal(830, quotes.Shipments[0].Cost.Amount);
    }

    [Fact]
    public async Task Every_term_of_a_contract_can_be_edited_in_a_draft()
    {
        var page = Render<ContractPage>(p => p.Add(c => c.Id, _draft.Id));
        await page.WaitForElement("[data-testid=tab-terms]").ClickAsync();
        Assert.Empty(page.FindAll("[data-field='Minimum charge']"));
        await page.Find("[data-testid=more-terms]").ClickAsync();
        (string Label, object Value)[] entries =
        [
            ("Detour limit", "25"), ("Duration limit", "500"), ("Stop fee", "60"), ("Free stops", "1"), ("Stop limit", "4"), ("Minimum charge", "300"),
            ("Diesel surcharge", "-2,5"), ("Toll", "0.19"), ("Driver breaks", true), ("Bill next break", true),
        ];
        foreach (var (label, value) in entries)
        {
            await page.InvokeAsync(() => page.Find($"[data-field='{label}'] input").Change(value));
            page.WaitForAssertion(() => Assert.Contains(label, page.Find("[data-testid=tariff-news]").TextContent));
        }

        Assert.Equal(
            new("LSP1", "Forwarder LSP1", Money.FromAmount(60), 25, Duration.FromMinutes(500))
            {
                FreeStops = 1,
                MaxStops = 4,
                MinimumCharge = Money.FromAmount(300),
                SurchargePercent = -2.5m,
                PricePerKm = 0.19m,
                DriverBreaks = true,
                BillNextBreak = true,
            },
            (await Drafts.FindAsync(_draft.Id))!.Contract.Provider);
    }

    [Fact]
    public async Task A_surcharge_of_a_thousand_percent_is_refused_as_a_term_and_as_a_dated_one()
    {
        var page = await OpenTabAsync("terms");
        await page.Find("[data-testid=more-terms]").ClickAsync();
        await page.InvokeAsync(() => page.Find("[data-field='Diesel surcharge'] input").Change("1000"));

        page.WaitForAssertion(() => Assert.Contains("500", page.Find("[data-field='Diesel surcharge']").TextContent));
        Assert.Equal(0, (await Drafts.FindAsync(_draft.Id))!.Revision);
        Assert.Contains("500", (await Assert.ThrowsAsync<RefusalException>(() => Publishing.SetDieselAsync(new("LSP1"), Monday, 1000))).Message);
    }

    [Fact]
    public async Task A_refused_publishing_shows_the_newer_state_keeps_the_date_and_then_succeeds()
    {
        var page = await OpenTabAsync("rates");
        await page.InvokeAsync(() => page.Find("[data-testid=publish]").Click());
        await Dialogs.WaitForElement("[data-testid=publish-date]").ChangeAsync(new() { Value = "2027-01-11" });
        await TypeAsync(Open(), 1, 60);

        await Dialogs.Find("#publish-form").SubmitAsync();
        Dialogs.WaitForAssertion(() => Assert.Contains("now shows the newer state", Dialogs.Markup));
        Assert.Equal(("60.00", 700), (page.Find("[data-testid=rate-1-1]").GetAttribute("value"), await FreightAsync(Monday)));

        await Dialogs.Find("#publish-form").SubmitAsync();
        Assert.Equal((700m, 600m), (await FreightAsync(Monday.AddDays(-1)), await FreightAsync(Monday)));
    }

    [Fact]
    public async Task A_refused_deletion_succeeds_once_the_newer_state_is_shown()
    {
        var mine = Open();
        await TypeAsync(Open(), 1, 60);

        Assert.Contains("has changed it in the meantime", await mine.ActAsync(Drafts.DeleteAsync));
        Assert.Null(await mine.ActAsync(Drafts.DeleteAsync));
        Assert.Null(await Drafts.FindAsync(_draft.Id));
    }

    [Fact]
    public async Task A_ranges_button_goes_with_its_range_and_a_refused_end_waits_for_the_other()
    {
        var page = await OpenTabAsync("zones");
        Task EnterAsync(string label, string text) =>
            page.InvokeAsync(() => page.Find($"[aria-label='{label} postal code of 20000–29999']").ChangeAsync(new() { Value = text }));
        var button = page.FindComponents<MudBlazor.MudIconButton>().Single(b => b.Markup.Contains("Remove 10000–19999")).Instance;

        await page.InvokeAsync(() => button.OnClick.InvokeAsync());
        await page.InvokeAsync(() => button.OnClick.InvokeAsync());
        Assert.Equal(_draft.Contract.Zones.Skip(1), (await Drafts.FindAsync(_draft.Id))!.Contract.Zones);

        await EnterAsync("From", "90000");
        Assert.Equal("90000", page.Find("[aria-invalid]").GetAttribute("value"));
        await EnterAsync("To", "90999");
        Assert.Equal("90000–90999", (await Drafts.FindAsync(_draft.Id))!.Contract.Zones[0].Span());
        Assert.Empty(page.FindAll("[aria-invalid]"));
    }

    [Fact]
    public async Task The_calculator_takes_eight_stores_however_many_orders_they_have()
    {
        await SeedAsync(Enumerable.Range(1, 9).Aggregate(new DayBuilder(), (day, n) => day.Store($"S{n}")).Data);
        Task<Quotes> QuoteAsync(int stores) => Services.GetRequiredService<Calculator>().QuoteAsync(
            [.. Enumerable.Range(0, 2 * stores).Select(n => new Order($"{n}", Monday, $"S{(n / 2) + 1}", "D1", Load.FromUnits(1)))],
                withDrafts: false);

        var tour = (await QuoteAsync(8)).Tours.Single(quote => quote.Terms.Id == "LSP1").Tour.Tour;
        Assert.Equal((8, 16), (tour.Stops.Count, tour.Orders.Count));
        Assert.Contains("up to 8 stores", (await Assert.ThrowsAsync<RefusalException>(() => QuoteAsync(9))).Message);
    }

    [Fact]
    public void A_planner_reads_a_draft_but_is_offered_no_change()
    {
        SignInAs(Role.Planner);
        var page = Render<ContractPage>(p => p.Add(c => c.Id, _draft.Id));

        Assert.True(page.WaitForElement("[data-testid=rate-1-1]").HasAttribute("readonly"));
        Assert.Empty(page.FindAll("[data-testid=publish], [data-testid=new-draft], [data-testid=rates-raise]"));
    }

    private static Task<bool> TypeAsync(ContractDesk desk, int zone, decimal price) => desk.EditAsync(contract => desk.Axes.Sheet(contract, "D1").Enter(new(1, zone, 1, zone), [[price]]));

    private async Task<IRenderedComponent<ContractPage>> OpenTabAsync(string tab)
    {
        var page = Render<ContractPage>(p => p.Add(c => c.Id, _draft.Id));
        await page.WaitForElement($"[data-testid=tab-{tab}]").ClickAsync();
        return page;
    }

    private ContractDesk Open() => new(Drafts, isNegotiator: true, _draft, _draft.Contract, Tables, new([], []), Monday);

    private async Task<List<decimal>> StoredPricesAsync() => [.. (await Drafts.FindAsync(_draft.Id))!.Contract.Rates.OrderBy(rate => rate.Zone).Select(rate => rate.Listed())];

    private async Task<decimal> FreightAsync(DateOnly date) => (await Store.LoadDayAsync(date)).Tariffs["LSP1"].Freight("D1", 1, Load.FromUnits(10))!.Value.Amount;
}
