namespace DssDr.Domain.Network;

/// <summary>Where the shipper, a depot, a store or a firm is, and how it is reached. No plan depends on it.</summary>
/// <param name="Email">One address, or several with commas between them.</param>
/// <param name="Language">A code such as de.</param>
public sealed record Contact(
    string Name, string? Street = null, string? PostalCode = null, string? Town = null, string? Phone = null, string? Email = null,
    string? Language = null)
{
    internal IReadOnlyList<string> Emails => EmailAddresses.In(Email);
}
