using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Tariffs;

/// <summary>Explains a freight step by step, so that it can be checked against the firm's sheet.</summary>
internal sealed class FreightWords(RateCard card, Freight freight, Load load, Weight weight)
{
    private readonly CardTerms _terms = card.Terms;

    private string Zone => card.ZoneName(freight.Listed.Rate.Zone);

    /// <summary>Whole units at a rate need no more words than their arithmetic.</summary>
    private bool IsPlain => _terms is { Measure: CardMeasure.Units, BillsWeight: false, Step: 1 } && freight.Listed.Rate.To is null;

    /// <summary>The lines of a tour's bill. They add up to the freight.</summary>
    public IEnumerable<PriceLine> Lines()
    {
        var (listed, billed, charged, total) = freight;
        var label = IsPlain ? P($"Freight to zone {Zone}") : P($"Freight to zone {Zone} ({Found()})");
        yield return new(PriceTerm.Freight, label, Arithmetic(listed), listed.Freight);
        if (billed != listed)
        {
            yield return new(PriceTerm.NextBreak, P($"Billed as {_terms.Words(billed.Quantity)}, which is cheaper"),
                P($"{Arithmetic(billed)} − {listed.Freight}"), billed.Freight - listed.Freight);
        }

        if (charged > billed.Freight)
        {
            yield return new(PriceTerm.MinimumCharge, P($"Up to the minimum charge"),
                P($"{charged} − {billed.Freight}"), charged - billed.Freight);
        }

        var (diesel, toll) = (_terms.SurchargePercent, _terms.TollPercent);
        if (diesel != 0 || toll != 0)
        {
            var (name, arithmetic) = toll == 0 ? (P($"Diesel surcharge"), P($"{diesel:0.####} % × {charged}"))
                : diesel == 0 ? (P($"Toll surcharge"), P($"{toll:0.####} % × {charged}"))
                : (P($"Diesel and toll"), P($"({diesel:0.####} % + {toll:0.####} %) × {charged}"));
            yield return new(PriceTerm.Surcharge, name, arithmetic, total - charged);
        }
    }

    /// <summary>The same in few words: "zone 2, 620 kg, band up to 700 kg: 174.75", "diesel 3 %, toll 18.2 %".</summary>
    public IEnumerable<Phrase> Phrases()
    {
        var (listed, billed, charged, _) = freight;
        yield return P($"zone {Zone}, {Found()}: {Worked(listed)}");
        if (billed != listed)
        {
            yield return P($"billed as {_terms.Words(billed.Quantity)}, which is cheaper: {Worked(billed)}");
        }

        if (charged > billed.Freight)
        {
            yield return P($"minimum charge {charged}");
        }

        var (diesel, toll) = (_terms.SurchargePercent, _terms.TollPercent);
        if (diesel != 0 || toll != 0)
        {
            yield return toll == 0 ? P($"diesel {diesel:0.####} %")
                : diesel == 0 ? P($"toll {toll:0.####} %")
                : P($"diesel {diesel:0.####} %, toll {toll:0.####} %");
        }
    }

    private static Phrase Worked(BilledRow band) =>
        band.Rate.PricePerTour == band.Freight ? P($"{band.Freight}") : P($"{Arithmetic(band)} = {band.Freight}");

    private static Phrase Arithmetic(BilledRow band)
    {
        var (rate, quantity) = band;
        var listed = rate.PricePerTour is { } flat ? P($"{flat} flat") : P($"{quantity:#,0.###} × {rate.PricePerUnit:#,0.00####}");
        var unbounded = (rate with { Minimum = null, Maximum = null }).FreightAt(quantity);
        return unbounded == band.Freight ? listed
            : unbounded < band.Freight ? P($"{listed}, but at least {band.Freight}")
            : P($"{listed}, but at most {band.Freight}");
    }

    /// <summary>"2 units at 200 kg = 400 kg, band up to 400 kg".</summary>
    private Phrase Found()
    {
        var byLoad = load.Units * _terms.PerUnit;
        var byWeight = _terms.Measure == CardMeasure.Kg ? weight.Kg : _terms.BillsWeight ? weight.Kg * _terms.PerUnit / _terms.KgPerUnit!.Value : 0;
        var quantity = Math.Max(byLoad, byWeight);
        var measured = (_terms.Measure, byWeight > byLoad || byLoad == 0) switch
        {
            (CardMeasure.Kg, true) or (CardMeasure.Units, false) => _terms.Words(quantity),
            (CardMeasure.Kg, false) => P($"{load.Words()} at {_terms.KgPerUnit:#,0.###} kg = {_terms.Words(quantity)}"),
            (_, false) => P($"{load.Words()} = {_terms.Words(quantity)}"),
            _ => P($"{weight} at {_terms.KgPerUnit / _terms.PerUnit:#,0.###} kg each = {_terms.Words(quantity)}"),
        };
        var (rate, billed) = freight.Listed;
        measured = billed == quantity ? measured : P($"{measured}, billed as {_terms.Words(billed)}");
        var found = rate.To is { } to ? P($"{measured}, band up to {_terms.Words(to)}")
            : P($"{measured}, band from {_terms.Words(rate.From)}");
        return rate.VehicleTypeId is { } truck ? P($"{found} for {truck} trucks") : found;
    }
}
