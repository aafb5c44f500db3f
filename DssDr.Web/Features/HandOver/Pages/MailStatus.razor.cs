using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Features.HandOver.Sending;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>Where a recipient's mail stands, with any fault and a way to try again.</summary>
public partial class MailStatus
{
    [Parameter, EditorRequired]
    public BoardLine Line { get; set; } = null!;

    [Inject]
    private PostDesk Desk { get; set; } = null!;

    private bool IsUnderWay => Line.Dispatch.Standing is Standing.Waiting or Standing.Failed;

    private string Words => string.Join(" · ", Facts(Line.Dispatch).OfType<string>());

    private string?[] Facts(Dispatch dispatch) =>
    [
        dispatch is { Standing: Standing.Sent, LastSent: { } sent } ? T($"{When(sent.SentAt)} to {sent.To}|mail") : null,
        IsUnderWay && dispatch.Latest is { } mail ? (mail.IsReminder ? T($"a reminder to {mail.To}") : T($"to {mail.To}|mail")) : null,
        dispatch.Latest is { State: MailState.Waiting, NextAttemptAt: { } next } ? T($"next try {When(next)}") : null,
        dispatch.Latest is { State: MailState.Sent, IsReminder: true } reminder ? T($"reminded {When(reminder.SentAt)}") : null,
        !Line.IsAwaited ? null
            : Line.Overdue.Count > 0 ? T($"answer was due {When(Line.Deadline?.By)}") : T($"answer due {When(Line.Deadline?.By)}"),
    ];
}
