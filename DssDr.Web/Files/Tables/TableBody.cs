using DssDr.Domain.Wording;
using DssDr.Web.Files.Sheets;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Tables;

/// <summary>Tells a table's rows from what else stands under its header: totals, notes, the header again. Whatever is left out is pointed out.</summary>
internal sealed class TableBody(Sheet sheet, Header header, ReadLog log)
{
    private const string TotalWords = "total|totals|sum|summe|summen|gesamt|gesamtsumme|gesamtergebnis|ergebnis|zwischensumme|subtotal|insgesamt"
        + "|grand total|totaal|totale|somme|suma|razem|celkem";

    /// <summary>The rows that were left out as totals.</summary>
    public List<int> Totals { get; } = [];

    /// <summary>Whether the row is a remark in words: it has nothing that looks like a value of the table.</summary>
    public static bool IsRemark(Sheet sheet, int row, bool afterGap)
    {
        var cells = sheet.Filled(row);
        var isProse = cells is [var first, ..] && (first.Contains(' ') || first.Contains(':') || first[0] is '#' or '*' || first.Length > 20 || !first.Any(char.IsLetterOrDigit));
        if (cells.Count <= 1)
        {
            return isProse || (afterGap && !cells.Exists(cell => cell.Any(char.IsAsciiDigit)));
        }

        // A label with its value, or a sentence that its commas have split.
        var isSentence = cells.Count <= 4 && cells.TrueForAll(cell => cell.Any(char.IsLetter)) && cells.Sum(cell => cell.Count(c => c == ' ')) >= 2;
        return (cells.Count == 2 && cells[0].EndsWith(':')) || (isProse && isSentence && (afterGap || sheet.Separator == ','));
    }

    public static bool IsTotal(Sheet sheet, int row) =>
        sheet.Filled(row).Find(cell => cell is "∑" || cell.Any(char.IsLetter)) is { } label && (label is "Σ" or "∑" || Names.MentionsAny(label, TotalWords));

    public static void PointOutHidden(Sheet sheet, ReadLog log)
    {
        if (sheet.IsHidden)
        {
            log.Warn(sheet.Source, P($"The sheet is hidden, and was read like the others."));
        }

        if (sheet.HiddenRows.Count > 0)
        {
            log.Warn(sheet.Source,
                P($"Hidden or filtered rows were read like the others: {Few(sheet.HiddenRows.Select(row => Figure(row)))}."));
        }
    }

    public int[] Rows()
    {
        var end = sheet.RowCount;
        while (end > header.Row + 1 && !IsComplete(end - 1))
        {
            end--;
        }

        var rows = new int[sheet.RowCount - header.Row - 1];
        var count = 0;
        var afterGap = false;
        var first = Array.Find(header.Positions, position => position >= 0);
        var title = header.Titles.Length > first ? header.Titles[first] : "";
        for (var row = header.Row + 1; row < sheet.RowCount; row++)
        {
            afterGap = row >= end && (afterGap || sheet.Number(row) > sheet.Number(row - 1) + 1);
            var isPlain = row < end - 1 && IsComplete(row) && !sheet.Span(row, first).SequenceEqual(title);
            if (isPlain || !IsLeftOut(row, row >= end, afterGap, count > 0 && row == end - 1))
            {
                rows[count++] = row;
            }
        }

        Array.Resize(ref rows, count);
        CheckWidths(rows);
        return rows;
    }

    private bool IsComplete(int row)
    {
        var (columns, positions) = (header.Spec.Columns, header.Positions);
        var needed = 0;
        for (var i = 0; i < positions.Length; i++)
        {
            if (positions[i] >= 0 && columns[i].Required && !columns[i].MayBeEmpty)
            {
                needed++;
                if (sheet.IsEmpty(row, positions[i]))
                {
                    return false;
                }
            }
        }

        // Where a row needs only one cell, as a carrier does, any note fills it.
        if (needed <= 1 && !HasValues(row) && IsRemark(sheet, row, afterGap: sheet.Number(row) > sheet.Number(row - 1) + 1))
        {
            return false;
        }

        // A note in a cell that is merged across the table fills every column.
        return sheet.Separator is not null || sheet.Width(row) < 2 || !sheet.IsCopy(row, sheet.Width(row) - 1) || sheet.Filled(row).Count > 1;
    }

    private bool IsLeftOut(int row, bool isBelow, bool afterGap, bool isLast)
    {
        if (RepeatsHeader(row))
        {
            return true;
        }

        // "Total" can be a name too. A complete row is a total only as the last, under that word alone.
        var isComplete = IsComplete(row);
        if (isComplete && !isLast)
        {
            return false;
        }

        var isTotal = isComplete ? IsBareTotal(row) : IsTotal(sheet, row) ? !HasKeys(row) : isBelow && HasOnlyNumbers(row);
        if (isTotal)
        {
            Totals.Add(row);
            log.Note(At(row, P($"Left out as a totals row: {Quote(string.Join(' ', sheet.Filled(row)))}.")));
        }
        else if (isComplete ? header.Missing == 0 && !HasValues(row) && IsRemark(sheet, row, sheet.Number(row) > sheet.Number(row - 1) + 1)
            : isBelow ? IsRemark(sheet, row, afterGap) : sheet.Filled(row) is [['#', ..], ..] && !HasValues(row) && IsRemark(sheet, row, afterGap: true))
        {
            log.Note(At(row, P($"Left out as a note: {Quote(string.Join(' ', sheet.Filled(row)))}.")));
            return true;
        }

        return isTotal;
    }

