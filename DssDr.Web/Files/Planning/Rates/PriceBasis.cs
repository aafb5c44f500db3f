using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>Settles what one firm's prices in a block are for. A price per quantity falls as the load grows, and a flat price rises.</summary>
internal sealed class PriceBasis(ReadLog log, Captions captions, CardTerms terms)
{
    private static readonly Basis Flat = new(null, "per-tour", Band.PerTourWords);

    private Basis[] Bases => terms.Measure switch
    {
        CardMeasure.Kg =>
        [
            new(100, "per-100-kg", "per 100 kg|pro 100 kg|je 100 kg|€/100 kg|eur/100 kg|% kg"),
            new(1, "per-unit", "per kg|pro kg|je kg|€/kg|eur/kg"),
            new(1000, "per-tonne", "per tonne|per t|pro tonne|je tonne|pro t|je t|€/t|eur/t"),
            Flat,
        ],
        CardMeasure.LoadingMetres =>
            [new(1, "per-unit", "per ldm|pro ldm|je ldm|€/ldm|eur/ldm|per loading metre|pro lademeter|je lademeter"), Flat],
        _ => [new(1, "per-unit", Band.PerUnitWords), Flat],
    };

    /// <summary>The quantity that a price is for. Null: it is flat.</summary>
    public decimal? Of(List<List<RateCell>> ladders)
    {
        var open = ladders.Select(ladder => ladder.FindAll(cell => cell.IsPerTour is null && cell.Price is not null))
            .Where(ladder => ladder.Count > 0).ToList();
        var (ends, first, bases) = (open.FindAll(ladder => ladder.Count > 1), open[0][0], Bases);
        bool? rise = ends.Count == 0 ? null : ends.TrueForAll(Falls) ? false : ends.TrueForAll(Rises) ? true : null;
        var stated = captions.Lines.Prepend(first.At(Phrase.Empty).Column
            ?? "").Select(line => Array.FindAll(bases, basis => basis.IsIn(line)))
            .FirstOrDefault(named => named.Length == 1)?[0];
        var guess = stated ?? (rise == true ? Flat : rise == false && bases.Length == 2 ? bases[0] : null);
        var isGiven = (log.Given(Topics.Prices, first.Run.Sheet.Source) ?? log.Given(Topics.Prices)) is not null;
        if (!isGiven && guess is not null && (rise ?? guess == Flat) == (guess == Flat))
        {
            var per = Wording(guess).Per;
            log.Note(first.Run.Sheet.Source, stated is not null ? P($"{first.Firm}'s prices are read {per}, because the sheet says so.")
                : guess == Flat ? P($"{first.Firm}'s prices are read {per}, because they rise with the load.")
                : P($"{first.Firm}'s prices are read {per}, because they fall as the load grows."));
            return guess.Quantity;
        }

        var doubt = stated is null || rise is null || rise == (stated == Flat)
            ? P($"Nothing says whether these prices are {Alternatives(bases.Select(basis => Wording(basis).Per))}.")
            : rise.Value ? P($"The titles speak of prices {Wording(stated).Per}, but the prices rise as the load grows.")
            : P($"The titles speak of prices {Wording(stated).Per}, but the prices fall as the load grows.");
        var answer = log.Ask(Topics.Prices, first.About(doubt), Array.ConvertAll(bases, basis =>
            new QuestionChoice(basis.Answer, Wording(basis).Choice)));
        return Array.Find(bases, basis => basis.Answer == answer) is { } chosen ? chosen.Quantity : 1;

        (Phrase Per, Phrase Choice) Wording(Basis basis) => (basis.Quantity, terms.Measure) switch
        {
            (null, _) when first.Firm.IsCarrier => (P($"per consignment"), P($"the whole consignment costs this")),
            (null, _) => (P($"per tour"), P($"the whole tour costs this")),
            (100, _) => (P($"per 100 kg"), P($"each 100 kg costs this")),
            (1000, _) => (P($"per tonne"), P($"each tonne costs this")),
            (_, CardMeasure.Kg) => (P($"per kg"), P($"each kg costs this")),
            (_, CardMeasure.LoadingMetres) => (P($"per loading metre"), P($"each loading metre costs this")),
            _ => (P($"per unit"), P($"each unit costs this")),
        };
    }

    private static bool Falls(List<RateCell> ladder) => ladder[^1].Price < ladder[0].Price;

    private static bool Rises(List<RateCell> ladder) =>
        ladder[^1].Price > ladder[0].Price * 1.1m && ladder.Zip(ladder.Skip(1)).All(pair => pair.Second.Price >= pair.First.Price * 0.9m);

    private sealed record Basis(decimal? Quantity, string Answer, string Words)
    {
        public bool IsIn(string line) => Names.MentionsAny(UnitWords.WithAnyCurrency(line), Words);
    }
}
