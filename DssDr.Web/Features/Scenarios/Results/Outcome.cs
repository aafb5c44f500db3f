using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Running;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>Whom the shipper pays: a provider for tours, or a carrier for shipments.</summary>
internal sealed record Haulier(string Id, bool IsCarrier)
{
    /// <summary>As it was at the run, and no part of who the firm is. Earlier releases kept none.</summary>
    public string? Name { get; init; }

    public static Haulier In(Day day, string id, bool isCarrier) =>
        new(id, isCarrier) { Name = day.Data.Firms.FirstOrDefault(firm => firm.Firm == new FirmId(id, isCarrier))?.Name };

    public bool Equals(Haulier? other) => (Id, IsCarrier) == (other?.Id, other?.IsCarrier);

    public override int GetHashCode() => HashCode.Combine(Id, IsCarrier);

    public override string ToString() => IsCarrier ? T($"{Format.Firm(Id, Name)} (carrier)") : Format.Firm(Id, Name);
}

/// <summary>What one haulier carries and earns.</summary>
/// <param name="Trips">Tours or consignments.</param>
internal sealed record Business(Haulier Haulier, int Trips, int Orders, Load Load, Money Revenue);

/// <summary>The figures of the best plan of a day, or of several days together.</summary>
/// <param name="Bound">The cheapest plan costs between this and <paramref name="Cost"/>. Null where nothing is proven.</param>
internal sealed record Outcome(Money Cost, Money? Bound, int Unplanned, IReadOnlyList<Business> Businesses)
{
    internal bool IsProven => Bound == Cost;

    internal string Proof => Unplanned > 0 ? T($"for the orders carried: {Certainty}") : Certainty;

    private string Certainty => IsProven ? T("proven cheapest") : Bound is { } bound ? T($"no plan is below {bound:C}") : T("not proven");

    internal Load Load => Businesses.Total(b => b.Load);

    internal int Tours => Businesses.Where(b => !b.Haulier.IsCarrier).Sum(b => b.Trips);

    /// <summary>The orders that go with a carrier.</summary>
    internal int Shipments => Businesses.Where(b => b.Haulier.IsCarrier).Sum(b => b.Orders);

    internal int Consignments => Businesses.Where(b => b.Haulier.IsCarrier).Sum(b => b.Trips);

    /// <summary>Of all orders.</summary>
    internal decimal ShipmentPercent => Shipments * 100m / Math.Max(1, Businesses.Sum(b => b.Orders) + Unplanned);

    internal static Outcome Of(Solution solution)
    {
        var (plan, orders) = (solution.Priced, solution.Day.Orders);
        var tours = plan.Tours.Select(
            t => new Business(Haulier.In(solution.Day, t.Tour.ProviderId, false), 1, t.Tour.Orders.Count, t.Load, t.Cost));
        var shipments = plan.Consignments.Select(c =>
            new Business(Haulier.In(solution.Day, c.CarrierId, true), 1, c.Parts.Count, c.Orders.Total(id => orders[id].Load), c.Cost));
        return new(plan.Cost, solution.Bound, plan.Plan.Unplanned.Count, Gather(tours.Concat(shipments)));
    }

    internal static Outcome Sum(IReadOnlyList<Outcome> days) => new(
        days.Total(d => d.Cost),
        days.All(d => d.Bound is not null) ? days.Total(d => d.Bound!.Value) : null,
        days.Sum(d => d.Unplanned),
        Gather(days.SelectMany(d => d.Businesses)));

    /// <summary>Everyone who carries something in one of the outcomes, providers first.</summary>
    internal static IReadOnlyList<Haulier> Hauliers(params IEnumerable<Outcome> outcomes) => [.. Gather(outcomes.SelectMany(o => o.Businesses)).Select(b => b.Haulier)];

    internal Business Of(Haulier haulier) => Businesses.FirstOrDefault(b => b.Haulier == haulier) ?? new(haulier, 0, 0, default, default);

    /// <summary>Its share of the load carried.</summary>
    internal decimal VolumePercent(Haulier haulier) => Of(haulier).Load.Hundredths * 100m / Math.Max(1, Load.Hundredths);

    private static List<Business> Gather(IEnumerable<Business> parts) =>
    [
        .. parts.GroupBy(b => b.Haulier).OrderBy(g => g.Key.IsCarrier).ThenBy(g => g.Key.Id, StringComparer.Ordinal)
            .Select(g => new Business(g.Key, g.Sum(b => b.Trips), g.Sum(b => b.Orders), g.Total(b => b.Load), g.Total(b => b.Revenue))),
    ];
}
