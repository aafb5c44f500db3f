using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.RateSheets.Guessing;
using DssDr.Web.Files.RateSheets.Texts;
using DssDr.Web.Files.Tables;

using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.RateSheets.Cards;

/// <summary>A line of prices and its band. <see cref="From"/> and <see cref="To"/> are in the card's measure.</summary>
internal sealed record SheetBand(PickedLine Line, string Title, BandText Text)
{
    public decimal From { get; init; }

    public decimal? To { get; init; }

    /// <summary>What the sheet says here that the prices are for.</summary>
    public string? Per { get; init; }
}

/// <summary>Reads a grid's bands and their measure, and joins them so that no quantity falls between two.</summary>
internal sealed class BandReader(GridReading reading, Strip first, Strip last)
{
    private static readonly decimal[] Steps = [1, 0.5m, 0.25m, 0.1m, 0.05m, 0.01m];

    private static readonly (string Value, Phrase Label, int Most)[] Measures =
    [
        (BandText.Units, P($"pallets"), 200), (BandText.Kg, P($"kilograms"), int.MaxValue),
        (BandText.Metres, P($"loading metres"), 100), (BandText.Tonnes, P($"tonnes"), 100),
    ];

    private string _title = $"{first.Surroundings} {last.Surroundings}", _ownTitle = first.Title;
    private string? _measure;

    public List<SheetBand> Bands { get; private set; } = [];

    /// <summary>Reads the titles, and gives the terms with the grid's measure.</summary>
    public CardTerms Read(CardTerms terms)
    {
        Bands = Titled();
        if (Bands.Count == 0)
        {
            reading.Log.Fault(reading.Sheet.Source,
                T("No band was found beside the prices. Point at the bands, such as \"up to 50 kg\" or \"3 pallets\"."));
            return terms;
        }

        var named = Bands.Select(band => band.Text.Measure).OfType<string>().Distinct().Order(StringComparer.Ordinal).ToList();
        if (named is [BandText.Kg, BandText.Tonnes])
        {
            Bands = Bands.ConvertAll(band => band.Text.Measure == BandText.Tonnes ? band with { Text = Times(band.Text, 1000) } : band);
        }
        else if (named.Count > 1)
        {
            reading.Log.Fault(reading.Sheet.Source,
                T("The bands are in several measures, and a card has one. Point at the prices of one measure."));
        }

        var reach = Bands.Select(band => band.Text.From ?? band.Text.Position).Max();
        var guess = named.FirstOrDefault() ?? BandText.MeasureIn(_ownTitle) ?? BandText.MeasureIn(_title) ?? reading.Headings
            .Where(text => !SheetNotes.IsTerm(text)).Select(BandText.MeasureIn).FirstOrDefault(measure => measure is not null);
        QuestionChoice[] choices =
            [.. Measures.Where(measure => reach <= measure.Most).Select(measure => new QuestionChoice(measure.Value, measure.Label))];
        _measure = reading.Ask(SheetTopics.Measure,
            T($"The bands run from {Quote(Bands[0].Title)} to {Quote(Bands[^1].Title)}. What do they count?"), guess, choices)
            ?? choices[0].Value;
        var own = _measure switch
        {
            BandText.Units => CardMeasure.Units,
            BandText.Metres => CardMeasure.LoadingMetres,
            _ =>
            CardMeasure.Kg
        };
        return terms with
        {
            Measure = own,
            RoundUpTo = _measure == BandText.Tonnes && AreCounts(Bands) ? 1000 : own == terms.Measure ? terms.RoundUpTo : null,
        };
    }

