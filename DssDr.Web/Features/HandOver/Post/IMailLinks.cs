namespace DssDr.Web.Features.HandOver.Post;

internal interface IMailLinks
{
    /// <summary>A new address to answer by, or null for none. Asked as the mail leaves, and again if it has to be repeated.</summary>
    Task<string?> IssueAsync(OutgoingMail mail);
}
