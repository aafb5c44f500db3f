using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.HandOver.Papers;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>
/// Serves the firms' page. It refers only to addresses beside its own, so a proxy can expose <see cref="Folder"/> alone, under any prefix.
/// Its forms need no token against forgery: no cookie counts here, and whoever knows the link may answer.
/// </summary>
internal sealed class AnswerRoutes(AnswerLinks links, LinkLimits limits, HandOverStore handOver, AnswerDesk desk, TimeProvider clock)
{
    public const string Folder = "/answer";

    private const int LongestForm = 500_000;

    private delegate Task<IResult> Serve(LinkSecret secret, AnswerLink link, ApprovedDay approved);

    public static void Map(IEndpointRouteBuilder routes)
    {
        var group = routes.MapGroup($"{Folder}/{{**link}}").AllowAnonymous().DisableRateLimiting().ExcludeFromDescription();
        group.MapMethods("", [HttpMethods.Get, HttpMethods.Head], (HttpRequest request, AnswerRoutes page) => page.ShowAsync(request));
        group.MapPost("", (HttpRequest request, AnswerRoutes page) => page.AnswerAsync(request))
            .WithMetadata(new RequestSizeLimitAttribute(LongestForm));
    }

    private static RazorComponentResult<AnswerPage> Page(int status, AnswerSheet? sheet = null) =>
        new(new { Sheet = sheet, IsBusy = status == StatusCodes.Status429TooManyRequests }) { StatusCode = status };

    private static RazorComponentResult<AnswerPage> Busy(HttpRequest request)
    {
        request.HttpContext.Response.Headers.RetryAfter = LinkLimits.WindowSeconds.ToString(CultureInfo.InvariantCulture);
        return Page(StatusCodes.Status429TooManyRequests);
    }

    private Task<IResult> ShowAsync(HttpRequest request) => WithLinkAsync(request, (_, link, approved) => Task.FromResult<IResult>(
        Page(StatusCodes.Status200OK, SheetOf(approved, link).With(isSaved: request.Query.ContainsKey("saved")))));

    private Task<IResult> AnswerAsync(HttpRequest request) => WithLinkAsync(request, async (secret, link, _) =>
    {
        List<Answer> answers = [];
        try
        {
            answers = await AnswerForm.ReadAsync(request);
            await desk.AnswerByLinkAsync(secret, answers);
        }
        catch (RefusalException refusal)
        {
            var status = answers.Count == 0 ? StatusCodes.Status400BadRequest : StatusCodes.Status409Conflict;
            return await links.FindAsync(secret) is not null && await handOver.OpenAsync(link.DeliveryDate) is { } now
                ? Page(status, SheetOf(now, link).With(refusal: refusal.Message, typed: answers is [var one] ? one : null))
                : Page(StatusCodes.Status404NotFound);
        }

        // Relative, so that the secret is in no header. Reloading the page then posts nothing again.
        request.HttpContext.Response.Headers.Location = answers is [var only] ? $"?saved#{AnswerForm.Anchor(only.Reference)}" : "?saved";
        return Results.StatusCode(StatusCodes.Status303SeeOther);
    });

    /// <summary>Unknown, altered, expired and revoked links get the same answer.</summary>
    private async Task<IResult> WithLinkAsync(HttpRequest request, Serve serve)
    {
        var http = request.HttpContext;
        http.Response.Headers["X-Robots-Tag"] = "noindex";
        if (http.Features.Get<LinkSecret>() is { } secret && await links.FindAsync(secret) is { } link)
        {
            return limits.AdmitsUse(link) ? await InFirmsLanguageAsync(secret, link, serve) : Busy(request);
        }

        return limits.AdmitsGuess(http.Connection.RemoteIpAddress) ? Page(StatusCodes.Status404NotFound) : Busy(request);
    }

    /// <summary>A firm that has none of ours gets its browser's.</summary>
    private async Task<IResult> InFirmsLanguageAsync(LinkSecret secret, AnswerLink link, Serve serve)
    {
        if (await handOver.OpenAsync(link.DeliveryDate) is not { } approved)
        {
            return Page(StatusCodes.Status404NotFound);
        }

        var culture = RecipientLanguage.CultureOf(approved.Addresses.OfFirm(link.Firm).Language);
        if (culture is not null)
        {
            Locale.Use(culture);
        }

        return (await serve(secret, link, approved)).ReadIn(culture);
    }

    private AnswerSheet SheetOf(ApprovedDay approved, AnswerLink link) => new(approved, link.Firm, clock.Today());
}
