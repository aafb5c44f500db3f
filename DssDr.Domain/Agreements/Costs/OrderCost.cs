using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Units;

namespace DssDr.Domain.Agreements.Costs;

internal enum OrderOutcome
{
    Carried,

    /// <summary>It was carried, but did not reach its store.</summary>
    NotDelivered,

    /// <summary>Nobody took it on this date. It only bears an extra, such as the fee for a tour that was called off.</summary>
    NotCarried,
}

/// <summary>What one order cost on one date.</summary>
/// <param name="Work">The work that carried it, or else the work whose extra it bears.</param>
/// <param name="Freight">Its share of that work's price.</param>
/// <param name="Extras">Its shares of the date's extras, which may be owed to other firms too.</param>
internal sealed record OrderCost(ApprovedOrder Order, ApprovedStore Store, Charge Work, OrderOutcome Outcome, Money Freight, Money Extras)
{
    public DateOnly Date => Work.Date;

    public Money Cost => Freight + Extras;

    public Load Load => new(Order.Hundredths);

    /// <summary>Goods count once, where they arrive, however many attempts and fees they have caused.</summary>
    public Load Delivered => Outcome == OrderOutcome.Carried ? Load : default;
}
