using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Circuits;

internal static class SignedIn
{
    /// <summary>A client for <see cref="LivePage"/>. The app must run on a real port.</summary>
    public static async Task<HttpClient> LiveClientAsync(this TestApp app, Role roles, string name)
    {
        var (cookie, value) = await app.SignInAsync(roles, name);
        using var own = app.CreateClient();
        return new HttpClient(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false })
        {
            BaseAddress = own.BaseAddress,
            DefaultRequestHeaders = { { "Cookie", $"{cookie}={value}" } },
        };
    }
}
