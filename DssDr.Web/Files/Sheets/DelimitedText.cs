namespace DssDr.Web.Files.Sheets;

/// <summary>Splits CSV, tab-separated or pasted text into a sheet, without making a string of each cell.</summary>
internal static class DelimitedText
{
    private const string Separators = "\t;|,";
    private const int SampledLines = 60, SampledLength = 1 << 18;

    public static Sheet Read(string name, string text)
    {
        var (separator, start) = Declared(text) ?? (Guess(text), 0);
        var sheet = new Sheet(name, null, text.Length) { Separator = separator, EndsWithLineEnd = text is [.., '\n' or '\r'] };
        Split(text, start, separator, sheet);

        // A spreadsheet that expected another separator puts each whole line into one cell, and saves it in quotes.
        if (sheet.RowCount > 0 && sheet.CellCount == sheet.RowCount && text[0] == '"' && sheet.Span(0, 0).ContainsAny(Separators))
        {
            var lines = string.Join('\n', Enumerable.Range(0, sheet.RowCount).Select(row => sheet.Text(row, 0)));
            sheet = new Sheet(name, null, lines.Length) { Separator = Guess(lines) };
            Split(lines, 0, sheet.Separator.Value, sheet);
        }

        return sheet;
    }

    /// <summary>Excel's first line <c>sep=;</c>, and where that line ends.</summary>
    private static (char, int)? Declared(string text)
    {
        var at = text.StartsWith('"') ? 1 : 0;
        if (text.Length < at + 5 || !text.AsSpan(at, 4).Equals("sep=", StringComparison.OrdinalIgnoreCase) || text[at + 4] is '\r' or '\n' or '"')
        {
            return null;
        }

        var end = text.AsSpan().IndexOfAny('\r', '\n');
        return (text[at + 4], end < 0 ? text.Length : end);
    }

    /// <summary>The separator that gives most lines the same number of cells, above all if one of them looks like a header.</summary>
    private static char Guess(string text)
    {
        var (best, bestScore) = (',', 0);
        foreach (var separator in Separators)
        {
            var score = Score(text, separator);
            (best, bestScore) = score > bestScore ? (separator, score) : (best, bestScore);
        }

        return best;
    }

    private static int Score(string text, char separator)
    {
        var counts = new int[SampledLines];
        var isHeader = new bool[SampledLines];
        int lines = 0, words = 0, end = Math.Min(text.Length, SampledLength);
        bool quoted = false, atStart = true, afterSeparator = true;
        for (var i = 0; i <= end && lines < SampledLines; i++)
        {
            var c = i < end ? text[i] : '\n';
            if (c == '"' && (quoted || ((afterSeparator || text[i - 1] == '"') && IsClosed(text, i))))
            {
                quoted = !quoted;
            }
            else if (!quoted && c is '\n' or '\r')
            {
                isHeader[lines] = words > 1 && words * 4 >= (counts[lines] + 1) * 3;
                lines += counts[lines] > 0 ? 1 : 0;
                (words, atStart, afterSeparator) = (0, true, true);
            }
            else if (!quoted && c == separator)
            {
                counts[lines]++;
                (atStart, afterSeparator) = (true, true);
            }
            else if (c != ' ')
            {
                words += atStart && char.IsLetter(c) ? 1 : 0;
                (atStart, afterSeparator) = (false, c is '\t' or ';' or '|' or ',');
            }
        }

        var best = 0;
        for (var line = 0; line < lines; line++)
        {
            var alike = 0;
            for (var other = line; other < lines; other++)
            {
                alike += counts[other] == counts[line] ? 1 : 0;
            }

            // Commas also stand in numbers and in prose, so they need a clear lead.
            best = Math.Max(best, (alike * (isHeader[line] ? 6 : 2)) + (3 * Math.Min(counts[line], 6)) + (separator == ',' ? 0 : 2));
        }

        return best;
    }

    /// <summary>The quotation mark that ends the cell, or -1. Two in a row stand for one inside it.</summary>
    private static int Closing(string text, int open)
    {
        var close = text.IndexOf('"', open + 1);
        while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
        {
            close = text.IndexOf('"', close + 2);
        }

        return close;
    }

    private static bool IsClosed(string text, int open) =>
        Closing(text, open) is >= 0 and var close && (close + 1 == text.Length || text[close + 1] <= ' ' || Separators.Contains(text[close + 1]));

    /// <summary>Whether the quotation mark is in a note: it ends a quotation in its line, or stands above anything like a header.</summary>
    private static bool IsInNote(string text, int open, Sheet sheet)
    {
        var start = text.AsSpan(0, open).LastIndexOfAny('\n', '\r') + 1;
        return text.AsSpan(start, open - start).Count('"') % 2 == 1 || (sheet.RowCount < SampledLines
            && !Enumerable.Range(0, sheet.RowCount)
                .Any(row => sheet.Filled(row) is [[not ('#' or '/'), ..] first, _, ..] && first.AsSpan().Count(' ') < 3));
    }

    private static void Split(string text, int at, char separator, Sheet sheet)
    {
        var row = 1;
        while (at <= text.Length)
        {
            var start = at;
            while (at < text.Length && text[at] == ' ' && separator != ' ')
            {
                at++;
            }

            if (at < text.Length && text[at] == '"' && AddQuoted(text, at, separator, sheet, row) is > 0 and var end)
            {
                at = end;
            }
            else
            {
                while (at < text.Length && text[at] != separator && text[at] is not ('\n' or '\r'))
                {
                    at++;
                }

                sheet.Add(text, start, at, CellKind.Text, isCopy: false);
            }

            if (at == text.Length || text[at] != separator)
            {
                sheet.EndRow(row++);
                at += at + 1 < text.Length && text[at] == '\r' && text[at + 1] == '\n' ? 1 : 0;
            }

            at++;
        }
    }

    /// <returns>Where the cell ends, or 0 where the quotes are only part of its text: <c>"Big" store</c>.</returns>
    private static int AddQuoted(string text, int open, char separator, Sheet sheet, int row)
    {
        var close = Closing(text, open);
        var end = close + 1;
        while (close >= 0 && end < text.Length && text[end] != separator && text[end] is ' ' or '\t' or '\u00A0')
        {
            end++;
        }

        if (close < 0 || (end < text.Length && text[end] != separator && text[end] is not ('\n' or '\r')))
        {
            return (close >= 0 && !text.AsSpan(open, close - open).ContainsAny('\n', '\r', separator)) || IsInNote(text, open, sheet)
                ? 0
                : throw new UnreadableFileException(
                P($"A quotation mark opens a cell here and is not closed at its end. The file may be cut off."), row);
        }

        if (text.AsSpan(open + 1, close - open - 1).Contains('"'))
        {
            sheet.Add(text[(open + 1)..close].Replace("\"\"", "\"", StringComparison.Ordinal));
        }
        else
        {
            sheet.Add(text, open + 1, close, CellKind.Text, isCopy: false);
        }

        return end;
    }
}
