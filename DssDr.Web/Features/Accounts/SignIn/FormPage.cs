using DssDr.Domain;
using DssDr.Web.Components;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Accounts.SignIn;

/// <summary>A page that is a plain form, because only an ordinary request can set the sign-in cookie.</summary>
[ExcludeFromInteractiveRouting]
[Layout(typeof(CardLayout))]
public abstract class FormPage : GuardedComponent
{
    internal const string LanguageParameter = "language";

    [CascadingParameter]
    protected HttpContext Http { get; set; } = null!;

    /// <summary>Why the form was refused.</summary>
    protected string? Refusal { get; set; }

    protected string? ReturnUrl => Http.Request.Query["returnUrl"].FirstOrDefault();

    /// <summary>What was sent in a field; empty before the form is sent.</summary>
    protected string Sent(string field) => HttpMethods.IsPost(Http.Request.Method) && Http.Request.HasFormContentType ? Http.Request.Form[field].FirstOrDefault() ?? "" : "";

    protected string ChosenPassword() =>
        Sent("chosen") == Sent("again") ? Sent("chosen") : throw new RefusalException(T("The two passwords differ."));

    /// <summary>Follows a link of the <see cref="LanguageSwitch"/>: the browser keeps the choice, and comes back to the same form.</summary>
    protected override void OnInitialized()
    {
        var request = Http.Request;
        if (request.Query[LanguageParameter].FirstOrDefault() is { } language && Locale.Offers(language))
        {
            Locale.Remember(Http, language);
            var rest = QueryString.Create(request.Query.Where(part =>
                !part.Key.Equals(LanguageParameter, StringComparison.OrdinalIgnoreCase)));
            Http.Response.Redirect($"{request.PathBase}{request.Path}{rest}");
        }
    }

    protected void GoTo(string page) => Http.Response.Redirect($"{Http.Request.PathBase}/{page}");

    private protected async Task SignInAsync(Func<Task<Person>> prove)
    {
        try
        {
            await CookieSession.BeginAsync(Http, await prove(), ReturnUrl);
        }
        catch (Exception fault) when (Data.Refusal.Explain(fault) is { } why)
        {
            Refusal = why;
        }
    }
}
