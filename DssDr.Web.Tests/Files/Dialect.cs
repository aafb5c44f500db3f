using System.Globalization;
using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Web.Features.Demo;
using DssDr.Web.Files;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Tests.Files;

/// <summary>Saves the tables as one of many people would, with habits drawn from a seed.</summary>
internal sealed class Dialect(int seed)
{
    private static readonly Dictionary<string, string[]> Synonyms = new()
    {
        ["depots"] = ["Lager"],
        ["stores"] = ["Filialen", "Filialliste 2027"],
        ["orders"] = ["Aufträge KW 2", "export (3)"],
        ["vehicle_types"] = ["Fahrzeugtypen", "Truck types"],
        ["providers"] = ["Speditionen"],
        ["fleets"] = ["Fuhrpark"],
        ["zones"] = ["Zonen"],
        ["rates"] = ["Tarife"],
        ["carriers"] = ["Stückgut"],
        ["distances"] = ["Entfernungen", "Tabelle1"],
        ["store"] = ["Filiale", "Filial-Nr.", "Store ID"],
        ["depot"] = ["Lager"],
        ["order"] = ["Auftrag", "Order no."],
        ["postal_code"] = ["PLZ", "Postcode"],
        ["latitude"] = ["Breitengrad", "Lat"],
        ["longitude"] = ["Längengrad", "Lng"],
        ["delivery_date"] = ["Liefertermin"],
        ["load_units"] = ["Stellplätze", "Pallets"],
        ["weight_kg"] = ["Gewicht [kg]"],
        ["km"] = ["Distance (km)", "Entfernung in km"],
        ["minutes"] = ["Fahrzeit (min)"],
        ["service_minutes"] = ["Entladezeit (Min.)"],
        ["provider"] = ["Spedition"],
        ["stop_fee"] = ["Stoppgebühr (€)"],
        ["max_detour_percent"] = ["Max. Umweg (%)"],
        ["postal_from"] = ["PLZ von"],
        ["postal_to"] = ["PLZ bis"],
        ["from_units"] = ["ab Stellplätze"],
        ["price_per_unit"] = ["Preis je Stellplatz"],
        ["surcharge_percent"] = ["Dieselzuschlag"],
    };

    private readonly Random _random = new(seed);

    public List<SourceFile> Save(PlanningData data)
    {
        var form = _random.Next(8);
        var comma = Chance(2);
        var tables = DataWriter.Tables(data).Select(table => (Name: Spelt(table.Name), Rows: Cells(table, comma, typed: form < 2 && Chance(2)))).ToList();
        if (form < 2)
        {
            return [form == 0 ? Workbook(tables) : OldWorkbook.Write("day.xls", tables)];
        }

        var separator = _random.Pick<char>(comma ? [';', ';', '\t', '|', ','] : [',', ',', ';', '\t', '|']);
        var files = tables.ConvertAll(table => Text(table.Name, table.Rows, separator));
        return form == 2 ? [Zip([.. files.Select(file => ($"day/{file.Name}", file.Content))])] : files;
    }

