using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Web.Data;

namespace DssDr.Web.Features.HandOver.Outcomes;

/// <summary>What came of a date's work: its extras, and the orders that were not delivered.</summary>
internal sealed class DayOutcomes(DayAgreements agreements, IReadOnlyList<Extra> extras, IReadOnlyList<Undelivered> undelivered)
{
    /// <summary>How far ahead a further attempt is looked for.</summary>
    private const int DaysAhead = 92;

    public IReadOnlyList<Extra> Extras => extras;

    /// <summary>For each order that was not delivered and is planned again, the date.</summary>
    public Dictionary<string, DateOnly> Again { get; } = [];

    private List<Charge> Work => field ??= Charges.OfAllWork(agreements.Tours, agreements.Shipments, extras);

    public static async Task<DayOutcomes> LoadAsync(DataStore data, DateOnly date, DayAgreements agreements)
    {
        var (extras, failed) = await data.ReadAsync((_, db) => (OutcomeTables.Extras(db, date), OutcomeTables.Undelivered(db, date)));
        var outcomes = new DayOutcomes(agreements, extras, failed);
        if (failed.Count > 0)
        {
            var orders = await data.LoadOrdersAsync(date, date.AddDays(DaysAhead));
            var attempts = orders.Where(order => order.Attempt > 0).OrderBy(order => order.DeliveryDate).ToLookup(order => order.Origin);
            foreach (var order in orders.Where(order => order.DeliveryDate == date && failed.Exists(each => each.OrderId == order.Id)))
            {
                if (attempts[order.Origin].FirstOrDefault(next => next.Attempt > order.Attempt && next.StemsFrom(order.Id)) is { } again)
                {
                    outcomes.Again[order.Id] = again.DeliveryDate;
                }
            }
        }

        return outcomes;
    }

    /// <summary>Null for a withdrawn shipment whose orders have all come back to its carrier.</summary>
    public Charge? ChargeOf(Agreement work) => Work.Find(charge => charge.Work == work);

    public Charge? ChargeOf(FirmId firm, string key) => Work.Find(charge => charge.Firm == firm && charge.Keys.Contains(key));

    public IReadOnlyList<Extra> ExtrasOf(Agreement work) => extras.Count == 0 ? [] : ChargeOf(work)?.Extras ?? [];

    public List<Undelivered> UndeliveredOf(Agreement work) =>
        [.. undelivered.Where(order => work.Stands && work.OrderIds.Contains(order.OrderId))];

    /// <summary>An order that was not delivered is not split on its date: the parts would count as delivered, beside its next attempt.</summary>
    public string? Obstacle(Consequence change) =>
        undelivered.FirstOrDefault(failed => change.Put.Orders.Any(part => part.IsPartOf(failed.OrderId))) is { } split
            ? T($"Order {split.OrderId} is recorded as not delivered, so it cannot be split on this date. "
                + $"Plan it again, and split it there.")
            : null;

    /// <summary>Whether the board and the API list it. Withdrawn work that its firm never heard of is left out.</summary>
    public bool Lists(Agreement work) => work.IsCurrent || work.IsCalledOff || work.IsOff || ExtrasOf(work).Count > 0;
}
