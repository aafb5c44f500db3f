using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.RateSheets.Texts;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.RateSheets.Cards;

/// <summary>The amounts of the lines in use, and whether they are flat or for a quantity.</summary>
internal sealed class GridPrices
{
    private static readonly ColumnSpec Price = new("price", CellType.Money) { Most = 1_000_000 };

    private readonly GridReading _reading;
    private readonly List<SheetBand> _bands;
    private readonly List<int> _lines;
    private readonly int? _minimum, _cap;
    private readonly Dictionary<(int Line, int Band), decimal> _amounts = [];
    private decimal _step, _per, _perFrom = decimal.MaxValue;

    public GridPrices(GridReading reading, List<SheetBand> bands, List<int> lines, Strip top)
    {
        var (layout, down) = (reading.Layout, reading.Layout.BandsRunDown);
        (_reading, _bands, _lines) = (reading, bands, lines);
        (_minimum, _cap) = down ? (layout.Minimum?.Top, layout.Cap?.Top) : (layout.Minimum?.Left, layout.Cap?.Left);
        int[] places = [.. bands.Select(band => (int?)band.Line.At).Append(_minimum).Append(_cap).OfType<int>().Distinct().Order()];
        string[] titles = [.. Enumerable.Range(0, Math.Max(top.Last + 1, reading.Sheet.Width(top.At))).Select(top.Text)];
        var run = down ? new CellRun(reading.Sheet, places, [.. lines], titles) : new CellRun(reading.Sheet, [.. lines], places, titles);
        var amounts = NumberColumn.Read(run, Price, 1, reading.Log, text => !text.Any(char.IsAsciiDigit));
        List<int> missing = [];
        foreach (var (cell, amount) in amounts.Index())
        {
            var (row, column) = (run.Rows[cell / run.Columns.Length], run.Columns[cell % run.Columns.Length]);
            var (line, band) = down ? (column, row) : (row, column);
            if (amount > 0)
            {
                _amounts[(line, band)] = amount.Value;
            }
            else if (band != _minimum && band != _cap && (amount == 0 || !run.Text(cell).Any(char.IsAsciiDigit)))
            {
                missing.Add(cell);
            }
        }

        if (missing.Count > 0)
        {
            var texts = missing.Select(run.Text).Distinct().Select(text => text.Length == 0 ? T("empty") : Format.Quote(text));
            reading.Log.Warn(run.At(missing[0],
                T($"No price in {Format.Count(missing.Count, "cell")}, from this one on ({Format.List(texts)}). "
                    + $"The firm takes no such load.")));
        }
    }

    public bool HasPrices(int line) => _bands.Exists(band => _amounts.ContainsKey((line, band.Line.At)));

    public bool AreSame(int line, int other) => _bands.TrueForAll(band => Amount(line, band.Line.At) == Amount(other, band.Line.At));

    /// <summary>How dear each line is against the others, whichever bands it has.</summary>
    public Dictionary<int, decimal> Levels()
    {
        var means = _amounts.GroupBy(cell => cell.Key.Band).ToDictionary(band => band.Key, band => band.Average(cell => cell.Value));
        return _amounts.GroupBy(cell => cell.Key.Line)
            .ToDictionary(line => line.Key, line => line.Average(cell => cell.Value / means[cell.Key.Band]));
    }