    private bool RepeatsHeader(int row)
    {
        foreach (var position in Cells(_ => true))
        {
            if (!sheet.Span(row, position).SequenceEqual(header.Titles[position]))
            {
                return false;
            }
        }

        return header.Matched > 0;
    }

    private bool IsBareTotal(int row)
    {
        var column = 0;
        while (sheet.IsEmpty(row, column))
        {
            column++;
        }

        return !sheet.Span(row, column).ContainsAnyInRange('0', '9') && Array.IndexOf(Names.Keys(TotalWords), Names.Key(sheet.Text(row, column))) >= 0 && !HasKeys(row) && AddsUp(row);
    }

    /// <summary>Whether some number in the row is the sum of those above it.</summary>
    private bool AddsUp(int row) => Cells(column => column.IsNumber).Any(position =>
    {
        var type = header.Spec.Columns[Array.IndexOf(header.Positions, position)].Type;
        var numbers = Enumerable.Range(header.Row + 1, row - header.Row).Select(r => NumberText.Parse(sheet.Text(r, position), type)).ToList();
        return sheet.Kind(row, position) == CellKind.Error
            || (numbers[^1].IsNumber && (numbers.Sum(n => n.WithPoint) == 2 * numbers[^1].WithPoint || numbers.Sum(n => n.WithComma) == 2 * numbers[^1].WithComma));
    });

    /// <summary>Whether more than the label stands in the columns of words and dates, as in a row of data.</summary>
    private bool HasKeys(int row) =>
        Cells(column => !column.HoldsFigures)
            .Count(position => !sheet.IsEmpty(row, position) && !sheet.IsCopy(row, position)) > (IsComplete(row) ? 1 : 2);

    private bool HasOnlyNumbers(int row) => Cells(column => !column.IsNumber).All(position => sheet.IsEmpty(row, position)) && AddsUp(row);

    private bool HasValues(int row)
    {
        for (var i = 0; i < header.Positions.Length; i++)
        {
            if (header.Spec.Columns[i].Type != CellType.Text && sheet.Span(row, header.Positions[i]).ContainsAnyInRange('0', '9'))
            {
                return true;
            }
        }

        // A table's only row may be just a name, so only a gap above it tells it from a note.
        return (header.Spec.IsSingle && row == header.Row + 1 && (sheet.Number(row) == sheet.Number(row - 1) + 1 || sheet.Filled(row).Count > 1))
            || header.OfHours.Exists(position => !sheet.IsEmpty(row, position) && !sheet.IsCopy(row, position));
    }

    /// <summary>A remark or a street does not decide what a row is.</summary>
    private IEnumerable<int> Cells(Func<ColumnSpec, bool> which) =>
        header.Positions.Where((position, i) => position >= 0 && header.Spec.Columns[i] is { IsDescriptive: false } column && which(column));

    /// <summary>A separator inside an unquoted cell, such as a decimal comma, shifts all the cells after it.</summary>
    private void CheckWidths(int[] rows)
    {
        var width = header.Titles.Length;
        var titled = width;
        while (titled > 0 && header.Titles[titled - 1].Length == 0)
        {
            titled--;
        }

        if (sheet.Separator is not null && rows is [.., var before, var final] && sheet.Width(final) < titled && sheet.Width(before) >= titled)
        {
            var message = P($"The last row has only {sheet.Width(final)} of {titled} cells. The file may be cut off.");
            (sheet.EndsWithLineEnd ? (Action<Finding>)log.Warn : log.Fault)(At(final, message));
        }

        int longer = 0, beyond = -1;
        foreach (var row in rows)
        {
            longer += sheet.Width(row) > width ? 1 : 0;
        }

        foreach (var row in longer > 0 || titled < width ? rows : [])
        {
            var last = sheet.Width(row) - 1;
            while (last >= titled && sheet.IsEmpty(row, last))
            {
                last--;
            }

            beyond = beyond < 0 && last >= titled ? row : beyond;
            if (sheet.Separator is { } separator && sheet.Width(row) > width && (last >= titled || (longer < rows.Length && separator == ',' && SplitsNumber(row))))
            {
                var mark = separator == '\t' ? P($"a tab") : Phrase.AsIs($"\"{separator}\"");
                log.Fault(At(row, P($"The row has {sheet.Width(row)} cells, but the header has {width}. "
                    + $"A cell that contains {mark} needs quotation marks around it.")));
                beyond = int.MaxValue;
            }
        }

        if (beyond is >= 0 and < int.MaxValue)
        {
            log.Warn(At(beyond, P($"Cells to the right of the last title were not read.")));
        }
    }

    private bool SplitsNumber(int row) => Cells(column => column.IsNumber).Any(position =>
        sheet.Text(row, position) is [.., >= '0' and <= '9'] && sheet.Text(row, position + 1) is [>= '0' and <= '9', ..]);

    private Finding At(int row, Phrase message) => new(sheet.Source, sheet.Number(row), null, message);
}