    public static SourceFile Zip(params (string Name, byte[] Content)[] entries) => Sample.Written("day.zip", stream =>
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, content) in entries)
        {
            using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
            entry.Write(content);
        }
    });

    private static SourceFile Workbook(List<(string Name, List<object?[]> Rows)> tables) => Sample.Written("day.xlsx", stream =>
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, rows) in tables)
        {
            workbook.AddWorksheet(name).Cell(2, 2).InsertData(rows.Select(row => row.Length == 0 ? [null] : row));
        }

        WorkbookWriter.Save(workbook, stream);
    });

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private string Spelt(string name) => _random.Next(5) switch
    {
        0 => name.ToUpperInvariant(),
        1 => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(name.Replace('_', ' ')),
        2 or 3 when Synonyms.TryGetValue(name, out var others) => _random.Pick(others),
        _ => name,
    };

    private List<object?[]> Cells(OutputTable table, bool comma, bool typed)
    {
        var order = Enumerable.Range(0, table.Columns.Count).ToArray();
        _random.Shuffle(Chance(2) ? order : []);
        var writers = table.Columns.Select(column => Writer(column.Title, comma, typed)).ToList();
        List<object?[]> rows = Chance(3) ? [["Planung Januar 2027"], ["Stand:", "04.01.2027"], []] : [];
        rows.Add([.. order.Select(column => Spelt(table.Columns[column].Title))]);
        foreach (var row in table.Rows)
        {
            rows.AddRange(Chance(60) ? [[]] : []);
            rows.Add([.. order.Select(column => row[column] is { } value ? writers[column](value) : null)]);
        }

        if (table.Name == "orders" && Chance(2))
        {
            rows.Add([.. order.Select(column => column == 0 ? "Summe" : column == 4 ? writers[4](table.Rows.Sum(row => (decimal)row[4]!)) : null)]);
        }

        rows.AddRange(Chance(3) ? [[], ["Alle Angaben ohne Gewähr"]] : []);
        return rows;
    }

    /// <summary>One habit for a whole column.</summary>
    private Func<object, object> Writer(string column, bool comma, bool typed)
    {
        var format = new NumberFormatInfo { NumberDecimalSeparator = comma ? "," : ".", NumberGroupSeparator = _random.Pick([comma ? "." : ",", "\u00A0", "'"]) };
        var (digits, habit, dates) = (_random.Pick(["0.#######", "#,0.00#####"]), _random.Next(3), _random.Pick(["yyyy-MM-dd", "dd.MM.yyyy", "d.M.yy", "yyyy-MM-dd'T06:30:00'", "d MMM yyyy", "serial"]));
        var isMoney = column.StartsWith("price", StringComparison.Ordinal) || column.EndsWith("fee", StringComparison.Ordinal);
        return value => value switch
        {
            DateOnly date => typed ? date.ToDateTime(default) : dates == "serial" ? $"{date.DayNumber - 693_593}" : date.ToString(dates, CultureInfo.InvariantCulture),
            string code when column.StartsWith("postal", StringComparison.Ordinal) =>
                habit == 0 ? (typed ? double.Parse(code, CultureInfo.InvariantCulture) : code.TrimStart('0').PadLeft(1, '0')) : code,
            "yes" or "no" => habit == 0 ? (value is "yes" ? "JA" : "Nein") : habit == 1 ? (value is "yes" ? "TRUE" : "") : value,
            string text => habit == 0 && text.Length > 0 ? $" {text}\u00A0" : text,
            _ when typed => Convert.ToDouble(value, CultureInfo.InvariantCulture),
            int whole => $"{whole}",
            decimal minutes when habit == 0 && column.EndsWith("_minutes", StringComparison.Ordinal) && minutes % 1 == 0 => $"{(int)minutes / 60}:{(int)minutes % 60:00}",
            _ => ((IFormattable)value).ToString(digits, format) is var number && isMoney && habit < 2 ? (habit == 0 ? $"€ {number}" : $"{number} EUR")
                : column.EndsWith("percent", StringComparison.Ordinal) && habit == 0 ? $"{number} %" : number,
        };
    }

    private SourceFile Text(string name, List<object?[]> rows, char separator)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var encoding = _random.Pick([new UTF8Encoding(false), new UTF8Encoding(true), Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.GetEncoding(1252)]);
        var (end, quotesAll, width) = (_random.Pick(["\n", "\r\n", "\r"]), Chance(4), Chance(2) ? rows.Max(row => row.Length) : 0);
        var lines = rows.Select(row => string.Join(separator, row.Concat(Enumerable.Repeat<object?>(null, Math.Max(0, width - row.Length)))
            .Select(cell => (string?)cell is not { } text ? "" : quotesAll || text.Contains(separator) || text.Contains('"') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text)));
        var all = (Chance(5) ? $"sep={separator}{end}" : "") + string.Join(end, lines) + (Chance(2) ? end : "");
        return new SourceFile(name + (separator == '\t' ? ".txt" : ".csv"), [.. encoding.GetPreamble(), .. encoding.GetBytes(all)]);
    }
}
