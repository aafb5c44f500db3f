using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>Settles whether one block's bands are load units, kg or loading metres.</summary>
internal sealed class RateMeasure(ReadContext context, Captions captions)
{
    /// <summary>A double-deck truck holds 66 pallets, and people write 99, 999 or 9999 for "and more".</summary>
    private const int MostPallets = 70, LeastWeight = 1000, OpenEnd = 9999;

    /// <summary>The least that a band is above the one before.</summary>
    public static decimal GapOf(CardTerms terms) => Math.Min(terms.Step, (terms with { RoundUpTo = null }).Step);

    public void Settle(List<RateCell> cells)
    {
        foreach (var own in cells.GroupBy(cell => cell.Firm))
        {
            var stated = own.Where(cell => cell.Band.Measure is not null).DistinctBy(cell => cell.Band.Measure).ToList();
            stated.ForEach(cell => context.Cards.Measure(own.Key, cell.Band.Measure!.Value, cell.About(Phrase.Empty)));
            if (stated.Count == 0 && Unstated([.. own]) is { } measure)
            {
                context.Cards.Measure(own.Key, measure, own.First().About(Phrase.Empty));
            }
        }
    }

    private CardMeasure? Unstated(List<RateCell> cells)
    {
        var (terms, first) = (context.Cards.TermsOf(cells[0].Firm), cells[0]);
        if (first.IsClean)
        {
            return terms.Measure;
        }

        var loads = cells.Select(cell => cell.Band.End).Distinct().Order().ToList();
        var most = Math.Max(MostPallets, context.LargestTruck);
        var areLarge = loads.Count(load => load > most) > 1 || cells.Exists(cell => cell.Band.From > most)
            || loads[^1] is >= LeastWeight and not OpenEnd;
        var areFine = loads.Exists(load => load % 1 is not (0 or 0.99m or 0.9m or 0.01m or 0.001m or 0.999m) && load % terms.Step != 0);
        var fits = terms.Measure switch
        {
            CardMeasure.Kg => loads[^1] > most,
            CardMeasure.LoadingMetres => !areLarge,
            _ => !areLarge && !areFine,
        };

        // The lines above may speak of other things, such as the weight of a pallet, so they count only where the numbers agree.
        var titled = captions.Lines.Select(BandUnit.OfTitle).FirstOrDefault(unit => unit is { Factor: 1 })?.Measure;
        var isGiven = (context.Log.Given(Topics.Measure, first.Run.Sheet.Source) ?? context.Log.Given(Topics.Measure)) is not null;
        var isDoubted = titled == CardMeasure.LoadingMetres && terms.Measure != titled && loads[^1] < 20;
        if (!isGiven && fits && !isDoubted)
        {
            return terms.Measure;
        }

        if (!isGiven && titled == (areLarge ? CardMeasure.Kg : areFine ? CardMeasure.LoadingMetres : CardMeasure.Units))
        {
            return titled;
        }

        return context.Log.Ask(
            Topics.Measure,
            first.About(P($"The bands run from {Figure(loads[0])} to {Figure(loads[^1])}, and nothing says whether in pallets, "
                + $"kg or loading metres.")),
            new("kg", P($"they are kilograms")),
            new("loading-metres", P($"they are loading metres")),
            new("units", P($"they are pallet spaces"))) switch
        {
            "kg" => CardMeasure.Kg,
            "loading-metres" => CardMeasure.LoadingMetres,
            "units" => CardMeasure.Units,
            _ => null,
        };
    }
}
