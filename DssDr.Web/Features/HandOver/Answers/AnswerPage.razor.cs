using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>A whole document with plain forms and no script, on which a firm answers.</summary>
public partial class AnswerPage
{
    /// <summary>Null where the link does not work.</summary>
    [Parameter]
    public AnswerSheet? Sheet { get; set; }

    [Parameter]
    public bool IsBusy { get; set; }

    private string Title => Sheet is not null ? $"Your {Sheet.Noun}s on {Format.LongDate(Sheet.Date)}"
        : IsBusy ? "Too many attempts"
        : "This link does not work";

    private static string Progress(AnswerSheet sheet) => sheet.Open.Count switch
    {
        0 => "Nothing is left to answer.",
        1 => $"1 {sheet.Noun} needs your answer.",
        var open => $"{Format.Count(open, sheet.Noun)} need your answer.",
    };

    private Answer? TypedFor(AnswerRow row) => Sheet?.Typed is { } typed && typed.Reference == row.Work.Key ? typed : null;
}
