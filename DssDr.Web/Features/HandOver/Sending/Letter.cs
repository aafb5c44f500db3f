using System.Text;
using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;

namespace DssDr.Web.Features.HandOver.Sending;

/// <summary>A mail's words, in its recipient's language. They name only the recipient's own items.</summary>
/// <param name="ReplyBy">UTC. Null where nothing is to be answered.</param>
internal sealed record Letter(string Subject, string Text, DateTime? ReplyBy)
{
    /// <summary>Beyond this a whole list is left to the papers. Tours and changes are always named.</summary>
    private const int MostListed = 10;

    /// <summary>The code of the language that it is written in.</summary>
    public string? Language { get; private init; }

    /// <param name="clock">Its time zone is taken as that of the timetables.</param>
    public static Letter Of(ApprovedDay approved, Dispatch dispatch, TimeSpan replyWithin, TimeProvider clock) =>
        dispatch.Recipient.Reads(approved, () =>
        {
            DateTime? replyBy = dispatch.Unanswered.Count == 0 ? null
                : Mailing.ReplyBy(clock.GetUtcNow().UtcDateTime, replyWithin, FirstLoading(approved, dispatch, clock));
            return Signed(approved, dispatch, Body(dispatch, approved.Day.Date), replyBy, clock);
        });

    /// <summary>It keeps the deadline of the mail that it recalls.</summary>
    public static Letter Reminder(ApprovedDay approved, Dispatch dispatch, TimeProvider clock) => dispatch.Recipient.Reads(approved, () =>
    {
        var text = new StringBuilder();
        List(text, T($"We still need your answer for {approved.Day.Date:long}"), dispatch.Unanswered);
        var letter = Signed(approved, dispatch, text, dispatch.ReplyBy ?? clock.GetUtcNow().UtcDateTime, clock);
        return letter with { Subject = T($"Reminder: {letter.Subject}") };
    });

    private static StringBuilder Body(Dispatch dispatch, DateOnly date)
    {
        var (changes, text) = (dispatch.Changes, new StringBuilder());
        if (dispatch.Items.Count == 0 && !changes.Any)
        {
            Paragraph(text, T($"Nothing is planned for you on {date:long}."));
        }
        else if (dispatch.IsFirst || !changes.Any)
        {
            var isLong = dispatch.Items.Count > MostListed && dispatch.Recipient.Kind != RecipientKind.Provider;
            List(text, Opening(dispatch, date), isLong ? [] : dispatch.Items);
            Paragraph(text, isLong ? T($"{Opening(dispatch, date)}, with {dispatch.Content}.|letter") : null);
        }
        else
        {
            Paragraph(text, T($"The plan for {date:long} has changed.|letter"));
            List(text, T("Withdrawn"), changes.Withdrawn, withWords: false);
            List(text, T("Changed"), changes.Changed);
            List(text, T("New"), changes.New);
            Paragraph(text, dispatch.Items.Count == 0 ? T("Nothing else is planned for you on this date.")
                : dispatch.Items.Count > changes.New.Count + changes.Changed.Count ? T("All else stays as it was.") : null);
            var hasAccepted = dispatch.Work.Any(work => work.State == TourState.Accepted
                && changes.Changed.Any(item => item.Key == work.MailKey()));
            Paragraph(
                text, hasAccepted ? T("What you have accepted stays with you. If a change does not suit you, tell us at once.") : null);
        }

        var replaces = dispatch.Mails.Count > 0 && dispatch.Items.Count > 0;
        Paragraph(text, replaces ? T("The attached papers replace any earlier ones for this date.") : null);
        return text;
    }

