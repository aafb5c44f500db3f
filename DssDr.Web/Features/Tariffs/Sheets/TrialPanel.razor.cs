using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <summary>What the open grid reads to: its faults, or the user's own orders at its prices.</summary>
public partial class TrialPanel
{
    /// <summary>How far the card reaches, and what becomes of the firm's earlier rates.</summary>
    private static string Extent(CardOffer offer, Contract contract)
    {
        var (rates, terms) = (offer.Card.Rates, contract.Terms.Card);
        var end = rates.MaxBy(rate => rate.From)!.To is { } to
            ? T($"There is no price above {terms.Words(to)}.") : T("The last band has no end.");
        var kept = Depots(contract.Rates).Except(Depots(rates)).ToList();
        var replaced = offer.Earlier?.Rates.Count(rate => !kept.Contains(rate.DepotId)) ?? 0;
        return T($"{Format.Count(rates.Count, "rate")} by {terms.Unit}, from {Format.List(Depots(rates))} "
            + $"to {Format.Count(rates.DistinctBy(rate => rate.Zone).Count(), "zone")}. {end}")
            + (replaced == 0 ? "" : " " + T($"They replace {Format.Count(replaced, "rate")} by {offer.Earlier!.Terms.Card.Unit}."))
            + (kept.Count == 0 ? "" : " " + T($"The rates from {Format.List(kept)} stay."));
    }

    private static string Area(Store store) => $"{store.Country} {store.PostalCode}".Trim();

    private static List<string> Depots(IEnumerable<Rate> rates) => [.. rates.Select(rate => rate.DepotId).Distinct()];
}
