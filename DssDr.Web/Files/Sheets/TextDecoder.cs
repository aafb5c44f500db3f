using System.Buffers;
using System.Text;
using System.Text.Unicode;
using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Sheets;

/// <summary>From bytes to text: by the file's mark, else UTF-16 or UTF-8 where the bytes are that, else Windows-1252.</summary>
internal static class TextDecoder
{
    public static string Decode(string name, byte[] bytes, ReadLog log)
    {
        var text = Text(name, bytes, log).TrimEnd('\u001A');
        return text.AsSpan().ContainsAnyInRange('\0', '\b') ? WithoutControls(name, text, log) : text;
    }

    /// <summary>Other systems leave a control character in a name now and then. Many, or a run of them, are no text.</summary>
    private static string WithoutControls(string name, string text, ReadLog log)
    {
        List<int> places = [.. Enumerable.Range(0, text.Length).Where(at => text[at] <= '\b').Take(3 + (text.Length / 100))];
        if (places.Count > 2 + (text.Length / 100) || places.Zip(places.Skip(2)).Any(pair => pair.Second == pair.First + 2))
        {
            throw new UnreadableFileException(P($"This is not a table: it holds binary data, or is damaged. Use .xlsx, .xls or CSV."));
        }

        var letters = text.ToCharArray();
        places.ForEach(at => letters[at] = ' ');
        var line = text.AsSpan(0, places[0]).Count('\n') + 1;
        log.Warn(new Finding(name, line, null,
            P($"Read as a space: {Phrase.Count(places.Count, "control character")}, the first of them here.")));
        return new string(letters);
    }

    private static string Text(string name, byte[] bytes, ReadLog log)
    {
        try
        {
            return bytes switch
            {
                [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(false, true).GetString(bytes, 3, bytes.Length - 3),
                [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, false, true).GetString(bytes, 4, bytes.Length - 4),
                [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, false, true).GetString(bytes, 4, bytes.Length - 4),
                [0xFF, 0xFE, ..] => new UnicodeEncoding(false, false, true).GetString(bytes, 2, bytes.Length - 2),
                [0xFE, 0xFF, ..] => new UnicodeEncoding(true, false, true).GetString(bytes, 2, bytes.Length - 2),
                [not 0, 0, not 0, 0, ..] => new UnicodeEncoding(false, false, true).GetString(bytes),
                [0, not 0, 0, not 0, ..] => new UnicodeEncoding(true, false, true).GetString(bytes),
                _ => Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : Legacy(name, bytes, log),
            };
        }
        catch (DecoderFallbackException)
        {
            throw new UnreadableFileException(P($"The text is cut off or damaged: some of its bytes do not fit its encoding."));
        }
    }

    private static string Legacy(string name, byte[] bytes, ReadLog log)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (log.Given(Topics.Encoding) is { } given)
        {
            try
            {
                return Encoding.GetEncoding(given).GetString(bytes);
            }
            catch (Exception e) when (e is ArgumentException or NotSupportedException)
            {
                throw new UnreadableFileException(
                    P($"\"{given}\" is not the name of an encoding. Examples: windows-1250, iso-8859-2, macintosh, ibm850."));
            }
        }

        if (Mixed(bytes) is { } mixed)
        {
            log.Warn(name, P($"The file is UTF-8 but for a few letters, which were read as Windows-1252."));
            return mixed;
        }

        var text = Encoding.GetEncoding(1252).GetString(bytes);
        var first = text.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F');
        var sample = Format.Quote(text[Math.Max(0, first - 8)..Math.Min(text.Length, first + 9)].ReplaceLineEndings(" "));

        // These stand where UTF-8, a Mac or DOS has its umlauts. Other scripts give whole words of accented letters.
        if (HasForeignWord(text) || text.Any(c => c is 'Ã' or 'Ÿ' or (>= '\u0081' and <= '\u009D')))
        {
            log.Warn(name, P($"Read as Windows-1252, but some letters look wrong, as in {sample}. Save the file as UTF-8, "
                + $"or name its encoding with --encoding."));
        }
        else
        {
            log.Note(name, P($"Read as Windows-1252, as in {sample}."));
        }

        return text;
    }

    private static bool HasForeignWord(string text)
    {
        var run = 0;
        return text.Any(c => (run = c > '\u00A0' && c != '€' ? run + 1 : 0) == 4);
    }

    /// <summary>UTF-8 into which a few bytes of Windows-1252 were pasted. Null where there are more of those.</summary>
    private static string? Mixed(ReadOnlySpan<byte> bytes)
    {
        var (text, lead, windows) = (new StringBuilder(bytes.Length), 0, Encoding.GetEncoding(1252));
        while (bytes.Length > 0)
        {
            var isValid = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done;
            _ = !isValid ? text.Append(windows.GetString(bytes[..1])) : rune.IsBmp ? text.Append((char)rune.Value) : text.Append(rune.ToString());
            lead += !isValid ? -1 : length > 1 ? 1 : 0;
            bytes = bytes[(isValid ? length : 1)..];
        }

        return lead > 0 ? text.ToString() : null;
    }
}
