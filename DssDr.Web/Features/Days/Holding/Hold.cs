using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Web.Features.Scenarios.Results;

namespace DssDr.Web.Features.Days.Holding;

/// <summary>The date that orders leave, and the later one for which they wait.</summary>
internal readonly record struct Wait(DateOnly From, DateOnly To)
{
    public bool SharesDayWith(Wait other) => From == other.From || From == other.To || To == other.From || To == other.To;
}

/// <summary>One date, solved without a hold and with it.</summary>
internal sealed record DayChange(PlannedDay Before, PlannedDay After)
{
    /// <summary>What the date's newest version costs, where that is not the cost of <see cref="Before"/>: it may be edited or out of date.</summary>
    public Money? OtherSavedCost { get; init; }

    public Saving Saving => new(Before.Cost - After.Cost, Before.Bound - After.Cost, Before.Cost - After.Bound);

    public bool StrandsAnOrder => After.Unplanned.Except(Before.Unplanned).Any();
}

/// <summary>A proposal to hold orders until a later date. Both days were solved as the proposals before it leave them.</summary>
internal sealed record Hold(IReadOnlyList<Order> Orders, DayChange From, DayChange To)
{
    public Wait Wait => new(From.Before.Date, To.Before.Date);

    public Saving Saving => Saving.Sum([From.Saving, To.Saving]);

    public bool Pays => Saving.Amount.Cents > 0 && !From.StrandsAnOrder && !To.StrandsAnOrder;

    public Load Load => Orders.Total(order => order.Load);
}

/// <summary>What came of one pair of dates: a proposal, an obstacle, or neither where nothing pays.</summary>
/// <param name="Tried">How many deliveries and single orders were tried on the later date.</param>
/// <param name="Untried">How many stores were left out, to keep the search short.</param>
internal sealed record HoldFinding(Wait Wait, Hold? Hold, int Tried = 0, int Untried = 0, string? Obstacle = null);
