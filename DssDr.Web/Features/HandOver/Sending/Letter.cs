using System.Text;
using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;

namespace DssDr.Web.Features.HandOver.Sending;

/// <summary>The words of a mail. They name only the recipient's own items, which hold no price for a store or a depot.</summary>
/// <param name="ReplyBy">UTC. Null where nothing is to be answered.</param>
internal sealed record Letter(string Subject, string Text, DateTime? ReplyBy)
{
    /// <summary>Beyond this a whole list is left to the papers. Tours and changes are always named.</summary>
    private const int MostListed = 10;

    /// <param name="clock">Its time zone is taken as that of the timetables.</param>
    public static Letter Of(ApprovedDay approved, Dispatch dispatch, TimeSpan replyWithin, TimeProvider clock)
    {
        var (changes, date) = (dispatch.Changes, Format.LongDate(approved.Day.Date));
        var text = new StringBuilder("Hello,\n\n");
        if (dispatch.Items.Count == 0 && !changes.Any)
        {
            text.Append("Nothing is planned for you on ").Append(date).Append(".\n\n");
        }
        else if (dispatch.IsFirst || !changes.Any)
        {
            text.Append(dispatch.LastSent is null ? "Here is your " : "Here, once more, is your ").Append(PaperName(dispatch));
            var isLong = dispatch.Items.Count > MostListed && dispatch.Recipient.Kind != RecipientKind.Provider;
            List(text, $" for {date}", isLong ? [] : dispatch.Items);
            text.Append(isLong ? $" for {date}, with {dispatch.Content}.\n\n" : "");
        }
        else
        {
            text.Append("The plan for ").Append(date).Append(" has changed.\n\n");
            List(text, "Withdrawn", changes.Withdrawn, withWords: false);
            List(text, "Changed", changes.Changed);
            List(text, "New", changes.New);
            text.Append(dispatch.Items.Count == 0 ? "Nothing else is planned for you on this date.\n\n"
                : dispatch.Items.Count > changes.New.Count + changes.Changed.Count ? "All else stays as it was.\n\n" : "");
            var hasAccepted = dispatch.Work.Any(work => work.State == TourState.Accepted
                && changes.Changed.Any(item => item.Key == work.MailKey()));
            text.Append(hasAccepted ? "What you have accepted stays with you. If a change does not suit you, tell us at once.\n\n" : "");
        }

        text.Append(dispatch.Mails.Count > 0 && dispatch.Items.Count > 0
            ? "The attached papers replace any earlier ones for this date.\n\n" : "");
        DateTime? replyBy = dispatch.Unanswered.Count == 0 ? null
            : Mailing.ReplyBy(clock.GetUtcNow().UtcDateTime, replyWithin, FirstLoading(approved, dispatch, clock));
        return Signed(approved, dispatch, "", text, replyBy, clock);
    }

    /// <summary>It keeps the deadline of the mail that it recalls.</summary>
    public static Letter Reminder(ApprovedDay approved, Dispatch dispatch, TimeProvider clock)
    {
        var text = new StringBuilder("Hello,\n\n");
        List(text, $"We still need your answer for {Format.LongDate(approved.Day.Date)}", dispatch.Unanswered);
        return Signed(approved, dispatch, "Reminder: ", text, dispatch.ReplyBy ?? clock.GetUtcNow().UtcDateTime, clock);
    }

    private static Letter Signed(
        ApprovedDay approved, Dispatch dispatch, string prefix, StringBuilder text, DateTime? replyBy, TimeProvider clock)
    {
        if (replyBy is { } due)
        {
            var when = due > clock.GetUtcNow().UtcDateTime ? $"by {Format.DateAndTime(due, clock)}" : "at once";
            text.Append("Please accept or decline each ").Append(dispatch.Recipient.Noun).Append(' ').Append(when).Append(".\n\n");
        }

        var shipper = approved.Addresses.Shipper;
        string?[] signature = ["Kind regards", shipper.Name, shipper.Street, $"{shipper.PostalCode} {shipper.Town}", shipper.Phone];
        text.AppendJoin('\n', signature.Select(OneLine).Where(line => line.Length > 0)).Append('\n');

        var paper = PaperName(dispatch);
        var revision = approved.Review.Revision > 0 ? $", {approved.Edition}" : "";
        var from = string.IsNullOrWhiteSpace(shipper.Name) ? "" : $" from {Format.Cut(shipper.Name)}";
        var subject = $"{prefix}{char.ToUpperInvariant(paper[0])}{paper[1..]} for {Format.Date(approved.Day.Date)}{revision}{from}";
        return new(OneLine($"{subject}: {dispatch.Recipient.Title}"), text.ToString(), replyBy);
    }

    private static string PaperName(Dispatch dispatch) => dispatch.Recipient.Kind switch
    {
        RecipientKind.Provider => "transport order",
        RecipientKind.Carrier => "list of consignments",
        RecipientKind.Depot => "loading schedule",
        _ => "delivery notice",
    };

    private static void List(StringBuilder text, string heading, IReadOnlyList<ToldItem> items, bool withWords = true)
    {
        if (items.Count > 0)
        {
            var lines = items.Select(item => $"- {OneLine(withWords ? $"{item.Title}: {item.Words}" : item.Title)}\n");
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
