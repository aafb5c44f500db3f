using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace DssDr.Web.Files.Sheets;

/// <summary>What the workbook library passes over in an .xlsx: damaged parts, and formulas with no saved value, which it reads as empty.</summary>
internal static class WorkbookPackage
{
    /// <returns>By sheet name, the cells with such a formula, counted from zero.</returns>
    public static Dictionary<string, HashSet<(int Row, int Column)>> Inspect(ZipArchive package)
    {
        foreach (var entry in package.Entries)
        {
            using var content = entry.Open();
            ZipChecksum.Check(entry, content);
        }

        Dictionary<string, HashSet<(int, int)>> sheets = [];
        var parts = Elements(package, "xl/_rels/workbook.xml.rels", "Relationship").ToLookup(r => (string?)r.Attribute("Id"), r => (string?)r.Attribute("Target") ?? "");
        foreach (var sheet in Elements(package, "xl/workbook.xml", "sheet"))
        {
            var part = parts[sheet.Attributes().FirstOrDefault(a => a.Name.LocalName == "id")?.Value].FirstOrDefault() ?? "";
            if (package.GetEntry(part.StartsWith('/') ? part[1..] : $"xl/{part}") is { } entry && HasFormulas(entry) && Unsaved(entry) is { Count: > 0 } cells)
            {
                sheets[(string?)sheet.Attribute("name") ?? ""] = cells;
            }
        }

        return sheets;
    }

    private static List<XElement> Elements(ZipArchive package, string path, string name)
    {
        using var content = package.GetEntry(path)?.Open();
        using var xml = content is null ? null : XmlReader.Create(content);
        return xml is null ? [] : [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }

    /// <summary>Searching the bytes spares a second parse of a large sheet of plain values.</summary>
    private static bool HasFormulas(ZipArchiveEntry entry)
    {
        const int Overlap = 3;
        using var content = entry.Open();
        var buffer = new byte[1 << 16];
        while (content.Read(buffer, Overlap, buffer.Length - Overlap) is > 0 and var count)
        {
            var bytes = buffer.AsSpan(0, Overlap + count);
            if (bytes.IndexOf("</f>"u8) >= 0 || bytes.IndexOf(":f>"u8) >= 0)
            {
                return true;
            }

            bytes[^Overlap..].CopyTo(buffer);
        }

        return false;
    }

    private static HashSet<(int, int)> Unsaved(ZipArchiveEntry entry)
    {
        HashSet<(int, int)> cells = [];
        using var content = entry.Open();
        using var xml = XmlReader.Create(content);
        string? address = null;
        bool isText = false, isFormula = false, isSaved = false, inValue = false;
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "c"):
                    (address, isText, isFormula, isSaved) = (xml.GetAttribute("r"), xml.GetAttribute("t") is "str" or "inlineStr", false, false);
                    break;
                case (XmlNodeType.Element, var name):
                    (isFormula, inValue) = (isFormula || name == "f", name is "v" or "is");
                    isSaved |= inValue && isText;
                    break;
                case (XmlNodeType.Text, _):
                    isSaved |= inValue;
                    break;
                case (XmlNodeType.EndElement, "c") when isFormula && !isSaved && address is not null:
                    var letters = address.TakeWhile(char.IsAsciiLetterUpper).ToList();
                    cells.Add((XmlConvert.ToInt32(address[letters.Count..]) - 1, letters.Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1) - 1));
                    break;
            }
        }

        return cells;
    }
}
