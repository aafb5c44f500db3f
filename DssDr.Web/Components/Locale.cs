using System.Globalization;

namespace DssDr.Web.Components;

/// <summary>Makes the browser's language the culture of a request, and so of the live connection that the request opens.</summary>
internal static class Locale
{
    private const int MostLanguagesTried = 3;

    public static void Use(CultureInfo culture) => (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = (culture, culture);

    public static CultureInfo Of(HttpRequest request) => request.GetTypedHeaders().AcceptLanguage
        .OrderByDescending(language => language.Quality ?? 1)
        .Take(MostLanguagesTried)
        .Select(language => Find(language.Value.ToString()))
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
