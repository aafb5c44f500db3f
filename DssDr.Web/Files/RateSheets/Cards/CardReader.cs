using DssDr.Domain.Tariffs;
using DssDr.Web.Files.RateSheets.Guessing;
using DssDr.Web.Files.RateSheets.Texts;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.RateSheets.Cards;

/// <summary>Reads one grid by its layout to a firm's card.</summary>
internal sealed class CardReader(GridReading reading, LayoutGuess guess)
{
    private const int MostRates = 500_000;

    private readonly ReadLog _log = reading.Log;

    public SheetCard Read()
    {
        var (layout, target, down) = (reading.Layout, reading.Target, reading.Layout.BandsRunDown);
        _log.Exchange.Home = target.Currency;
        if (layout.Bands is null || layout.Areas is null || target.Depots.Count == 0)
        {
            _log.Fault(reading.Sheet.Source, layout.Bands is null
                ? T("Point at the bands: the weights, pallets or loading metres that the prices are for.")
                : layout.Areas is null ? T("Point at the areas: the postal codes or zones that the prices are for.")
                : T("Rates start at a depot. Add one first."));
            return new(_log, target.Terms);
        }

        var (bandLine, areaLine) = (guess.Line(layout, layout.Bands, down), guess.Line(layout, layout.Areas, !down));
        var zones = new ZoneMaker(reading, areaLine, guess.Line(layout, layout.Areas, !down, last: true), guess.ZonesOf(layout));
        var bands = new BandReader(reading, bandLine, guess.Line(layout, layout.Bands, down, last: true));
        zones.Read();
        var notes = new SheetNotes(reading, bands.Read(target.Terms));
        if (bands.Bands.Count == 0 || zones.Lines.Count == 0)
        {
            return new(_log, notes.Terms);
        }

        foreach (var note in NoteFinder.Find(reading, guess.Taken(layout)))
        {
            notes.Read(note);
        }

        notes.WarnOfChanges();
        var joined = bands.Join(notes.Terms);
        var prices = new GridPrices(reading, bands.Bands, zones.Lines.ConvertAll(line => line.At), down ? areaLine : bandLine);
        prices.AskWhatFor(joined);
        zones.Make(prices);
        var rates = Rates(zones, bands.Bands, prices);
        var fees = notes.Fees(isBritish: zones.Zones.Exists(range => range.PostalFrom is [>= 'A', ..]));
        var terms = joined with { MinimumCharge = notes.Terms.MinimumCharge };
        TellWhatIsUnused(zones.Zones);
        return new(_log, terms)
        {
            Zones = zones.Zones,
            Rates = rates,
            Fees = fees,
            Suggestions = notes.Suggestions,
            BillsDearestStop = target.Firm.IsCarrier ? null : AskDearest(rates, zones.Zones),
            LeftOut = zones.LeftOut,
        };
    }

    private List<Rate> Rates(ZoneMaker zones, List<SheetBand> bands, GridPrices prices)
    {
        List<Rate> rates = [];
        Dictionary<string, List<string>> depots = [];
        List<string> zoned = [.. zones.Zones.Select(range => range.DepotId).OfType<string>().Distinct()];
        var isByDepot = zones.Zones.TrueForAll(range => range.DepotId is not null);
        List<string> Depots(string? name) => depots.TryGetValue(name ?? "", out var known) ? known
            : depots[name ?? ""] = name is null && isByDepot ? zoned : reading.Depots(name);
        foreach (var line in zones.Lines.Where(line => zones.Numbers.ContainsKey(line.At) && rates.Count <= MostRates))
        {
            foreach (var ladder in bands.Select(band => band.Line.Depot).Distinct())
            {
                rates.AddRange(Depots(line.Depot ?? ladder).SelectMany(depot =>
                    prices.Rates(line.At, ladder, new Rate("", depot, zones.Numbers[line.At], 0, null).For(reading.Target.Firm))));
            }
        }

        if (rates.Count > MostRates || (rates.Count == 0 && _log.IsSound))
        {
            _log.Fault(reading.Sheet.Source, rates.Count == 0 ? T("No price is left to read. Point at the prices, and choose a depot.")
                : T($"The grid makes more than {Number(MostRates)} rates. Choose one depot, or point at the rows to use."));
        }

        return [.. rates.OrderBy(rate => rate.Zone)];
    }

    /// <summary>A tour is billed by its highest zone, which is only right where that is the dearest.</summary>
    private bool? AskDearest(List<Rate> rates, List<ZoneRange> zones)
    {
        var (lower, higher) = rates.GroupBy(rate => (rate.DepotId, rate.From)).SelectMany(band => band.Zip(band.Skip(1)))
            .FirstOrDefault(pair => pair.First.FreightAt(pair.First.To ?? pair.First.From) > pair.Second.FreightAt(pair.First.To
            ?? pair.First.From));
        string Name(Rate rate) => Quote(zones.Find(range => range.Zone == rate.Zone)?.Label ?? Number(rate.Zone));
        return lower is null ? null : reading.Ask(
            SheetTopics.BillBy,
            T($"Prices do not always rise with the zones: {Name(lower)} can cost more than {Name(higher)}. "
                + $"Which stop sets the price of a tour?"),
            null,
            new("dearest_stop", T("the dearest")),
            new("highest_zone", T("the one in the highest zone"))) is { } answer ? answer == "dearest_stop" : null;
    }

    private void TellWhatIsUnused(List<ZoneRange> zones)
    {
        var (layout, source) = (reading.Layout, reading.Sheet.Source);
        var columns = Strip.Beside(reading.Sheet, layout.Prices, columns: true, alsoAfter: true);
        var extent = LayoutGuess.Extent(layout);
        var rows = Strip.Beside(reading.Sheet, layout.Prices, columns: false).Where(row => row.At >= extent.Top);
        foreach (var side in columns.Concat(rows)
            .Where(side => !reading.Used.Contains(side) && side.Filled.Exists(text => text.Any(char.IsAsciiDigit))))
        {
            var isCap = side.IsColumn == layout.BandsRunDown
                && BandText.MeasureIn($"{side.Title} {side.Filled[0]}") is BandText.Kg or BandText.Tonnes;
            var title = Quote(side.Title.Length > 0 ? side.Title : side.Filled[0]);
            var name = side.IsColumn ? T($"The column {title} is not used.") : T($"The row {title} is not used.");
            _log.Warn(source, isCap ? $"{name} {SheetNotes.NoWeightCap}" : name);
        }

        if (reading.Sheet.HiddenRows.Count > 0)
        {
            _log.Warn(source, T("The sheet has hidden rows. They are read like the others."));
        }

        var stores = reading.Target.Stores;
        var without = _log.IsSound ? stores.Where(store => !zones.Exists(range => range.Covers(store))).ToList() : [];
        if (without.Count > 0)
        {
            _log.Warn(source,
                T($"No zone holds {Number(without.Count)} of your {Count(stores.Count, "store")}: {List(without.Select(Name))}."));
        }
    }
}
