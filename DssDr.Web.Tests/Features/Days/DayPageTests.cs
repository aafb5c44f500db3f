using AngleSharp.Dom;
using Bunit;
using DssDr.Domain.Wishes;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Days;
using DssDr.Web.Features.Editing.Checking;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Plans.Comparing;
using DssDr.Web.Features.Solving;
using DssDr.Web.Files;
using DssDr.Web.Tests.Features.Editing;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Days;

public sealed class DayPageTests : PlanningTest
{
    private const string DateText = "2027-01-11";

    [Fact]
    public async Task The_home_page_lists_each_date_with_its_state_and_follows_a_solve_and_an_edit()
    {
        var page = Render<DaysPage>();
        await ReadsAsync(page, "tbody tr", "Not planned");

        await SolveAsync();
        await ReadsAsync(page, "tbody tr", "Proven cheapest", "€1,530.00");

        await Colleague.EditAsync(Date, 1, TwoTours.Editor.Lift(["C"]).ToShipments()!.Plan, $"Shipped C");
        await ReadsAsync(page, "tbody tr", "€120.00 above the optimum", "€1,650.00");
    }

    [Fact]
    public async Task Progress_shows_the_steps_and_the_gap_and_Stop_keeps_the_best_plan_with_an_honest_bound()
    {
        Engine = UntilStopped;
        var page = Day();

        await ClickAsync(page, "[data-testid=solve]");
        await ReadsAsync(page, "[data-testid=solve-progress]", "Build tours", "Price them", "Choose", "€1,530.00");
        await ClickAsync(page, "[data-testid=stop-solve]");

        await ReadsAsync(page, "[data-testid=plan-standing]", "At most 2.00 % above the cheapest");
    }

    [Fact]
    public async Task A_tour_that_breaks_a_rule_is_previewed_kept_and_marked()
    {
        await SolveAsync();
        var page = Day();
        await ClickAsync(page, "[data-testid=tour-row]");
        await ClickAsync(page, "[data-testid=order-chip][data-order=A]");
        await ReadsAsync(page, "[data-kind=tour]", "+€80.00", "detour 110.0 %, LSP2 allows 20 %");

        await ClickAsync(page, "[data-kind=tour]");

        await ReadsAsync(page, "[data-testid=violations]", "Tour 2: detour 110.0 %, LSP2 allows 20 %.");
        await ReadsAsync(page, "[data-testid=plan-standing]", "Breaks 1 rule");
        await ReadsAsync(page, "[data-testid=tour-detail]", "Tour 1 · €490.00");
    }

    [Fact]
    public async Task The_selected_last_tour_can_be_emptied()
    {
        await SolveAsync();
        var page = Day();
        await ClickAsync(page, "[data-testid=tour-row][data-tour='2']");
        await ClickAsync(page, "[data-testid=stop-chip]");

        await ClickAsync(page, "[data-kind=shipment]");

        await ReadsAsync(page, "[data-testid=order-detail]", "Shipment D · €1,200.00", "Why is D a shipment?", "The plan would cost €590.00 less.");
    }

    [Fact]
    public async Task A_wish_is_added_in_the_dialog_and_one_against_it_stops_the_solve_button()
    {
        await SolveAsync();
        var page = Day();
        await ClickAsync(page, "[data-testid=tour-row]");
        await ClickAsync(page, "[data-testid=stop-chip][data-order=B]");
        var asking = ClickAsync(page, "[data-testid=wish-here]");
        await ClickAsync(Dialogs, "[data-testid=confirm-wish]");
        await asking;
        await ReadsAsync(page, "[data-testid=last-change]", "Added the wish “Keep B and C together”.");

        await Colleague.AddWishAsync(Date, 2, new KeepApart(["B", "C"]));

        await ReadsAsync(page, "[data-testid=wish-conflict]", "“Keep B and C together” and “Keep B and C apart” contradict each other.");
        Assert.True(page.Find("[data-testid=solve]").HasAttribute("disabled"));
    }

    [Fact]
    public async Task The_plan_that_answers_a_question_can_be_taken()
    {
        await SolveAsync();
        var page = Day();
        await ClickAsync(page, "[data-testid=tour-row][data-tour='2']");
        await ClickAsync(page, "[data-testid=why-provider]");
        await ClickAsync(Dialogs, "[data-testid=what-if]");

        await ClickAsync(Dialogs, "[data-testid=take-what-if]");

        await ReadsAsync(page, "[data-testid=last-change]", "Solved with LSP1 on this tour.", "They cost €80.00 on top of the optimum");
    }

    [Fact]
    public async Task A_viewer_can_ask_but_change_nothing()
    {
        await SolveAsync();
        SignInAs(Role.Viewer);
        var page = Day();
        await ClickAsync(page, "[data-testid=tour-row]");
        await ClickAsync(page, "[data-testid=order-chip]");

        await ClickAsync(page, "[data-kind=shipment]");
        await ClickAsync(page, "[data-testid=why-not]");

        await ReadsAsync(Dialogs, "[data-testid=explanation]", "Tour 2 would break a rule even in its best sequence: detour 110.0 %");
        Assert.Empty(page.FindAll("[data-testid=solve], [data-testid=undo], [data-testid=lock-tour], [data-testid=wish-here]"));
        Assert.Single(await Plans.VersionsAsync(Date));
    }

