using DssDr.Domain.Tariffs;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>
/// Settles what one block's figures mean: prices per unit or per tour, and loads from or up to. Afterwards each band has its start, and
/// any end.
/// </summary>
internal sealed class RateMeaning(ReadContext context, Captions captions)
{
    private readonly ReadLog _log = context.Log;

    private enum Bare
    {
        From,
        UpTo,
        Count,
    }

    public List<RateCell> Settle(List<RateCell> cells)
    {
        var ladders = cells.GroupBy(cell => (cell.Firm, cell.Depots, cell.Zone, cell.Truck))
            .Select(ladder => ladder.OrderBy(cell => cell.Band.Position).ThenBy(cell => cell.Band.From is not null).ToList()).ToList();
        List<RateCell> settled = [];
        foreach (var own in ladders.Where(ladder => ladder.Exists(cell => cell.Price is not null)).GroupBy(ladder => ladder[0].Firm))
        {
            var terms = context.Cards.TermsOf(own.Key);
            var isOpen = own.Any(ladder => ladder.Exists(cell => cell.IsPerTour is null && cell.Price is not null));
            var per = isOpen ? new PriceBasis(_log, captions, terms).Of([.. own]) : 1;
            foreach (var ladder in own)
            {
                settled.AddRange(Starts(ladder.ConvertAll(cell => cell.IsPerTour is not null ? cell
                    : cell with { IsPerTour = per is null, Price = cell.Price / (per ?? 1) }), terms));
            }
        }

        WarnOfLateStarts(ladders);
        if (cells.Find(cell => cell.IsOnRequest) is { } onRequest)
        {
            _log.Note(onRequest.About(P($"Cells on request have no price. A zone with only such cells is not served, "
                + $"and a load below the first price is billed as that one.")));
        }

        return settled;
    }

    /// <summary>An empty first cell is a minimum load where all zones have it, and may be a slip where only some do.</summary>
    private void WarnOfLateStarts(List<List<RateCell>> ladders)
    {
        var priced = ladders.Where(ladder => ladder[0].Price is not null).Select(ladder => (ladder[0].Firm, ladder[0].Depots)).ToHashSet();
        foreach (var ladder in ladders.Where(ladder => ladder[0] is { Price: null, IsOnRequest: false } && ladder.Exists(cell => cell.Price is not null)))
        {
            if (priced.Contains((ladder[0].Firm, ladder[0].Depots)))
            {
                _log.Warn(ladder[0].At(P($"The cell has no price, so such loads are billed as the smallest load that has one.")));
            }
        }
    }

    private List<RateCell> Starts(List<RateCell> ladder, CardTerms terms)
    {
        var (bare, gap) = (MeaningOfBare(ladder, terms), RateMeasure.GapOf(terms));
        var last = ladder.FindLastIndex(cell => cell.Price is not null);
        List<RateCell> starts = [];
        decimal? end = null;
        foreach (var (index, cell) in ladder.Index())
        {
            var (from, to) = cell.Band.Bare is not { } load ? (cell.Band.From, cell.Band.To)
                : (bare == Bare.UpTo ? (decimal?)null : load, bare == Bare.From ? (decimal?)null : load);

            // "5.01 to 7" is 6 to 7 billed units, and "5 to 7.99" leaves 8 to the next band.
            (from, to) = (from is { } low ? Math.Ceiling(low / gap) * gap : null, to is { } high ? Math.Floor(high / gap) * gap : null);
            var isCount = cell.Band.Bare is not null && bare == Bare.Count;

            // An empty cell is a break that this row does not have: other firms in the same sheet may.
            if (cell is { Price: null, IsOnRequest: false } && (starts.Count == 0 || index > last || from is null || to is null || isCount))
            {
                if (index == last + 1 && end is null)
                {
                    _log.Warn(cell.At(P($"The cell is empty, so larger loads take the price before it.")));
                }

                if (isCount && index < last && starts.Count > 0)
                {
                    (starts[^1], end) = (starts[^1] with { Band = starts[^1].Band with { To = to } }, to);
                }

                continue;
            }

            if (from is not null && from == end && to != from && SharedEndIsLower(cell, terms))
            {
                from += gap;
            }
            else if ((from < end && to != end) || from > end + Math.Max(gap, terms.Step))
            {
                _log.Fault(cell.At(from < end ? P($"This band overlaps the one that ends at {terms.Words(end.Value)}.")
                    : P($"No band covers the loads between {Figure(end!.Value)} and {terms.Words(from!.Value)}.")));
            }

            from ??= to == end && starts.Count > 0 ? starts[^1].Band.From : (end ?? 0) + gap;
            if (!(from > to))
            {
                starts.Add(cell with { Band = new(from, to), IsClean = false });
            }

            end = to;
        }

        if (terms.Measure != CardMeasure.Kg && !ladder[0].Firm.IsCarrier && ladder[0].Truck is null && end < context.LargestTruck * terms.PerUnit)
        {
            var truck = Figure(context.LargestTruck * terms.PerUnit);
            _log.Warn(ladder[^1].Run.Sheet.Source,
                P($"The rates end at {terms.Words(end.Value)}, but a truck holds {truck}. Larger loads have no price."));
        }

        return starts;
    }

    /// <summary>With a price for each load from 1 on, or one for each tour's size, the numbers count pallets, and the last is the most.</summary>
    private Bare MeaningOfBare(List<RateCell> ladder, CardTerms terms)
    {
        var loads = ladder.Where(cell => cell.Band.Bare is not null).Select(cell => cell.Band.Bare!.Value).Distinct().ToList();
        if (loads.Count == 0 || loads[0] == 0)
        {
            return Bare.From;
        }

        var upTo = captions.Either("up to|bis zu|bis einschließlich", "from units|from pallets|ab stellplätzen|ab stellplatz|ab paletten|ab menge");
        var areAll = terms.Measure == CardMeasure.Units && loads[^1] - loads[0] == loads.Count - 1;
        if (areAll && (loads[0] == 1 || ladder[0].IsPerTour == true || ladder[0].Band.Bare is null))
        {
            var given = _log.Given(Topics.Breaks, ladder[0].Run.Sheet.Source) ?? _log.Given(Topics.Breaks);
            return upTo == false || given == "from" ? Bare.From : terms.Step < 1 ? Bare.UpTo : Bare.Count;
        }

        return upTo ?? _log.Ask(
            Topics.Breaks,
            ladder[0].About(
                P($"Nothing says whether the loads {Few(loads.Select(load => Figure(load)))} are where a price begins or where it ends.")),
            new("from", P($"each price holds from its load on")),
            new("up-to", P($"each price holds up to its load"))) == "up-to" ? Bare.UpTo : Bare.From;
    }

    private bool SharedEndIsLower(RateCell cell, CardTerms terms) => _log.Ask(
        Topics.Breaks,
        cell.About(P($"{terms.Words(cell.Band.Position)} are the end of one band and the start of the next.")),
        new("from", P($"they belong to the higher band")),
        new("up-to", P($"they belong to the lower band"))) == "up-to";
}
