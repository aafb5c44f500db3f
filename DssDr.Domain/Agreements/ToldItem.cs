using System.Security.Cryptography;
using System.Text.Json;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>A tour, consignment, loading or delivery as one recipient is told of it. It is stored as JSON under these names.</summary>
/// <param name="Key">Names it among that recipient's items, through all revisions.</param>
/// <param name="Digest">Changes exactly when something changes that the recipient must hear of.</param>
/// <param name="Words">It in one line, without its title.</param>
internal sealed record ToldItem(string Key, Phrase Title, string Digest, Phrase Words)
{
    /// <param name="terms">Texts, numbers and lists of them, so that no culture has a say.</param>
    public static string DigestOf(params object?[] terms) =>
        Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(terms)))[..32];
}
