using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.HandOver.Postponing;

/// <summary>What a planner should know before moving orders. None of it forbids the move.</summary>
internal static class PostponeWarnings
{
    public static IEnumerable<string> Of(Postponement move, IReadOnlyList<ChangedDay> days, DateOnly today)
    {
        if (move.To < today)
        {
            yield return T($"{Format.Date(move.To)} is in the past.");
        }

        foreach (var late in move.Overdue.GroupBy(order => order.LatestDate!.Value, order => order.Id))
        {
            yield return T($"Too late for {Format.Some(late)}: the latest date is {Format.Date(late.Key)}.");
        }

        foreach (var warning in ClosedOrders.Warnings(move.Put, days[^1].Day.Data.Windows).Select(T).Concat(days.SelectMany(day => Of(day, move))))
        {
            yield return warning;
        }
    }

    private static IEnumerable<string> Of(ChangedDay day, Postponement move)
    {
        var date = Format.Date(day.Date);
        var unplanned = day.After.Plan.Unplanned.Select(order => order.OrderId);
        if (unplanned.Except(day.Before.Plan.Unplanned.Select(order => order.OrderId)).ToList() is [_, ..] stranded)
        {
            yield return T($"On {date}, nothing would carry {Format.Some(stranded)}.");
        }

        var leaving = move.Remove.Where(order => order.DeliveryDate == day.Date).Select(order => order.Id).ToHashSet();
        var accepted = day.Was.Agreements.Tours.Where(tour => tour.Tour.Orders.Any(leaving.Contains))
            .Concat<Agreement>(day.Was.Agreements.Shipments.Where(shipment => shipment.Leads && shipment.OrderIds.Any(leaving.Contains)))
            .Where(work => work is { IsCurrent: true, State: TourState.Accepted });
        foreach (var work in accepted)
        {
            yield return T($"{work.FirmIn(day.Was.Day)} has accepted {work.Name}, and will have to be told of the change.");
        }

        if (day is { IsApproved: false, Was.Reviews.InReview: { } review })
        {
            yield return T($"Version {review.Version} of {date} is in review and will be out of date. "
                + $"Submit the new version in its place.");
        }

        if (day.Was.Newest is { } stored && stored.Cost != day.Before.Cost)
        {
            yield return T($"The stored plan of {date} costs {Format.Money(stored.Cost)}. "
                + $"The day is solved anew, and only what is locked, wished or agreed is sure to stay.");
        }

        if (day.IsUnproven)
        {
            yield return T($"The costs of {date} are the best found in the time, and are not proven cheapest.");
        }

        foreach (var notice in day.WishNotices)
        {
            yield return $"{date}: {notice}";
        }
    }
}
