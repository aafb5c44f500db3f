using Microsoft.AspNetCore.Http.Features;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>What follows /answer/ in a request's address. It is no record, so that printing it shows nothing.</summary>
internal sealed class LinkSecret(string text)
{
    public string Text { get; } = text;
}

/// <summary>
/// Moves a link's secret out of the request's path, into a <see cref="LinkSecret"/> among its features. A middleware would come too late:
/// the host logs the path, and puts it in the log's scope and in traces, before the first one runs.
/// </summary>
internal sealed class LinkConcealer(IServiceProvider services) : IHttpContextFactory
{
    private const string Marker = $"{AnswerRoutes.Folder}/";

    /// <summary>Half a secret. What is shorter cannot be completed by guessing.</summary>
    private const int ShortestConcealed = 22;

    private readonly DefaultHttpContextFactory _usual = new(services);

    public HttpContext Create(IFeatureCollection featureCollection)
    {
        var request = featureCollection.GetRequiredFeature<IHttpRequestFeature>();

        // Under any prefix, be it a wrong one, and also where a mail program has cut the link or added to it.
        var at = request.Path.IndexOf(Marker, StringComparison.OrdinalIgnoreCase);
        if (at >= 0 && request.Path[(at + Marker.Length)..] is { Length: >= ShortestConcealed } secret && !IsOther(request.Path, secret))
        {
            request.RawTarget = request.Path = $"{request.Path[..at]}{Marker}-";
            featureCollection.Set(new LinkSecret(secret));
        }

        return _usual.Create(featureCollection);
    }

    public void Dispose(HttpContext httpContext) => _usual.Dispose(httpContext);

    /// <summary>The stylesheet, or a row of the API whose identifier is "answer".</summary>
    private static bool IsOther(string path, string rest) =>
        rest.StartsWith("answer.", StringComparison.Ordinal) || path.Contains("/api/v1/", StringComparison.Ordinal);
}