    private static string Opening(Dispatch dispatch, DateOnly date) => (dispatch.Recipient.Kind, dispatch.LastSent) switch
    {
        (RecipientKind.Provider, null) => T($"Here is your transport order for {date:long}"),
        (RecipientKind.Provider, _) => T($"Here, once more, is your transport order for {date:long}"),
        (RecipientKind.Carrier, null) => T($"Here is your list of consignments for {date:long}"),
        (RecipientKind.Carrier, _) => T($"Here, once more, is your list of consignments for {date:long}"),
        (RecipientKind.Depot, null) => T($"Here is your loading schedule for {date:long}"),
        (RecipientKind.Depot, _) => T($"Here, once more, is your loading schedule for {date:long}"),
        (_, null) => T($"Here is your delivery notice for {date:long}"),
        _ => T($"Here, once more, is your delivery notice for {date:long}"),
    };

    private static Letter Signed(ApprovedDay approved, Dispatch dispatch, StringBuilder text, DateTime? replyBy, TimeProvider clock)
    {
        var to = dispatch.Recipient;
        text.Insert(0, T("Hello,") + "\n\n");
        if (replyBy is { } due)
        {
            var when = due > clock.GetUtcNow().UtcDateTime ? T($"by {Format.DateAndTime(due, clock)}|deadline") : T("at once");
            Paragraph(text, to.Kind == RecipientKind.Provider ? T($"Please accept or decline each tour {when}.")
                : to.Joins ? T($"Please accept or decline each consignment {when}.")
                : T($"Please accept or decline each shipment {when}."));
        }

        var shipper = approved.Addresses.Shipper;
        string?[] signature = [T("Kind regards"), shipper.Name, shipper.Street, $"{shipper.PostalCode} {shipper.Town}", shipper.Phone];
        text.AppendJoin('\n', signature.Select(OneLine).Where(line => line.Length > 0)).Append('\n');

        var subject = Topic(to, approved.Day.Date) + (approved.Review.Revision > 0 ? $", {approved.Edition}" : "");
        subject = string.IsNullOrWhiteSpace(shipper.Name) ? subject : T($"{subject} from {Format.Cut(shipper.Name)}|sender");
        return new(OneLine($"{subject}: {to.Title}"), text.ToString(), replyBy) { Language = Locale.Language };
    }

    private static string Topic(Recipient to, DateOnly date) => to.Kind switch
    {
        RecipientKind.Provider => T($"Transport order for {date}"),
        RecipientKind.Carrier => T($"List of consignments for {date}"),
        RecipientKind.Depot => T($"Loading schedule for {date}"),
        _ => T($"Delivery notice for {date}"),
    };

    private static void Paragraph(StringBuilder text, string? words) => text.Append(words is null ? "" : words + "\n\n");

    private static void List(StringBuilder text, string heading, IReadOnlyList<ToldItem> items, bool withWords = true)
    {
        if (items.Count > 0)
        {
            var lines = items.Select(item => $"- {OneLine(withWords ? $"{item.Title}: {item.Words}" : item.Title.ToString())}\n");
            text.Append(heading).Append(":\n").AppendJoin("", lines).Append('\n');
        }
    }

    /// <summary>A line break in a name must not start a line of its own.</summary>
    private static string OneLine(string? text) => MailWriter.OneLine(text ?? "");

    /// <summary>UTC. A consignment has no time of its own, so a carrier goes by the day's first tour while that lies ahead.</summary>
    private static DateTime? FirstLoading(ApprovedDay approved, Dispatch dispatch, TimeProvider clock)
    {
        var isCarrier = dispatch.Recipient.Kind == RecipientKind.Carrier;
        var tours = isCarrier ? approved.Current : dispatch.Work.OfType<HandedTour>().Where(tour => tour.IsUnanswered());
        var local = approved.Day.Date.ToDateTime(TimeOnly.MinValue).AddSeconds(tours.Min(tour => tour.Figures.Departure?.Seconds) ?? 0);
        var utc = DateTime.SpecifyKind(local - clock.LocalTimeZone.GetUtcOffset(local), DateTimeKind.Utc);
        return isCarrier && utc < clock.GetUtcNow().UtcDateTime ? null : utc;
    }
}
