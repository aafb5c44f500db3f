using DssDr.Web.Files.RateSheets.Cards;
using DssDr.Web.Files.RateSheets.Guessing;
using DssDr.Web.Files.Sheets;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.RateSheets;

/// <summary>The sheets that a forwarder sent, and the ways to read a rate card from them.</summary>
internal sealed class RateBook(IReadOnlyList<Sheet> sheets)
{
    private readonly LayoutGuess _guess = new(sheets);

    public IReadOnlyList<Sheet> Sheets => sheets;

    private SheetPointer Pointer => new(sheets, _guess);

    /// <summary>A file that cannot be read gives a fault in the log.</summary>
    public static RateBook Open(IEnumerable<SourceFile> files, ReadLog log) => new(SheetReader.Read(files, log));

    /// <summary>A layout for each grid of prices, in the file's order. <see cref="Read"/> gives its questions.</summary>
    public IReadOnlyList<SheetLayout> Guess() => [.. _guess.Grids.Select(_guess.Complete).Select(Pointer.Marked)];

    /// <summary>Sets one part and guesses what follows from it. One cell stands for its whole grid, line or table.</summary>
    /// <param name="layout">Null where nothing was guessed: the cells are then the prices.</param>
    public SheetLayout Point(SheetLayout? layout, SheetPart part, CellBlock cells) =>
        Pointer.IsInside(cells) ? Pointer.Point(layout, part, cells) : layout ?? new(cells);

    /// <summary>Finds the grid of an earlier file in this one, with its answers. Null where none is like it.</summary>
    public SheetLayout? Fit(SheetLayout remembered) => Pointer.Fit(remembered);

    /// <summary>Names a grid in a list: "Sheet "Tarif", rows 4 to 99: 1 pallet to 5 pallets".</summary>
    public string Describe(SheetLayout layout)
    {
        var (prices, sheet) = (layout.Prices, sheets[layout.Prices.Sheet]);
        var bands = layout.Bands is null ? [] : _guess.Line(layout, layout.Bands, layout.BandsRunDown, last: true).Filled;
        var name = sheet.Tab is null ? sheet.File : T($"Sheet {Quote(sheet.Tab)}");
        var rows = T($"{name}, rows {Number(sheet.Number(prices.Top))} to {Number(sheet.Number(prices.Bottom))}");
        return bands.Count == 0 ? rows : T($"{rows}: {Short(bands[0])} to {Short(bands[^1])}");
    }

    public SheetCard Read(SheetLayout layout, SheetTarget target)
    {
        var reading = new GridReading(sheets, layout, target);
        CellBlock?[] parts = [layout.Prices, layout.Bands, layout.Areas, layout.ZoneList, layout.BandCodes, layout.Minimum, layout.Cap];
        if (parts.OfType<CellBlock>().All(Pointer.IsInside))
        {
            return new CardReader(reading, _guess).Read();
        }

        reading.Log.Fault("", T("The layout is of another file. Point at the prices."));
        return new(reading.Log, target.Terms);
    }
}
