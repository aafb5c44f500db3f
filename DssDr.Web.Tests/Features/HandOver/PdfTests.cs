using System.Net;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Papers.Pdf;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Support;
using UglyToad.PdfPig;

namespace DssDr.Web.Tests.Features.HandOver;

public sealed class PdfTests
{
    private const string Polish = "Zażółć gęślą jaźń, Łódź – Müller & Söhne, Straße";

    private static readonly string[] Orders = ["ord-a", "ord-b", "ord-c", "ord-e", "ord-w"];

    private static PlanningData Data => ThreeTours.Data with
    {
        Shipper = [new("Example Retail", "Hauptstraße 1", "44135", "Dortmund", "0231 100")],
        Orders = [.. ThreeTours.Data.Orders.Select(o => o with { Id = $"ord-{o.Id}", Remark = $"Upright{o.StoreId}" })],
        Stores =
        [
            .. ThreeTours.Data.Stores.Select(s => s with
            {
                Street = $"Road{s.Id} 5", Town = $"Town{s.Id}", Phone = $"0800 {(int)s.Id[0]}",
                DeliveryNote = $"Gate{s.Id}", CostCentre = $"K{s.Id}",
            }),
        ],
    };

    [Fact]
    public async Task Each_order_stands_once_in_its_firms_order_and_only_offices_see_prices()
    {
        await using var app = new TestApp();
        using var client = await PaperTests.ApprovedAsync(app, Data);

        var (p1, p2, carrier) = (await TextAsync("pdf?provider=P1"), await TextAsync("pdf?provider=P2"), await TextAsync("pdf?carrier=CC"));
        var (drivers, depot, store) =
            (await TextAsync("drivers?provider=P1"), await TextAsync("pdf?depot=D1"), await TextAsync("pdf?store=A"));

        Assert.Equal([1, 1, 1, 0, 0], Orders.Select(id => PdfText.Count(p1, id)));
        Assert.Equal([0, 0, 0, 1, 0], Orders.Select(id => PdfText.Count(p2, id)));
        Assert.Equal([0, 0, 0, 0, 1], Orders.Select(id => PdfText.Count(carrier, id)));
        Assert.Equal([1, 1, 1, 1, 1], Orders.Select(id => PdfText.Count(depot, id)));
        Assert.Equal([1, 0, 0, 0, 0], Orders.Select(id => PdfText.Count(store, id)));
        Holds(p1, "Example Retail", "Hauptstraße 1", "T270111-0", "first issue", "RoadA 5, 10000 TownA", "GateB", "UprightC", "07:55",
            Format.Amount(320), Format.Amount(420), Format.Amount(710));
        Lacks(p1, "P2", "CC", "RoadE", "RoadW", Format.Amount(250));
        Holds(carrier, "RoadW 5", "GateW", "UprightW", Format.Amount(50));
        Lacks(p2 + carrier, "P1", "RoadA", Format.Amount(420));
        Holds(drivers, "RoadA 5", "0800 65", "GateA", "UprightA", "0231 100");
        Holds(depot, "Trucks by the clock", "06:00", "UprightE");
        Holds(store, "07:55 to 08:25", "P1", "UprightA", "KA");
        Lacks(store, "Store B", "RoadB", "UprightB", "GateB");
        Lacks(drivers + depot + store, Format.Sign, "Price", "420", "290", "250", "710");
        Assert.Equal(["Page 1 of 2", "Page 2 of 2"], drivers.Split('\n').Select(page => page[^11..]));
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync($"{PaperTests.Papers}/drivers?store=A")).StatusCode);

        async Task<string> TextAsync(string paper) => PdfText.Of(await client.GetByteArrayAsync($"{PaperTests.Papers}/{paper}"));
    }

    [Fact]
    public async Task A_refusal_is_news_only_to_those_who_lose_the_work_and_a_phone_is_news_to_nobody()
    {
        await using var app = new TestApp();
        using var client = await PaperTests.ApprovedAsync(app, Data);
        var first = await OpenAsync(app);

        await app.SeedAsync(new() { Stores = [.. Data.Stores.Select(s => s with { Phone = "1", Name = "Renamed" })] });
        await app.As<HandOverDesk>(Role.Planner).RecordAsync([first.Tours.Single(t => t.ProviderId == "P2")], TourState.Accepted);
        Assert.Empty(Concerned(first, await OpenAsync(app)));

        await app.SeedAsync(new() { Stores = [.. Data.Stores.Select(s => s.Id == "E" ? s with { Street = "New Road 1" } : s)] });
        var moved = await OpenAsync(app);
        Assert.Equal(["P2"], Concerned(first, moved));

        await app.As<HandOverDesk>(Role.Planner).RecordAsync([first.Tours.Single(t => t.Tour.Orders.Contains("ord-c"))], TourState.Refused);
        var refused = await OpenAsync(app);
        Assert.Equal(["P1", "D1", "C"], Concerned(moved, refused));
        Holds(PdfText.Of(Assert.Single(PaperFiles.Of(refused, Recipient.Of(refused).Single(to => to.Id == "C"))).Content),
            "Nothing is planned to come", "No transport is arranged for ord-c");
        Assert.All(Recipient.Of(first).Where(to => !to.IsFirm).SelectMany(to => to.Items(first)), item => Lacks(item.Words, Format.Sign));

        static IEnumerable<string> Concerned(ApprovedDay before, ApprovedDay after) => Recipient.Of(before).Zip(Recipient.Of(after))
            .Where(to => !to.First.Items(before).Select(i => i.Digest).SequenceEqual(to.Second.Items(after).Select(i => i.Digest)))
            .Select(to => to.First.Id);
    }

    [Fact]
    public async Task Any_text_stays_whole_and_on_the_page_and_long_tables_repeat_their_headings()
    {
        await using var app = new TestApp();
        using var client = await PaperTests.ApprovedAsync(app, Data);
        var approved = await OpenAsync(app);
        string[] texts =
        [
            Polish, "one\r\ntwo\0\u001b\u2028three\u202e) Tj \\", "Ko\u0308ln 東京 🚚 \ud800\uffff end", new('Q', 9000),
            .. Enumerable.Range(0, 150).Select(row => $"row-{row}"),
        ];
        var sheet = new Sheet(
            "Trial", [("Fact", new('X', 300))],
            [new("Lines", [new("Heading", "@"), new("Figure"), PaperColumns.Remark],
                texts.Select(object?[] (text) => [text, 1.5m, text]))],
            new('Y', 500));

        var pdf = PaperPdf.Write(approved, Recipient.Of(approved)[0] with { Name = $"{texts[1]}{texts[2]}{new('Z', 150)}" }, "Trial", [sheet]);

        var (text, pages) = (PdfText.Of(pdf), PdfText.Pages(pdf));
        Holds(text, Polish, "one two three) Tj \\", "Köln ?? ? ");
        Assert.Equal([18_000, 300, 500], "QXY".Select(letter => text.Count(c => c == letter)));
        Assert.All(texts[4..], row => Assert.Equal(2, PdfText.Count(text, row)));
        Assert.All(pages.SkipLast(1).Index(), page => Holds(page.Item, "Heading Figure", $"Page {page.Index + 1} of {pages.Count}"));
        Assert.All(pages.Skip(1), page => Assert.StartsWith("Trial, continued", page));
        using var document = PdfDocument.Open(pdf);
        Assert.DoesNotContain(
            document.GetPages().SelectMany(page => page.Letters),
            letter => letter.StartBaseLine.X < 39 || letter.EndBaseLine.X > 556 || letter.StartBaseLine.Y is < 25 or > 802);
    }

    private static async Task<ApprovedDay> OpenAsync(TestApp app) => (await app.Get<HandOverStore>().OpenAsync(ThreeTours.Date))!;

    private static void Holds(string text, params string[] parts) => Assert.All(parts, part => Assert.Contains(part, text));

    private static void Lacks(string text, params string[] parts) => Assert.All(parts, part => Assert.DoesNotContain(part, text));
}
