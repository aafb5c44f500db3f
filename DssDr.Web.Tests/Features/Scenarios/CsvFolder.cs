using Microsoft.VisualBasic.FileIO;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace DssDr.Web.Tests.Features.Scenarios;

/// <summary>Edits a day's CSV files cell by cell, as someone would in a spreadsheet.</summary>
internal sealed class CsvFolder(string path)
{
    /// <summary>A row that is cleared is deleted.</summary>
    public void Edit(string table, Predicate<Row> chosen, Action<Row> change) => Rewrite(table, rows => rows.FindAll(chosen).ForEach(change));

    public void Copy(string table, Predicate<Row> chosen, Action<Row> change) => Rewrite(table, rows =>
    {
        var copies = rows.FindAll(chosen).ConvertAll(row => new Row(row));
        copies.ForEach(change);
        rows.AddRange(copies);
    });

    private void Rewrite(string table, Action<List<Row>> change)
    {
        var file = Path.Combine(path, $"{table}.csv");
        List<string[]> lines = [];
        using var parser = new TextFieldParser(new StringReader(File.ReadAllText(file))) { Delimiters = [","] };
        while (parser.ReadFields() is { } fields)
        {
            lines.Add(fields);
        }

        var rows = lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary()).ToList();
        change(rows);
        var kept = rows.Where(row => row.Count > 0).Select(row => lines[0].Select(title => row[title])).Prepend(lines[0]);
        File.WriteAllLines(file, kept.Select(cells => string.Join(',', cells.Select(cell => cell.Contains(',') ? $"\"{cell}\"" : cell))));
    }
}
