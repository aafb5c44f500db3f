using System.IO.Compression;

namespace DssDr.Web.Files.Sheets;

/// <summary>.NET unpacks a damaged entry without a word, which could change a digit unseen.</summary>
internal static class ZipChecksum
{
    private static readonly uint[] Table = [.. Enumerable.Range(0, 256).Select(n => Enumerable.Range(0, 8).Aggregate((uint)n, (c, _) => (c & 1) == 1 ? 0xEDB88320 ^ (c >> 1) : c >> 1))];

    /// <exception cref="InvalidDataException">The content does not have the entry's CRC-32.</exception>
    public static void Check(ZipArchiveEntry entry, Stream content)
    {
        var (crc, table, buffer) = (uint.MaxValue, Table, new byte[1 << 16]);
        while (content.Read(buffer) is > 0 and var count)
        {
            for (var i = 0; i < count; i++)
            {
                crc = table[(byte)(crc ^ buffer[i])] ^ (crc >> 8);
            }
        }

        if (~crc != entry.Crc32)
        {
            throw new InvalidDataException($"{entry.FullName} is damaged.");
        }
    }
}
