using DssDr.Domain.Wording;
using DssDr.Web.Components;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>A whole document without the app's shell, one sheet to a printed page.</summary>
public partial class PrintedSheets
{
    [Parameter, EditorRequired]
    public PrintJob Print { get; set; } = null!;

    private static string? Alignment(ShownColumn column) => column.IsNumber ? "number" : null;
}

/// <summary>One recipient's sheets.</summary>
public sealed class PrintJob
{
    internal PrintJob(ApprovedDay approved, Recipient to)
    {
        (Approved, To, Sheets) = (approved, to, to.Reads(approved, () => Sheet.Of(approved, to)));
        Bar = (Locale.Language, Format.Count(Sheets.Count, "sheet"), T("Print"));
    }

    /// <summary>What is not printed, in the language of the person who prints.</summary>
    internal (string Language, string Count, string Button) Bar { get; }

    internal ApprovedDay Approved { get; }

    internal Recipient To { get; }

    internal List<Sheet> Sheets { get; }
}
