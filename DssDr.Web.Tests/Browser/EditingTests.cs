using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Editing;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

public sealed class EditingTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string DayAddress = "days/2027-01-11";

    private static readonly SyntheticOptions Synthetic = new() { Stores = 45, ContractTerms = true };

    [Fact]
    public async Task A_planner_drags_undoes_moves_by_keyboard_locks_and_compares_while_a_colleague_watches()
    {
        await App.SeedAsync(SyntheticNetwork.Generate(Synthetic));
        var (page, colleague) = (await OpenAsync(DayAddress, Role.Planner, "Planner A"), await OpenAsync(DayAddress, Role.Planner, "Planner B"));
        await page.SolveAsync();
        await Expect(page.GetByTestId("plan-standing")).ToHaveTextAsync("Proven cheapest");

        // The drop costs what the target showed.
        var preview = "";
        var shipment = page.Locator("[data-testid=move-target][data-kind=shipment]");
        await page.GetByTestId("tour-row").First.ClickAsync();
        await page.DragAsync(page.GetByTestId("order-chip").First, shipment, async () =>
        {
            preview = await shipment.GetByTestId("cost-change").InnerTextAsync();
            await page.ShotAsync("edit-drag");
        });
        await page.ExpectVersionAsync(2);
        Assert.Equal(Format.Signed(await CostAsync(2) - await CostAsync(1)), preview);
        await Expect(page.GetByTestId("plan-standing")).Not.ToHaveTextAsync("Proven cheapest");
        await Expect(colleague.GetByTestId("last-change")).ToContainTextAsync("Planner A: Moved");
        await Expect(colleague.GetByTestId("undo")).ToBeDisabledAsync();

        // The edit and its undo outlive the connection.
        await page.GoAsync(DayAddress);
        await Expect(page.GetByTestId("plan-cost")).ToHaveTextAsync(Format.Money(await CostAsync(2)));
        await Expect(page.GetByTestId("undo")).ToBeEnabledAsync();
        await page.GetByTestId("tour-row").First.ClickAsync();
        await page.GetByTestId("tour-detail").WaitForAsync();
        await page.Keyboard.PressAsync("Control+z");
        await page.ExpectVersionAsync(3);
        await Expect(page.GetByTestId("plan-standing")).ToHaveTextAsync("Proven cheapest");

        await page.GetByTestId("order-chip").First.PressAsync("Enter");
        await Expect(page.GetByTestId("move-panel")).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Escape");
        await Expect(page.GetByTestId("order-chip").First).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByTestId("move-panel")).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("ArrowDown");
        await page.Keyboard.PressAsync("ArrowDown");
        await Expect(page.Locator("[data-kind=new]")).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Enter");
        await page.ExpectVersionAsync(4);

        await page.GetByTestId("tour-row").Last.ClickAsync();
        await Expect(page.GetByTestId("order-chip")).ToHaveCountAsync(1);
        await page.GetByTestId("lock-tour").ClickAsync();
        await page.ExpectVersionAsync(5);
        await Expect(page.GetByTestId("solve")).ToHaveTextAsync("Re-solve the rest");
        await page.SolveAsync(6);
        await page.GetByRole(AriaRole.Tab, new() { Name = "Wishes" }).ClickAsync();
        await Expect(page.GetByTestId("wishes-cost")).ToContainTextAsync($"They cost {Format.Money(await CostAsync(6) - await CostAsync(1))} on top of the optimum");
        await colleague.ExpectVersionAsync(6);
        await page.ShotAsync("edit-wishes");

        await page.GetByTestId("versions").ClickAsync();
        await page.GetByText("Compare versions").ClickAsync();
        await page.GetByLabel("Before").SelectOptionAsync("1");
        await Expect(page.GetByTestId("comparison")).ToContainTextAsync("Version 1");
        await Expect(page.Locator(".map-earlier").First).ToBeAttachedAsync();
        await page.ShotAsync("edit-compare");
        await page.AssertAccessibleAsync();
    }

    [Fact]
    public async Task A_drag_unfolds_the_far_tours_and_a_colleague_reads_the_move_in_German()
    {
        await App.SeedAsync(SyntheticNetwork.Generate(Synthetic));
        var page = await OpenAsync(DayAddress, Role.Planner, "Planner A");
        await page.SolveAsync();
        await page.GetByTestId("tour-row").First.ClickAsync();
        await page.GetByTestId("order-chip").First.ClickAsync();
        var (fold, far) = (page.Locator("[data-testid=far-targets] summary"), page.Locator("[data-testid=far-targets] [data-drop]").First);
        await Expect(fold).ToBeVisibleAsync();
        await Expect(far).ToBeHiddenAsync();
        await page.ShotAsync("edit-folded");
        await page.AssertAccessibleAsync();

        await fold.DispatchEventAsync("dragenter", new Dictionary<string, object>
        {
            ["dataTransfer"] = await page.EvaluateHandleAsync(
                "() => { const held = new DataTransfer(); held.setData('application/x-dssdr-pickup', ''); return held; }"),
        });
        await far.ClickAsync();
        await page.ExpectVersionAsync(2);

        var colleague = await OpenAsync(DayAddress, Role.Planner, "Planner B", new() { Locale = "de-DE" });
        await Expect(colleague.GetByTestId("last-change")).ToContainTextAsync("verlegt");
        await colleague.GetByTestId("tour-row").First.ClickAsync();
        await colleague.GetByTestId("order-chip").First.ClickAsync();
        await Expect(colleague.GetByTestId("far-targets")).ToContainTextAsync("die die Regeln deutlich verfehlen");
        await colleague.ShotAsync("edit-folded-de");
    }

    [Fact]
    public async Task A_dropped_connection_loses_no_saved_edit_and_catches_up_with_a_colleagues()
    {
        using var relay = new Relay();
        relay.Connect(Address);
        await App.SeedAsync(TwoTours.Data);
        var page = await OpenAsync("");
        await page.GotoAsync($"{relay.Address}{DayAddress}");
        await page.SolveAsync();
        await page.GetByTestId("tour-row").First.ClickAsync();
        await page.GetByTestId("lock-tour").ClickAsync();
        await page.ExpectVersionAsync(2);

        relay.Cut();
        await Expect(page.GetByText("Reconnecting")).ToBeVisibleAsync();
        await App.As<PlanDesk>(Role.Planner, "Colleague").AddWishAsync(Synthetic.Date, 2, new AlwaysShip("F"));
        relay.Connect(Address);

        await page.ExpectVersionAsync(3);
        await page.GetByRole(AriaRole.Tab, new() { Name = "Wishes" }).ClickAsync();
        await Expect(page.GetByTestId("wish")).ToContainTextAsync(["Keep the tour", "Send F by shipment"]);
    }

    [Fact]
    public async Task A_shipment_is_dragged_by_its_handle_and_one_let_go_elsewhere_stays()
    {
        await App.SeedAsync(TwoTours.Data);
        var page = await OpenAsync(DayAddress);
        await page.SolveAsync();
        await page.GetByRole(AriaRole.Tab, new() { Name = "Shipments" }).ClickAsync();
        var (grip, target) = (page.GetByTestId("order-grip"), page.Locator("[data-kind=new]"));

        await page.DragAsync(grip, target, () => page.Mouse.MoveAsync(900, 600, new() { Steps = 4 }));
        await Expect(page.GetByTestId("move-panel")).ToHaveCountAsync(0);
        await page.DragAsync(grip, target);

        await page.ExpectVersionAsync(2);
        await Expect(page.GetByTestId("last-change")).ToContainTextAsync("Moved F to a new tour.");
    }

    [Theory]
    [InlineData(1280, 800, false)]
    [InlineData(820, 1180, true)]
    public async Task The_plan_and_its_tools_fit_the_screen_and_have_no_serious_accessibility_finding(int width, int height, bool dark)
    {
        await App.SeedAsync(TwoTours.Data);
        var page = await OpenAsync(DayAddress, options: new() { ViewportSize = new() { Width = width, Height = height } });
        if (dark)
        {
            await page.GetByLabel("Switch to dark mode").ClickAsync();
        }

        List<string> findings = [];
        await page.SolveAsync();
        await page.GetByTestId("tour-row").First.ClickAsync();
        await page.GetByTestId("stop-chip").First.ClickAsync();
        await LookAsync("move", "move-panel");

        await page.Locator("[data-kind=tour][data-valid=false]").First.ClickAsync();
        await page.ExpectVersionAsync(2);
        await page.GetByTestId("tour-row").Filter(new() { HasText = "⚠" }).First.ClickAsync();
        await LookAsync("broken", "violations");

        await page.GetByRole(AriaRole.Tab, new() { Name = "Shipments" }).ClickAsync();
        await page.GetByTestId("shipment-row").First.ClickAsync();
        await page.GetByTestId("what-if").ClickAsync();
        await LookAsync("shipment", "what-if-answer");

        await page.GetByRole(AriaRole.Button, new() { Name = "Add a wish" }).ClickAsync();
        await LookAsync("wish", "confirm-wish");

        await page.GoAsync($"{DayAddress}/check");
        await page.GetByTestId("import-files").SetInputFilesAsync(new FilePayload { Name = "mine.csv", MimeType = "text/csv", Buffer = "order,tour,provider\nA,north,LSP1\nD,north,LSP1"u8.ToArray() });
        await LookAsync("check", "comparison");
        await Expect(page.GetByTestId("refusals")).ToContainTextAsync("Tour north:");

        await page.GoAsync("");
        await page.GetByText("Breaks").WaitForAsync();
        findings.AddRange(await page.AxeFindingsAsync());
        await page.ShotAsync($"days-{width}");
        Assert.True(findings.Count == 0, string.Join('\n', findings));

        async Task LookAsync(string name, string testId)
        {
            await page.GetByTestId(testId).WaitForAsync();
            await page.ShotAsync($"{name}-{width}", fullPage: true);
            Assert.Equal(0, await page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));
            findings.AddRange(await page.AxeFindingsAsync());
        }
    }

    private async Task<Money> CostAsync(int version) => (await App.Get<PlanStore>().OpenAsync(Synthetic.Date, version))!.Result.Plan.Cost;
}
