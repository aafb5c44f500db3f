using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.HandOver.Papers;

internal sealed record PaperFile(string Name, string ContentType, byte[] Content);

/// <summary>A recipient's papers as files.</summary>
internal static class PaperFiles
{
    /// <summary>What its mail has attached.</summary>
    public static List<PaperFile> Of(ApprovedDay approved, Recipient to) => [Workbook(approved, to)];

    public static PaperFile Workbook(ApprovedDay approved, Recipient to)
    {
        using var file = new MemoryStream();
        WorkbookWriter.Write(file, PaperWorkbook.Of(approved, to));
        return new($"{Stem(approved, to)}.xlsx", WorkbookWriter.ContentType, file.ToArray());
    }

    private static string Stem(ApprovedDay approved, Recipient to) =>
        $"{string.Concat(to.Id.Take(80).Select(c => char.IsLetterOrDigit(c) ? c : '_'))}-{Format.IsoDate(approved.Day.Date)}"
        + (approved.Review.Revision > 0 ? $"-revision-{approved.Review.Revision}" : "");
}
