using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Components;

namespace DssDr.Web.Features.Plans.Comparing;

/// <summary>A figure of both plans, and its difference.</summary>
internal sealed record FigureRow(string Label, string Before, string After, string Difference)
{
    public static IEnumerable<FigureRow> Of(PricedPlan before, PricedPlan after)
    {
        if (before.Shortfall.Any || after.Shortfall.Any)
        {
            yield return Row(T("Orders not carried"), p => p.Plan.Unplanned.Count, Format.Number);
            yield return Row(T("Prices missing"), p => p.Unpriced, Format.Number);
        }

        yield return CostRow(T("Total cost"), p => p.Cost);
        yield return CostRow(T("Cost of tours"), p => p.Tours.Total(t => t.Cost));
        yield return CostRow(T("Cost of shipments"), p => p.Shipments.Total(s => s.Cost));
        if (Deal.In(before.Plan).Concat(Deal.In(after.Plan)).Any())
        {
            yield return Row(T("Of the total, at agreed prices"), p => Deal.In(p.Plan).Sum(deal => deal.Agreed.Price.Cents), Cost);
        }

        yield return Row(T("Tours"), p => p.Tours.Count, Format.Number);
        yield return Row(T("Stops"), p => p.Tours.Sum(t => t.Tour.Stops.Count), Format.Number);
        yield return Row(T("Length of tours"), p => p.Tours.Total(t => t.Length).Metres, metres => Format.Km(new Distance(metres)));
        var joins = before.Consignments.Concat(after.Consignments).Any(whole => whole.IsJoined);
        yield return Row(joins ? T("Orders shipped") : T("Shipments"), p => p.Shipments.Count, Format.Number);
        if (joins)
        {
            yield return Row(T("Consignments"), p => p.Consignments.Count, Format.Number);
        }

        yield return Row(T("Broken rules"), p => p.Violations.Count(), Format.Number);

        FigureRow CostRow(string label, Func<PricedPlan, Money> of)
        {
            var row = Row(label, p => of(p).Cents, Cost);
            return before.ComparesWith(after) ? row : row with { Difference = T("not comparable") };
        }

        FigureRow Row(string label, Func<PricedPlan, long> of, Func<long, string> write)
        {
            var change = of(after) - of(before);
            return new(label, write(of(before)), write(of(after)), change == 0 ? "–" : $"{(change > 0 ? '+' : '−')}{write(Math.Abs(change))}");
        }
    }

    private static string Cost(long cents) => Format.Money(new Money(cents));
}

/// <summary>A tour that was added, dropped or changed, in words.</summary>
internal sealed record ChangeRow(TourChange Change, Badge Kind, string Title, string Difference, IReadOnlyList<string> Details)
{
    public static ChangeRow Of(TourChange change, ComparedPlan earlier, ComparedPlan later)
    {
        var (beforePlan, afterPlan, day) = (earlier.Plan, later.Plan, change.After is null ? earlier.Day : later.Day);
        var before = change.Before is { } b ? beforePlan.Tours[b] : null;
        var after = change.After is { } a ? afterPlan.Tours[a] : null;
        var shown = (after ?? before)!;
        var name = change.After is { } now ? T($"Tour {afterPlan.TagOf(now)}") : T($"Was tour {beforePlan.TagOf(change.Before!.Value)}");
        var title = $"{name}: {PlanWords.Stops(shown)}";
        var difference = before is { Price: null } || after is { Price: null } ? T("no price")
            : Format.Signed((after?.Cost ?? default) - (before?.Cost ?? default));
        return before is not null && after is not null
            ? new(change, new(T("Changed"), "info"), title, difference,
                [.. Describe(day, before.Tour, after.Tour), .. OtherGoods(before, after), .. OtherTimes(before, after)])
            : new(change, after is null ? new(T("Dropped"), "bad") : new(T("Added|tour"), "good"), title, difference,
                [$"{Truck(day, shown.Tour)} · {string.Join(", ", shown.Tour.Orders)}"]);
    }

    private static string Truck(Day day, Tour tour) => $"{Format.Firm(day, tour.ProviderId)} {tour.VehicleTypeId}";

    private static IEnumerable<string> OtherGoods(PricedTour before, PricedTour after) =>
        before.Load != after.Load ? [$"{(before.Weight == default ? Format.Load(before.Load) : Format.Goods(before.Load, before.Weight))} → "
            + Format.Goods(after.Load, after.Weight)]
        : before.Tour != after.Tour ? []
        : before.Cost != after.Cost ? [T("Another price")]
        : PlanDifference.HasSameGoods(before, after) ? []
        : [T("Other loads or weights")];

    /// <summary>Other calls take other times, which goes without saying unless the tour starts at another.</summary>
    private static IEnumerable<string> OtherTimes(PricedTour before, PricedTour after)
    {
        if (before.Tour.Departure != after.Tour.Departure)
        {
            yield return after.Tour.Departure is null ? T("Departure no longer fixed") : T("Departure fixed");
        }

        if (before.Timetable is { } old && after.Timetable is { } now && old.Departure != now.Departure)
        {
            yield return T($"Starts {old.Departure} → {now.Departure}");
        }
        else if (PlanDifference.HasOtherTimes(before, after) && before.Tour.Stops.SequenceEqual(after.Tour.Stops)
            && before.Tour.Depots.SequenceEqual(after.Tour.Depots))
        {
            yield return T("Other times on the way");
        }
    }

    private static IEnumerable<string> Describe(Day day, Tour before, Tour after)
    {
        if ((before.ProviderId, before.VehicleTypeId) != (after.ProviderId, after.VehicleTypeId))
        {
            yield return $"{Truck(day, before)} → {Truck(day, after)}";
        }

        if (before.Agreed != after.Agreed)
        {
            yield return after.Agreed is { } agreed ? T($"At the agreed {Format.Money(agreed.Price)}") : T("No longer at an agreed price");
        }

        if (after.Orders.Except(before.Orders).ToList() is [_, ..] gained)
        {
            yield return T($"Gains {string.Join(", ", gained)}");
        }

        if (before.Orders.Except(after.Orders).ToList() is [_, ..] lost)
        {
            yield return T($"Loses {string.Join(", ", lost)}");
        }

        string[] callsBefore = [.. before.Depots, .. before.Stops], callsAfter = [.. after.Depots, .. after.Stops];
        if (!callsBefore.Intersect(callsAfter).SequenceEqual(callsAfter.Intersect(callsBefore)))
        {
            yield return T("Another sequence");
        }
    }
}
