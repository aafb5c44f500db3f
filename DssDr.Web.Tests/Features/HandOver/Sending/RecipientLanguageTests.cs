using System.Globalization;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Features.HandOver.Sending;

public sealed class RecipientLanguageTests : SendingTest
{
    private static readonly CultureInfo German = CultureInfo.GetCultureInfo("de-DE");

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await Get<Outbox>().ChangeAsync(async db => await db.AddAsync(
            new MailSettings { Host = "127.0.0.1", AnswersByLink = true, PublicAddress = "https://answers.example.com/" }));
        var data = ThreeTours.Data;
        await SeedAsync(new PlanningData
        {
            Providers = [.. data.Providers.Select(p => p with { Email = $"{p.Id}@example.com", Language = p.Id == "P1" ? "de" : "en" })],
            Carriers = [.. data.Carriers.Select(firm => firm with { Email = $"{firm.Id}@example.com", Language = "pl" })],
        });
    }

    [Theory]
    [InlineData("", null, "List of consignments", "Accept or decline here:")]
    [InlineData("de-DE", null, "Sendungsliste", "Hier annehmen oder ablehnen:")]
    [InlineData("de-DE", "en", "List of consignments", "Accept or decline here:")]
    [InlineData("", "de", "Sendungsliste", "Hier annehmen oder ablehnen:")]
    public async Task One_sending_reaches_each_in_their_own_language_or_else_in_the_shippers_or_the_senders(
        string sender, string? shipper, string carriersSubject, string carriersLink)
    {
        await SeedAsync(new PlanningData { Shipper = [new("Nordkauf", Language: shipper)] });
        Locale.Use(CultureInfo.GetCultureInfo(sender));
        var mails = await SendAsync();
        Locale.Use(CultureInfo.InvariantCulture);

        var (german, english) = (await LeavingAsync(mails["P1"]), await LeavingAsync(mails["P2"]));
        Assert.StartsWith("Transportauftrag für ", mails["P1"].Subject, StringComparison.Ordinal);
        Assert.Contains($"Ihr Transportauftrag für {Date.ToString("D", German)}", german.Text, StringComparison.Ordinal);
        Assert.Contains("Hier annehmen oder ablehnen:", german.Text, StringComparison.Ordinal);
        Assert.Matches(@"Stellplätze, [\d.]+,\d\d\s€", german.Text);
        Assert.Matches(@"(?s)Transportauftrag.*Gesamt.*Seite 1 von", german.Pdf);
        Assert.DoesNotMatch("Price|Truck|units|Page", german.Pdf + german.Text);
        Assert.Equal("Touren", german.Sheet);

        Assert.StartsWith("Transport order for ", mails["P2"].Subject, StringComparison.Ordinal);
        Assert.Contains("Accept or decline here:", english.Text, StringComparison.Ordinal);
        Assert.Matches(@"units, €[\d,]+\.\d\d", english.Text);
        Assert.Matches(@"(?s)Transport order.*Total.*Page 1 of", english.Pdf);
        Assert.Equal("Tours", english.Sheet);
        Assert.Equal(english.Names.Replace("P2", "P1", StringComparison.Ordinal), german.Names);

        Assert.StartsWith(carriersSubject, mails["CC"].Subject, StringComparison.Ordinal);
        Assert.Contains(carriersLink, (await LeavingAsync(mails["CC"])).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Another_language_is_no_news_to_anyone()
    {
        Locale.Use(German);
        await SendAsync();
        Assert.Equal(0, await Desk.SendAsync(Date, 1));
        var asGerman = await DigestsAsync();

        Locale.Use(CultureInfo.InvariantCulture);
        await SeedAsync(new PlanningData { Shipper = [new("Nordkauf", Language: "de")] });

        Assert.Equal(0, await Desk.SendAsync(Date, 1));
        Assert.Equal(asGerman, await DigestsAsync());
        var offer = (await HistoryAsync()).First(entry => entry.Action == "Offered to P1 by mail");
        Assert.Equal("P1 per E-Mail angeboten", In(German, () => $"{offer.Action}"));
    }

    [Fact]
    public async Task Times_on_another_day_are_stored_and_compared_alike_in_all_languages()
    {
        var approved = (await Get<HandOverStore>().OpenAsync(Date))!;
        var firm = Recipient.Of(approved).Single(to => to.Id == "P1");
        var tour = Evaluator.Evaluate(approved.Day, firm.Tours[0].Priced.Tour with { Departure = new(-3600) });
        firm = firm with { Tours = [firm.Tours[0] with { Priced = tour }] };

        Assert.Contains("the day before", In(German, () => TourFigures.StartsOf(tour)), StringComparison.Ordinal);
        Assert.Equal(firm.Items(approved), In(German, () => firm.Items(approved)));
        Assert.DoesNotContain("the day before", In(German, () => $"{firm.Items(approved)[0].Words}"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_tour_stored_with_english_sentences_stays_readable_and_does_not_count_as_changed()
    {
        await SendAsync();
        var today = await TourAsync("a");
        var sentence = today.Figures.Arithmetic.English;
        await Get<Outbox>().ChangeAsync(async db => db.Entry(await db.Set<HandedTour>().SingleAsync(t => t.Reference == today.Reference))
            .Property(t => t.Figures).CurrentValue = today.Figures with { Arithmetic = Phrase.AsIs(sentence) });
        var old = await TourAsync("a");
        Assert.Equal(sentence, old.Figures.ArithmeticText);

        Locale.Use(German);
        await ReviseAsync(cancelled: "e");

        var kept = await TourAsync("a");
        Assert.Equal((old.Reference, false, null), (kept.Reference, kept.IsAmended, kept.Figures.Arithmetic.Verbatim));
        Assert.DoesNotContain((await DispatchAsync("P1")).Changes.Changed, item => item.Key == old.Reference);
        kept.Record(old, TourState.Accepted, new("paula", "Paula", DateTime.UtcNow), note: null);
        Assert.Equal(TourState.Accepted, kept.State);
    }

    private async Task<List<string>> DigestsAsync()
    {
        var approved = (await Get<HandOverStore>().OpenAsync(Date))!;
        return
        [
            .. approved.Agreements.All.Select(work => work.Key + work.Digest(approved.Day)),
            .. Recipient.Of(approved).SelectMany(to => to.Items(approved)).Select(item => item.Key + item.Digest),
        ];
    }

    /// <summary>As the postman writes it, with no reader at hand.</summary>
    private async Task<(string Text, string Pdf, string Sheet, string Names)> LeavingAsync(OutgoingMail mail)
    {
        using var message = await Get<MailWriter>().WriteAsync(mail, asDraft: false);
        var files = await Get<Outbox>().AttachmentsAsync(mail.Id);
        using var workbook = new XLWorkbook(new MemoryStream(files[^1].Content));
        return (message.TextBody!, PdfText.Of(files[0].Content), workbook.Worksheet(1).Name, string.Join(' ', files.Select(f => f.Name)));
    }
}
