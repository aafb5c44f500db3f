using System.Net;
using System.Text.RegularExpressions;

namespace DssDr.Web.Operations;

internal sealed partial class ProxyOptions
{
    public const string Section = "DssDr:Proxy";

    /// <summary>The path under which the app is served, such as /transport.</summary>
    public string PathBase { get; set; } = "";

    /// <summary>Addresses and networks, parted by commas, whose X-Forwarded headers are believed. This machine's always are.</summary>
    public string Trusted { get; set; } = "";

    public bool HasValidPathBase => PathPattern().IsMatch(PathBase ?? "");

    /// <summary>Null for an entry that is neither an address nor a network.</summary>
    public IEnumerable<IPNetwork?> TrustedNetworks =>
        (Trusted ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(Network);

    private static IPNetwork? Network(string text) =>
        IPNetwork.TryParse(text, out var network) ? network
        : IPAddress.TryParse(text, out var address) ? new IPNetwork(address, address.GetAddressBytes().Length * 8)
        : null;

    [GeneratedRegex(@"^(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*/?\z")]
    private static partial Regex PathPattern();
}
