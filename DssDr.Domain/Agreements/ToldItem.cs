namespace DssDr.Domain.Agreements;

/// <summary>One tour, consignment, loading or delivery on a recipient's papers. It is stored as JSON with each mail.</summary>
/// <param name="Digest">Changes exactly when something changes that the recipient must hear of.</param>
/// <param name="Words">The item in one line.</param>
internal sealed record ToldItem(string Key, string Title, string Digest, string Words);
