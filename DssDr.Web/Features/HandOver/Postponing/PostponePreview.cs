using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.HandOver.Postponing;

/// <summary>What moving orders would do. Nothing of it is stored.</summary>
/// <param name="Orders">As they stand on the date that they leave.</param>
/// <param name="Days">The date that they leave, then the new one. A new attempt changes only the new one.</param>
internal sealed record PostponePreview(IReadOnlyList<Order> Orders, Postponement Move, IReadOnlyList<ChangedDay> Days)
{
    public DateOnly From => Orders[0].DeliveryDate;

    public DateOnly To => Move.To;

    public bool Again => Move.Remove.Count == 0;

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public Money CostBefore => Days.Total(day => day.Before.Cost);

    public Money CostAfter => Days.Total(day => day.After.Cost);

    /// <summary>Whether no cost leaves anything out, so that the difference is a saving or an extra cost.</summary>
    public bool IsComparable => Days.All(day => day.IsComparable);
}

/// <summary>All that a date's plan rests on at one moment.</summary>
/// <param name="Own">The planners' locks and wishes.</param>
internal sealed record DayState(Day Day, PlanVersion? Newest, DayReviews Reviews, DayAgreements Agreements, IReadOnlyList<Wish> Own);

/// <summary>One date, solved without and with the move.</summary>
/// <param name="Day">Its data after the move.</param>
/// <param name="Wishes">What binds it after the move.</param>
internal sealed record ChangedDay(DayState Was, PricedPlan Before, Day Day, IReadOnlyList<Wish> Wishes, SolveResult Result)
{
    public DateOnly Date => Day.Date;

    public PricedPlan After => Result.Plan;

    public bool IsApproved => Was.Reviews.Approved is not null;

    public bool IsComparable => !Before.Shortfall.Any && !After.Shortfall.Any;

    /// <summary>A date that was never planned and is left without orders needs no plan.</summary>
    public bool GetsVersion => Was.Newest is not null || Day.Orders.Count > 0;

    /// <summary>Whether the time ran out before one of the two plans was proven cheapest.</summary>
    public bool IsUnproven { get; init; }

    /// <summary>The locks and wishes that would go or shrink.</summary>
    public IReadOnlyList<Phrase> WishNotices { get; init; } = [];

    public RuleCost? RuleCost { get; init; }
}
