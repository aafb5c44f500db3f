namespace DssDr.Web.Features.Places;

internal sealed class PlacesOptions
{
    public const string Section = "DssDr:Places";

    /// <summary>The folder that holds GeoNames' DE.zip and its like. Empty: postal codes can only be uploaded.</summary>
    public string? PostalCodesUrl { get; set; }

    /// <summary>Null where it is empty, or no web address.</summary>
    public Uri? PostalCodes =>
        Uri.TryCreate(PostalCodesUrl, UriKind.Absolute, out var address) && address.Scheme is "http" or "https" ? address : null;
}