    /// <summary>Gives each band its ends. Bands that are finer than the card's step make the step finer.</summary>
    public CardTerms Join(CardTerms terms)
    {
        var factor = _measure == BandText.Tonnes ? 1000 : 1;
        var bareIsStart = BareIsStart();
        var step = factor == 1000 && AreCounts(Bands) && terms.Step == 1000
            ? 1000 : Math.Min(terms.Step, (terms with { RoundUpTo = null }).Step);
        if (terms.Measure != CardMeasure.Kg && Bands.Select(band => band.Text.Bare).OfType<decimal>().ToList() is var bare
            && bare.Exists(number => number % step != 0))
        {
            step = Steps.FirstOrDefault(finer => finer < step && bare.TrueForAll(number => number % finer == 0), Steps[^1]);
            terms = terms with { RoundUpTo = step };
        }

        Bands = [.. Bands.GroupBy(band => band.Line.Depot).SelectMany(ladder => Joined([.. ladder], factor, step, bareIsStart))];
        if (Bands[^1].To is { } end)
        {
            reading.Log.Note(reading.Sheet.Source, T($"The bands end at {terms.Words(end)}. Above that there is no price."));
        }

        return terms;
    }

    private static BandText Times(BandText text, int factor) =>
        text with { From = text.From * factor, To = text.To * factor, Bare = text.Bare * factor };

    /// <summary>6, 7, 8 and so on.</summary>
    private static bool AreCounts(List<SheetBand> bands) => bands.Count > 1 && bands[0].Text.Bare % 1 == 0
        && bands.Zip(bands.Skip(1))
        .All(pair => pair.First.Line.Depot != pair.Second.Line.Depot || pair.Second.Text.Position - pair.First.Text.Position == 1);

    private static BandText? Of(Strip from, Strip to, int place)
    {
        var (start, end) = (BandText.Parse(from.Text(place)), BandText.Parse(to.Text(place)));
        return from == to || (start is { Bare: null } && end is null) ? start
            : (start ?? end) is { } either ? new(start?.Position, end?.Position) { Measure = end?.Measure ?? either.Measure } : null;
    }

    private List<SheetBand> Titled()
    {
        var bandOf = Lookup();
        var sides = Strip.Beside(reading.Sheet, reading.Layout.Prices, first.IsColumn, alsoAfter: true)
            .FindAll(side => side != first && side != last
            && (side.IsColumn || side.At >= first.At - 1) && side.Filled.TrueForAll(text => !SheetNotes.IsSurcharge(text))
            && side.Filled.Exists(text => BandText.PerIn(text) is not null));
        reading.Used.UnionWith(sides);
        var limits = new[] { reading.Layout.Minimum, reading.Layout.Cap }.OfType<CellBlock>()
            .Select(line => first.IsColumn ? line.Top : line.Left).ToList();
        List<SheetBand> bands = [];
        string? per = null;
        var lines = LinePicker.Pick(reading, first, last).FindAll(line => !limits.Contains(line.At));
        foreach (var line in lines)
        {
            var prices = Strip.Along(reading.Sheet, reading.Layout.Prices, !first.IsColumn, line.At);
            var hasPrices = prices.Filled.Exists(text => text.Any(char.IsAsciiDigit) && BandText.PerIn(text) is null);
            var said = sides.Select(side => side.Text(line.At)).Prepend(line.Text).Concat(hasPrices ? [] : prices.Filled)
                .Select(BandText.PerIn).FirstOrDefault(one => one is not null);
            var (band, title) = SheetNotes.IsSurcharge(line.Text) || (!hasPrices && said is not null) ? (null, "") : bandOf(line.At);
            per = SheetNotes.IsSurcharge(line.Text) ? per : said ?? per;
            if (band is not null)
            {
                bands.Add(new(line, title, band) { Per = per });
            }
            else if (hasPrices && bands.Count > 0 && !SheetNotes.IsTerm(line.Text)
                && lines.Exists(later => later.At > line.At && bandOf(later.At).Band is not null))
            {
                reading.Log.Fault(first.About(line.At,
                    T($"{Quote(line.Text)} stands among the bands, but is none, such as \"up to 50\" or \"51-100\".")));
            }
            else if (hasPrices || said is null)
            {
                reading.SetAside(first, line.At, T("it is no band. If it is the minimum or the cap, point at it"));
            }
        }

        if (bands.Exists(band => band.Text.HasCap))
        {
            reading.Log.Warn(reading.Sheet.Source, T($"The bands also name a weight. {SheetNotes.NoWeightCap}"));
        }

        return bands;
    }

