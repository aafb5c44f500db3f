using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Reports;

/// <summary>A provider's or a carrier's part of a report.</summary>
/// <param name="Offered">The tours that a provider was told of, those that revisions withdrew included.</param>
internal sealed record FirmSpend(string Id, string Name, bool IsProvider, Spend Spend, int Offered = 0, int Refused = 0)
{
    /// <summary>With the identifier, for workbooks.</summary>
    public string Title => Name == Id ? Id : $"{Name} ({Id})";
}

/// <summary>A cell of a provider's tariff, and the whole price of the tours billed by it, without extras.</summary>
/// <param name="From">The band's lower end, in the <paramref name="Measure"/>.</param>
internal sealed record CellSpend(string ProviderId, string DepotId, int Zone, string? ZoneLabel, CardMeasure Measure, decimal From, Spend Spend)
{
    public string ZoneName => ZoneLabel ?? Format.Number(Zone);

    /// <summary>"from 301 kg".</summary>
    public string Band => T($"from {new CardTerms { Measure = Measure }.Words(From)}|band");
}

/// <summary>What the approved plans of a period cost. Each date counts once, with its last revision and at the prices that it was approved at.</summary>
public sealed class SpendReport
{
    /// <param name="unplanned">For each approved date, how many orders its plan leaves out.</param>
    /// <param name="names">Of providers and carriers, by whether it is a provider and its identifier.</param>
    internal SpendReport(
        DateOnly from, DateOnly to, IReadOnlyDictionary<DateOnly, int> unplanned, IReadOnlyList<IssuedDay> days,
        EmissionFactors factors, IReadOnlyDictionary<(bool IsProvider, string Id), string> names)
    {
        var (issued, shipped) = (days.SelectMany(day => day.Tours).ToList(), days.SelectMany(day => day.Shipments).ToList());
        var charges = days.SelectMany(day => day.Charges).ToList();
        var (chargesOn, chargesOf) = (charges.ToLookup(c => c.Date), charges.ToLookup(c => c.Firm));
        Extras = [.. charges.SelectMany(c => c.Extras, (charge, extra) => (charge, extra))];
        Undelivered =
        [
            .. days.SelectMany(day => day.Undelivered).SelectMany(
                order => chargesOn[order.DeliveryDate].Where(c => c.Stands && c.OrderIds.Contains(order.OrderId)),
                (order, charge) => (charge, order)),
        ];
        var offOn = issued.Concat<Agreement>(shipped.Where(s => s.Leads))
            .Where(a => a is { IsCurrent: true, IsOff: true }).ToLookup(a => a.DeliveryDate);
        int NotCarried(DateOnly date) => unplanned[date] + offOn[date].Sum(off => off.OrderIds.Count);
        (From, To, Factors) = (from, to, factors);
        Total = new(charges, factors) { NotCarried = unplanned.Keys.Sum(NotCarried), Undelivered = Undelivered.Count };
        Undriven = issued.Count(t => t is { IsCurrent: true, IsOff: true });
        Unshipped = shipped.Count(s => s is { IsCurrent: true, IsOff: true, Leads: true });
        Days =
        [
            .. unplanned.Keys.Order().Select(date => (date, new Spend([.. chargesOn[date]], factors)
            {
                NotCarried = NotCarried(date),
                Undelivered = Undelivered.Count(each => each.Charge.Date == date),
            })),
        ];
        var providers = issued.GroupBy(t => t.ProviderId).Select(own => Of(new(own.Key)) with
        {
            Offered = own.Count(t => t.State != TourState.NotOffered),
            Refused = own.Count(t => t.State == TourState.Refused),
        });
        var carriers = chargesOf.Select(own => own.Key).Where(firm => firm.IsCarrier).Select(Of);
        Firms = [.. providers.Concat(carriers).OrderByDescending(f => f.IsProvider).ThenByDescending(f => f.Spend.Cost)];
        Cells =
        [
            .. issued.Where(t => t is { Stands: true, Figures.Zone: not null })
                .GroupBy(t => (t.ProviderId, Depot: t.Tour.Depots[^1], Zone: t.Figures.Zone!.Value, t.Figures.ZoneLabel, t.Figures.Measure,
                    From: t.Figures.FromUnits!.Value + t.Figures.FromFraction))
                .Select(cell => new CellSpend(
                    cell.Key.ProviderId, cell.Key.Depot, cell.Key.Zone, cell.Key.ZoneLabel, cell.Key.Measure, cell.Key.From,
                        new([.. cell.Select(t => new Charge(t, t.OrderIds, []))], factors)))
                .OrderByDescending(cell => cell.Spend.Cost),
        ];

        FirmSpend Of(FirmId firm) => new(
            firm.Id, Format.Firm(firm.Id, names.GetValueOrDefault((!firm.IsCarrier, firm.Id))), !firm.IsCarrier,
            new([.. chargesOf[firm]], factors) { Undelivered = Undelivered.Count(each => each.Charge.Firm == firm) });
    }

    internal DateOnly From { get; }

    internal DateOnly To { get; }

    /// <summary>With a figure for every truck type.</summary>
    internal EmissionFactors Factors { get; }

    internal Spend Total { get; }

    internal IReadOnlyList<(Charge Charge, Extra Extra)> Extras { get; }

    /// <summary>Each with the work that carried it.</summary>
    internal IReadOnlyList<(Charge Charge, Undelivered Order)> Undelivered { get; }

    /// <summary>Tours that were refused or lost their truck, and that no revision has replaced yet. No figure counts them.</summary>
    internal int Undriven { get; }

    /// <summary>Likewise, shipments that were refused.</summary>
    internal int Unshipped { get; }

    internal IReadOnlyList<(DateOnly Date, Spend Spend)> Days { get; }

    /// <summary>Providers, then carriers; the dearest first.</summary>
    internal IReadOnlyList<FirmSpend> Firms { get; }

    /// <summary>The dearest first.</summary>
    internal IReadOnlyList<CellSpend> Cells { get; }
}
