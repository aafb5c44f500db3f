using System.Globalization;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.Reports.Costs;

internal static class CostsSetup
{
    public static IServiceCollection AddCosts(this IServiceCollection services) =>
        services.AddSingleton<CostBook>().AddHostedService<GoodsFill>();

    public static void MapCostFiles(this WebApplication app)
    {
        Map("month-end", "xlsx", async (book, from, to, file) =>
            WorkbookWriter.Write(file, CostTables.Workbook(await book.LoadAsync(from, to), await book.AccrualsAsync(from, to))));
        Map("order-costs", "csv", async (book, from, to, file) =>
            WriteClean(file, CostTables.Orders, await book.LoadAsync(from, to)));
        Map("accruals", "csv", async (book, from, to, file) =>
            WriteClean(file, CostTables.Accruals, await book.AccrualsAsync(from, to)));

        // Finance's programs read these, so they are the same in every language.
        static void WriteClean<TReport>(Stream file, Func<TReport, OutputTable> table, TReport report) =>
            CsvWriter.WriteDownload(file, Texts.In(CultureInfo.InvariantCulture, () => table(report)));

        void Map(string name, string ending, Func<CostBook, DateOnly, DateOnly, Stream, Task> write) =>
            app.MapGet($"/reports/{name}.{ending}", async (string? from, string? to, CostBook book) =>
            {
                if (Format.ParseIsoDate(from) is not { } first || Format.ParseIsoDate(to) is not { } last || first > last)
                {
                    return Results.Text(
                        T("Give from and to as dates such as 2027-01-11, the earlier one first."),
                        statusCode: StatusCodes.Status400BadRequest);
                }

                using var file = new MemoryStream();
                await write(book, first, last, file);
                var type = ending == "csv" ? "text/csv; charset=utf-8" : WorkbookWriter.ContentType;
                return Results.File(file.ToArray(), type, $"{name}-{from}-to-{to}.{ending}");
            }).Allow(Role.Any);
    }
}
