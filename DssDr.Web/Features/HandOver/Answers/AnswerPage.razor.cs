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

    private string Title => Sheet switch
    {
        { IsCarrier: true } => T($"Your shipments on {Sheet.Date:long}"),
        not null => T($"Your tours on {Sheet.Date:long}"),
        _ => IsBusy ? T("Too many attempts") : T("This link does not work"),
    };

    private static string Parties(AnswerSheet sheet) =>
        sheet.Shipper.Name.Length > 0 ? T($"For {sheet.Firm}, from {Format.Cut(sheet.Shipper.Name)}") : T($"For {sheet.Firm}");

    private static string Progress(AnswerSheet sheet) => sheet.Open.Count switch
    {
        0 => T("Nothing is left to answer."),
        1 => sheet.IsCarrier ? T("1 shipment needs your answer.") : T("1 tour needs your answer."),
        var open => sheet.IsCarrier ? T($"{open:#,0} shipments need your answer.") : T($"{open:#,0} tours need your answer."),
    };

    private static string WhomToCall(AnswerSheet sheet) => string.IsNullOrEmpty(sheet.Shipper.Phone)
        ? T("To take back a refusal, call the planner.")
        : T($"To take back a refusal, call {sheet.Shipper.Phone}.");

    private Answer? TypedFor(AnswerRow row) => Sheet?.Typed is { } typed && typed.Reference == row.Work.Key ? typed : null;
}
