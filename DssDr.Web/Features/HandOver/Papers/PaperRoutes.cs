using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Http.HttpResults;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>The addresses of papers. The recipient is in the query, since an identifier may hold any character.</summary>
internal static class PaperRoutes
{
    public static void MapHandOver(this IEndpointRouteBuilder routes)
    {
        routes.MapPaper("sheets", (approved, to) =>
            new RazorComponentResult<PrintedSheets>(new { Print = new PrintJob(approved, to) }).ReadIn(to.CultureIn(approved)));
        routes.MapPaper("workbook", (approved, to) => Download(PaperFiles.Workbook(approved, to)));
        routes.MapPaper("pdf", (approved, to) => Download(PaperFiles.Pdf(approved, to)));
        routes.MapPaper("drivers", (approved, to) => to.IsFirm ? Download(PaperFiles.Drivers(approved, to)) : Results.NotFound());
    }

    /// <summary>Another paper's address for the same recipient.</summary>
    public static string Beside(string workbook, string paper) => workbook.Replace("/workbook?", $"/{paper}?", StringComparison.Ordinal);

    private static IResult Download(PaperFile file) => Results.File(file.Content, file.ContentType, file.Name);

    private static void MapPaper(this IEndpointRouteBuilder routes, string paper, Func<ApprovedDay, Recipient, IResult> write) =>
        routes.MapGet($"/days/{{date}}/hand-over/{paper}", async (string date, HttpRequest request, HandOverStore store) =>
            Format.ParseIsoDate(date) is { } day && await store.OpenAsync(day) is { } approved && Recipient.Of(approved).Find(r => request.Query[r.Kind.ToString()] == r.Id) is { } to
                ? write(approved, to)
                : Results.NotFound()).Allow(Role.Any);
}
