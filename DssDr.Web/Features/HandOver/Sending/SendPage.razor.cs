using DssDr.Domain.Wording;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Sending;

/// <summary>Who gets which mail of the approved plan, and the button that sends them.</summary>
public partial class SendPage
{
    private ApprovedDay? _approved;
    private List<Dispatch> _dispatches = [];
    private MailSettings _settings = new();
    private OpenedMail? _opened;
    private (RecipientKind, string)? _wanted;
    private bool _showsStores;
    private bool _isLoaded;

    [Parameter]
    public string DateText { get; set; } = "";

    [Inject]
    private HandOverStore Store { get; set; } = null!;

    [Inject]
    private Outbox Outbox { get; set; } = null!;

    [Inject]
    private SendDesk Desk { get; set; } = null!;

    [Inject]
    private PostDesk PostOffice { get; set; } = null!;

    private protected override void Subscribe()
    {
        base.Subscribe();
        Outbox.Changed += Refresh;
    }

    private protected override void Unsubscribe()
    {
        base.Unsubscribe();
        Outbox.Changed -= Refresh;
    }

    private protected override bool Follows(DateOnly date) => date == Format.ParseIsoDate(DateText);

    private protected override async Task LoadAsync()
    {
        var approved = Format.ParseIsoDate(DateText) is { } date ? await Store.OpenAsync(date) : null;
        var settings = await Outbox.SettingsAsync();
        var dispatches = approved is null ? [] : Dispatches.Of(approved, await Outbox.MailsAsync(approved.Day.Date), settings.HasServer);
        (_approved, _settings, _dispatches, _isLoaded) = (approved, settings, dispatches, true);
        await OpenAsync();
    }

    private static bool IsListed(Dispatch dispatch) => dispatch.Standing != Standing.NothingToSend;

    private static string GroupOf(Dispatch dispatch) =>
        dispatch.Recipient.IsFirm ? T("Firms") : dispatch.Recipient.Kind == RecipientKind.Depot ? T("Depots") : T("Stores");

    private static string ContactAddress(Recipient to) => $"data/{to.Kind.ToString().ToLowerInvariant()}s?find={Uri.EscapeDataString(to.Id)}";

    private static string Summary(IEnumerable<Dispatch> group) => string.Join(", ", group.OrderBy(dispatch => dispatch.Standing)
        .CountBy(dispatch => dispatch.Standing)
        .Select(each => each.Key switch
        {
            Standing.ToSend => T($"{each.Value} to send"),
            Standing.NoAddress => T($"{each.Value} with no address"),
            Standing.Held => T($"{each.Value} waiting for the re-plan"),
            Standing.Draft => Format.Count(each.Value, "draft"),
            Standing.Waiting => T($"{each.Value} on the way"),
            Standing.Failed => T($"{each.Value} failed"),
            _ => T($"{each.Value} sent"),
        }));

    private static string Content(Dispatch dispatch) =>
        dispatch is { IsFirst: false, Changes.Any: true } ? dispatch.Changes.Words : dispatch.Content;

    private List<Dispatch> With(Standing standing) => _dispatches.FindAll(dispatch => dispatch.Standing == standing);

    private string SendLabel(int due) => due switch
    {
        _ when IsBusy => T("One moment…"),
        0 => _dispatches.Exists(dispatch => dispatch.HasStaleMail) ? T("Drop the outdated mails") : T("Nothing to send"),
        _ => _settings.HasServer ? T($"Send {Format.Count(due, "mail")}") : T($"Write {Format.Count(due, "draft")}"),
    };

    private string Remark(Dispatch dispatch) => dispatch switch
    {
        { HasStaleMail: true, Pending.State: MailState.Draft } => T("An earlier draft is out of date."),
        { HasStaleMail: true } => T("An earlier mail has not gone, and is out of date."),
        { Standing: Standing.Sent, Latest: { } mail } =>
            $"{(mail.IsReminder ? T("Reminded") : mail.CreatedBy)}, {When(mail.SentAt)}"
            + (mail.To.Length > 0 && mail.To != dispatch.To ? ", " + T($"to {mail.To}|mail") : "")
                + (mail.Fault is null ? "" : $". {mail.Fault}"),
        { Pending: { } mail } => $"{(mail.IsReminder ? T("A reminder.") + " " : "")}{mail.Fault}",
        _ => "",
    };

    /// <summary>What can be done for one recipient, once its mail is open.</summary>
    private IEnumerable<(string Label, Func<Task> Step)> Steps(ApprovedDay approved, Dispatch dispatch)
    {
        var date = approved.Day.Date;
        if (dispatch.Pending is { State: MailState.Draft } draft)
        {
            var label = dispatch.Standing == Standing.Draft ? T("Mark as sent") : T("Mark the earlier draft as sent");
            yield return (label, () => Desk.MarkSentAsync(date, [draft.Id]));
        }

        if (dispatch.Standing != Standing.Waiting && (dispatch.Emails.Count > 0 || !_settings.HasServer))
        {
            var label = (dispatch.Standing, _settings.HasServer) switch
            {
                (Standing.Held, var hasServer) => hasServer ? T("Send it before the re-plan") : T("Write a draft before the re-plan"),
                (Standing.Sent or Standing.Draft, false) => T("Write a new draft"),
                (_, false) => T("Write this draft only"),
                (Standing.Sent or Standing.Failed, _) => T("Send again"),
                _ => T("Send this mail only"),
            };
            yield return (label, () => Desk.SendOneAsync(date, approved.Review.Version, dispatch));
        }
    }

    private Task ToggleAsync(Dispatch dispatch)
    {
        _wanted = _wanted == dispatch.Key ? null : dispatch.Key;
        return OpenAsync();
    }

    /// <summary>Shows the stored mail, or the one that would be written now.</summary>
    private async Task OpenAsync()
    {
        if (_approved is not { } approved || _dispatches.Find(each => each.Key == _wanted) is not { } dispatch)
        {
            _opened = null;
            return;
        }

        var mail = dispatch.Standing switch
        {
            Standing.Draft or Standing.Waiting or Standing.Failed => dispatch.Pending,
            Standing.Sent => dispatch.LastSent,
            _ => null,
        };
        var letter = mail is null
            ? Letter.Of(approved, dispatch, _settings.ReplyWithin, Clock) : new(mail.Subject, mail.Text, mail.ReplyBy);
        var files = await SendingSetup.FilesAsync(Outbox, approved, dispatch.Recipient, mail);
        if (dispatch.Key == _wanted)
        {
            _opened = new(dispatch.Key, mail, letter, files.ConvertAll(file => file.Name));
        }
    }

    private sealed record OpenedMail((RecipientKind, string) Key, OutgoingMail? Mail, Letter Letter, List<string> Files);
}
