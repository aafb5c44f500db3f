using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Days.Removing;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Answers;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

using static System.Net.HttpStatusCode;

namespace DssDr.Web.Tests.Features.HandOver.Answers;

[SuppressMessage("Design", "CA1001", Justification = "xUnit disposes it through IAsyncLifetime.")]
public sealed class AnswerLinkTests : IAsyncLifetime
{
    private static readonly DateOnly Date = LinkedDay.Date;

    private readonly Clock _clock = new();
    private readonly Log _log = new();
    private readonly TestApp _app;
    private readonly LinkedDay _day;
    private Visitor? _visitor;

    public AnswerLinkTests()
    {
        _app = new(services => services.AddSingleton<TimeProvider>(_clock).AddSingleton<ILoggerProvider>(_log)
            .AddLogging(logging => logging.AddFilter<Log>(null, LogLevel.Trace)));
        _day = new(_app);
    }

    private Visitor Firm => _visitor ??= new(_app);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        _visitor?.Dispose();
        await _app.DisposeAsync();
    }

    [Fact]
    public async Task A_link_shows_and_answers_its_own_firms_work_alone_and_names_stay_text()
    {
        const string Markup = "<img src=x>\"\r\n<script>1</script>";
        var data = ThreeTours.Data;
        await _day.StartAsync(data with
        {
            Stores = [.. data.Stores.Select(store => store.Id == "A" ? store with { Name = Markup } : store)],
            Providers = [.. data.Providers.Select(provider => provider.Id == "P1" ? provider with { Name = Markup } : provider)],
            Carriers = [data.Carriers[0] with { Id = "P1" }],
        });
        var (provider, carrier) = (await _day.LinkAsync("P1"), await _day.LinkAsync("P1", RecipientKind.Carrier));
        var (a, c, e) = (await _day.WorkAsync("a"), await _day.WorkAsync("c"), await _day.WorkAsync("e"));
        var written = (await _day.HistoryAsync()).Count;

        var (page, shipments, others) = (await OpenAsync(provider), await OpenAsync(carrier), await OpenAsync(await _day.LinkAsync("P2")));
        Assert.Equal(OK, (await Firm.Http.SendAsync(new(HttpMethod.Head, provider))).StatusCode);
        await OpenAsync($"{provider}?step=accept&work={Work(page, a.Key)}");

        Assert.Equivalent(new[] { a.Key, c.Key }, References(page), strict: true);
        Assert.Equal(["w"], References(shipments));
        Assert.Contains("420.00", page.Body!.TextContent);
        Assert.DoesNotMatch($@"P2|Store E|Store W|250\.00|{e.Key}", page.Body.TextContent);
        Assert.Contains("<script>1</script>", Row(page, a.Key).TextContent);
        Assert.Empty(page.QuerySelectorAll("script, img"));
        Assert.Null(await _day.IssueAsync("A", RecipientKind.Store));

        (string Link, string Work)[] foreign =
        [
            (provider, Work(others, e.Key)), (provider, Work(shipments, "w")), (carrier, Work(page, a.Key)),
            (provider, $"{Work(page, a.Key)} {Work(others, e.Key)}"),
        ];
        foreach (var (link, work) in foreign)
        {
            await RefusedAsync("of that reference", link, work, "accept");
        }

        Assert.Equal(BadRequest, (await Firm.Http.PostAsync(provider, null)).StatusCode);
        Assert.Equal(BadRequest, (await PostAsync(provider, "nonsense", "accept")).StatusCode);
        Assert.Equal(written, (await _day.HistoryAsync()).Count);
        Assert.Equal(TourState.NotOffered, (await _day.WorkAsync("a")).State);

        await PostAsync(carrier, Work(shipments, "w"), "accept");
        await PostAsync(provider, page.QuerySelector(".all [name=work]")!.GetAttribute("value")!, "accept");
        Assert.Equal("Accepted Accepted NotOffered Accepted", await StatesAsync("a", "c", "e", "w"));
        Assert.Equal($"{Markup} (by link)", (await _day.HistoryAsync())[^1].ActorName);
    }

    [Fact]
    public async Task Dead_links_all_give_the_same_404_and_guesses_lock_out_no_good_link()
    {
        _app.Settings["DssDr:SignIn:AttemptsPerMinute"] = "20";
        await _day.StartAsync();
        var expired = await _day.LinkAsync("P1");
        _clock.Days = 4;
        var (good, revoked) = (await _day.LinkAsync("P1"), await _day.LinkAsync("P2"));
        var work = Work(await OpenAsync(expired), (await _day.WorkAsync("a")).Key);
        await OpenAsync(revoked);
        _clock.Days = 7;
        await _app.As<LinkDesk>(Role.Planner).RevokeAsync(Date, new("P2"));
        await _app.As<LinkDesk>(Role.Planner).RevokeAsync(Date, new("P1", IsCarrier: true));
        Assert.Equal("P1", Assert.Single(await _app.Get<AnswerLinks>().LiveAsync(Date)).FirmId);

        HashSet<string> pages = [];
        foreach (var link in new[] { expired, revoked, $"{good[..^1]}{(good[^1] == 'A' ? 'E' : 'A')}", good[..^1], $"{good}.", "answer/x" })
        {
            await DeadAsync(link);
        }

        await _day.AllowAsync(false);
        await DeadAsync(good);
        Assert.Null(await _day.IssueAsync("P1", RecipientKind.Provider));
        Assert.Equal("NotOffered", await StatesAsync("a"));
        await _day.AllowAsync(true);

        List<HttpStatusCode> guesses = [];
        for (var guess = 0; guess < 45; guess++)
        {
            guesses.Add((await PostAsync($"answer/{guess:D43}", work, "accept")).StatusCode);
        }

        Assert.Contains(TooManyRequests, guesses);
        Assert.Equal(SeeOther, (await PostAsync(good, work, "accept")).StatusCode);

        // An approved day goes only with the demo, in this way. A later plan of the same date does not revive the link.
        await _app.Get<Outbox>().ChangeAsync(db => Task.Run(() => DayRecords.Of(db, [Date]).Delete(db, [Date])));
        _app.Get<PlanStore>().Forget([Date]);
        await _day.ApproveAsync(new());
        _visitor!.Dispose();
        _visitor = new(_app, from: "192.0.2.7");
        await DeadAsync(good);
        Assert.Contains("This link does not work", Assert.Single(pages));

        async Task DeadAsync(string link)
        {
            foreach (var response in new[] { await Firm.Http.GetAsync(link), await PostAsync(link, work, "accept") })
            {
                Assert.Equal(NotFound, response.StatusCode);
                pages.Add(await response.Content.ReadAsStringAsync());
            }
        }
    }

    [Fact]
    public async Task An_answer_to_changed_or_withdrawn_work_is_refused_and_the_page_shows_what_holds()
    {
        await _day.StartAsync();
        var (p1, p2) = (await _day.LinkAsync("P1"), await _day.LinkAsync("P2"));
        var (a, c, e) = (await _day.WorkAsync("a"), await _day.WorkAsync("c"), await _day.WorkAsync("e"));
        await _app.As<HandOverDesk>(Role.Planner).RecordAsync([a, c, e], TourState.Offered);
        var (old, oldOfP2, orders) = (await OpenAsync(p1), await OpenAsync(p2), ThreeTours.Data.Orders);

        // A new weight changes neither the price nor the times.
        await _day.ApproveAsync(new()
        {
            Put = new() { Orders = [orders.Single(order => order.Id == "c") with { Weight = Weight.FromKg(777) }] },
            Remove = new() { Orders = [orders.Single(order => order.Id == "e")] },
        });

        var changed = await RefusedAsync($"A revision has changed {c.Key}", p1, $"{Work(old, a.Key)} {Work(old, c.Key)}", "accept");
        Assert.Contains("777 kg", Row(changed, c.Key).TextContent);
        Assert.Equal("Offered Offered", await StatesAsync("a", "c"));
        var withdrawn = await RefusedAsync($"A revision has withdrawn {e.Key}", p2, Work(oldOfP2, e.Key), "accept");
        Assert.Contains("Withdrawn: do not drive", Row(withdrawn, e.Key).TextContent);
        Assert.Empty(withdrawn.QuerySelectorAll("form"));

        await PostAsync(p1, $"{Work(old, a.Key)} {Work(changed, c.Key)}", "accept");
        Assert.Equal("Accepted Accepted", await StatesAsync("a", "c"));
    }

    [Fact]
    public async Task A_repeat_is_harmless_an_acceptance_can_be_given_back_in_time_and_only_a_planner_lifts_a_refusal()
    {
        await _day.StartAsync();
        var (link, a, c) = (await _day.LinkAsync("P1"), await _day.WorkAsync("a"), await _day.WorkAsync("c"));
        var (page, written) = (await OpenAsync(link), (await _day.HistoryAsync()).Count);
        var (first, second) = (Work(page, a.Key), Work(page, c.Key));

        await RefusedAsync("Give a reason", link, first, "decline", ("reason", " "));
        var repeats = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => PostAsync(link, first, "accept")));
        Assert.All(repeats, response => Assert.Equal(SeeOther, response.StatusCode));
        var wrong = await RefusedAsync("phone is a number", link, first, "accept", ("plate", "K-AB 1"), ("phone", "none"));
        Assert.Equal("K-AB 1", Row(wrong, a.Key).QuerySelector("[name=plate]")!.GetAttribute("value"));
        await PostAsync(link, first, "accept", ("plate", " K-AB 1 "), ("phone", "+49 170 1234"));
        await PostAsync(link, first, "accept");
        Assert.True(await _day.WorkAsync("a") is HandedTour { Plate: "K-AB 1", DriverPhone: "+49 170 1234" });

        await PostAsync(link, first, "give-back", ("reason", "Driver ill"), ("no-more-trucks", "on"));
        Assert.Equal(SeeOther, (await PostAsync(link, first, "decline", ("reason", "Again"))).StatusCode);
        await RefusedAsync("You have declined", link, first, "accept");
        Assert.True(await _day.WorkAsync("a")
            is HandedTour { State: TourState.Refused, RefusesMore: true, Note: "Driver ill", Plate: null });
        Assert.Equal(
            [
                "Answered for P1", "Changed the plate", "Changed the driver's phone",
                "Answered for P1, who has no more trucks today: Driver ill",
            ],
            (await _day.HistoryAsync()).Skip(written).Select(entry => entry.Action.English));

        // The planner has recorded an acceptance by phone, which the open page does not know of.
        await _app.As<HandOverDesk>(Role.Planner).RecordAsync([c], TourState.Accepted);
        await RefusedAsync("was recorded as accepted", link, second, "decline", ("reason", "No truck"));
        _clock.Days = 11;
        await RefusedAsync("its date has passed", await _day.LinkAsync("P1"), second, "give-back", ("reason", "No truck"));
        Assert.Equal("Accepted", await StatesAsync("c"));
    }

    [Fact]
    public async Task The_secret_is_in_no_log_file_page_or_header_and_all_that_the_page_needs_is_under_its_path()
    {
        _app.Settings["DssDr:Proxy:PathBase"] = "/transport";
        await _day.StartAsync();
        var (link, tour) = ($"transport/{await _day.LinkAsync("P2")}", await _day.WorkAsync("e"));
        var page = await OpenAsync(link);
        using var signedIn = await _app.ClientAsync(Role.Planner, "Paula");
        using var accept = new FormUrlEncodedContent([new("work", Work(page, tour.Key)), new("step", "accept")]);

        HttpResponseMessage[] responses =
        [
            await Firm.Http.GetAsync(link), await signedIn.PostAsync(link, accept), await PostAsync(link, "x:y", "accept"),
            await Firm.Http.GetAsync($"{link}/"), await Firm.Http.PutAsync(link, null), await Firm.Http.GetAsync($"wrong/{link}"),
        ];

        var secret = link[^43..];
        foreach (var response in responses)
        {
            Assert.DoesNotContain(secret, $"{response} {await response.Content.ReadAsStringAsync()}");
            Assert.Equal("no-referrer", Assert.Single(response.Headers.GetValues("Referrer-Policy")));
            Assert.True(response.Headers.CacheControl!.NoStore);
        }

        var log = string.Join('\n', _log.Lines);
        Assert.Matches("Request starting .*/transport/answer/-", log);
        Assert.DoesNotContain(secret, log);
        var copy = $"{_app.Get<DataDirectory>().DatabasePath}.copy";
        DatabaseFile.Copy(_app.Get<DataDirectory>().DatabasePath, copy);
        var stored = await File.ReadAllTextAsync(copy, Encoding.Latin1);
        Assert.Contains("(by link)", stored);
        Assert.DoesNotContain(secret, stored);

        Assert.EndsWith("(by link)", (await _day.WorkAsync("e")).RecordedBy);
        Assert.StartsWith("?saved#", responses[1].Headers.Location!.OriginalString);
        Assert.False(responses[0].Headers.Contains("Set-Cookie"));
        Assert.Equal(["data:,", "answer.css"], page.QuerySelectorAll("[href], [src]").Select(element => element.GetAttribute("href")));
        Assert.Contains("article", await Firm.Http.GetStringAsync("transport/answer/answer.css"));
    }

    [Fact]
    public async Task The_page_is_in_the_firms_language_or_else_in_its_browsers_and_the_history_in_neither()
    {
        var data = ThreeTours.Data;
        await _day.StartAsync(data with
        {
            Shipper = [new("Nordkauf", Language: "en")],
            Providers = [.. data.Providers.Select(firm => firm with { Language = firm.Id == "P1" ? "de" : "en" })],
        });
        var (german, english) = (await _day.LinkAsync("P1"), await _day.LinkAsync("P2"));
        var unknown = await _day.LinkAsync("CC", RecipientKind.Carrier);
        var reference = (await _day.WorkAsync("a")).Key;

        Assert.Equal(("de Annehmen", "en Accept"), (await SaysAsync(german), await SaysAsync(unknown)));
        var work = Work(await OpenAsync(german), reference);
        await RefusedAsync("Es wurde nichts geändert.", german, work, "decline");
        await PostAsync(german, work, "accept");
        Assert.EndsWith("(by link)", (await _day.WorkAsync("a")).RecordedBy);
        Assert.Equal("Answered for P1", (await _day.HistoryAsync())[^1].Action);

        Firm.Http.DefaultRequestHeaders.Add("Accept-Language", "de-AT");
        Assert.Equal(("en Accept", "de Annehmen"), (await SaysAsync(english), await SaysAsync(unknown)));

        async Task<string> SaysAsync(string link)
        {
            var page = await OpenAsync(link);
            return $"{page.DocumentElement.GetAttribute("lang")} {page.QuerySelector("button")!.TextContent}";
        }
    }

    private static IEnumerable<string> References(IDocument page) =>
        page.QuerySelectorAll("[data-reference]").Select(row => row.GetAttribute("data-reference")!);

    private static IElement Row(IDocument page, string reference) => page.QuerySelector($"[data-reference={reference}]")!;

    private static string Work(IDocument page, string reference) =>
        Row(page, reference).QuerySelector("[name=work]")!.GetAttribute("value")!;

    private async Task<IDocument> OpenAsync(string link) => await new HtmlParser().ParseDocumentAsync(await Firm.Http.GetStringAsync(link));

    private Task<HttpResponseMessage> PostAsync(string link, string work, string step, params (string, string)[] more) =>
        Firm.PostAsync(link, [("work", work), ("step", step), .. more]);

    private async Task<IDocument> RefusedAsync(string words, string link, string work, string step, params (string, string)[] more)
    {
        var response = await PostAsync(link, work, step, more);
        Assert.Equal(Conflict, response.StatusCode);
        var page = await new HtmlParser().ParseDocumentAsync(await response.Content.ReadAsStringAsync());
        Assert.Contains(words, page.QuerySelector("[role=alert]")!.TextContent);
        return page;
    }

    private async Task<string> StatesAsync(params string[] orders) =>
        string.Join(' ', (await Task.WhenAll(orders.Select(_day.WorkAsync))).Select(work => work.State));

    /// <summary>It stands at noon, ten days before the delivery date unless moved.</summary>
    private sealed class Clock : TimeProvider
    {
        public int Days { get; set; }

        public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

        public override DateTimeOffset GetUtcNow() => new(Date.AddDays(Days - 10), new TimeOnly(12, 0), TimeSpan.Zero);
    }

    /// <summary>Keeps every message and scope, at every level.</summary>
    private sealed class Log : ILoggerProvider, ILogger
    {
        public ConcurrentQueue<string> Lines { get; } = [];

        public ILogger CreateLogger(string categoryName) => this;

        public bool IsEnabled(LogLevel logLevel) => true;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull
        {
            Lines.Enqueue($"{state}");
            return null;
        }

        void ILogger.Log<TState>(LogLevel logLevel, EventId id, TState state, Exception? fault, Func<TState, Exception?, string> words) =>
            Lines.Enqueue($"{words(state, fault)} {fault}");

        public void Dispose()
        {
        }
    }
}
