using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Reports.Costs;
using DssDr.Web.Features.Reports.Invoices;
using DssDr.Web.Files.Output;

using static System.FormattableString;

namespace DssDr.Web.Features.Reports;

internal static class ReportsSetup
{
    public static IServiceCollection AddReports(this IServiceCollection services) =>
        services.AddSingleton<ApprovedDays>().AddSingleton<ReportStore>().AddSingleton<InvoiceBook>().AddScoped<ReportDesk>().AddCosts();

    public static WebApplication MapReports(this WebApplication app)
    {
        app.MapGet("/reports/report.xlsx", async (string? from, string? to, ReportStore store) =>
            Format.ParseIsoDate(from) is { } first && Format.ParseIsoDate(to) is { } last && first <= last
                ? Workbook($"report-{from}-to-{to}", ReportWorkbook.Of(await store.LoadAsync(first, last)))
                : Results.Text(T("Give from and to as dates such as 2027-01-11, the earlier one first."),
                    statusCode: StatusCodes.Status400BadRequest)).Allow(Role.Any);
        app.MapGet("/reports/invoices/{id:int}/check.xlsx", async (int id, InvoiceBook book) =>
            await book.OpenAsync(id) is { } check ? Workbook(Invariant($"invoice-check-{id}"), InvoiceWorkbook.Of(check)) : Results.NotFound()).Allow(Role.Any);

        app.MapGet("/reports/invoices/{id:int}/disputed.xlsx", async (int id, InvoiceBook book) => await book.OpenAsync(id) is { } check
            ? Workbook(Invariant($"disputed-{id}"), InvoiceWorkbook.Disputes(check))
            : Results.NotFound()).Allow(Role.Any);
        app.MapCostFiles();
        return app;
    }

    private static IResult Workbook(string name, IEnumerable<OutputTable> tables)
    {
        using var file = new MemoryStream();
        WorkbookWriter.Write(file, tables);
        return Results.File(file.ToArray(), WorkbookWriter.ContentType, $"{name}.xlsx");
    }
}
