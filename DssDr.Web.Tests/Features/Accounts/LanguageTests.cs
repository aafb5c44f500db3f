using System.Globalization;
using System.Net;
using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Http;

namespace DssDr.Web.Tests.Features.Accounts;

public sealed class LanguageTests : AccountTest
{
    [Theory]
    [InlineData("de-CH", null, "de-CH")]
    [InlineData("de-CH", "de", "de-CH")]
    [InlineData("de-DE", "en", "en-GB")]
    [InlineData("en-US", "en", "en-US")]
    [InlineData("en-US", "de", "de")]
    [InlineData("fr-FR", null, "fr-FR")]
    [InlineData("de-AT", "klingon", "de-AT")]
    public void A_choice_rules_words_and_figures_and_a_browser_of_that_language_keeps_its_region(string browser, string? chosen,
        string culture)
    {
        var http = new DefaultHttpContext { User = new Person { Language = chosen }.ToPrincipal() };
        http.Request.Headers.AcceptLanguage = browser;
        Assert.Equal(culture, Locale.Of(http.Request).Name);

        http.Request.Path = "/api/v1/days";
        Assert.Equal(CultureInfo.InvariantCulture, Locale.Of(http.Request));
    }

    [Theory]
    [InlineData("de-AT,en;q=0.5", "de", "Anmelden")]
    [InlineData("fr-FR", "en", "Sign in")]
    [InlineData("", "en", "Sign in")]
    public async Task The_sign_in_page_speaks_the_browsers_language(string browser, string language, string heading)
    {
        await AddAsync();
        using var visitor = new Visitor(App);
        visitor.Http.DefaultRequestHeaders.TryAddWithoutValidation("Accept-Language", browser);

        var page = await ReadAsync(visitor, "sign-in");

        Assert.Contains($"<html lang=\"{language}\"", page);
        Assert.Contains($">{heading}</h1>", page);
    }

    [Fact]
    public async Task The_switch_on_the_sign_in_page_is_remembered_and_keeps_the_way_back()
    {
        await AddAsync();
        using var visitor = new Visitor(App);
        Assert.Contains("href=\"sign-in?returnUrl=%2Fhistory&language=de\"", await ReadAsync(visitor, "sign-in?returnUrl=%2Fhistory"));

        Assert.Equal("/sign-in?returnUrl=%2Fhistory", await visitor.SentOnAsync("sign-in?returnUrl=%2Fhistory&language=de"));
        Assert.Null(await visitor.SentOnAsync("sign-in?language=xx"));

        Assert.StartsWith("Benutzername oder Passwort", await Visitor.RefusalAsync(await visitor.SignInAsync("pat", "wrong")));
    }

    [Fact]
    public async Task A_persons_choice_is_theirs_alone_and_reaches_refusals_and_error_pages()
    {
        var pat = await AddAsync();
        await AddAsync("sam");
        using var pats = await SignedInAsync();
        using var sams = await SignedInAsync("sam");
        var access = new Access();
        access.ActAs(pat.ToActor());
        var choice = new LanguageChoice(access, App.Get<AccountStore>());

        await choice.ChooseAsync("de");
        await Assert.ThrowsAsync<RefusalException>(() => choice.ChooseAsync("xx"));

        Assert.Contains("<html lang=\"de\"", await ReadAsync(pats, "history"));
        Assert.Contains("Diese Seite gibt es nicht", await ReadAsync(pats, "nothing/here.txt"));
        Assert.Contains("<html lang=\"en\"", await ReadAsync(sams, "history"));
        var refused = await pats.SubmitAsync("password", ("current", Password), ("chosen", "aaaabbbbaaaa"), ("again", "aaaabbbbaaaa"));
        Assert.Equal("Ein Passwort braucht mindestens 5 verschiedene Zeichen.", await Visitor.RefusalAsync(refused));
    }

    [Fact]
    public async Task The_history_is_read_and_searched_in_each_readers_language_and_old_sentences_stay()
    {
        await AddAsync("pat", Role.Approver);
        await App.As<History>(Role.Planner).WriteAsync("Plans", "2027-01-11", Phrase.AsIs("Moved order A7"));
        Assert.Empty(await HistoryAsync("angelegt"));

        Locale.Use(CultureInfo.GetCultureInfo("de-DE"));

        var entry = Assert.Single(await HistoryAsync("ANGELEGT freigeber"));
        Assert.Equal(("Konto pat angelegt", "Added the account pat"), (entry.Action.ToString(), entry.Action.English));
        Assert.Single(await HistoryAsync("added approver"));
        Assert.Single(await HistoryAsync("GEÄNDERT"));
        Assert.Empty(await HistoryAsync("{0}"));
        Assert.Equal("Moved order A7", Assert.Single(await HistoryAsync("a7")).Action);
    }

    private static async Task<string> ReadAsync(Visitor visitor, string address) =>
        WebUtility.HtmlDecode(await (await visitor.Http.GetAsync(address)).Content.ReadAsStringAsync());
}
