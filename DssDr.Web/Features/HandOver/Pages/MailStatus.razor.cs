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
        dispatch is { Standing: Standing.Sent, LastSent: { } sent } ? $"{When(sent.SentAt)} to {sent.To}" : null,
        IsUnderWay && dispatch.Latest is { } mail ? $"{(mail.IsReminder ? "a reminder " : "")}to {mail.To}" : null,
        dispatch.Latest is { State: MailState.Waiting, NextAttemptAt: { } next } ? $"next try {When(next)}" : null,
        dispatch.Latest is { State: MailState.Sent, IsReminder: true } reminder ? $"reminded {When(reminder.SentAt)}" : null,
        Line.IsAwaited ? $"answer {(Line.Overdue.Count > 0 ? "was due" : "due")} {When(Line.Deadline?.By)}" : null,
    ];
}
