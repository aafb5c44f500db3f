using System.IO.Compression;
using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Output;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files;

/// <summary>Writes the planning tables in the clean form, which reads back to the same data.</summary>
internal static class DataWriter
{
    public static void WriteFolder(string folder, PlanningData data)
    {
        Directory.CreateDirectory(folder);
        foreach (var table in Lean(data))
        {
            using var file = File.Create(Path.Combine(folder, $"{table.Name}.csv"));
            CsvWriter.Write(file, table);
        }
    }

    public static void WriteWorkbook(Stream stream, PlanningData data) => WorkbookWriter.Write(stream, Tables(data));

    /// <summary>A zip of the tables' CSV files.</summary>
    public static void WriteZip(Stream stream, PlanningData data)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var table in Tables(data))
        {
            using var entry = zip.CreateEntry($"{table.Name}.csv").Open();
            CsvWriter.WriteDownload(entry, table);
        }
    }

    public static IReadOnlyList<OutputTable> Tables(PlanningData data) =>
        Array.ConvertAll(PlanningTables.All, table => Written(table, table.RowsOf(data), table.Fields));

    /// <summary>Without an absent shipper, and without the columns of contacts and notes that no row fills.</summary>
    public static IEnumerable<OutputTable> Lean(PlanningData data) =>
        from table in PlanningTables.All
        let rows = table.RowsOf(data)
        where rows.Count > 0 || !table.IsSingle
        select Written(table, rows, Array.FindAll(
            table.Fields, field => !(field.IsContact || field.IsOccasional) || rows.Any(row => field.Get(row) is not null)));

    private static OutputTable Written(PlanningTable table, IReadOnlyList<object> rows, Field[] fields) =>
        WithCurrency(table.Write(rows, fields), fields);

    /// <summary>Amounts that name no currency would be taken for the default one elsewhere.</summary>
    private static OutputTable WithCurrency(OutputTable written, Field[] fields) => Currency.Installed == Currency.Euro ? written : written with
    {
        Columns = [.. written.Columns.Zip(fields, (column, field) =>
            field.Type == CellType.Money ? column with { Title = $"{column.Title} ({Currency.Installed.Code})" } : column)],
    };
}
