namespace DssDr.Web.Api;

internal static class ApiSetup
{
    public static bool IsForApi(this HttpRequest request) => request.Path.StartsWithSegments("/api");
}
