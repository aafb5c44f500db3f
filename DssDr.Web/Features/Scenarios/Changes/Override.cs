using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>A draft or an offer brings prices of its own, and so undoes what earlier changes did to those that it replaces.</summary>
/// <param name="Undone">The places of those changes in the list.</param>
internal sealed record Override(Change Change, IReadOnlyList<int> Undone)
{
    public Phrase Words => Undone is [var only]
        ? P($"“{Change.Words}” brings its own prices and terms. For these, it undoes change {only + 1}.")
        : P($"“{Change.Words}” brings its own prices and terms. For these, it undoes changes {Undone.Select(at => at + 1):all}.");

    /// <summary>Null where the change at this place undoes none.</summary>
    public static Override? At(int index, IReadOnlyList<Change> changes, TariffBook tariffs)
    {
        var later = Brings(changes[index], tariffs);
        List<int> undone = [.. Enumerable.Range(0, index).Where(at => later.Overlaps(Touches(changes[at], later, tariffs)))];
        return undone.Count == 0 ? null : new(changes[index], undone);
    }

    private static HashSet<(Part Part, FirmId Firm)> Brings(Change change, TariffBook tariffs) => change switch
    {
        DraftTariff draft when tariffs.Find(draft.VersionId) is { Firm: var firm } =>
            [.. Enum.GetValues<Part>().Select(part => (part, firm))],
        UploadedOffer { Rows: var rows } =>
        [
            .. rows.Rates.Select(rate => (Part.Rates, rate.Firm)), .. rows.Firms.Select(terms => (Part.Terms, terms.Firm)),
            .. rows.Zones.Select(range => (Part.Zones, range.Firm)), .. rows.Fees.Select(fee => (Part.Fees, fee.Firm)),
            .. rows.Carriers.Where(carrier => carrier.HasFormula).Select(carrier =>
                (Part.Formula, new FirmId(carrier.Id, IsCarrier: true))),
        ],
        _ => [],
    };

    private static IEnumerable<(Part, FirmId)> Touches(Change change, HashSet<(Part Part, FirmId Firm)> among, TariffBook tariffs)
    {
        return change.Current switch
        {
            RateChange rates => [.. Of(Part.Rates, rates.Firms), .. rates.ReachesFormula ? Of(Part.Formula, rates.Firms) : []],
            TermChange term => Of(Part.Terms, term.Firms),
            FeeChange fee => Of(Part.Fees, fee.Firm),
            _ => Brings(change, tariffs),
        };

        IEnumerable<(Part, FirmId)> Of(Part part, Firms firms) => among.Where(one => one.Part == part && firms.Covers(one.Firm));
    }

    private enum Part
    {
        Rates,
        Terms,
        Zones,
        Fees,
        Formula,
    }
}
