using DssDr.Web.Features.HandOver.Answers;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Sending;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>What the hand-over page shows of a date at one moment.</summary>
public sealed class Board
{
    internal Board(ApprovedDay approved, IReadOnlyList<Dispatch> dispatches, IReadOnlyList<AnswerLink> liveLinks, DateTime now)
    {
        (Approved, IsMailed) = (approved, dispatches.Any(dispatch => dispatch.Mails.Count > 0));
        Lines = [.. dispatches.Select(dispatch => new BoardLine(approved, dispatch, IsMailed, liveLinks, now))];
    }

    internal ApprovedDay Approved { get; }

    /// <summary>Until a first mail is written, the page says nothing of mails.</summary>
    internal bool IsMailed { get; }

    internal List<BoardLine> Lines { get; }

    internal List<BoardLine> Failed => Lines.FindAll(line => line.Dispatch.Standing == Standing.Failed);

    /// <summary>UTC. When the next answer becomes overdue.</summary>
    internal DateTime? NextDeadline => Lines.Where(line => line.IsAwaited && line.Overdue.Count == 0).Min(line => line.Deadline?.By);

    /// <summary>A planner who has recorded all offers by hand has nothing left to send.</summary>
    internal bool IsToSend => IsMailed
        ? Lines.Exists(line => line.Dispatch.IsDue || line.Dispatch.Standing == Standing.Draft)
        : Approved.Agreements.Notices.Any();

    internal List<BoardLine> Of(RecipientKind kind) => Lines.FindAll(line => line.To.Kind == kind);

    /// <summary>"4 sent, 1 failed".</summary>
    internal static string Tally(IEnumerable<BoardLine> lines) => string.Join(", ", lines.CountBy(line => line.Dispatch.Standing)
        .Where(count => count.Key != Standing.NothingToSend).OrderByDescending(count => count.Key)
        .Select(count => Words(count.Key, count.Value)));

    private static string Words(Standing standing, int count) => standing switch
    {
        Standing.Sent => T($"{count} sent"),
        Standing.Failed => T($"{count} failed"),
        Standing.Waiting => T($"{count} on the way"),
        Standing.Draft => T($"{count} in draft"),
        Standing.NoAddress => T($"{count} without an address"),
        Standing.ToSend => T($"{count} to send"),
        _ => T($"{count} waiting for the re-plan"),
    };
}
