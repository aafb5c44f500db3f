using Bunit;
using DssDr.Domain.Agreements;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Days;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Start;
using DssDr.Web.Tests.Features.Approval;

namespace DssDr.Web.Tests.Features.Days;

/// <summary>The day's page says first what needs attention, and has one filled button. It follows other people live.</summary>
public sealed class NextStepTests : ApprovalTest
{
    public NextStepTests() => Services.AddEditing().AddDays().AddStart();

    [Fact]
    public async Task A_plan_is_submitted_returned_and_overtaken_by_the_data()
    {
        SignInAs(Role.Planner, "Paula");
        var page = Day();
        Leads(page, "Submit for approval");
        Assert.Empty(page.FindAll("[data-testid=attention] *"));

        await PressAsync(page, "Submit for approval");
        await PressAsync(Dialogs, "Submit");
        Shows(page, "review-state", "In review");
        Leads(page);

        await Approver.ReturnAsync(Date, 1, "<b>Too dear</b>");
        Shows(page, "attention", "Arne returned version 1: “<b>Too dear</b>”");
        Leads(page, "Submit for approval");

        await SeedAsync(new() { Orders = [ThreeTours.Data.Orders[0] with { Id = "late" }] });
        Shows(page, "attention", "Order late was added: 10 units from D1 to A.");
        Leads(page, "Solve again");
        Assert.Null(Button(page, "Submit for approval"));
    }

    [Fact]
    public async Task A_plan_is_reviewed_handed_over_under_its_references_and_re_planned_after_a_refusal()
    {
        await Planner.SubmitAsync(Date, 1);
        SignInAs(Role.Any, "Alex");
        var page = Day();
        Leads(page, "Review");

        await Approver.ApproveAsync(Date, 1);
        Leads(page, "Hand over");
        page.WaitForAssertion(() => Assert.Contains("T270111-02", page.Find("[data-testid=tour-row][data-tour='2']").TextContent));

        var tour = await RecordAsync("c", TourState.Refused);
        Shows(page, "attention", $"Forwarder {tour.ProviderId} has refused {tour.Reference}.");
        Leads(page, "Re-plan");
    }

    private static void Leads(IRenderedComponent<DayPage> page, params string[] buttons) => page.WaitForAssertion(() =>
    {
        page.Find("[data-testid=approval-bar]");
        Assert.Equal(buttons, page.FindAll(".mud-button-filled, .mud-button-group-filled").Select(button => button.TextContent.Trim()));
    });

    private IRenderedComponent<DayPage> Day() => Render<DayPage>(parameters => parameters.Add(p => p.DateText, DateText));
}
