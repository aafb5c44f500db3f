using System.Globalization;
using DssDr.Web.Components;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>Each recipient reads its own language, with that language's numbers and dates, whoever writes to it.</summary>
internal static class RecipientLanguage
{
    /// <summary>Null where there is no such translation.</summary>
    public static CultureInfo? CultureOf(string? code) => code is not null && Locale.Offers(code) ? Locale.Usual(code) : null;

    /// <summary>The recipient's, else the shipper's. Null leaves it to whoever sends or downloads.</summary>
    public static CultureInfo? CultureIn(this Recipient to, ApprovedDay approved) =>
        CultureOf(to.ContactIn(approved).Language) ?? CultureOf(approved.Addresses.Shipper.Language);

    /// <summary>Whatever <paramref name="write"/> returns must be worded by then: no lazy rows.</summary>
    public static TResult Reads<TResult>(this Recipient to, ApprovedDay approved, Func<TResult> write) =>
        to.CultureIn(approved) is { } culture ? In(culture, write) : write();

    /// <summary>A page is rendered after its endpoint has returned, so it has to take its language along.</summary>
    public static IResult ReadIn(this IResult page, CultureInfo? culture) => culture is null ? page : new Localised(page, culture);

    private sealed class Localised(IResult page, CultureInfo culture) : IResult
    {
        public async Task ExecuteAsync(HttpContext httpContext)
        {
            Locale.Use(culture);
            await page.ExecuteAsync(httpContext);
        }
    }
}