    [Fact]
    public async Task Two_versions_are_compared_by_figures_and_tours()
    {
        await SolveAsync();
        await Desk.EditAsync(Date, 1, TwoTours.Editor.Lift(["C"]).ToNewTours()[0].Plan, $"Moved C");

        var page = Render<ComparePage>(parameters => parameters.Add(p => p.DateText, DateText));

        await ReadsAsync(page, "[data-testid=comparison]", "Total cost€1,530.00€1,560.00+€30.00", "1 tour changed, 1 added, 0 dropped, 1 the same", "Loses C");
    }

    [Fact]
    public async Task A_hand_made_plan_shows_its_cost_its_refused_tours_and_its_distance_from_the_optimum_and_can_be_kept()
    {
        var page = Render<CheckPage>(parameters => parameters.Add(p => p.DateText, DateText));

        await page.InvokeAsync(() => page.FindComponent<FilePicker>().Instance.FilesChanged.InvokeAsync([SourceFile.Pasted("order,tour,provider\nA,mine,LSP2\nD,mine,LSP2\nB,,\nC,,\nF,,")]));

        // 20 × 50 + 20 for the tour, and 13 units shipped.
        await ReadsAsync(page, "[data-testid=check-figures]", "€2,320.00", "€1,530.00", "€790.00");
        await ReadsAsync(page, "[data-testid=refusals]", "Tour mine: detour 110.0 %, LSP2 allows 20 %.");
        Assert.Empty(await Plans.VersionsAsync(Date));
        await ClickAsync(page, "[data-testid=keep-plan]");
        Assert.Equal(2320, (await NewestAsync()).Result.Plan.Cost.Amount);
    }

    [Fact]
    public async Task After_a_colleagues_save_Keep_names_it_and_then_works()
    {
        await SolveAsync();
        var page = Render<CheckPage>(parameters => parameters.Add(p => p.DateText, DateText));
        var plan = SourceFile.Pasted("order,tour,provider\nD,mine,LSP2");
        await page.InvokeAsync(() => page.FindComponent<FilePicker>().Instance.FilesChanged.InvokeAsync([plan]));
        await Colleague.AddWishAsync(Date, 1, new KeepTour(TwoTours.East));

        await ClickAsync(page, "[data-testid=keep-plan]");
        await ReadsAsync(page, "[data-testid=replaces]", "version 2 (Colleague: Locked tour 2)");
        Assert.Equal(2, (await Plans.VersionsAsync(Date)).Count);
        await ClickAsync(page, "[data-testid=keep-plan]");

        await ReadsAsync(Day(), "[data-testid=tour-row][data-tour='2']", "mine: Store E", "Locked");
    }

    [Fact]
    public async Task Going_back_replaces_no_version_that_came_after_the_page_was_opened_until_it_is_named()
    {
        await SolveAsync();
        await Desk.AddWishAsync(Date, 1, new NeverShip("A"));
        Services.GetRequiredService<NavigationManager>().NavigateTo($"days/{DateText}?version=1");
        var page = Day();
        await ReadsAsync(page, "[data-testid=replaces]", "version 2");
        await Colleague.EditAsync(Date, 2, TwoTours.Editor.Lift(["C"]).ToShipments()!.Plan, $"Shipped C");
        await ReadsAsync(page, "[data-testid=replaces]", "version 3 (Colleague: Shipped C)");

        await ClickAsync(page, "[data-testid=restore]");
        Assert.Equal(3, (await Plans.VersionsAsync(Date)).Count);
        await ClickAsync(page, "[data-testid=restore]");

        Assert.Equal("Went back to version 1 from version 3", (await Plans.NewestAsync(Date))!.Change);
    }

    [Fact]
    public async Task A_baseline_is_shown_beside_the_newest_version_and_stores_nothing()
    {
        await SolveAsync();
        await Desk.EditAsync(Date, 1, TwoTours.Editor.Lift(["C"]).ToShipments()!.Plan, $"Shipped C");

        var page = Render<BaselinePage>(parameters => parameters.Add(p => p.DateText, DateText).Add(p => p.Key, "exhaustive"));

        await ReadsAsync(page, "[data-testid=comparison]", "Total cost€1,650.00€1,530.00−€120.00");
        Assert.Equal(2, (await Plans.VersionsAsync(Date)).Count);
    }

    private static Task ReadsAsync<T>(IRenderedComponent<T> page, string selector, params string[] texts)
        where T : IComponent => page.WaitForAssertionAsync(() => Assert.All(texts, text => Assert.Contains(text, page.Find(selector).Text(), StringComparison.Ordinal)));

    /// <summary>Finds and clicks in one turn of the renderer, so that no live update comes between.</summary>
    private static async Task ClickAsync<T>(IRenderedComponent<T> page, string selector)
        where T : IComponent
    {
        await page.WaitForElementAsync(selector);
        await page.InvokeAsync(() => page.Find(selector).ClickAsync(new()));
    }

    private IRenderedComponent<DayPage> Day() => Render<DayPage>(parameters => parameters.Add(p => p.DateText, DateText));
}
