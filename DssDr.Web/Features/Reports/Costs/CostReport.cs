using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Costs;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>What each order of a period's approved plans cost.</summary>
public sealed class CostReport
{
    private readonly Dictionary<string, ApprovedStore> _stores = [];

    /// <param name="shares">Of each of the days.</param>
    /// <param name="listed">Today's stores.</param>
    /// <param name="unplanned">How many orders the plans leave out.</param>
    internal CostReport(
        DateOnly from, DateOnly to, List<IssuedDay> days, List<List<OrderCost>> shares,
        IEnumerable<Store> listed, IEnumerable<Depot> depots, int unplanned)
    {
        var today = listed.ToDictionary(store => store.Id);
        List<OrderCost> rows = new(shares.Sum(day => day.Count));
        foreach (var row in shares.SelectMany(day => day))
        {
            var store = _stores[row.Store.Id] = row.Store.CompletedBy(today.GetValueOrDefault(row.Store.Id));
            rows.Add(ReferenceEquals(store, row.Store) ? row : row with { Store = store });
        }

        (From, To, Days, Rows, Depots) = (from, to, days.Count, rows, depots.ToDictionary(depot => depot.Id));
        Total = CostGroup.Of("", rows);
        Shortfall = new(
            unplanned + days.SelectMany(day => new DayAgreements(day.Tours, day.Shipments).Off).Sum(off => off.OrderIds.Count),
            days.Sum(day => day.Charges.Count(charge => charge.LacksPrice)));
    }

    internal DateOnly From { get; }

    internal DateOnly To { get; }

    /// <summary>How many dates have an approved plan.</summary>
    internal int Days { get; }

    /// <summary>By date and order number.</summary>
    internal IReadOnlyList<OrderCost> Rows { get; }

    internal CostGroup Total { get; }

    internal Shortfall Shortfall { get; }

    /// <summary>Each as it was last approved in the period.</summary>
    internal IReadOnlyDictionary<string, ApprovedStore> Stores => _stores;

    internal IReadOnlyDictionary<string, Depot> Depots { get; }

    internal List<CostGroup> By(CostGrouping by) => CostGroup.By(by, Rows);

    /// <summary>A store's or a depot's name. Empty where it has none, and for other groups.</summary>
    internal string NameOf(CostGrouping by, string key) => Format.Cut(by switch
    {
        CostGrouping.Store => _stores[key].Name,
        CostGrouping.Depot => Depots.GetValueOrDefault(key)?.Name ?? "",
        _ => "",
    });
}
