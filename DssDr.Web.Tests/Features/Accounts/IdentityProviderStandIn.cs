using System.Net;
using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using System.Web;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace DssDr.Web.Tests.Features.Accounts;

/// <summary>An OpenID Connect provider in memory. It checks the client's secret and PKCE, and signs real tokens.</summary>
internal sealed class IdentityProviderStandIn : HttpMessageHandler
{
    public const string Issuer = "https://login.example", Client = "dssdr", Secret = "stand-in secret";

    private static readonly RsaSecurityKey Key = new(RSA.Create(2048)) { KeyId = "one" };

    private (string Challenge, string Token) _granted;

    public bool IsDown { get; set; }

    /// <summary>Plays the provider's sign-in page.</summary>
    /// <returns>Where it sends the browser back to.</returns>
    public string Grant(string authorizeAddress, string subject, string[] groups, Action<SecurityTokenDescriptor>? spoil = null)
    {
        Assert.StartsWith($"{Issuer}/authorize?", authorizeAddress, StringComparison.Ordinal);
        var asked = HttpUtility.ParseQueryString(new Uri(authorizeAddress).Query);
        var token = new SecurityTokenDescriptor
        {
            Issuer = Issuer,
            Audience = Client,
            Claims = new Dictionary<string, object> { ["sub"] = subject, ["name"] = subject, ["preferred_username"] = subject, ["groups"] = groups, ["nonce"] = asked["nonce"]! },
            SigningCredentials = new(Key, SecurityAlgorithms.RsaSha256),
        };
        spoil?.Invoke(token);
        _granted = (asked["code_challenge"]!, new JsonWebTokenHandler().CreateToken(token));
        return $"{asked["redirect_uri"]}?code=granted&state={asked["state"]}";
    }

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var form = HttpUtility.ParseQueryString(request.Content is null ? "" : await request.Content.ReadAsStringAsync(cancellationToken));
        var proof = Base64UrlEncoder.Encode(SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"] ?? "")));
        var key = Key.Rsa.ExportParameters(includePrivateParameters: false);
        object? answer = request.RequestUri!.AbsolutePath switch
        {
            _ when IsDown => null,
            "/.well-known/openid-configuration" => new { issuer = Issuer, authorization_endpoint = $"{Issuer}/authorize", token_endpoint = $"{Issuer}/token", jwks_uri = $"{Issuer}/keys" },
            "/keys" => new { keys = new[] { new { kty = "RSA", kid = Key.KeyId, n = Base64UrlEncoder.Encode(key.Modulus), e = Base64UrlEncoder.Encode(key.Exponent) } } },
            "/token" when form["client_secret"] == Secret && proof == _granted.Challenge => new { id_token = _granted.Token, access_token = "unused", token_type = "Bearer" },
            _ => null,
        };
        return new(answer is null ? HttpStatusCode.BadRequest : HttpStatusCode.OK) { Content = JsonContent.Create(answer ?? new { error = "invalid_request" }) };
    }
}
