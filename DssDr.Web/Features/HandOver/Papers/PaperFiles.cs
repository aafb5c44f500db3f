using DssDr.Domain.Wording;
using DssDr.Web.Features.HandOver.Papers.Pdf;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.HandOver.Papers;

internal sealed record PaperFile(string Name, string ContentType, byte[] Content);

/// <summary>A recipient's papers as files, in its language. Their names are the same in all, since programs sort by them.</summary>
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
    public static PaperFile Pdf(ApprovedDay approved, Recipient to) => to.Reads(approved, () =>
    {
        var sheets = to.IsFirm ? new TransportOrder(approved, to).Sheets() : Sheet.Of(approved, to);
        var kind = to.IsFirm ? "transport-order" : to.Kind == RecipientKind.Depot ? "loading-schedule" : "delivery-notice";
        return Pdf(approved, to, kind, sheets[0].Title, sheets);
    });

    /// <summary>A firm's work without its prices.</summary>
    public static PaperFile Drivers(ApprovedDay approved, Recipient to) => to.Reads(approved, () => Pdf(
        approved, to, "drivers", T("Drivers|paper"), Sheet.Of(approved, to) is { Count: > 0 } all ? all : [new(T("No tours"), [], [])]));

    public static PaperFile Workbook(ApprovedDay approved, Recipient to) => to.Reads(approved, () =>
    {
        using var file = new MemoryStream();
        WorkbookWriter.Write(file, PaperWorkbook.Of(approved, to));
        return new PaperFile($"{Stem(approved, to)}.xlsx", WorkbookWriter.ContentType, file.ToArray());
    });

    private static PaperFile Pdf(ApprovedDay approved, Recipient to, string kind, string title, List<Sheet> sheets) =>
        new($"{kind}-{Stem(approved, to)}.pdf", PaperPdf.ContentType, PaperPdf.Write(approved, to, title, sheets));

    private static string Stem(ApprovedDay approved, Recipient to) =>
        $"{string.Concat(to.Id.Take(80).Select(c => char.IsLetterOrDigit(c) ? c : '_'))}-{Format.IsoDate(approved.Day.Date)}"
        + (approved.Review.Revision > 0 ? $"-revision-{approved.Review.Revision}" : "");
}
