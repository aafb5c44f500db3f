using DssDr.Domain.Agreements;
using DssDr.Domain.Tariffs;
using DssDr.Web.Features.HandOver.Answers;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Sending;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>One recipient on the <see cref="Board"/>: its mail and, for a firm, its work.</summary>
public sealed class BoardLine
{
    internal BoardLine(ApprovedDay approved, Dispatch dispatch, bool isMailed, IReadOnlyList<AnswerLink> liveLinks, DateTime now)
    {
        (Approved, Dispatch) = (approved, dispatch);
        ShowsMail = isMailed && dispatch.Standing != Standing.NothingToSend;
        HasLiveLink = To.IsFirm && liveLinks.Any(link => link.Firm == Firm);
        Deadline = dispatch is { ReplyBy: { } by, LastSent: { } mail } ? new(by, mail.Told) : null;
        Rows = !To.IsFirm ? [] :
        [
            .. approved.Agreements.Of(Firm).Where(approved.Outcomes.Lists)
                .Select(work => WorkRow.Of(work, approved.Day, approved.Plan)),
        ];
        Overdue = Rows.FindAll(row => Deadline?.IsOverdue(row.Work, now) == true);
    }

    internal ApprovedDay Approved { get; }

    internal DateOnly Date => Approved.Day.Date;

    internal Dispatch Dispatch { get; }

    internal Recipient To => Dispatch.Recipient;

    internal FirmId Firm => new(To.Id, To.Kind == RecipientKind.Carrier);

    internal bool ShowsMail { get; }

    internal bool HasLiveLink { get; }

    internal ReplyDeadline? Deadline { get; }

    /// <summary>Withdrawn work that the firm never heard of is left out.</summary>
    internal List<WorkRow> Rows { get; }

    internal List<WorkRow> Overdue { get; }

    internal bool IsAwaited => Rows.Exists(row => Deadline?.Awaits(row.Work) == true);

    internal bool IsSent => Dispatch.Standing == Standing.Sent;

    internal bool CanRemind => IsAwaited && IsSent;
}
