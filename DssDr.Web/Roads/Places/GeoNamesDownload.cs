using System.Net;

namespace DssDr.Web.Roads.Places;

/// <summary>Fetches a country's postal code file from GeoNames or a mirror of it. Someone waits, so it tries once.</summary>
internal sealed class GeoNamesDownload(Uri folder, HttpClient http)
{
    private const int MostMegabytes = 50;

    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(90);

    private string Server => folder.Authority;

    /// <param name="country">Two capital letters.</param>
    /// <exception cref="RoadServerException">There is no such file, or it did not come whole.</exception>
    public async Task<GeoNamesFile> FetchAsync(string country)
    {
        try
        {
            using var zip = new MemoryStream(await BytesAsync(country));
            var file = await Task.Run(() => GeoNamesFile.Read(zip));
            return file.Places.Any(each => each.Place.Country == country) ? file
                : throw new RoadServerException(RoadFault.Refused, $"The file from {Server} holds no postal codes of {country}.");
        }
        catch (InvalidDataException e)
        {
            throw new RoadServerException(RoadFault.Refused, $"{Server} sent no usable postal code file. {e.Message}", e);
        }
        catch (OperationCanceledException e)
        {
            throw new RoadServerException(RoadFault.Unavailable, $"{Server} did not answer within {Patience.TotalSeconds:0.#} s.", e);
        }
        catch (HttpRequestException e) when (e.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw new RoadServerException(RoadFault.TooBig, $"The file from {Server} is larger than {MostMegabytes} MB.", e);
        }
        catch (Exception e) when (e is HttpRequestException or IOException)
        {
            throw new RoadServerException(RoadFault.Unavailable, $"The connection to {Server} failed ({e.GetBaseException().Message}). "
                + $"If this server has no way to the internet, download {country}.zip elsewhere and upload it under Settings, Roads.", e);
        }
    }

    private async Task<byte[]> BytesAsync(string country)
    {
        using var patience = new CancellationTokenSource(Patience);
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{folder.GetLeftPart(UriPartial.Path).TrimEnd('/')}/{country}.zip");
        request.Headers.UserAgent.Add(new("DSS-DR", typeof(GeoNamesDownload).Assembly.GetName().Version?.ToString(3)));
        using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, patience.Token);
        if (!response.IsSuccessStatusCode)
        {
            throw new RoadServerException(RoadFault.Refused, response.StatusCode == HttpStatusCode.NotFound
                ? P($"{Server} has no postal codes for {country}. Check the country's two letters.")
                : P($"{Server} did not send {country}.zip (HTTP {(int)response.StatusCode}). Try again later, or upload the file."));
        }

        await response.Content.LoadIntoBufferAsync(MostMegabytes << 20, patience.Token);
        return await response.Content.ReadAsByteArrayAsync(patience.Token);
    }
}
