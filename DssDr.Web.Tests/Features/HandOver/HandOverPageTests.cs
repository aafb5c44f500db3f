using Bunit;
using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Pages;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Tests.Features.Approval;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Tests.Features.HandOver;

public sealed class HandOverPageTests : ApprovalTest
{
    [Fact]
    public async Task The_planner_records_offers_and_a_refusal_with_its_reason()
    {
        SignInAs(Role.Planner, "Paula");
        var page = Render<HandOverPage>(p => p.Add(h => h.DateText, DateText));
        page.WaitForAssertion(() => Assert.Contains("no approved plan", page.Markup));
        await ApproveAsync();
        var reference = (await TourAsync("c")).Reference;

        await PressAsync(page, "Mark 2 as offered");
        page.WaitForAssertion(() => Assert.NotNull(Button(page, "Mark 2 as accepted")));
        await PressAsync(page, $"More for {reference}");
        await ChooseAsync("Refused");
        Dialogs.WaitForElement("textarea");
        await Dialogs.InvokeAsync(() => Dialogs.Find("textarea").Input("No driver"));
        await PressAsync(Dialogs, "Record the refusal");

        Shows(page, "handed-tour", "No driver");
        Shows(page, "not-carried", $"c: P1 refused {reference}.");
        Assert.Equal([TourState.Offered, TourState.Refused, TourState.NotOffered], [(await TourAsync("a")).State, (await TourAsync("c")).State, (await TourAsync("e")).State]);
    }

    [Fact]
    public async Task The_planner_sees_the_difference_and_a_later_answer_before_taking_a_new_plan()
    {
        await ApproveAsync();
        await RecordAsync("c", TourState.Refused);
        SignInAs(Role.Planner, "Paula");
        var page = Render<ReplanPage>(p => p.Add(r => r.DateText, DateText));
        Shows(page, "recorded", "P1 refused");

        // c costs 60 more with P2, and e 40 less with P1.
        await PressAsync(page, "Re-plan the day");
        Shows(page, "proposal", "+€20.00 against the approved plan");
        await RecordAsync("e", TourState.Accepted);
        Shows(page, "overtaken", "“Accepted” in the meantime");
        Assert.Null(Button(page, "Take it and submit"));
        await PressAsync(page, "Discard");
        await PressAsync(page, "Re-plan the day");
        Shows(page, "proposal", "+€60.00 against the approved plan");
        await PressAsync(page, "Take it and submit");

        page.WaitForAssertion(() => Assert.EndsWith($"days/{DateText}/review/2", Get<NavigationManager>().Uri));
    }

    [Fact]
    public async Task An_unplanned_order_is_the_first_thing_on_the_page()
    {
        await ApproveAsync(await EditAsync("Paula", "Left w", plan => plan with { Shipments = [], Unplanned = [new("w", "Nobody takes it.")] }));

        var page = Render<HandOverPage>(p => p.Add(h => h.DateText, DateText));

        Shows(page, "not-carried", "w: Nobody takes it.");
        Assert.Equal("not-carried", page.Find(".mud-alert, .panel").GetAttribute("data-testid"));
    }

    [Fact]
    public async Task A_carrier_whose_only_order_was_withdrawn_is_to_be_told_and_keeps_its_papers()
    {
        await ApproveAsync();
        await SeedAsync(new() { Orders = [ThreeTours.Data.Orders[^1] with { Load = Load.FromUnits(20) }] });
        await ApproveAsync(await SolveAsync());
        SignInAs(Role.Planner, "Paula");

        var page = Render<HandOverPage>(p => p.Add(h => h.DateText, DateText));

        Shows(page, "to-tell", "Tell Groupage CC: the shipment of w is withdrawn.");
        var approved = (await Get<HandOverStore>().OpenAsync(Date))!;
        var withdrawn = PaperWorkbook.Of(approved, Recipient.Of(approved).Single(r => r.Id == "CC")).Single(table => table.Name == "Withdrawn shipments");
        Assert.Equal(["w", 0.5m, 1], Assert.Single(withdrawn.Rows));
        await PressAsync(page, "Mark 1 change as told");
        page.WaitForAssertion(() => Assert.DoesNotContain("Tell Groupage CC", page.Markup));
    }

    [Fact]
    public async Task A_truck_that_was_wrongly_marked_as_lost_comes_back_with_its_tour()
    {
        await ApproveAsync();
        var (tour, replanner) = (await RecordAsync("a", TourState.Accepted), As<Replanner>(Role.Planner, "Paula"));
        var revision = await replanner.TakeAsync(await replanner.ProposeAsync(Date, new LostTruck("P1", "large", tour.Reference), 50));
        await Approver.ReturnAsync(Date, revision, "Wrong truck");
        SignInAs(Role.Planner, "Paula");
        var page = Render<HandOverPage>(p => p.Add(h => h.DateText, DateText));

        await PressAsync(page, $"Undo: P1 lost the truck of {tour.Reference}");

        page.WaitForAssertion(() => Assert.Empty(page.FindAll(".mud-alert")));
        Assert.Equal(TourState.Accepted, (await TourAsync("a")).State);
        Assert.Equal(ThreeTours.Data.Fleets, (await Store.LoadAsync()).Fleets);
    }
}
