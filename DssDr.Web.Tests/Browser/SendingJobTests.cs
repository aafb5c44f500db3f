using System.Text.RegularExpressions;
using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Support;
using Microsoft.Playwright;
using MimeKit;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

/// <summary>
/// <see cref="ThreeTours"/> with a real mail server, and with the shipment leaving from a second depot.
/// P1 declines c, which goes to P2 for 12 × 25 + 50 = 350.
/// </summary>
public sealed class SendingJobTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string OddName = "Müller <b>Łódź</b>\r\nBcc: spy@example.com";
    private const string OddNameAsText = "Müller <b>Łódź</b> Bcc: spy@example.com";

    private static readonly string[] Firms = ["P1", "P2", "CC"], Depots = ["D1", "D2"], Stores = ["A", "B", "C", "E", "W"];

    [Fact]
    public async Task A_tour_declined_by_link_is_planned_anew_and_only_those_affected_get_a_second_mail()
    {
        using var server = await TestMailServer.StartAsync();
        await App.SeedAsync(Network());
        await server.UseInAsync(App, settings => settings with { AnswersByLink = true, PublicAddress = Address });
        var planner = await OpenAsync("days/2027-01-11", Role.Planner | Role.Approver, "Paula");
        await planner.SolveAsync();
        await PressAsync(planner, "Submit for approval");
        await planner.DialogReadyAsync();
        await PressAsync(planner, "Submit");
        await FollowAsync(planner, "Review");
        await ApproveAsync(planner, "first");

        server.AnswerAddress = address => address == "b@example.com" ? 550 : 250;
        await SendAsync(planner, "9 of 10");
        await Expect(planner.Locator("[data-recipient=B]")).ToContainTextAsync("Not wanted here");
        await planner.ShotAsync("job-failed", fullPage: true);
        await planner.AssertAccessibleAsync();
        server.AnswerAddress = _ => 250;
        await PressAsync(planner, "Try again: Store B (B)");
        var first = (await server.WaitForAsync(10)).ToDictionary(RecipientOf);
        var firstIssue = await ApprovedAsync();
        var declined = firstIssue.Current.Single(tour => tour.OrderIds.Contains("ord-c")).Reference;

        await AnswerAsync(first, declined);
        await Expect(planner.GetByTestId("board-figures")).ToContainTextAsync("3 of 4");
        await Expect(planner.GetByTestId("handed-tour").Filter(new() { HasText = "Store B" }))
            .ToContainTextAsync("KS-AB 123 · +49 170 1234567");
        await Expect(planner.Locator($"[data-reference={declined}]")).ToContainTextAsync("No driver");
        await planner.ShotAsync("job-declined", fullPage: true);
        await planner.AssertAccessibleAsync();
        await Expect((await OpenAsync("", Role.Viewer, "Vera")).GetByText("1 to re-plan")).ToBeVisibleAsync();

        await FollowAsync(planner, "Re-plan now");
        await Expect(planner.GetByTestId("proposal")).ToContainTextAsync("+€60.00");
        await PressAsync(planner, "Take it and submit");
        await ApproveAsync(planner, "revision");
        await SendAsync(planner, "10 of 10");
        await planner.ShotAsync("job-revised", fullPage: true);

        var second = server.Received.Skip(10).ToDictionary(RecipientOf);
        Assert.Equal(["C", "D1", "P1", "P2"], second.Keys.Order(StringComparer.Ordinal));
        Assert.Contains(declined, second["P1"].TextBody, StringComparison.Ordinal);
        Assert.Contains("€350.00", second["P2"].TextBody, StringComparison.Ordinal);
        Check(firstIssue, first, first);
        Check(await ApprovedAsync(), second, second.UnionBy(first, mail => mail.Key).ToDictionary());
        Assert.Equal(14, server.Reached.Count);
    }

    private static PlanningData Network()
    {
        var data = new DayBuilder().With(_ => ThreeTours.Data).Depot("D2").Road("D2", "W", km: 200).Data;
        return data with
        {
            Shipper = [new(OddName, "Lagerweg 1", "34117", "Kassel", "+49 561 1000")],
            Orders = [.. data.Orders.Select(order => order with { Id = $"ord-{order.Id}", DepotId = order.Id == "w" ? "D2" : "D1" })],
            Providers = [.. data.Providers.Select(firm => firm with { Email = MailOf(firm.Id) })],
            Carriers = [.. data.Carriers.Select(firm => firm with { Email = MailOf(firm.Id) })],
            Depots = [.. data.Depots.Select(depot => depot with { Email = MailOf(depot.Id) })],
            Stores = [.. data.Stores.Select(s => s with { Email = MailOf(s.Id), Name = s.Id == "E" ? OddName : s.Name })],
        };
    }

    private static string MailOf(string id) => $"{id.ToLowerInvariant()}@example.com";

    private static string RecipientOf(MimeMessage mail) => Assert.Single(mail.To.Mailboxes).LocalPart.ToUpperInvariant();

    /// <summary>The text of each attached PDF, by its file's name.</summary>
    private static Dictionary<string, string> Pdfs(MimeMessage mail) => mail.Attachments.OfType<MimePart>()
        .Where(file => file.ContentType.IsMimeType("application", "pdf")).ToDictionary(file => file.FileName!, file =>
        {
            using var content = new MemoryStream();
            file.Content!.DecodeTo(content);
            return PdfText.Of(content.ToArray());
        });

    private static bool IsForDrivers(string file) => file.Contains("driver", StringComparison.Ordinal);

    private static Task PressAsync(IPage page, string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).First.ClickAsync();

    private static Task FollowAsync(IPage page, string link) =>
        page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();

    private static async Task ApproveAsync(IPage planner, string shot)
    {
        await PressAsync(planner, "Approve");
        await FollowAsync(planner, "Hand over");
        await Expect(planner.GetByRole(AriaRole.Link, new() { Name = "Send", Exact = true }))
            .ToHaveClassAsync(new Regex("mud-button-filled"));
        await planner.ShotAsync($"job-{shot}", fullPage: true);
    }

    private static async Task SendAsync(IPage planner, string sent)
    {
        await FollowAsync(planner, "Send");
        await planner.GetByTestId("send-all").ClickAsync();
        await Expect(planner.GetByTestId("standing").First).ToHaveTextAsync("Sent");
        await FollowAsync(planner, "Watch the answers");
        await Expect(planner.GetByTestId("board-figures")).ToContainTextAsync(sent);
    }

    private async Task<ApprovedDay> ApprovedAsync() => (await App.Get<HandOverStore>().OpenAsync(ThreeTours.Date))!;

    /// <summary>Each firm answers on a phone, by the link in its mail.</summary>
    private async Task AnswerAsync(Dictionary<string, MimeMessage> mails, string declined)
    {
        var phone = await OpenAsync(LinkOf("P1"), Role.None, options: new() { ViewportSize = new() { Width = 390, Height = 800 } });
        var tour = phone.Locator($"[data-reference={declined}]");
        await tour.GetByLabel("Reason for declining").FillAsync("No driver");
        await tour.GetByRole(AriaRole.Button, new() { Name = "Decline" }).ClickAsync();
        await Expect(phone.GetByRole(AriaRole.Status)).ToContainTextAsync("Saved");
        await PressAsync(phone, "Accept");
        await phone.GetByLabel("Plate").FillAsync("KS-AB 123");
        await phone.GetByLabel("Driver's phone").FillAsync("+49 170 1234567");
        await PressAsync(phone, "Save");
        await Expect(phone.GetByText("The planner has these details")).ToBeVisibleAsync();
        await phone.ShotAsync("job-link", fullPage: true);
        foreach (var firm in Firms[1..])
        {
            await phone.GoAsync(LinkOf(firm));
            await PressAsync(phone, "Accept");
            await Expect(phone.GetByRole(AriaRole.Status)).ToContainTextAsync("Saved");
        }

        string LinkOf(string firm) => Regex.Match(mails[firm].TextBody!, $@"{Regex.Escape(Address)}(\S+)").Groups[1].Value;
    }

    /// <param name="fresh">The mails of that plan.</param>
    /// <param name="latest">Everyone's last mail.</param>
    private void Check(ApprovedDay approved, Dictionary<string, MimeMessage> fresh, Dictionary<string, MimeMessage> latest)
    {
        var pdfs = latest.ToDictionary(mail => mail.Key, mail => Pdfs(mail.Value));
        foreach (var group in new[] { Firms, Depots, Stores })
        {
            var text = string.Join('\n', group.SelectMany(id => pdfs[id]).Where(pdf => !IsForDrivers(pdf.Key)).Select(pdf => pdf.Value));
            Assert.All(approved.Day.Orders.Keys, id => Assert.Equal((group[0], id, 1), (group[0], id, PdfText.Count(text, id))));
        }

        foreach (var (id, mail) in fresh)
        {
            var all = string.Join('\n', [mail.Subject, mail.TextBody, .. pdfs[id].Values]);
            Assert.Equal(Firms.Contains(id), Regex.IsMatch(all, "€|EUR"));
            Assert.Equal(Firms.Contains(id), all.Contains(Address, StringComparison.Ordinal));
            Assert.Equal(id.StartsWith('P'), pdfs[id].Keys.Any(IsForDrivers));
            Assert.All(pdfs[id].Where(pdf => IsForDrivers(pdf.Key)), pdf => Assert.DoesNotMatch(@"€|EUR|\d\.\d\d\b", pdf.Value));
            var own = approved.Agreements.Of(new FirmId(id, IsCarrier: id == "CC")).ToList();
            var foreign = approved.Agreements.All.Except(own).SelectMany(work => work.OrderIds.Append(work.Key).Append(work.FirmId))
                .Except(own.SelectMany(work => work.OrderIds));
            Assert.All(Firms.Contains(id) ? foreign : [], word => Assert.Equal((id, word, 0), (id, word, PdfText.Count(all, word))));

            Assert.Equal((0, 0, null), (mail.Bcc.Count, mail.Cc.Count, mail.HtmlBody));
            Assert.Contains(OddNameAsText, mail.Subject, StringComparison.Ordinal);
            Assert.Contains(OddNameAsText, mail.TextBody, StringComparison.Ordinal);
            Assert.All(pdfs[id].Values, pdf => Assert.Contains("Müller <b>Łódź</b>", pdf, StringComparison.Ordinal));
        }
    }
}
