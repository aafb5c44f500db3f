namespace DssDr.Web.Features.HandOver.Post;

internal interface IMailSent
{
    /// <summary>The server has taken the mail, and that is stored. After a crash it may be called again for the same mail.</summary>
    Task SentAsync(OutgoingMail mail);
}
