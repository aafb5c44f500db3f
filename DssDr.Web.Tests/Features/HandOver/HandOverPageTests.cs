using Bunit;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Pages;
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
        await PressAsync(page, $"Refused: {reference}");
        Dialogs.WaitForElement("textarea");
        await Dialogs.InvokeAsync(() => Dialogs.Find("textarea").Input("No driver"));
        await PressAsync(Dialogs, "Record the refusal");

        Shows(page, "handed-tour", "No driver");
        Assert.Contains($"Nobody drives {reference}", page.Markup);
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
}