    /// <summary>
    /// Prices that rise with every band are flat. Where they fall, they are for a quantity, and the sheet or a person says which.
    /// </summary>
    public void AskWhatFor(CardTerms terms)
    {
        _step = Math.Min(terms.Step, (terms with { RoundUpTo = null }).Step);
        var ladder = _bands.FindAll(band => band.Line.Depot == _bands[0].Line.Depot);
        bool Mostly(int band, Func<decimal?, decimal?, bool> test) =>
            _lines.Count(line => test(Amount(line, ladder[band - 1].Line.At), Amount(line, ladder[band].Line.At))) * 2
            > _lines.Count(line => Amount(line, ladder[band - 1].Line.At) + Amount(line, ladder[band].Line.At) is not null);
        var later = Enumerable.Range(1, ladder.Count - 1).ToList();
        var fall = later.Find(band => Mostly(band, (before, after) => after < before));
        var rises = fall == 0 && later.Exists(band => Mostly(band, (before, after) => after > before));
        var marked = ladder.Find(band => band.Per is not (null or BandText.Flat));
        var said = _reading.Headings.Concat(_reading.Remarks.Select(remark => remark.Message)).Where(text => !SheetNotes.IsTerm(text))
            .Select(BandText.PerIn).OfType<string>().Distinct().ToList();
        var per = marked?.Per ?? said.Find(one => one != BandText.Flat);
        var guess = per is not null ? (rises && (marked is null || marked == ladder[0]) ? null : per)
            : rises || (fall == 0 && said.Count > 0) ? BandText.Flat : null;
        QuestionChoice[] quantities = terms.Measure switch
        {
            CardMeasure.Kg => [new("100", "100 kg"), new("1000", T("a tonne")), new("1", T("a kilogram"))],
            CardMeasure.Units => [new("1", T("each pallet"))],
            _ => [new("1", T("each loading metre"))],
        };
        var hint = fall > 0 ? T($"The prices fall at {Format.Quote(ladder[fall].Title)}.") + " " : "";
        var answer = _reading.Ask(SheetTopics.Per, hint + T("What is a price for?"), guess,
            [new(BandText.Flat, T("the whole load")), .. quantities]);
        if (answer is null or BandText.Flat)
        {
            return;
        }

        var start = marked is not null && (marked != ladder[0] || fall <= 1) ? marked : fall <= 1 && !said.Contains(BandText.Flat)
            ? ladder[0] : null;
        var title = _reading.Ask(
            SheetTopics.PerFrom,
            hint + T($"From which band on are they for {Array.Find(quantities, one => one.Value == answer)!.Label}? "
                + $"Those before it are flat."),
            start?.Title,
            [.. ladder.Select(band => new QuestionChoice(band.Title, band.Title))]);
        _per = answer switch { "100" => 100, "1000" => 1000, _ => 1 };
        _perFrom = ladder.Find(band => band.Title == title)?.From ?? decimal.MaxValue;
    }

    /// <param name="depot">As the sheet names it beside the bands.</param>
    public List<Rate> Rates(int line, string? depot, Rate pattern)
    {
        Money? Limit(int? band) => band is { } at && Amount(line, at) is { } amount ? Money.FromAmount(amount) : null;
        var ladder = _bands.FindAll(band => band.Line.Depot == depot);
        var (least, most) = (Limit(_minimum), Limit(_cap));
        if (least > most)
        {
            _reading.Log.Fault(_reading.Sheet.Source,
                T($"The minimum of {least} is above the cap of {most}. Point at the right lines."));
        }

        List<Rate> rates = [];
        foreach (var (at, band) in ladder.Index())
        {
            if (Amount(line, band.Line.At) is not { } amount)
            {
                continue;
            }

            // An open band must not run on into one that has no price.
            var next = ladder.ElementAtOrDefault(at + 1);
            var isFlat = band.From < _perFrom
                || (band.Per == BandText.Flat && ladder.Exists(one => one.From < band.From && one.Per is not (null or BandText.Flat)));
            rates.Add(pattern with
            {
                From = band.From,
                To = band.To ?? (next is not null && Amount(line, next.Line.At) is null ? next.From - _step : null),
                PricePerTour = isFlat ? Money.FromAmount(amount) : null,
                PricePerUnit = isFlat ? null : Math.Round(amount / _per, 6),
                Minimum = least,
                Maximum = most,
            });
        }

        return rates;
    }

    private decimal? Amount(int line, int band) => _amounts.TryGetValue((line, band), out var amount) ? amount : null;
}
