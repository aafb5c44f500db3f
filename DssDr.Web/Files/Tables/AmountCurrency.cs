using DssDr.Domain.Units;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.Tables;

/// <summary>
/// Finds the currency of each amount in a run. Its cell or a column of currencies tells first, then its title, its format, and last
/// what is written around the table. An amount that nothing speaks of is in the reading's own currency.
/// </summary>
internal sealed class AmountCurrency(CellRun run, ReadLog log)
{
    private const string Titles = "currency|currency code|curr|ccy|währung|währungscode|währungsschlüssel|belegwährung|whg|währg|waers|waerk"
        + "|waluta|devise|valuta|moneda|divisa|měna|munteenheid";

    private readonly Dictionary<Currency, Currency> _settled = [];
    private Mention? _around;

    public static bool IsTitle(string title) => Names.MentionsAny(title, Titles);

    /// <summary>For each cell, what its amount is multiplied by. Null where none is converted.</summary>
    public static decimal[]? Rates(CellRun run, ReadLog log) => run.Count == 0 ? null : new AmountCurrency(run, log).Rates();

    private decimal[]? Rates()
    {
        var beside = CurrencyColumns();
        decimal[]? rates = null;
        foreach (var (index, column) in run.Columns.Index())
        {
            var titled = Currencies.NamedIn(run.Titles[column]);
            var own = beside.Count == 0 ? -1 : beside.MinBy(other => other > column ? other - column : (2 * (column - other)) + 1);
            List<int> unnamed = [];
            var isConverted = false;
            for (var cell = index; cell < run.Count; cell += run.Columns.Length)
            {
                var row = run.Rows[cell / run.Columns.Length];
                if (!run.Sheet.Span(row, column).ContainsAnyInRange('0', '9'))
                {
                    continue;
                }

                var at = cell;
                var (written, listed) = (InCell(cell), InColumn(row, own));
                if (written is not null && listed is not null && written != listed && Currencies.Find(written.Code) is not null)
                {
                    log.Fault(run.At(cell,
                        P($"{Quote(run.Text(cell))} is in {written.Code}, but its row says {listed.Code}. Keep one of them.")));
                }

                var stated = listed ?? written ?? titled;
                if (stated is null)
                {
                    unnamed.Add(cell);
                }

                if ((stated ?? Implied(cell, run.Sheet.CurrencyFormat(row, column))) is { } currency
                    && log.Exchange.RateOf(currency,
                        () => run.At(at, P($"{Quote(run.Text(at))} is in {currency.Code}."))) is not 1 and var rate)
                {
                    (rates ??= [.. Enumerable.Repeat(1m, run.Count)])[cell] = rate;
                    isConverted |= stated is not null;
                }
            }

            foreach (var cell in isConverted ? unnamed.Where(cell => rates![cell] == 1) : [])
            {
                log.Fault(run.At(cell,
                    P($"{Quote(run.Text(cell))} names no currency, but others in its column are converted. Name its currency.")));
            }
        }

        return rates;
    }

    private Currency? InCell(int cell) =>
        run.Sheet.Span(run.Rows[cell / run.Columns.Length], run.Columns[cell % run.Columns.Length]).ContainsAnyExceptInRange(',', '9')
            ? NumberText.Parse(run.Text(cell), CellType.Money).Currency : null;

    private Currency? InColumn(int row, int column)
    {
        var text = run.Sheet.Text(row, column);
        var currency = text.Length == 0 ? null : Currencies.Of(text) ?? Currencies.NamedIn(text);
        if (currency is null && !NumberText.IsPlaceholder(text))
        {
            log.Fault(new Finding(run.Sheet.Source, run.Sheet.Number(row), run.Titles[column],
                P($"{Quote(text)} is not a currency. Write its code.")));
        }

        return currency;
    }

    /// <summary>By their title, or because they hold nothing else.</summary>
    private List<int> CurrencyColumns() => [.. Enumerable.Range(0, run.Titles.Length).Where(column =>
        !NumberText.Parse(run.Sheet.Text(run.Rows[0], column), CellType.Money).IsNumber && !run.Columns.Contains(column)
        && (IsTitle(run.Titles[column]) || (!run.Sheet.IsEmpty(run.Rows[0], column) && Array.TrueForAll(run.Rows, row =>
            run.Sheet.Text(row, column) is var text && (text.Length == 0 || (Currencies.Of(text) is not null && IsPlain(text, column)))))))];

    /// <summary>A provider may be called SEK and a depot ALL, but identifiers stand before the amounts, and under a title.</summary>
    private bool IsPlain(string text, int column) => text != "ALL" && (column > run.Columns[0] || run.Titles[column].Length == 0);

    /// <summary>By the cell's format and the words around the table. Those may be about something else, so a conversion is asked about.</summary>
    private Currency? Implied(int cell, Currency? format)
    {
        var (text, named) = _around ??= Around();
        if (named.Count == 0 || (named is [var same] && same == format))
        {
            return format;
        }

        var key = format ?? named[0];
        if (!_settled.TryGetValue(key, out var currency))
        {
            List<Currency> options = [.. named.Append(format).Append(log.Exchange.Home).OfType<Currency>().Distinct()];
            var about = run.About(cell, P($"{Quote(text)} names {named.Select(one => one.Code)}. Which currency are these amounts in?"));
            var answer = options.Count == 1 ? null
                : log.Ask(Topics.AmountsIn, about, [.. options.Select(one => new QuestionChoice(one.Code, P($"in {one.Code}|currency")))]);
            _settled[key] = currency = options.Find(one => one.Code == answer) ?? log.Exchange.Home ?? options[0];
        }

        return currency;
    }

    /// <summary>The nearest line above that names a currency, else a note below, else the name of the sheet or file.</summary>
    private Mention Around()
    {
        var sheet = run.Sheet;
        var above = Enumerable.Range(0, run.Rows[0]).Reverse();
        var below = Enumerable.Range(run.Rows[^1] + 1, sheet.RowCount - run.Rows[^1] - 1);
        return above.Concat(below).Select(row => Naming(sheet.Filled(row)))
            .Concat([sheet.Tab ?? "", Path.GetFileNameWithoutExtension(sheet.File)])
            .Select(text => new Mention(text, Currencies.AllIn(text)))
            .FirstOrDefault(mention => mention.Named.Count > 0) ?? new("", []);
    }

    /// <summary>The cells of a line that name a currency. "Fr" alone is more often a weekday.</summary>
    private static string Naming(List<string> cells) =>
        string.Join(' ', cells.Where(cell => cell.TrimEnd('.') != "Fr" && cell != "ALL" && Currencies.NamedIn(cell) is not null));

    private sealed record Mention(string Text, List<Currency> Named);
}
