using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>Where planners end links that have got into the wrong hands.</summary>
internal sealed class LinkDesk(Access access, History history, ApprovalStore store, TimeProvider clock)
{
    /// <summary>Ends every link that the firm has for the date. Its answers stay, and its next mail holds a new link.</summary>
    [Changes(Role.Planner)]
    public async Task RevokeAsync(DateOnly date, FirmId firm)
    {
        var now = access.Demand(Role.Planner).Signs(clock).At;
        await store.ChangeAsync(async db =>
        {
            var live = await AnswerLinks.Live(db, now)
                .Where(link => link.DeliveryDate == date && link.FirmId == firm.Id && link.IsCarrier == firm.IsCarrier).ToListAsync();
            live.ForEach(link => link.RevokedAt = now);
            if (live.Count > 0)
            {
                var subject = $"{Format.IsoDate(date)} {firm}";
                history.Add(db, ApprovalDesk.Area, subject, P($"Revoked {Phrase.Count(live.Count, "answer link")}"));
            }
        });
    }
}
