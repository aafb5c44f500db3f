using DssDr.Domain.Plans;

namespace DssDr.Domain.Editing;

/// <summary>Tells a tour that a planner might still get accepted from one that is far from keeping the rules.</summary>
internal static class NearMiss
{
    private const decimal MostOfLimit = 1.2m;
    private const long MostSecondsLate = 3600;

    /// <summary>Whether it passes a limit by more than a fifth, is over an hour late, or lacks a road, a zone, a rate or admission.</summary>
    public static bool IsFarFromValid(this PricedTour tour, Day day) => !tour.Violations.All(broken => IsNear(broken.Rule, tour, day));

    private static bool IsNear(Rule rule, PricedTour tour, Day day)
    {
        var terms = day.TariffOf(tour.Tour.ProviderId, tour.Tour.Agreed).Provider;
        return rule switch
        {
            Rule.Capacity => tour.FillPercent <= 100 * MostOfLimit,
            Rule.Weight => tour.Weight.Grams <= day.VehicleTypes[tour.Tour.VehicleTypeId].MaxWeight?.Grams * MostOfLimit,
            Rule.Duration => tour.Duration.Seconds <= terms.MaxDuration.Seconds * MostOfLimit,
            Rule.Driving => tour.Timetable?.Total(Timetables.Activity.Drive).Seconds <= terms.DrivingLimit?.Seconds * MostOfLimit,
            Rule.Detour => tour.Length.Metres <= tour.MaxLength.Metres * MostOfLimit,
            Rule.MostStops => tour.Tour.Stops.Count - 1 <= terms.MaxStops,
            Rule.Window => tour.Visits.Zip(tour.Timetable?.Calls ?? [])
                .All(call => call.Second.From.Seconds - day.HoursOf(call.First.Place).LastCloses <= MostSecondsLate),
            _ => false,
        };
    }
}
