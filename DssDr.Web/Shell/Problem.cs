using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Shell;

/// <summary>What a person or a program is told when a request fails. It gives away nothing of the server's insides.</summary>
internal sealed record Problem(int Status, string Title, string Text)
{
    public static Problem NotFound => new(404, Components.NotFound.Title, Components.NotFound.Text);

    public static Problem Forbidden => new(403, T("Your roles do not allow this"), T("An admin can give you the role that it needs."));

    public static Problem Of(int status) => status switch
    {
        400 => new(status, T("This request was not accepted"),
            T("The form may have been open too long, or was sent from another site. Nothing was changed. Open the page again.")),
        401 => new(status, T("You are not signed in"), T("Sign in and try again.")),
        403 => Forbidden,
        404 or 405 => NotFound with { Status = status },
        413 => new(status, T("This is too large"), T("Nothing was changed.")),
        429 => new(status, T("Too many attempts"), T("Wait a minute, then try again.")),
        _ => new(status, T("This page ran into a fault"), T("All that was saved is safe. The server's log has the details.")),
    };

    public static Problem Of(Exception fault) => fault switch
    {
        AccessDeniedException => Forbidden with { Text = fault.Message },
        BadHttpRequestException bad => Of(bad.StatusCode),
        _ when StorageFault.Explain(fault) is { } why => new(503, T("The database is not available"), why),
        _ => Of(500),
    };
}
