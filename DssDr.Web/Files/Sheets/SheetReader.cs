using System.IO.Compression;
using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Sheets;

/// <summary>Turns any upload into sheets of cells. A file's kind is told from its bytes, whatever its name says.</summary>
internal sealed class SheetReader
{
    private readonly ReadLog _log;
    private readonly List<Sheet> _sheets = [];
    private long _unpacked, _cells;
    private int _files;

    private SheetReader(ReadLog log) => _log = log;

    /// <summary>Empty sheets are left out. A file that cannot be read gives a fault, and the others are still read.</summary>
    public static IReadOnlyList<Sheet> Read(IEnumerable<SourceFile> files, ReadLog log)
    {
        var reader = new SheetReader(log);
        foreach (var file in files)
        {
            if (file.IsTooLarge || file.Content.Length > ReadLimits.FileBytes)
            {
                log.Fault(file.Name, ReadLimits.TooLarge);
            }
            else if (!reader.TryRead(file.Name, file.Content, isPacked: false))
            {
                break;
            }
        }

        return reader._sheets;
    }

    /// <summary>Whether a file in a folder or a zip is meant as a table, and is not a lock file or another program's.</summary>
    public static bool IsTableFile(string path) =>
        Path.GetFileName(path) is not (['.' or '~', ..] or "") && !path.Contains("__MACOSX", StringComparison.Ordinal)
        && Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".tab" or ".txt" or ".xlsx" or ".xlsm" or ".xlsb" or ".xls" or ".ods";

    private static Phrase? OtherKind(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("%PDF"u8) ? P($"a PDF document")
        : bytes is [0x89, 0x50, 0x4E, 0x47, ..] or [0xFF, 0xD8, 0xFF, ..] || bytes.StartsWith("GIF8"u8) ? P($"a picture")
        : bytes is [0x1F, 0x8B, ..] or [0x37, 0x7A, 0xBC, 0xAF, ..] || bytes.StartsWith("Rar!"u8) ? P($"an archive that is not a zip")
        : bytes.StartsWith("{\\rtf"u8) ? P($"a text document")
        : null;

    private static UnreadableFileException NoTable(Phrase kind) => new(P($"This is {kind}, not a table. Save the table as .xlsx or CSV."));

    /// <returns>False once a limit on the whole upload is passed.</returns>
    private bool TryRead(string name, byte[] bytes, bool isPacked)
    {
        try
        {
            if (++_files > ReadLimits.Files)
            {
                throw new UnreadableFileException(ReadLimits.TooManyFiles);
            }

            if (bytes is [0x50, 0x4B, 3 or 5, 4 or 6, ..])
            {
                ReadZip(name, bytes, isPacked);
            }
            else if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0x00 or 0x02 or 0x04 or 0x08, _, 0x00, ..])
            {
                ReadWorkbook(name, bytes, null);
            }
            else
            {
                ReadText(name, bytes);
            }
        }
        catch (UnreadableFileException e)
        {
            _log.Fault(new Finding(name, e.Row, null, e.Words));
        }

        return _files <= ReadLimits.Files && _unpacked <= ReadLimits.UnpackedBytes && _cells <= ReadLimits.Cells;
    }

    private void ReadText(string name, byte[] bytes)
    {
        Count(bytes.Length);
        var text = OtherKind(bytes) is { } kind ? throw NoTable(kind) : TextDecoder.Decode(name, bytes, _log);
        if (text.AsSpan().TrimStart() is ['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..] or ['{', '"' or '\n' or '\r' or ' ', ..] or ['[', '{' or '\n' or '\r', ..])
        {
            throw NoTable(text.AsSpan().TrimStart()[0] == '<' ? P($"a web page or XML") : Phrase.AsIs("JSON"));
        }

        var sheet = DelimitedText.Read(name, text);
        Keep(sheet.RowCount > 0 ? sheet : throw new UnreadableFileException(P($"The file is empty. A table needs at least its header.")));
    }

    private void ReadWorkbook(string name, byte[] bytes, ZipArchive? package)
    {
        var before = _sheets.Count;
        WorkbookReader.Read(name, bytes, package, Keep);
        if (_sheets.Count == before)
        {
            throw new UnreadableFileException(P($"The workbook is empty."));
        }
    }

    private void ReadZip(string name, byte[] bytes, bool isPacked)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
            if (zip.Entries.Any(entry => entry.IsEncrypted))
            {
                throw new UnreadableFileException(P($"The zip is protected by a password. Pack it again without one."));
            }

            if (zip.Entries.Any(entry => entry.FullName.Replace('\\', '/').StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase)))
            {
                // An entry's stream ends at its stated length, so a zip cannot hide its size.
                Count(zip.Entries.Sum(entry => Math.Clamp(entry.Length, 0, int.MaxValue)));
                ReadWorkbook(name, bytes, zip);
                return;
            }

            var kind = zip.GetEntry("content.xml") is not null ? P($"an OpenDocument file")
                : zip.GetEntry("[Content_Types].xml") is not null ? P($"an Office document but not a workbook")
                : isPacked ? P($"a zip inside a zip") : null;
            ReadEntries(name, kind is null ? zip
                : throw new UnreadableFileException(P($"This is {kind}. Save the table as .xlsx or CSV.")));
        }
        catch (Exception e) when (e is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new UnreadableFileException(P($"The file is cut off or damaged: it cannot be unpacked. Save or download it again."));
        }
    }

    private void ReadEntries(string name, ZipArchive zip)
    {
        var entries = zip.Entries.Where(entry => IsTableFile(entry.FullName.Replace('\\', '/'))).ToList();
        var refusal = entries.Count == 0 ? P($"The zip holds no workbook and no CSV file.")
            : entries.Count > ReadLimits.Files ? ReadLimits.TooManyFiles
            : entries.Exists(entry => entry.Length is < 0 or > ReadLimits.FileBytes)
            ? P($"Unpacked, a file in the zip is larger than the limit of 200 MB.")
            : entries.Sum(entry => entry.Length) > ReadLimits.UnpackedBytes ? ReadLimits.TooLargeUnpacked : null;
        foreach (var entry in refusal is null ? entries : throw new UnreadableFileException(refusal))
        {
            var content = new byte[entry.Length];
            using (var stream = entry.Open())
            {
                stream.ReadExactly(content);
            }

            ZipChecksum.Check(entry, new MemoryStream(content));
            if (!TryRead($"{name}/{entry.FullName.Replace('\\', '/')}", content, isPacked: true))
            {
                return;
            }
        }
    }

    private void Count(long bytes)
    {
        if ((_unpacked += bytes) > ReadLimits.UnpackedBytes)
        {
            throw new UnreadableFileException(ReadLimits.TooLargeUnpacked);
        }
    }

    private void Keep(Sheet sheet)
    {
        _cells += sheet.CellCount;
        _sheets.Add(_cells > ReadLimits.Cells || _sheets.Count == ReadLimits.Files
            ? throw new UnreadableFileException(_cells > ReadLimits.Cells ? ReadLimits.TooManyCells : ReadLimits.TooManyFiles)
            : sheet);
    }
}
