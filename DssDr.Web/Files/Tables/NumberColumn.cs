using System.Globalization;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Sheets;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Tables;

/// <summary>Reads a run of numbers. Whether the comma or the point is the decimal mark is decided once for all of them.</summary>
internal static class NumberColumn
{
    /// <summary>Null for a cell that is empty or faulty.</summary>
    /// <param name="factor">From the unit in the title.</param>
    /// <param name="isBlank">Further texts that stand for no value.</param>
    /// <param name="units">For each cell, the factor of a unit that stands beside it.</param>
    public static decimal?[] Read(
        CellRun run, ColumnSpec spec, decimal factor, ReadLog log, Func<string, bool>? isBlank = null, decimal[]? units = null)
    {
        var values = new decimal?[run.Count];
        var scale = new Scale(factor, units, spec.Type == CellType.Money ? AmountCurrency.Rates(run, log) : null);
        return scale is (1, null, null) && TryPlain(run, spec, values) ? values : ReadAny(run, spec, scale, log, isBlank);
    }

    /// <summary>The first cell that is a number only with a decimal point, and the first that is one only with a decimal comma.</summary>
    public static (int Point, int Comma) Evidence(CellRun run, CellType type)
    {
        var (point, comma) = (-1, -1);
        for (var cell = 0; cell < run.Count && point < 0 && comma < 0; cell++)
        {
            if (run.Kind(cell) == CellKind.Text && NumberText.Parse(run.Text(cell), type) is { IsNumber: true } number)
            {
                (point, comma) = (number.WithComma is null ? cell : -1, number.WithPoint is null ? cell : -1);
            }
        }

        return (point, comma);
    }

    /// <summary>The short way for a column of sound numbers such as 12 and 376.05, where the point can only be a decimal mark.</summary>
    private static bool TryPlain(CellRun run, ColumnSpec spec, decimal?[] values)
    {
        var (sheet, cell) = (run.Sheet, 0);
        bool isSure = false, isDoubtful = false;
        foreach (var row in run.Rows)
        {
            foreach (var column in run.Columns)
            {
                var text = sheet.Span(row, column);
                var kind = sheet.Kind(row, column);
                long digits = 0, one = 1;
                var point = -1;
                for (var i = 0; i < text.Length; i++)
                {
                    if (text[i] == '.' && point < 0 && i > 0 && i < 9 && i < text.Length - 1)
                    {
                        point = i;
                    }
                    else if ((uint)(text[i] - '0') <= 9 && i < (point < 0 ? 9 : point + 10))
                    {
                        digits = (digits * 10) + (text[i] - '0');
                        one *= point < 0 ? 1 : 10;
                    }
                    else
                    {
                        return false;
                    }
                }

                if (text.Length == 0 ? spec.Required && !spec.MayBeEmpty
                    : kind > CellKind.Number || digits < spec.Least * one || digits > spec.Most * one || (spec.Type == CellType.Whole && point >= 0))
                {
                    return false;
                }

                if (point >= 0 && kind == CellKind.Text)
                {
                    var mayBeThousands = one == 1000 && point <= 3 && text[0] != '0';
                    isDoubtful |= mayBeThousands;
                    isSure |= !mayBeThousands;
                }

                values[cell++] = text.Length == 0 ? null : new decimal((int)digits, (int)(digits >> 32), 0, false, (byte)(point < 0 ? 0 : text.Length - point - 1));
            }
        }

        return isSure || !isDoubtful;
    }

    private static decimal?[] ReadAny(CellRun run, ColumnSpec spec, Scale scale, ReadLog log, Func<string, bool>? isBlank)
    {
        var numbers = new NumberText?[run.Count];
        Dictionary<string, NumberText> parsed = [];
        List<int> onlyPoint = [], onlyComma = [], either = [];
        for (var cell = 0; cell < numbers.Length; cell++)
        {
            if ((numbers[cell] = Parse(run, cell, spec, log, isBlank, parsed)) is not { } number)
            {
                continue;
            }

            (number.WithComma is null ? onlyPoint : number.WithPoint is null ? onlyComma : number.WithPoint != number.WithComma ? either : null)?.Add(cell);
        }

        var comma = onlyPoint.Count + onlyComma.Count > 0 ? onlyComma.Count > onlyPoint.Count
            : either.Count > 0 && Decide(run, spec, scale, numbers, either, log);
        foreach (var cell in comma ? onlyPoint : onlyComma)
        {
            var other = (comma ? onlyComma : onlyPoint)[0];
            var (odd, usual, row) = (Quote(run.Text(cell)), Quote(run.Text(other)), run.At(other, "").Row);
            log.Fault(run.At(cell, comma
                ? P($"{odd} has a decimal point, but {usual} in row {row} has a decimal comma. Use one of them throughout.")
                : P($"{odd} has a decimal comma, but {usual} in row {row} has a decimal point. Use one of them throughout.")));
        }

        var values = new decimal?[numbers.Length];
        for (var cell = 0; cell < values.Length; cell++)
        {
            values[cell] = scale.Of(numbers[cell], comma, cell);
            if (values[cell] is { } value && !Allows(spec, value))
            {
                log.Fault(run.At(cell, Objection(spec, value, Quote(run.Text(cell)))));
                values[cell] = null;
            }
        }

        return values;
    }

