using System.Text;
using DssDr.Web.Files;

namespace DssDr.Web.Tests.Files;

/// <summary>Writes an Excel 97 workbook: BIFF8 records in a compound file. Dates are plain serial numbers.</summary>
internal static class OldWorkbook
{
    private const int Sector = 512, EndOfChain = -2, Free = -1;

    public static SourceFile Write(string name, List<(string Name, List<object?[]> Rows)> sheets)
    {
        var bodies = sheets.ConvertAll(sheet => Sheet(sheet.Rows));
        byte[] Globals(int start) =>
        [
            .. Record(0x809, (short)0x600, (short)5, new byte[12]), .. Record(0x42, (short)1200), .. Record(0xE0, new byte[20]),
            .. sheets.SelectMany((sheet, at) => Record(0x85, start + bodies.Take(at).Sum(body => body.Length), (short)0, (byte)sheet.Name.Length, (byte)1, sheet.Name)),
            .. Record(0xA),
        ];
        return Compound(name, "Workbook", [.. Globals(Globals(0).Length), .. bodies.SelectMany(body => body)]);
    }

    /// <summary>A compound file with one stream. An .xlsx with a password is one too.</summary>
    public static SourceFile Compound(string name, string stream, byte[] content)
    {
        var sectors = Math.Max(8, (content.Length + Sector - 1) / Sector);
        var tables = ((sectors + 1) / 127) + 1;
        var chain = Enumerable.Range(0, tables * 128).Select(at => at < sectors - 1 ? at + 1 : at <= sectors ? EndOfChain : at <= sectors + tables ? -3 : Free);
        static byte[] Entry(string title, byte kind, int child, int start, int size) =>
            Bytes(title.PadRight(32, '\0'), (short)((title.Length + 1) * 2), kind, (byte)1, Free, Free, child, new byte[36], start, size, 0);
        return new SourceFile(name, Bytes(
            Convert.FromHexString("D0CF11E0A1B11AE1"), new byte[16], Convert.FromHexString("3E000300FEFF09000600"), new byte[10], tables, sectors, 0, 4096, EndOfChain, 0, EndOfChain, 0,
            Bytes([.. Enumerable.Range(0, 109).Select(at => (object)(at < tables ? sectors + 1 + at : Free))]),
            content, new byte[(sectors * Sector) - content.Length],
            Entry("Root Entry", 5, 1, EndOfChain, 0), Entry(stream, 2, Free, 0, sectors * Sector), new byte[256],
            Bytes([.. chain.Cast<object>()])));
    }

    private static byte[] Sheet(List<object?[]> rows) =>
    [
        .. Record(0x809, (short)0x600, (short)0x10, new byte[12]),
        .. rows.SelectMany((row, r) => row.SelectMany((cell, c) => cell switch
        {
            string text => Record(0x204, (short)r, (short)c, (short)0, (short)text.Length, (byte)1, text),
            null => [],
            _ => Record(0x203, (short)r, (short)c, (short)0, cell is DateTime date ? date.ToOADate() : cell),
        })),
        .. Record(0xA),
    ];

    private static byte[] Record(short id, params object[] fields) => Bytes(id, (short)Bytes(fields).Length, Bytes(fields));

    private static byte[] Bytes(params object[] fields) => [.. fields.SelectMany(field => field switch
    {
        byte one => [one],
        short two => BitConverter.GetBytes(two),
        int four => BitConverter.GetBytes(four),
        double eight => BitConverter.GetBytes(eight),
        string text => Encoding.Unicode.GetBytes(text),
        _ => (byte[])field,
    })];
}