    private Func<int, (BandText? Band, string Title)> Lookup()
    {
        static string Title(Strip from, Strip to, int place) => from == to ? from.Text(place) : $"{from.Text(place)}–{to.Text(place)}";
        if (reading.Layout.BandCodes is not { } table)
        {
            return place => (Of(first, last, place), Title(first, last, place));
        }

        if (BandLines.Read(reading.Sheets[table.Sheet], table, [.. first.Filled.Select(Names.Key)]) is not var (codes, from, to))
        {
            reading.Log.Fault(reading.Sheets[table.Sheet].Source,
                T("The table of bands needs a column of codes, and one or two of quantities."));
            return _ => (null, "");
        }

        (_title, _ownTitle) = ($"{from.Surroundings} {to.Surroundings} {codes.Title} {from.Sheet.Tab} {_title}", from.Title);
        var rows = codes.Places.DistinctBy(row => Names.Key(codes.Text(row))).ToDictionary(row => Names.Key(codes.Text(row)));
        return place => rows.TryGetValue(Names.Key(first.Text(place)), out var row)
            ? (Of(from, to, row), Title(from, to, row)) : (null, "");
    }

    private bool BareIsStart()
    {
        var bare = Bands.FindAll(band => band.Text.Bare is not null);
        if (bare.Count == 0 || (AreCounts(Bands) && _measure == BandText.Units && !Vocabulary.From.In(_ownTitle)))
        {
            return false;
        }

        // "de" is French for "from", and also in "nombre de palettes".
        bool Says(Vocabulary words, string title) => words.In(title.Replace(" de ", " ", StringComparison.OrdinalIgnoreCase));
        var guess = Says(Vocabulary.From, _ownTitle) || bare[0].Text.Bare == 0 ? "from"
            : Says(Vocabulary.UpTo, _title) || Bands[0].Text.To is not null || AreCounts(Bands) || _measure == BandText.Metres
                || bare.Count(band => band.Text.Bare % 10 == 9) * 2 > bare.Count ? "up-to"
            : Bands[0].Text.From is not null ? "from" : null;
        var title = bare[bare.Count / 2].Title;
        return reading.Ask(SheetTopics.Bare, T($"Does the band {Quote(title)} end or start there?"), guess,
            new("up-to", T($"up to {title}")),
            new("from", T($"from {title}|quantity")))
            == "from";
    }

    private List<SheetBand> Joined(List<SheetBand> ladder, int factor, decimal step, bool bareIsStart)
    {
        decimal After(decimal quantity) => (Math.Floor(quantity / step) + 1) * step;
        var areCounts = AreCounts(ladder);
        List<SheetBand> joined = [];
        foreach (var band in ladder.OrderBy(band => band.Text.Position).ThenBy(band => band.Text.To is null && band.Text.Bare is null))
        {
            var text = Times(band.Text, factor);
            var (from, to) = (text.From ?? (bareIsStart ? text.Bare : null), text.To ?? (bareIsStart ? null : text.Bare));
            (from, to) = text.IsStrict ? (from is { } over ? After(over) : null, to - step) : (from, to);
            var before = joined.LastOrDefault();
            var slack = _measure == BandText.Metres ? 0.1m : _measure == BandText.Tonnes && text.From % 1000 == 0 ? 1000 : factor == 1000
                ? 100 : 1;
            var start = before?.To is { } end && (from is null || (from >= end && from - end <= slack)) ? After(end)
                : Math.Max(Math.Ceiling((from ?? (before is null && areCounts ? to : null) ?? 0) / step) * step, step);
            if (start > 100_000_000 || to < start || start <= (before?.To ?? before?.From))
            {
                reading.Log.Fault(first.About(band.Line.At, before is null || start > 100_000_000
                    ? T($"The band {Quote(band.Title)} holds no possible quantity.")
                    : T($"The bands {Quote(before.Title)} and {Quote(band.Title)} overlap. "
                    + $"Point at the prices of one grid, or at the rows to use.")));
                continue;
            }

            if (before?.To is { } gap && start > After(gap))
            {
                reading.Log.Warn(first.About(band.Line.At, T($"There is no price between {Quote(before.Title)} and {Quote(band.Title)}.")));
            }

            joined.Add(band with { From = start, To = to });
        }

        return joined.Count > 0 ? joined : [ladder[0]];
    }
}
