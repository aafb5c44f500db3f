using DssDr.Domain.Wording;
using DssDr.Web.Features.HandOver.Papers.Pdf;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.HandOver.Papers;

internal sealed record PaperFile(string Name, string ContentType, byte[] Content);

/// <summary>A recipient's papers as files.</summary>
internal static class PaperFiles
{
    /// <summary>What its mail has attached: its PDF first, and for a firm with work the drivers' pages and the workbook.</summary>
    public static List<PaperFile> Of(ApprovedDay approved, Recipient to) => to switch
    {
        { Kind: RecipientKind.Provider, Tours.Count: > 0 } => [Pdf(approved, to), Drivers(approved, to), Workbook(approved, to)],
        { Kind: RecipientKind.Carrier, Shipments.Count: > 0 } => [Pdf(approved, to), Workbook(approved, to)],
        _ => [Pdf(approved, to)],
    };

    /// <summary>A firm's transport order, a depot's loading schedule or a store's notice.</summary>
    public static PaperFile Pdf(ApprovedDay approved, Recipient to)
    {
        var sheets = to.IsFirm ? new TransportOrder(approved, to).Sheets() : Sheet.Of(approved, to);
        return Pdf(approved, to, sheets[0].Title, sheets);
    }

    /// <summary>A firm's work without its prices.</summary>
    public static PaperFile Drivers(ApprovedDay approved, Recipient to) => Pdf(
        approved, to, "Drivers", Sheet.Of(approved, to) is { Count: > 0 } sheets ? sheets : [new("No tours", [], [])]);

    public static PaperFile Workbook(ApprovedDay approved, Recipient to)
    {
        using var file = new MemoryStream();
        WorkbookWriter.Write(file, PaperWorkbook.Of(approved, to));
        return new($"{Stem(approved, to)}.xlsx", WorkbookWriter.ContentType, file.ToArray());
    }

    private static PaperFile Pdf(ApprovedDay approved, Recipient to, string name, List<Sheet> sheets) => new(
        $"{name.ToLowerInvariant().Replace(' ', '-')}-{Stem(approved, to)}.pdf", PaperPdf.ContentType,
        PaperPdf.Write(approved, to, name, sheets));

    private static string Stem(ApprovedDay approved, Recipient to) =>
        $"{string.Concat(to.Id.Take(80).Select(c => char.IsLetterOrDigit(c) ? c : '_'))}-{Format.IsoDate(approved.Day.Date)}"
        + (approved.Review.Revision > 0 ? $"-revision-{approved.Review.Revision}" : "");
}
