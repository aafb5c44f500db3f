using System.Text;
using ClosedXML.Excel;
using DssDr.Web.Files;

namespace DssDr.Web.Tests.Features.Start;

/// <summary>
/// What a new user has: synthetic orders for 40 real towns, with no coordinates or order numbers, and a synthetic rate sheet.
/// </summary>
internal static class FirstFiles
{
    public const int Orders = 50;

    public static readonly string[][] Towns = [.. (
        "80331 München|90402 Nürnberg|86150 Augsburg|93047 Regensburg|97070 Würzburg|90762 Fürth|91052 Erlangen"
        + "|96047 Bamberg|95444 Bayreuth|84028 Landshut|83022 Rosenheim|94032 Passau|87435 Kempten|92637 Weiden i.d.OPf.|95028 Hof"
        + "|88131 Lindau (Bodensee)|91413 Neustadt a. d. Aisch|94405 Landau a.d. Isar|82467 Garmisch-Partenkirchen|89073 Ulm|70173 Stuttgart"
        + "|73525 Schwäbisch Gmünd|79098 Freiburg im Breisgau|60311 Frankfurt (Main)|35390 Giessen|06108 Halle|01067 Dresden|08523 Plauen"
        + "|1010 Wien|4020 Linz|5020 Salzburg|6020 Innsbruck|8010 Graz|3100 St. Pölten|4600 Wels|9020 Klagenfurt|2500 Baden|6900 Bregenz"
        + "|3500 Krems a. d. Donau|2700 Wr. Neustadt").Split('|').Select(town => town.Split(' ', 2))];

    /// <summary>A workbook whose postal codes are numbers, and so have lost their zeros.</summary>
    public static SourceFile GermanExport(DateOnly date) => Workbook("Export_WWS.xlsx", "Tabelle1",
    [
        ["Filial-Nr.", "PLZ", "Ort", "Liefertermin", "Paletten"],
        .. Rows().Select(row => new XLCellValue[]
        {
            row.Store, int.Parse(row.Code, null), row.Town, date.ToDateTime(default), row.Pallets,
        }),
    ]);

    /// <summary>With the address in one cell, and no date.</summary>
    public static SourceFile EnglishExport() => Text("export.csv", "Store,Address,Pallets\n" + string.Concat(Rows().Select(row =>
        $"{row.Store},\"Hauptstraße {row.Pallets}, {row.Code} {InEnglish(row.Town)}\",{row.Pallets}\n")));

    public static SourceFile Rates(bool inGerman)
    {
        int[] bands = [2, 5, 10, 15, 20, 26];
        string[] areas = ["D-0", "D-3", "D-6", "D-7", "D-8", "D-9", "A-1", "A-2", "A-3", "A-4", "A-5", "A-6", "A-8", "A-9"];
        int[] levels = [330, 340, 290, 230, 150, 170, 400, 410, 360, 280, 240, 260, 390, 380];
        return Workbook(inGerman ? "Tarif 2027.xlsx" : "rates.xlsx", inGerman ? "Tarif" : "Rates",
        [
            [inGerman ? "Frachttarif 2027 – Spedition Beispiel GmbH" : "Rates 2027 – Example Haulage Ltd"],
            [inGerman ? "Preise in EUR je Sendung" : "Prices in EUR per shipment"],
            [],
            [inGerman ? "PLZ-Gebiet" : "Postcode area",
                .. bands.Select(band => (XLCellValue)(inGerman ? $"bis {band} Paletten" : $"up to {band} pallets"))],
            .. areas.Select((area, at) =>
                (XLCellValue[])[area, .. bands.Select(band => (XLCellValue)Math.Round(levels[at] * Math.Sqrt(band / 3.0)))]),
        ]);
    }

    public static SourceFile Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    private static string InEnglish(string town) => town switch { "München" => "Munich", "Wien" => "Vienna", _ => town };

    private static IEnumerable<(int Store, string Code, string Town, int Pallets)> Rows() => Enumerable.Range(0, Orders)
        .Select(row => (101 + (row % Towns.Length), Towns[row % Towns.Length][0], Towns[row % Towns.Length][1], 2 + (row * 7 % 11)));

    private static SourceFile Workbook(string name, string tab, List<XLCellValue[]> rows)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet(tab);
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, cell) in cells.Index())
            {
                sheet.Cell(row + 1, column + 1).Value = cell;
            }
        }

        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return new(name, bytes.ToArray());
    }
}