    private static NumberText? Parse(CellRun run, int cell, ColumnSpec spec, ReadLog log, Func<string, bool>? isBlank, Dictionary<string, NumberText> parsed)
    {
        var (text, kind) = (run.Text(cell), run.Kind(cell));
        if (kind == CellKind.Number || (kind == CellKind.Percent && spec.Type == CellType.Percent))
        {
            var value = decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
            return new NumberText(value, value);
        }

        if (kind is CellKind.Text or CellKind.Time && (parsed.TryGetValue(text, out var number) ? number : parsed[text] = NumberText.Parse(text, spec.Type)) is { IsNumber: true } found)
        {
            return found;
        }

        var isEmpty = kind == CellKind.Text && (NumberText.IsPlaceholder(text) || isBlank?.Invoke(text) == true);
        if (!isEmpty || (spec.Required && !spec.MayBeEmpty))
        {
            log.Fault(kind == CellKind.Error ? run.ErrorAt(cell) : run.At(cell, kind switch
            {
                CellKind.Date =>
                    P($"The cell is a date ({text}), not a number. The spreadsheet may have taken a number such as 1.5 for one."),
                CellKind.Percent => P($"The cell is formatted as a percentage ({text} %), but this column holds none."),
                _ when text.Length == 0 => P($"The cell is empty, but needs a number."),
                _ when text.StartsWith('=') => P($"{Quote(text)} is a formula, not a number. Save the file with its values."),
                _ when text.Any(char.IsAsciiDigit) && text.Any(c => char.IsLetter(c) || c == '%') =>
                    P($"{Quote(text)} is not a number in a unit that fits this column."),
                _ => P($"{Quote(text)} is not a number."),
            }));
        }

        return null;
    }

    private static bool Allows(ColumnSpec spec, decimal value) =>
        value >= spec.Least && value <= spec.Most && (spec.Type != CellType.Whole || decimal.IsInteger(value));

    private static Phrase Objection(ColumnSpec spec, decimal value, string text) =>
        value < spec.Least ? (spec.Least == 0 ? P($"{text} must not be negative.") : P($"{text} must be at least {Figure(spec.Least)}."))
        : value > spec.Most ? P($"{text} must be at most {Figure(spec.Most)}.")
        : P($"{text} must be a whole number.");

    /// <summary>Whether the comma is the decimal mark, in a column that has only numbers such as 1.234.</summary>
    private static bool Decide(CellRun run, ColumnSpec spec, Scale scale, NumberText?[] numbers, List<int> either, ReadLog log)
    {
        var (first, text) = (numbers[either[0]]!, run.Text(either[0]));
        var isClean = run.Sheet.Separator == ',' && either.TrueForAll(cell => !run.Text(cell).Contains(','));
        bool Fits(bool comma) => either.TrueForAll(cell => Allows(spec, scale.Of(numbers[cell], comma, cell)!.Value));
        if (log.Given(Topics.Decimal) is null)
        {
            if (spec.Type == CellType.Degrees && Fits(true) != Fits(false))
            {
                return Fits(true);
            }

            var others = Neighbours(log.Tables.Where(table => table.Sheet == run.Sheet));
            if (isClean && others != true)
            {
                return false;
            }

            if ((others ?? Neighbours(log.Tables.Where(table => run.Sheet.Separator is not (null or ',') && table.Sheet.Separator == run.Sheet.Separator))) is { } comma)
            {
                log.Note(run.About(either[0], comma
                    ? P($"{Quote(text)} is read as {Plain(first.WithComma)}, because the other numbers have a decimal comma.")
                    : P($"{Quote(text)} is read as {Plain(first.WithPoint)}, because the other numbers have a decimal point.")));
                return comma;
            }
        }

        var answer = log.Ask(
            Topics.Decimal,
            run.About(either[0],
                P($"{Quote(text)} can be {Plain(first.WithPoint)} or {Plain(first.WithComma)}, and no other number settles it.")),
            new("point", P($"{text} is {Plain(first.WithPoint)}")),
            new("comma", P($"{text} is {Plain(first.WithComma)}")));

        // While the question is open, the likelier reading keeps the other messages few.
        return answer is null ? !Fits(false) : answer == "comma";
    }

    private static Phrase Plain(decimal? value) => P($"{value:0.######}");

    /// <summary>True where all columns that tell have a decimal comma, false where all have a point. Coordinates are often pasted in from elsewhere.</summary>
    private static bool? Neighbours(IEnumerable<SheetTable> tables)
    {
        var marks = tables
            .SelectMany(table => table.Spec.Columns.Where(c => c.IsNumber && c.Type != CellType.Degrees && table.Has(c.Name)).Select(c => Evidence(table.Run(c.Name), c.Type)))
            .Where(evidence => evidence != (-1, -1)).Select(evidence => evidence.Comma >= 0).Distinct().ToList();
        return marks is [var only] ? only : null;
    }

    /// <summary>From a number as it is written to the column's unit and the reading's currency.</summary>
    private sealed record Scale(decimal Factor, decimal[]? Units, decimal[]? Rates)
    {
        public decimal? Of(NumberText? number, bool comma, int cell)
        {
            var value = comma ? number?.WithComma : number?.WithPoint;
            value = value is null || number!.HasUnit ? value : value * (Units?[cell] ?? Factor);
            return value is { } amount && Rates is not null && Rates[cell] != 1 ? Math.Round(amount * Rates[cell], 6) : value;
        }
    }
}
