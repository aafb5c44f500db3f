using DssDr.Web.Files.RateSheets;
using DssDr.Web.Files.Sheets;
using static System.FormattableString;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <summary>How the page names and colours what can be pointed at.</summary>
internal static class SheetParts
{
    /// <summary>Those that most sheets have. The others are in a menu.</summary>
    public static IReadOnlyList<SheetPart> Common { get; } =
        [SheetPart.Prices, SheetPart.Bands, SheetPart.Areas, SheetPart.ZoneList, SheetPart.Filter];

    public static IReadOnlyList<SheetPart> Rare { get; } = [SheetPart.BandCodes, SheetPart.Minimum, SheetPart.Cap];

    public static (string Name, string Help, string Colour) Words(this SheetPart part) => part switch
    {
        SheetPart.Prices => (T("Prices"), T("The grid of prices. One cell stands for all of it"), "prices"),
        SheetPart.Bands => (T("Bands"), T("The quantities, such as “up to 50 kg” or “3 pallets”"), "bands"),
        SheetPart.Areas => (T("Areas"), T("The postal areas or zones beside the prices"), "areas"),
        SheetPart.ZoneList => (T("Zone list"), T("Where it says which postal codes each zone has"), "zones"),
        SheetPart.Filter => (T("Rows to use"), T("A cell such as a haulier or a service: only rows with the same are used"), "used"),
        SheetPart.BandCodes => (T("Table of band codes"), T("The bands, where the grid has only their codes"), "bands"),
        SheetPart.Minimum => (T("Line of minimum prices"), T("Each zone's minimum"), "limits"),
        _ => (T("Line of full-load prices"), T("The most that each zone costs"), "limits"),
    };

    /// <summary>How a person says that the sheet has no such part.</summary>
    public static string Absent(this SheetPart part) => part switch
    {
        SheetPart.ZoneList => T("There is no zone list"),
        SheetPart.BandCodes => T("There is no table of band codes"),
        SheetPart.Minimum => T("There is no line of minimum prices"),
        _ => T("There is no line of full-load prices"),
    };

    public static CellBlock? Block(this SheetLayout layout, SheetPart part) => part switch
    {
        SheetPart.Prices => layout.Prices,
        SheetPart.Bands => layout.Bands,
        SheetPart.Areas => layout.Areas,
        SheetPart.ZoneList => layout.ZoneList,
        SheetPart.BandCodes => layout.BandCodes,
        SheetPart.Minimum => layout.Minimum,
        SheetPart.Cap => layout.Cap,
        _ => null,
    };

    /// <summary>The layout without a part that a sheet need not have.</summary>
    public static SheetLayout Without(this SheetLayout layout, SheetPart part) => part switch
    {
        SheetPart.ZoneList => layout with { ZoneList = null },
        SheetPart.BandCodes => layout with { BandCodes = null },
        SheetPart.Minimum => layout with { Minimum = null },
        SheetPart.Cap => layout with { Cap = null },
        _ => layout,
    };

    /// <summary>The marks of the sheet's name and of the lines above the grid. They hold no digits, so a new year changes none.</summary>
    public static HashSet<string> Headings(this SheetLayout layout) => [.. layout.Marks.Where(mark => mark is ['S' or 'H', ..])];

    public static bool Overlaps(this CellBlock one, CellBlock other) =>
        one.Sheet == other.Sheet && one.Top <= other.Bottom && other.Top <= one.Bottom && one.Left <= other.Right && other.Left <= one.Right;

    /// <summary>"B4:F99", as a spreadsheet names it.</summary>
    public static string Address(this CellBlock cells, Sheet sheet)
    {
        var (first, last) = (Cell(cells.Top, cells.Left), Cell(cells.Bottom, cells.Right));
        return first == last ? first : $"{first}:{last}";

        string Cell(int row, int column) => Invariant($"{Letters(column)}{sheet.Number(row)}");
    }

    public static string Letters(int column) => $"{(column < 26 ? "" : Letters((column / 26) - 1))}{(char)('A' + (column % 26))}";
}
