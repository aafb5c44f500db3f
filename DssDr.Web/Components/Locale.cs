using System.Globalization;
using System.Security.Claims;
using DssDr.Web.Translations;
using Microsoft.AspNetCore.Localization;

namespace DssDr.Web.Components;

/// <summary>
/// The culture of a request, and so of the live connection that it opens. One culture rules words, figures and dates: that of the person's
/// choice, else of the choice on the sign-in page, else the browser's. Where its language has no catalogue, the words are English.
/// </summary>
internal static class Locale
{
    public const string Claim = "language", Cookie = "dssdr.language";

    private const int MostLanguagesTried = 3;

    private static readonly CultureInfo[] Predefined = CultureInfo.GetCultures(CultureTypes.AllCultures);

    /// <summary>The two letters of each language that can be chosen.</summary>
    public static IEnumerable<string> Languages =>
        Catalogue.Installed.Languages.Keys.Order(StringComparer.Ordinal).Prepend(Catalogue.English);

    /// <summary>The language of the reader's words.</summary>
    public static string Language =>
        CultureInfo.CurrentUICulture.TwoLetterISOLanguageName is var language && Offers(language) ? language : Catalogue.English;

    public static bool Offers(string language) => language == Catalogue.English || Catalogue.Installed.Languages.ContainsKey(language);

    /// <summary>As the language calls itself: "Deutsch".</summary>
    public static string NameOf(string language) => CultureInfo.GetCultureInfo(language).NativeName;

    public static string? ChosenBy(ClaimsPrincipal person) => Offered(person.FindFirstValue(Claim));

    public static void Use(CultureInfo culture) => (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = (culture, culture);

    public static void Configure(RequestLocalizationOptions options)
    {
        options.DefaultRequestCulture = new(CultureInfo.InvariantCulture);
        options.SupportedCultures = options.SupportedUICultures = [.. Languages.Select(Usual), .. Predefined];
        options.RequestCultureProviders =
            [new CustomRequestCultureProvider(http => Task.FromResult<ProviderCultureResult?>(new(Of(http.Request).Name)))];
    }

    /// <summary>A browser that speaks the chosen language keeps its region, as de-CH does.</summary>
    public static CultureInfo Of(HttpRequest request)
    {
        if (request.IsForApi())
        {
            return CultureInfo.InvariantCulture;
        }

        var browsers = BrowsersOf(request);
        var chosen = ChosenBy(request.HttpContext.User) ?? Offered(request.Cookies[Cookie]);
        return chosen is null || chosen == browsers.TwoLetterISOLanguageName ? browsers : Usual(chosen);
    }

    public static void Remember(HttpContext http, string language) => http.Response.Cookies.Append(Cookie, language, new CookieOptions
    {
        Path = http.Request.PathBase.HasValue ? http.Request.PathBase.ToString() : "/",
        MaxAge = TimeSpan.FromDays(365),
        HttpOnly = true,
        SameSite = SameSiteMode.Lax,
        Secure = http.Request.IsHttps,
    });

    private static string? Offered(string? language) => language is not null && Offers(language) ? language : null;

    /// <summary>British English has the day before the month, and a 24-hour clock.</summary>
    public static CultureInfo Usual(string language) => CultureInfo.GetCultureInfo(language == Catalogue.English ? "en-GB" : language);

    private static CultureInfo BrowsersOf(HttpRequest request) => request.GetTypedHeaders().AcceptLanguage
        .OrderByDescending(language => language.Quality ?? 1)
        .Take(MostLanguagesTried)
        .Select(language => language.Value.ToString())
        .Select(name => Find(name) ?? (Offers(name) ? Usual(name) : null))
        .FirstOrDefault(culture => culture is not null) ?? CultureInfo.InvariantCulture;

    /// <summary>Delivery dates are Gregorian in every file, so a locale with another calendar is passed over.</summary>
    private static CultureInfo? Find(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name, predefinedOnly: true) is { Calendar: GregorianCalendar } culture ? culture : null;
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }
}
