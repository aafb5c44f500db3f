using System.Globalization;
using Bunit;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval.Pages;

namespace DssDr.Web.Tests.Features.Approval;

public sealed class ApprovalPageTests : ApprovalTest
{
    [Fact]
    public async Task The_approvers_comment_stays_when_a_returned_plan_is_submitted_again()
    {
        await Planner.SubmitAsync(Date, 1);
        await Approver.ReturnAsync(Date, 1, "Ask P2 first");

        await Planner.SubmitAsync(Date, 1, "Asked");
        Shows(Review(1), "earlier-return", "Arne returned version 1: “Ask P2 first”");

        await Planner.SubmitAsync(Date, await OverbookAsync());
        Shows(Review(2), "earlier-return", "Arne returned version 1: “Ask P2 first”");
    }

    [Fact]
    public async Task The_inbox_shows_a_submitted_plan_at_once_with_what_to_look_out_for()
    {
        var inbox = Render<InboxPage>();
        inbox.WaitForAssertion(() => Assert.Contains("Nothing waits for approval", inbox.Markup));

        await Planner.SubmitAsync(Date, await OverbookAsync(), "P1 has a spare truck");

        Assert.All(["Monday, 11 January 2027", "P1 has a spare truck", "1 exception", "1 change by hand", "€970.00"], text => Shows(inbox, "inbox-row", text));
    }

    [Fact]
    public async Task The_approver_sees_the_changes_by_hand_and_accepts_an_exception()
    {
        await Planner.SubmitAsync(Date, await OverbookAsync("Edith"));
        SignInAs(Role.Approver, "Arne");
        var page = Review(2);
        Assert.All(["Gave order e to P1", "By hand", "Edith", "−€40.00"], text => Shows(page, "steps", text));
        Shows(page, "comparison-summary", "1 tour changed");

        await page.InvokeAsync(() => page.Find("[data-testid=exception] input").Change("Agreed by phone"));
        await PressAsync(page, "Approve");

        Shows(page, "decision", "Approved by Arne");
        Assert.Contains("Accepted because: Agreed by phone", page.Markup);
    }

    [Fact]
    public async Task The_setting_is_saved_on_its_page_and_the_review_says_why_one_cannot_approve()
    {
        await Planner.SubmitAsync(Date, 1);
        SignInAs(Role.Any, "Paula");
        var (settings, page) = (Render<ApprovalSettingsPage>(), Review(1));

        settings.WaitForElement("input[type=checkbox]");
        await settings.InvokeAsync(() => settings.Find("input[type=checkbox]").Change(true));
        await PressAsync(settings, "Save");

        Shows(page, "obstacle", "someone else has to approve it");
        Assert.Null(Button(page, "Approve"));
    }

    [Fact]
    public async Task A_viewer_reads_the_review_and_has_no_buttons()
    {
        await Planner.SubmitAsync(Date, 1);
        SignInAs(Role.Viewer);

        var page = Review(1);

        Shows(page, "review-state", "In review");
        Assert.Empty(page.FindAll("button"));
    }

    [Theory]
    [InlineData("de-DE", "1.5", 1.5)]
    [InlineData("en-GB", "1,5", 1.5)]
    [InlineData("de-DE", "1.200", 1200)]
    [InlineData("en-GB", "1.200", 1.2)]
    [InlineData("en-GB", "many", -1)]
    [InlineData("en-GB", "", -1)]
    public void A_number_is_read_with_either_separator(string locale, string text, decimal expected)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(locale);
        var value = 7m;
        var field = Render<DecimalField>(p => p.Add(f => f.Label, "Load").Add(f => f.Value, value).Add(f => f.ValueChanged, read => value = read));

        field.Find("input").Change(text);

        field.WaitForAssertion(() => Assert.Equal(expected, value));
    }

    private IRenderedComponent<ReviewPage> Review(int version) => Render<ReviewPage>(p => p.Add(r => r.DateText, DateText).Add(r => r.Version, version));
}
